// What the reader has on the bench, and the link that holds it.
//
// A link is stored by users, so its form has a version. Version 1 is `deck=1.` and then the bench as JSON, in raw
// deflate, in base 64 for URLs. It lies after the # of the URL, so it never goes to a server.
import { base64Of } from '../../common/bytes.js';
import { Fault } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import type { Settings } from '../../run/settings.js';

const LINK_VERSION = '1';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export interface Bench {
  /** There is at least one, and no two have the same name. */
  readonly files: readonly TextFile[];
  readonly settings: Settings;
}

export function isDataName(name: string): boolean {
  return /\.(dat|data|inp?)$/i.test(name);
}

export async function packBench(bench: Bench): Promise<string> {
  const deflating = new Blob([JSON.stringify(bench)]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  const base64 = base64Of(new Uint8Array(await new Response(deflating).arrayBuffer()));
  return `${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** A short link can unpack to far more than a page can hold. */
function bounded(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(piece, controller) {
      size += piece.length;
      if (size > LIMITS['file-size'].initial) throw new RangeError('too large');
      controller.enqueue(piece);
    },
  });
}

/** Throws a Fault if the link is damaged. Its settings are checked when they are used. */
export async function unpackBench(packed: string): Promise<Bench> {
  const [version, base64] = packed.split('.');
  if (version !== LINK_VERSION && /^\d+$/.test(version)) {
    throw new Fault('this link was made by a later playground', 'open it at the site that it came from');
  }
  try {
    const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
    const inflating = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate-raw'));
    const { files, settings } = (await new Response(inflating.pipeThrough(bounded())).json()) as Bench;
    const names = new Set(
      files.flatMap(({ name, text }) => (typeof name === 'string' && typeof text === 'string' ? name : [])),
    );
    if (names.size > 0 && names.size === files.length) return { files, settings: { ...settings } };
  } catch {
    // However it fails, the cause is the same.
  }
  throw new Fault('the deck in this link is damaged', 'the link may have been cut short when it was sent');
}

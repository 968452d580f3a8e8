import { limitsWith } from '../../src/common/limits.js';
import { readJobs, type DeckOptions } from '../../src/deck/read-deck.js';
import { MemoryHost } from '../../src/run/memory-host.js';
import type { Random } from '../support/random.js';

type Deck = string[] | Uint8Array;

const bytesOf = (deck: Deck) => (Array.isArray(deck) ? Buffer.from(`${deck.join('\n')}\n`) : deck);
const textsOf = (cards?: readonly { text: string }[]) => cards?.map((card) => card.text.trimEnd());

/** Reads a deck in memory. `beside` holds the files that it may substitute. */
export function read(deck: Deck, options: Partial<DeckOptions> = {}, beside: Record<string, Deck> = {}) {
  const files = new Map(Object.entries(beside).map(([name, contents]) => [name, bytesOf(contents)]));
  const host = new MemoryHost({ files, units: {} });
  const jobs = readJobs([{ name: 'deck', bytes: bytesOf(deck) }], { limits: limitsWith(), ...options }, host).map(
    (job) => ({
      ...job,
      source: textsOf(job.source)!,
      data: textsOf(job.data),
      listing: undefined,
      links: job.links?.map(({ number, source }) => ({ number, source: textsOf(source) })),
      dataStretches: job.dataStretches?.map(({ after, cards }) => [job.source.indexOf(after), textsOf(cards)]),
    }),
  );
  const { diagnostics } = host;
  return { ...jobs[0], jobs, diagnostics, messages: diagnostics.map(({ line, message }) => `${line}: ${message}`) };
}

/** A program that uses every one of FORTRAN IV's characters, and draws. */
export const SOURCE = [
  'C     A TRIANGLE, WITH ITS CORNERS (X, Y) READ FROM CARDS',
  '      DIMENSION X(3), Y(3)',
  '      READ (5,10) (X(K), Y(K), K = 1, 3)',
  '   10 FORMAT (2F6.2)',
  '      CALL HRDCPY (1)',
  '      CALL REGION (-1.0, 9.0, -1.0, 9.0)',
  '      CALL POINT (X(3), Y(3))',
  '      DO 20 K = 1, 3',
  '   20 CALL JOIN (X(K)*2.0/4.0 + 0.5,',
  '     1  Y(K) - 0.25)',
  '      WRITE (6,30) X',
  "   30 FORMAT (' QUICK ZEBRAS VEX $78 (A+B=C)', 3F6.2)",
  '      CALL GREND',
  '      STOP',
  '      END',
];
export const DATA = ['  1.00 -0.50', '  8.00  2.00', '  4.00  7.50'];

/** Damages a file as disks, transfers and editors do. */
export function mutated(original: Uint8Array, { below, pick }: Random) {
  let bytes = [...original];
  for (let count = 1 + below(4); count > 0; count--) {
    const [at, length] = [below(bytes.length + 1), 1 + below(below(2) === 0 ? 4 : 200)];
    const from = below(bytes.length);
    const changes = [
      () => bytes.splice(at, 1, below(256)),
      () => bytes.splice(at, 1, bytes[from] ?? 0),
      () => bytes.splice(at, 1, (bytes[at] ?? 0) ^ (1 << below(8))),
      () => bytes.splice(at, length),
      () => bytes.splice(at, 0, ...bytes.slice(from, from + length)),
      () => bytes.splice(at, length, ...new Array(length).fill(pick([0, 0xff, 0x39, 0x20]))),
      () => (bytes = bytes.slice(0, at)),
    ];
    pick(changes)();
  }
  return Uint8Array.from(bytes);
}

import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { Fault } from '../../common/diagnostic.js';
import { CANVAS_PACKAGES, type CanvasPackage, type CanvasPackageName } from '../../devices/raster/canvas-renderer.js';

export interface LoadedCanvas {
  readonly name: CanvasPackageName;
  readonly path: string;
  readonly exports: CanvasPackage;
}

/** The packages to try, in order. Throws a Fault if GHOSTF_CANVAS names neither. */
export function canvasCandidates(): readonly CanvasPackageName[] {
  const forced = process.env.GHOSTF_CANVAS ?? '';
  if (forced !== '' && !CANVAS_PACKAGES.some((name) => name === forced)) {
    throw new Fault(`GHOSTF_CANVAS is ${forced}`, `set it to ${CANVAS_PACKAGES.join(' or ')}, or leave it unset`);
  }
  // `canvas` keeps state that threads would share, and crashes the process when several workers use it.
  if (!isMainThread) return ['@napi-rs/canvas'];
  return CANVAS_PACKAGES.filter((name) => forced === '' || name === forced);
}

/** Loads the first package that works. It is synchronous, so that a run with no picture need not load any. */
export function loadCanvas(candidates: readonly CanvasPackageName[]): LoadedCanvas {
  const load = createRequire(import.meta.url);
  // Lettering is strokes, and listing the system's fonts would take longer than the rest of a small run.
  process.env.DISABLE_SYSTEM_FONTS_LOAD ??= '1';
  const failures: string[] = [];
  for (const name of candidates) {
    try {
      const exports = load(name) as Partial<CanvasPackage>;
      if (exports.createCanvas !== undefined)
        return { name, path: load.resolve(name), exports: exports as CanvasPackage };
      failures.push(`${name}: its loading was interrupted`);
    } catch (error) {
      failures.push(`${name}: ${(error as Error).message.split('\n')[0]}`);
    }
  }
  throw new Fault(
    `no canvas package could be loaded (${failures.join('; ')})`,
    'install ghost-fortran again, or use --format svg or pdf, which need none',
  );
}

// All that the package exports. Whatever is named here must be kept in every later release.
export type { Diagnostic } from './common/diagnostic.js';
export type { Frame, Mark } from './devices/frame.js';
export { renderFrame, type RenderOptions } from './devices/render.js';
export { checkDeck, runDeck, type CheckResult, type Deck, type RunOptions, type RunResult } from './run/in-memory.js';

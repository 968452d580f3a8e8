import type { OpenWriter } from './writer.js';

/** Every output format, under its name for `--format`, which is also its files' extension. Each loads on demand. */
export const FORMATS = {
  png: async () => (await import('./writers/png.js')).openPng,
  svg: async () => (await import('./writers/text.js')).openSvg,
  pdf: async () => (await import('./writers/pdf.js')).openPdf,
  json: async () => (await import('./writers/text.js')).openJson,
  hpgl: async () => (await import('./writers/text.js')).openHpgl,
  gif: async () => (await import('./writers/gif.js')).openGif,
  mp4: async () => (await import('./writers/mp4.js')).openMp4,
  html: async () => (await import('./writers/html.js')).openHtml,
} as const satisfies Record<string, () => Promise<OpenWriter>>;

export type Format = keyof typeof FORMATS;

import type { Look } from '../hardware.js';
import type { OpenWriter } from './writer.js';

/** Every output format, under its name for `--format`, which is also its files' extension. Each loads on demand. */
export const FORMATS = {
  png: async () => (await import('./png.js')).openPng,
  svg: async () => (await import('./svg.js')).openSvg,
  pdf: async () => (await import('./pdf.js')).openPdf,
  json: async () => (await import('./json.js')).openJson,
  hpgl: async () => (await import('./hpgl.js')).openHpgl,
  gif: async () => (await import('./gif.js')).openGif,
  mp4: async () => (await import('./film.js')).openMp4,
  html: async () => (await import('./html.js')).openHtml,
} as const satisfies Record<string, () => Promise<OpenWriter>>;

export type OutputFormat = keyof typeof FORMATS;

export const LISTING_FORMATS = ['pdf', 'png', 'svg'] as const;
export type ListingFormat = (typeof LISTING_FORMATS)[number];

/** Plain data, so that it can be sent to a worker or kept in a manifest. */
export interface OutputOptions {
  readonly format: readonly OutputFormat[];
  /** The formats in which the line printer's pages are drawn, if any. */
  readonly listing?: readonly ListingFormat[];
  readonly look: Look;
  /** The pixels along the longer side of a picture. Without it, each device has its own size. */
  readonly size?: number;
  /** Frames a second, in a film. */
  readonly fps: number;
}

export const DEFAULT_OUTPUT: OutputOptions = { format: ['png'], look: 'clean', fps: 24 };

/** Whether some file can be written only when the run has ended. */
export function writesAtTheEnd({ format, listing }: OutputOptions): boolean {
  return listing !== undefined || format.some((name) => ['pdf', 'gif', 'mp4', 'html'].includes(name));
}

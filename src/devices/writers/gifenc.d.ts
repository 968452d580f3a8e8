/** The part of gifenc that we use. It ships no types. */
declare module 'gifenc' {
  export type Palette = number[][];

  export interface FrameOptions {
    first?: boolean;
    palette?: Palette;
    /** Milliseconds, which are stored as hundredths of a second. */
    delay?: number;
    transparent?: boolean;
    dispose?: number;
    /** Bits a pixel, and so the size of the codes that compression starts from. */
    colorDepth?: number;
  }

  export interface Encoder {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytesView(): Uint8Array;
    reset(): void;
  }

  export function GIFEncoder(options: { auto: boolean }): Encoder;
  export function quantize(rgba: Uint8Array, colours: number): Palette;
  export function applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
}

/** Pixels, from the top left. Each is one byte that indexes `palette` or, without one, three: red, green and blue. */
export interface Raster {
  readonly columns: number;
  readonly rows: number;
  /** The bytes from the start of one row to the start of the next. */
  readonly stride: number;
  readonly pixels: Uint8Array;
  /** 256 colours of three bytes. */
  readonly palette?: Uint8Array;
}

/** The rows with no padding after them, and `lead` zero bytes before each. */
export function packedRows({ columns, rows, stride, pixels, palette }: Raster, lead = 0): Uint8Array<ArrayBuffer> {
  const length = palette === undefined ? 3 * columns : columns;
  const packed = new Uint8Array(rows * (lead + length));
  for (let row = 0; row < rows; row++) {
    packed.set(pixels.subarray(row * stride, row * stride + length), row * (lead + length) + lead);
  }
  return packed;
}

/** Four bytes a pixel: red, green, blue and 255. */
export function rgbaOf({ columns, rows, stride, pixels, palette }: Raster): Uint8Array {
  const rgba = new Uint8Array(4 * columns * rows);
  const source = palette ?? pixels;
  for (let row = 0, to = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const from = palette === undefined ? row * stride + 3 * column : 3 * pixels[row * stride + column];
      rgba[to++] = source[from];
      rgba[to++] = source[from + 1];
      rgba[to++] = source[from + 2];
      rgba[to++] = 255;
    }
  }
  return rgba;
}

/** Pixels, from the top left. Each is one byte that indexes `palette` or, without one, three: red, green and blue. */
export interface Raster {
  readonly columns: number;
  readonly rows: number;
  /** The bytes from the start of one row to the start of the next. Only rows of indexes are ever padded. */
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
  if (palette === undefined) return withAlpha(pixels);
  const colours = new Uint32Array(withAlpha(palette).buffer);
  const rgba = new Uint32Array(columns * rows);
  for (let row = 0, to = 0; row < rows; row++) {
    for (let from = row * stride, end = from + columns; from < end; from++) rgba[to++] = colours[pixels[from]];
  }
  return new Uint8Array(rgba.buffer);
}

function withAlpha(rgb: Uint8Array): Uint8Array {
  const rgba = new Uint8Array((rgb.length / 3) * 4).fill(255);
  for (let from = 0, to = 0; from < rgb.length; from += 3, to += 4) {
    rgba[to] = rgb[from];
    rgba[to + 1] = rgb[from + 1];
    rgba[to + 2] = rgb[from + 2];
  }
  return rgba;
}

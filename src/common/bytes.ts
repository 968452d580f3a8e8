export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** Text is taken as UTF-8. */
export function bytesOf(contents: Uint8Array | string): Uint8Array {
  return typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
}

// Node has this in zlib only from 20.15, and a browser not at all.

const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The CRC-32 of PNG and gzip. To go on from earlier bytes, pass their result. */
export function crc32(bytes: Uint8Array, earlier = 0): number {
  let crc = ~earlier;
  for (let index = 0; index < bytes.length; index++) crc = REMAINDERS[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** One character for each byte. */
export function latin1Of(bytes: Uint8Array): string {
  // String.fromCharCode takes only so many arguments.
  const piece = 8192;
  let text = '';
  for (let done = 0; done < bytes.length; done += piece) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(done, done + piece)) as string;
  }
  return text;
}

export function base64Of(bytes: Uint8Array): string {
  return btoa(latin1Of(bytes));
}

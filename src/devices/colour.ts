export type Rgb = readonly [red: number, green: number, blue: number];

export const WHITE = '#ffffff';

/** Frames may come from a library's caller, and a colour is copied into markup, so its form is checked. */
export function colourOr(colour: string | undefined, fallback: string): string {
  return colour !== undefined && /^#[0-9a-f]{6}$/i.test(colour) ? colour.toLowerCase() : fallback;
}

export function rgbOf(colour: string): Rgb {
  const packed = parseInt(colour.slice(1), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}

/** 256 colours, three bytes each, that pass evenly through the given ones. */
export function rampThrough(colours: readonly string[]): Uint8Array {
  const stops = colours.map(rgbOf);
  return Uint8Array.from({ length: 256 * 3 }, (_, index) => {
    const position = (Math.floor(index / 3) / 255) * (stops.length - 1);
    const stop = Math.min(Math.floor(position), stops.length - 2);
    const [from, to] = [stops[stop][index % 3], stops[stop + 1][index % 3]];
    return Math.round(from + (to - from) * (position - stop));
  });
}

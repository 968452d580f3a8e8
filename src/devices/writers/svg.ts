import { escaped } from '../../common/markup.js';
import type { Frame, Mark, Stroke } from '../frame.js';
import { decimalsFor, rounder, type Look } from '../hardware.js';
import { sheetOf } from '../sheet.js';
import { styleOf, type Shape } from '../style.js';
import type { OpenWriter } from './writer.js';

export interface SvgOptions {
  readonly look?: Look;
  /** The deck's name, for the picture's title. */
  readonly title?: string;
}

/** A frame at its physical size, in units of a millimetre. It has no ids or styles, so a page can hold many inline. */
export function frameSvg(frame: Frame, { look = 'clean', title }: SvgOptions = {}): string {
  const round = rounder(decimalsFor(frame.device));
  const { background, shapesOf } = styleOf(frame, look);
  const sheet = sheetOf(frame);
  const [width, height] = [round(sheet.width), round(sheet.height + sheet.strip)];

  function pathData(stroke: Stroke): string {
    const points = stroke.map(([x, y]) => `${round(x)} ${round(sheet.height - y)}`);
    // A subpath of no length takes its round caps, and so is a dot.
    return points.length === 0 ? '' : `M${points[0]}${points.length === 1 ? 'h0' : `L${points.slice(1).join(' ')}`}`;
  }

  function element(shape: Shape, mark: Mark): string {
    const paint = shape.isFilled
      ? `fill="${shape.colour}"`
      : `stroke="${shape.colour}" stroke-width="${round(shape.width)}"`;
    const opacity =
      round(shape.opacity) < 1 ? ` ${shape.isFilled ? 'fill' : 'stroke'}-opacity="${round(shape.opacity)}"` : '';
    const start = `<path ${paint}${opacity} d="${shape.strokes.map(pathData).join('')}"`;
    return 'text' in mark ? `${start}><title>${escaped(mark.text)}</title></path>` : `${start}/>`;
  }

  const caption = `${title === undefined ? '' : `${title}: `}${frame.device} frame ${frame.frame}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}">`,
    `<title>${escaped(caption)}</title>`,
    `<rect width="${width}" height="${height}" fill="${background}"/>`,
    '<g fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">',
    ...frame.marks.flatMap((mark) => shapesOf(mark).map((shape) => element(shape, mark))),
    '</g>',
    '</svg>\n',
  ].join('\n');
}

export const openSvg: OpenWriter = (settings) => ({ fileFor: 'frame', encode: (frame) => frameSvg(frame, settings) });

import { printable } from '../../common/diagnostic-text.js';
import { VERSION } from '../../common/version.js';
import { WHITE } from '../colour.js';
import type { Frame, Stroke } from '../frame.js';
import { decimalsFor, INCH, rounder, type Look } from '../hardware.js';
import { sheetOf } from '../sheet.js';
import { styleOf, type Shape } from '../style.js';
import { TextLayer } from './pdf-text.js';
import type { ReelWriter, WriterSettings } from './writer.js';

const POINTS_PER_MM = 72 / INCH;
/** Acrobat takes no page longer than this many units, so a longer roll of paper is given larger units. */
const LONGEST_PAGE = 14_400;

export async function openPdf({ look, now, title }: WriterSettings): Promise<ReelWriter> {
  // In the command a static import becomes `require`, which cannot load PDFKit before Node 20.19 and 22.12.
  const { default: PDFDocument } = await import('pdfkit');
  return {
    fileFor: 'device',
    async write(reel, write) {
      const info = {
        Title: `${printable(title)}: ${reel.title ?? reel.device}`,
        Creator: `ghostf ${VERSION}`,
        CreationDate: now,
      };
      const document = new PDFDocument({ autoFirstPage: false, pdfVersion: '1.6', font: '', info });
      const text = new TextLayer(document);
      const drain = (): void => {
        for (let piece: unknown; (piece = document.read()) !== null;) write(piece as Buffer);
      };
      for await (const { frame } of reel.pictures()) {
        addPage(document, frame, look);
        text.addTo(frame);
        drain();
      }
      text.end();
      document.end();
      for await (const piece of document) write(piece as Buffer);
    },
  };
}

/** Leaves the page's coordinates as the frame's own. */
function addPage(document: PDFKit.PDFDocument, frame: Frame, look: Look): void {
  const { width, height, strip } = sheetOf(frame);
  const { background, shapesOf } = styleOf(frame, look);
  const unit = Math.ceil((Math.max(width, height + strip) * POINTS_PER_MM) / LONGEST_PAGE);
  const scale = POINTS_PER_MM / unit;
  document.addPage({ size: [width * scale, (height + strip) * scale], margin: 0 });
  if (unit > 1) Object.assign(document.page.dictionary.data, { UserUnit: unit });
  document.transform(scale, 0, 0, -scale, 0, height * scale);
  if (background !== WHITE) document.rect(0, -strip, width, height + strip).fill(background);
  document.lineCap('round').lineJoin('round');

  const round = rounder(decimalsFor(frame.device));
  /** A subpath of no length takes its round caps, and so is a dot. */
  const subpath = (stroke: Stroke): string =>
    (stroke.length === 1 ? [stroke[0], stroke[0]] : stroke)
      .map(([x, y], index) => `${round(x)} ${round(y)} ${index === 0 ? 'm' : 'l'}\n`)
      .join('');

  let previous: Shape | undefined;
  let pending = '';
  const flush = (): void => {
    if (pending !== '') document.addContent(pending);
    pending = '';
  };
  for (const shape of frame.marks.flatMap(shapesOf)) {
    const { colour, width: lineWidth, opacity, isFilled } = shape;
    if (colour !== previous?.colour || lineWidth !== previous.width || opacity !== previous.opacity) flush();
    if (colour !== previous?.colour) document.strokeColor(colour).fillColor(colour);
    if (lineWidth !== previous?.width) document.lineWidth(lineWidth);
    if (opacity !== (previous?.opacity ?? 1)) document.opacity(round(opacity));
    const path = shape.strokes.map(subpath).join('');
    if (path !== '') pending += `${path}${isFilled ? 'f*' : 'S'}\n`;
    previous = shape;
  }
  flush();
}

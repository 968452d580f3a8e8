// Lettering is drawn as strokes. This lays the same words over it unseen, so that a PDF can be searched and copied
// from. The font has blank glyphs and is part of the file, since publishers refuse a PDF with a font left out.
import type { Frame, TextMark } from '../frame.js';
import { rounder } from '../hardware.js';

const FONT_NAME = 'Lettering';
/** A character cell, in thousandths of the nominal height. */
const CELL = { width: 550, below: -150, above: 850 } as const;
/** From a character's centre down to its baseline, as a fraction of the nominal height. */
const BASELINE = 0.35;
/** A simple font has one-byte codes. GHOST has fewer characters than that. */
const CODES = 256;
const ENTRIES_PER_BLOCK = 100;
/** Millimetres, and more than any sheet. PDF's numbers have no exponent, so they cannot follow EXPAND much further. */
const REACH = 1e6;

const round = rounder(5);
const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

function isWithinReach({ x, y, height }: TextMark): boolean {
  return Math.max(Math.abs(x), Math.abs(y), height) < REACH;
}

export class TextLayer {
  /** The character for each code, in the order met. */
  private readonly characters = [' '];
  private font?: PDFKit.PDFKitReference;

  constructor(private readonly document: PDFKit.PDFDocument) {}

  /** Adds to the current page, whose coordinates must be the frame's. */
  addTo(frame: Frame): void {
    const marks = frame.marks.filter((mark) => mark.kind === 'text').filter(isWithinReach);
    if (marks.length === 0) return;
    this.font ??= this.document.ref({});
    (this.document.page.fonts as Record<string, unknown>)[FONT_NAME] = this.font;
    this.document.addContent(`BT /${FONT_NAME} 1 Tf\n${marks.map((mark) => this.showing(mark)).join('\n')}\nET`);
  }

  end(): void {
    if (this.font === undefined) return;
    const box = [0, CELL.below, CELL.width, CELL.above];
    const blank = this.stream(`${CELL.width} 0 ${box.join(' ')} d1`);
    const glyphs = this.characters.map((_, code) => `g${code}`);
    Object.assign(this.font.data, {
      Type: 'Font',
      Subtype: 'Type3',
      FontBBox: box,
      FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
      CharProcs: Object.fromEntries(glyphs.map((glyph) => [glyph, blank])),
      Encoding: { Type: 'Encoding', Differences: [0, ...glyphs] },
      FirstChar: 0,
      LastChar: glyphs.length - 1,
      Widths: glyphs.map(() => CELL.width),
      ToUnicode: this.stream(this.unicodeMap()),
    });
    this.font.end(undefined);
  }

  private showing({ text, x, y, height, angle, pitch }: TextMark): string {
    const [cos, sin] = [height * Math.cos(angle), height * Math.sin(angle)];
    const stretch = pitch === undefined ? 1 : (1000 * pitch) / (CELL.width * height);
    const back = (stretch * CELL.width) / 2000;
    const matrix = [
      stretch * cos,
      stretch * sin,
      -sin,
      cos,
      x - back * cos + BASELINE * sin,
      y - back * sin - BASELINE * cos,
    ];
    const codes = [...text].map((character) => hex(this.codeOf(character), 2));
    return `${matrix.map(round).join(' ')} Tm <${codes.join('')}> Tj`;
  }

  private codeOf(character: string): number {
    if (!this.characters.includes(character) && this.characters.length < CODES) this.characters.push(character);
    return Math.max(0, this.characters.indexOf(character));
  }

  private unicodeMap(): string {
    const entries = this.characters.map((character, code) => {
      const units = character.split('').map((unit) => hex(unit.charCodeAt(0), 4));
      return `<${hex(code, 2)}> <${units.join('')}>`;
    });
    const blocks: string[] = [];
    while (entries.length > 0) {
      const block = entries.splice(0, ENTRIES_PER_BLOCK);
      blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
    }
    return [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <00> <ff> endcodespacerange',
      ...blocks,
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ].join('\n');
  }

  private stream(contents: string): PDFKit.PDFKitReference {
    const reference = this.document.ref({});
    reference.end(contents);
    return reference;
  }
}

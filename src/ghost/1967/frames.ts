// What the 1967 library adds to a frame: each channel's page, its annotation, and the limit on hardcopy.
import { counted } from '../../common/diagnostic.js';
import { ANNOTATION_STRIP, type AnnotationMark, type Frame } from '../../devices/frame.js';
import { CELL_WIDTH, type Font } from '../../drawing/lettering/font.js';
import { strokesOfText } from '../../drawing/lettering/lettering.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import type { MarkList } from '../../drawing/mark-list.js';
import type { OpenFrame, PageHeading } from '../../drawing/recorder.js';
import { CHANNEL_NAMES, CHANNELS, forEachChannel, type ChannelName } from './channels.js';
import { limitsOn } from './spaces.js';
import type { State1967 } from './state.js';

const STANDARD_HARDCOPY_LIMIT = 20;

export class Frames {
  /** What the program has asked for with HCSTOP. */
  hardcopyLimit = STANDARD_HARDCOPY_LIMIT;
  private readonly open: Record<ChannelName, OpenFrame>;
  private isHardcopyZeroUsed = false;
  private hardcopyLosses = 0;
  private lastHardcopyLost?: number;
  private readonly hardcopyMedia = new Set<Frame['medium']>();

  constructor(
    private readonly environment: GraphicsEnvironment,
    private readonly font: Font,
  ) {
    this.open = forEachChannel((name) => environment.recorder.on(name));
  }

  /** Where to draw on a channel. Undefined once hardcopy has stopped. */
  marksOn(name: ChannelName, state: State1967): MarkList | undefined {
    if (name === 'hardcopy' && !this.admitsHardcopy()) return undefined;
    const open = this.open[name];
    const { right, top } = name === 'plotter' ? limitsOn(state, name) : CHANNELS[name].frame;
    // The annotation and the paper are settled when a frame gets its first mark.
    const page = open.page === undefined || open.isBlank ? this.freshPage(name, state) : open.page;
    return open.onPage({ ...page, width: Math.max(page.width, right), height: Math.max(page.height, top) });
  }

  /** Closes the open frame, and moves on by as many frames as it is shown. */
  advance(name: ChannelName, showings = 1): void {
    if (name === 'hardcopy') this.noteHardcopy();
    this.open[name].advance(showings, () => name !== 'hardcopy' || this.admitsHardcopy());
  }

  finish(): void {
    this.noteHardcopy();
  }

  /** For the summary of the run. */
  remarks(): string[] {
    const losses =
      this.hardcopyLosses > 0 ? [`${counted(this.hardcopyLosses, 'hardcopy frame')} over the limit left out`] : [];
    return this.hardcopyMedia.has('instant') ? ['the hardcopy is on instant paper', ...losses] : losses;
  }

  private freshPage(name: ChannelName, { isAnnotated, isInstant }: State1967): PageHeading {
    const text = isAnnotated ? this.annotationText(name) : undefined;
    return {
      width: 0,
      height: 0,
      medium: name !== 'hardcopy' ? undefined : isInstant ? 'instant' : 'permanent',
      annotation: text === undefined ? undefined : (width, height) => this.annotationMark(text, width, height),
    };
  }

  /** The hardcopy in hand is about to be handed on. */
  private noteHardcopy(): void {
    const { isBlank, page, number } = this.open.hardcopy;
    if (isBlank) return;
    this.hardcopyMedia.add(page?.medium);
    this.isHardcopyZeroUsed ||= number === 0;
  }

  /** Blank frames use paper too, except for one before the first advance. */
  private admitsHardcopy(): boolean {
    const { caller, options } = this.environment;
    const { number } = this.open.hardcopy;
    const limit = options.hardcopyLimit ?? this.hardcopyLimit;
    if (number + (number === 0 || this.isHardcopyZeroUsed ? 1 : 0) <= limit) return true;
    if (this.hardcopyLosses === 0) {
      const means = options.hardcopyLimit === undefined ? 'CALL HCSTOP(N), or with ' : '';
      const message = `hardcopy has stopped at its limit of ${counted(limit, 'frame')}`;
      caller.report('warning', message, `raise the limit with ${means}--hardcopy-limit N`);
    }
    if (this.lastHardcopyLost !== number) this.hardcopyLosses++;
    this.lastHardcopyLost = number;
    return false;
  }

  private annotationText(name: ChannelName): string {
    const numbered = (channel: ChannelName): string => `${channel.toUpperCase()} ${this.open[channel].number}`;
    const others = CHANNEL_NAMES.filter((other) => other !== name).map(numbered);
    const moment = this.environment.host.now().toISOString().replace('T', ' ').replace(/\..*/, '');
    return `${numbered(name)}  (${others.join(', ')})  ${moment}`;
  }

  private annotationMark(text: string, frameWidth: number, frameHeight: number): AnnotationMark {
    const strip = ANNOTATION_STRIP * Math.min(frameWidth, frameHeight);
    const height = Math.min(strip * 0.45, (frameWidth - strip) / (text.length * CELL_WIDTH));
    const strokes = strokesOfText(this.font, { text, origin: [strip / 2, -strip / 2], height, angle: 0 });
    return { kind: 'annotation', text, strokes };
  }
}

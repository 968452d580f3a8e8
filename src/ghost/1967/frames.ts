// The frame that is open on each channel: its number, its marks and its annotation.
import { counted } from '../../common/diagnostic.js';
import { enforce } from '../../common/limits.js';
import { ANNOTATION_STRIP, type AnnotationMark, type Frame } from '../../devices/frame.js';
import { CELL_WIDTH, type Font } from '../../drawing/font.js';
import { strokesOfText } from '../../drawing/lettering.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import { MarkList } from '../../drawing/mark-list.js';
import { CHANNEL_NAMES, CHANNELS, forEachChannel, type ChannelName } from './channels.js';
import { limitsOn } from './spaces.js';
import type { State1967 } from './state.js';

/** What is settled when a frame gets its first mark. */
interface Heading {
  readonly annotation?: string;
  readonly isInstant: boolean;
  width: number;
  height: number;
}

interface OpenFrame {
  number: number;
  readonly marks: MarkList;
  heading?: Heading;
}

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
    this.open = forEachChannel(() => ({ number: 0, marks: new MarkList(environment.limits) }));
  }

  /** Where to draw on a channel. Undefined once hardcopy has stopped. */
  marksOn(name: ChannelName, state: State1967): MarkList | undefined {
    if (name === 'hardcopy' && !this.admitsHardcopy()) return undefined;
    const open = this.open[name];
    const { right, top } = name === 'plotter' ? limitsOn(state, name) : CHANNELS[name].frame;
    if (open.heading === undefined || open.marks.isEmpty) {
      const annotation = state.isAnnotated ? this.annotationText(name) : undefined;
      open.heading = { annotation, isInstant: state.isInstant, width: right, height: top };
    }
    open.heading.width = Math.max(open.heading.width, right);
    open.heading.height = Math.max(open.heading.height, top);
    return open.marks;
  }

  /** Closes the open frame, and moves on by as many frames as it is shown. */
  advance(name: ChannelName, showings = 1): void {
    const open = this.open[name];
    const frame = this.close(name);
    for (let showing = 0; showing < showings; showing++) {
      if (frame !== undefined && (showing === 0 || name !== 'hardcopy' || this.admitsHardcopy())) {
        this.environment.onFrame({ ...frame, frame: open.number });
      }
      enforce(this.environment.limits, 'frames', open.number + 1);
      open.number++;
    }
  }

  finish(): void {
    for (const name of CHANNEL_NAMES) {
      const frame = this.close(name);
      if (frame !== undefined) this.environment.onFrame(frame);
    }
  }

  /** For the summary of the run. */
  remarks(): string[] {
    const losses =
      this.hardcopyLosses > 0 ? [`${counted(this.hardcopyLosses, 'hardcopy frame')} over the limit left out`] : [];
    return [...[...this.hardcopyMedia].map((medium) => `the hardcopy is on ${medium} paper`), ...losses];
  }

  private close(name: ChannelName): Frame | undefined {
    const { number, heading, marks: list } = this.open[name];
    const marks = list.take();
    if (heading === undefined || marks.length === 0) return undefined;
    const { width, height, annotation, isInstant } = heading;
    if (annotation !== undefined) marks.push(this.annotationMark(annotation, width, height));
    const frame = { format: 'ghost-frame', version: 1, device: name, frame: number, width, height } as const;
    if (name !== 'hardcopy') return { ...frame, marks };
    const medium = isInstant ? 'instant' : 'permanent';
    this.hardcopyMedia.add(medium);
    this.isHardcopyZeroUsed ||= number === 0;
    return { ...frame, medium, marks };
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

// The state of the picture: which frame is shown, and which card is lit.
import type { Look } from '../../devices/hardware.js';
import { readAddress, writeAddress } from './address.js';
import { ContactSheet } from './contact-sheet.js';
import { byId, make, setPressed, setState, setText } from './dom.js';
import type { Panes } from './panes.js';
import { PenPath } from './pen-path.js';
import { frameOn, type Projector } from './projector.js';
import { cardOf, PictureStage } from './stage.js';

const ADVICE = 'Point at a stroke to see the card that drew it, or at a card’s number to see its strokes.';
/** The pen crosses the frame this many times a second, unless that would make its replay too brief or too long. */
const PEN_SPEED = 3;
const REPLAY_SECONDS = { least: 2, most: 12 };
/** Milliseconds. A browser refuses to change its URL at every step of a slider. */
const ADDRESS_DELAY = 150;

export class Viewer {
  readonly stage: PictureStage;
  look: Look;
  /** Of the reel on show. */
  projector?: Projector;
  /** What the reader has asked for. A reel that lacks it shows the nearest frame, until it grows. */
  private wanted: { device?: string; number: number } = { number: 0 };
  private readonly sheet = new ContactSheet((number) => this.open(number));
  private readonly slider = byId<HTMLInputElement>('position');
  private readonly devices = byId<HTMLSelectElement>('device');
  private projectors: readonly Projector[] = [];
  /** False for pictures that were drawn by other cards than those on show. */
  private isLinked = true;
  private number = 0;
  /** The card that stays lit when the pointer is over nothing. */
  private held?: string;
  private lit?: string;
  /** Unpacking takes time, and only the latest frame to be asked for may be shown. */
  private requests = 0;
  private motion?: { readonly button: 'play' | 'replay' };
  private addressTimer?: number;

  constructor(
    readonly panes: Panes,
    private readonly settings: { readonly look: Look; readonly fps: number },
  ) {
    this.look = settings.look;
    this.stage = new PictureStage({
      point: (card) => this.light(card ?? this.held, true),
      click: (card) => this.hold(card),
    });
    panes.source.listener = {
      point: (card) => this.light(this.firstFrameOf(card) === undefined ? this.held : card, false),
      click: (card) => this.seek(card),
    };
    this.devices.addEventListener('change', () => this.showDevice(this.devices.selectedIndex));
    this.slider.addEventListener('input', () => this.goTo(this.slider.valueAsNumber));
    addEventListener('hashchange', () => this.followAddress());
    this.followAddress();
  }

  /** Takes new reels, or the same ones grown. The device, the frame and the zoom stay, as far as they can. */
  load(projectors: readonly Projector[], isLinked = true): void {
    const names = projectors.map(({ device }) => device);
    if (names.join() !== this.projectors.map(({ device }) => device).join()) {
      this.devices.replaceChildren(...names.map((device) => make('option', '', device)));
    }
    this.devices.hidden = names.length < 2;
    this.projectors = [...projectors];
    this.isLinked = isLinked;
    this.refresh();
  }

  /** Goes to a frame without putting it in the URL. An infinite number follows the reel as it grows. */
  want(number: number, device?: string): void {
    this.wanted = { device, number };
    this.refresh();
  }

  /** Stops following the reel, and stays at the frame on show. */
  pin(): void {
    if (this.projector && this.wanted.number === Infinity) {
      this.wanted = { device: this.projector.device, number: this.number };
    }
  }

  nextDevice(): void {
    if (this.projectors.length > 1) this.showDevice((this.devices.selectedIndex + 1) % this.projectors.length);
  }

  step(frames: number): void {
    this.goTo(this.number + frames);
  }

  togglePlay(): void {
    if (this.motion?.button === 'play') this.goTo(this.number);
    else if (this.projector) void this.play(this.projector);
  }

  toggleReplay(): void {
    if (this.motion?.button === 'replay') this.move(undefined);
    else void this.replay();
  }

  toggleLook(): void {
    this.look = this.look === 'clean' ? 'period' : 'clean';
    this.refresh();
    this.noteAddress();
  }

  toggleContactSheet(isOpen?: boolean): void {
    setPressed('contact', setState('contact', (this.projector?.numbers.length ?? 0) > 1 && isOpen));
    this.sheet.mark(this.number, true);
  }

  /** Moves the light to the next or the previous card that drew in this frame. */
  stepCard(direction: 1 | -1): void {
    const cards = [...new Set(this.stage.frame?.marks.flatMap((mark) => cardOf(mark) ?? []))];
    cards.sort(new Intl.Collator('en', { numeric: true }).compare);
    const index = cards.indexOf(this.lit ?? '');
    this.hold(index < 0 ? cards.at(Math.min(0, direction)) : cards.at((index + direction) % cards.length));
  }

  hold(card: string | undefined): void {
    this.held = card;
    if (card !== undefined && this.isLinked) this.panes.show('source');
    this.light(card, true);
  }

  private light(card: string | undefined, scrollsSource: boolean): void {
    this.lit = this.isLinked ? card : undefined;
    this.stage.light(this.lit);
    this.panes.source.light(this.lit, scrollsSource);
    this.describeLight();
  }

  private describeLight(): void {
    const { lit } = this;
    const remark = this.drawsHere(lit) ? '' : '   (it draws nothing in this frame)';
    const advice = this.isLinked && this.projector ? ADVICE : '';
    setText('status', lit === undefined ? advice : `${lit}   ${this.panes.source.textOf(lit)}${remark}`);
  }

  private drawsHere(card: string | undefined): boolean {
    return card !== undefined && (this.stage.frame?.marks.some((mark) => cardOf(mark) === card) ?? false);
  }

  private firstFrameOf(card: string | undefined): number | undefined {
    return card === undefined || !this.isLinked ? undefined : this.projector?.firstFrames[card];
  }

  /** Holds a card's light, and goes to a frame where there is something for it to light. */
  private seek(card: string | undefined): void {
    const first = this.firstFrameOf(card);
    this.hold(first === undefined ? undefined : card);
    if (first !== undefined && !this.drawsHere(card)) this.open(first);
  }

  private followAddress(): void {
    const address = readAddress();
    const look = address.get('look');
    this.look = look === 'clean' || look === 'period' ? look : this.settings.look;
    this.want(Math.trunc(Number(address.get('frame'))) || 0, address.get('device') ?? undefined);
  }

  private noteAddress(): void {
    clearTimeout(this.addressTimer);
    this.addressTimer = window.setTimeout(() => {
      const device = this.projectors.length > 1 ? this.projector?.device : undefined;
      const look = this.look === this.settings.look ? undefined : this.look;
      writeAddress({ device, frame: String(this.number), look });
    }, ADDRESS_DELAY);
  }

  private showDevice(index: number): void {
    this.want(this.number, this.projectors[index].device);
    this.stage.fit();
    this.noteAddress();
  }

  private refresh(): void {
    const projector = this.projectors.find(({ device }) => device === this.wanted.device) ?? this.projectors.at(0);
    if (projector !== this.projector) {
      this.move(undefined);
      this.hold(undefined);
    }
    this.projector = projector;
    this.panes.setHasPicture(projector !== undefined);
    this.panes.source.flag(this.isLinked ? Object.keys(projector?.firstFrames ?? {}) : []);
    setPressed('look', this.look === 'period');
    if (projector === undefined) return this.describeLight();
    const { numbers } = projector;
    this.devices.value = projector.device;
    Object.assign(this.slider, { min: numbers[0], max: numbers.at(-1) });
    if (setState('still', numbers.length === 1)) this.toggleContactSheet(false);
    this.sheet.fill(projector, this.look);
    void this.show(this.motion ? this.number : this.wanted.number);
  }

  private open(number: number): void {
    this.goTo(number);
    this.toggleContactSheet(false);
  }

  private goTo(number: number): void {
    this.move(undefined);
    void this.show(number);
    this.wanted = { device: this.projector?.device, number: this.number };
    this.noteAddress();
  }

  private async show(asked: number): Promise<void> {
    const request = ++this.requests;
    const { projector } = this;
    if (projector === undefined) return;
    const [first, last] = [projector.numbers[0], projector.numbers.at(-1)!];
    const number = (this.slider.valueAsNumber = this.number = Math.min(last, Math.max(first, asked)));
    const [frame, sheet] = await frameOn(projector, number);
    if (request !== this.requests) return;
    const isBlank = frame.marks.length === 0;
    this.stage.show(frame, this.look, sheet);
    this.sheet.mark(number, this.motion === undefined);
    setText('caption', `Frame ${number}${first === last ? '' : ` of ${last}`}${isBlank ? ', blank' : ''}`);
    this.describeLight();
  }

  /** One thing moves at a time, and goes on only as long as it is the viewer's motion. */
  private move(motion: Viewer['motion']): Viewer['motion'] {
    if (this.motion?.button === 'replay') this.light(this.held, false);
    this.stage.showPen(undefined);
    if (motion) this.toggleContactSheet(false);
    for (const button of ['play', 'replay']) setPressed(button, button === motion?.button);
    return (this.motion = motion);
  }

  /** Keeps to the clock, so a film whose frames are slow to draw drops some rather than dragging. */
  private async play({ numbers }: Projector): Promise<void> {
    const motion = this.move({ button: 'play' });
    const [from, started] = [this.number === numbers.at(-1) ? numbers[0] : this.number, performance.now()];
    while (this.motion === motion) {
      const due = from + Math.floor(((performance.now() - started) * this.settings.fps) / 1000);
      if (due > numbers.at(-1)!) return this.goTo(due);
      if (due !== this.number) await this.show(due);
      await new Promise(requestAnimationFrame);
    }
  }

  /** Draws the frame again in the order in which it was made, with the light on the card that is drawing. */
  private async replay(): Promise<void> {
    const { frame } = this.stage;
    if (frame === undefined) return;
    const motion = this.move({ button: 'replay' });
    const path = new PenPath(frame.marks, frame.width);
    const { least, most } = REPLAY_SECONDS;
    const seconds = Math.min(most, Math.max(least, path.length / frame.width / PEN_SPEED));
    const started = performance.now();
    while (this.motion === motion) {
      const progress = path.after((path.length * (performance.now() - started)) / 1000 / seconds);
      if (progress === undefined) return void this.move(undefined);
      this.stage.showPen(progress);
      if (cardOf(progress.partial) !== this.lit) this.light(cardOf(progress.partial), true);
      await new Promise(requestAnimationFrame);
    }
  }
}

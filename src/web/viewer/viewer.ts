// The state of the page: which frame is shown, and which card is lit.
import type { Look } from '../../devices/hardware.js';
import type { Contents } from '../../devices/writers/html-contents.js';
import { ContactSheet } from './contact-sheet.js';
import { byId, make, setPressed } from './dom.js';
import { Listing } from './listing.js';
import { Projector } from './projector.js';
import { cardOf, Stage } from './stage.js';

const PANES = ['source', 'printer', 'keys'] as const;
const FILM_CONTROLS = ['previous', 'play', 'next', 'position'];
const ADVICE =
  'Point at a stroke to see the card that drew it, or at a card to see its strokes. Click to hold the light.';

export class Viewer {
  readonly stage: Stage;
  private readonly listing: Listing;
  private readonly sheet = new ContactSheet((number) => this.open(number));
  private readonly slider = byId<HTMLInputElement>('position');
  private readonly devices = byId<HTMLSelectElement>('device');
  private readonly projectors: readonly Projector[];
  private projector: Projector;
  private look: Look;
  private number = 0;
  /** The card that stays lit when the pointer is over nothing. */
  private held?: string;
  private lit?: string;
  /** Unpacking takes time, and only the latest frame to be asked for may be shown. */
  private requests = 0;
  private playing?: object;

  constructor(private readonly contents: Contents) {
    this.stage = new Stage({ point: (card) => this.light(card ?? this.held, true), click: (card) => this.hold(card) });
    this.listing = new Listing(contents, {
      point: (card) => this.light(this.firstFrameOf(card) === undefined ? this.held : card, false),
      click: (card) => this.seek(card),
    });
    this.projectors = contents.reels.map((reel) => new Projector(reel));
    this.projector = this.projectors[0];
    this.look = contents.look;
    this.devices.append(...contents.reels.map(({ device }) => make('option', device)));
    this.devices.addEventListener('change', () => this.showDevice(this.devices.selectedIndex));
    this.slider.addEventListener('input', () => this.goTo(this.slider.valueAsNumber));
    this.showDevice(0);
    this.hold(undefined);
  }

  nextDevice(): void {
    this.showDevice((this.devices.selectedIndex + 1) % this.projectors.length);
  }

  step(frames: number): void {
    this.goTo(this.number + frames);
  }

  togglePlay(): void {
    if (this.playing === undefined) void this.play();
    else this.goTo(this.number);
  }

  toggleLook(): void {
    this.look = this.look === 'clean' ? 'period' : 'clean';
    this.refill();
    void this.show(this.number);
  }

  toggleContactSheet(isOpen?: boolean): void {
    setPressed('contact', document.body.classList.toggle('contact', isOpen));
    this.sheet.mark(this.number, true);
  }

  showPane(shown: (typeof PANES)[number]): void {
    for (const pane of PANES) {
      byId(pane).hidden = pane !== shown;
      setPressed(`show-${pane}`, pane === shown);
    }
  }

  /** Moves the light to the next or the previous card that drew in this frame. */
  stepCard(direction: 1 | -1): void {
    const cards = this.listing.sorted(new Set(this.stage.frame?.marks.flatMap((mark) => cardOf(mark) ?? [])));
    const index = cards.indexOf(this.lit ?? '');
    this.hold(index < 0 ? cards.at(Math.min(0, direction)) : cards.at((index + direction) % cards.length));
  }

  hold(card: string | undefined): void {
    this.held = card;
    if (card !== undefined) this.showPane('source');
    this.light(card, true);
  }

  private light(card: string | undefined, scrollsListing: boolean): void {
    this.lit = card;
    this.stage.light(card);
    this.listing.light(card, scrollsListing);
    this.describeLight();
  }

  private describeLight(): void {
    const { lit } = this;
    const remark = this.drawsHere(lit) ? '' : '   (it draws nothing in this frame)';
    const text = lit === undefined ? ADVICE : `${lit}   ${this.listing.textOf(lit)}${remark}`;
    if (byId('status').textContent !== text) byId('status').textContent = text;
  }

  private drawsHere(card: string | undefined): boolean {
    return card !== undefined && (this.stage.frame?.marks.some((mark) => cardOf(mark) === card) ?? false);
  }

  private firstFrameOf(card: string | undefined): number | undefined {
    return card === undefined ? undefined : this.projector.reel.firstFrames[card];
  }

  /** Holds a card's light, and goes to a frame where there is something for it to light. */
  private seek(card: string | undefined): void {
    const first = this.firstFrameOf(card);
    this.hold(first === undefined ? undefined : card);
    if (first !== undefined && !this.drawsHere(card)) this.open(first);
  }

  private showDevice(index: number): void {
    const { first, last, reel } = (this.projector = this.projectors[index]);
    this.devices.selectedIndex = index;
    Object.assign(this.slider, { min: String(first), max: String(last) });
    const isStill = document.body.classList.toggle('still', first === last);
    for (const id of FILM_CONTROLS) byId(id).toggleAttribute('disabled', isStill);
    this.listing.flag(Object.keys(reel.firstFrames));
    this.refill();
    this.stage.fit();
    this.goTo(this.number);
  }

  private refill(): void {
    setPressed('look', this.look === 'period');
    this.sheet.fill(this.projector, this.look);
  }

  private open(number: number): void {
    this.goTo(number);
    this.toggleContactSheet(false);
  }

  private goTo(number: number): void {
    this.playing = undefined;
    byId('play').textContent = 'Play';
    void this.show(Math.min(this.projector.last, Math.max(this.projector.first, number)));
  }

  private async show(number: number): Promise<void> {
    const request = ++this.requests;
    const { projector } = this;
    this.slider.valueAsNumber = this.number = number;
    const frame = await projector.frame(number);
    if (request !== this.requests) return;
    this.stage.show(frame, this.look, projector.reel.sheet);
    this.sheet.mark(number, this.playing === undefined);
    const total = projector.first === projector.last ? '' : ` of ${projector.last}`;
    byId('caption').textContent = `Frame ${number}${total}${frame.marks.length === 0 ? ', blank' : ''}`;
    this.describeLight();
  }

  /** Keeps to the clock, so a film whose frames are slow to draw drops some rather than dragging. */
  private async play(): Promise<void> {
    const playing = (this.playing = {});
    const { first, last } = this.projector;
    const [from, started] = [this.number === last ? first : this.number, performance.now()];
    byId('play').textContent = 'Pause';
    this.toggleContactSheet(false);
    while (this.playing === playing) {
      const due = from + Math.floor(((performance.now() - started) * this.contents.fps) / 1000);
      if (due > last) return this.goTo(last);
      if (due !== this.number) await this.show(due);
      await new Promise(requestAnimationFrame);
    }
  }
}

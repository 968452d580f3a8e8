// The state of GKS in one run. NCAR's routines draw through it too.
import { placeText } from '../../common/card.js';
import type { Point } from '../../devices/frame.js';
import { mappingBetween, type Mapping, type Rectangle } from '../../drawing/geometry.js';
import { BadCall } from '../../drawing/library/bad-call.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import { routineMaker } from '../../drawing/library/routine.js';
import { FIRST_ATTRIBUTES, type Aspect, type Attributes, type BundleKind } from './attributes.js';
import { Display } from './display.js';
import type { GksFigure, GksText, Primitive } from './primitive.js';
import { SegmentStore } from './segments.js';
import { UNIT_SQUARE, Workstation } from './workstation.js';

export interface Transformation {
  readonly window: Rectangle;
  readonly viewport: Rectangle;
}

export const LAST_TRANSFORMATION = 255;
const UNITY: Transformation = { window: UNIT_SQUARE, viewport: UNIT_SQUARE };

export class Kernel {
  attributes = FIRST_ATTRIBUTES;
  transformations = new Map<number, Transformation>();
  selected = 0;
  isClipping = true;
  isOpen = false;
  /** Set for `check`. */
  isSwitchedOff = false;
  /** Set while GQASF has last said that every aspect is individual, and only because nothing had shown otherwise. */
  hasGuessedFlags = false;
  /** How many requests for input there have been. */
  requests = 0;
  readonly stations = new Map<number, Workstation>();
  readonly segments: SegmentStore;
  readonly display: Display;
  /**
   * Takes the output until the program opens a workstation. NCAR's routines needed none before GKS, and the routine
   * that opened a site's own is often lost.
   */
  standIn?: Workstation = new Workstation(0, 1);
  active: readonly Workstation[] = this.standIn ? [this.standIn] : [];
  private readonly notes = new Map<string, string>();

  constructor(private readonly environment: GraphicsEnvironment) {
    this.segments = new SegmentStore(environment.limits);
    this.display = new Display(environment.recorder.on('paper'), this.segments, environment.options);
  }

  get current(): Transformation {
    return this.transformation(this.selected);
  }

  /** From world coordinates to the unit square. */
  get mapping(): Mapping {
    return mappingBetween(this.current.window, this.current.viewport);
  }

  get clip(): Rectangle {
    return this.isClipping ? this.current.viewport : UNIT_SQUARE;
  }

  /** Every workstation that can be drawn on. */
  get devices(): Workstation[] {
    return this.standIn ? [this.standIn] : [...this.stations.values()].filter(({ isStorage }) => !isStorage);
  }

  transformation(number: number): Transformation {
    return this.transformations.get(number) ?? UNITY;
  }

  /** A displacement in world coordinates, in the unit square. */
  scaled([x, y]: Point): Point {
    const { window, viewport } = this.current;
    return [
      (x * (viewport.right - viewport.left)) / (window.right - window.left),
      (y * (viewport.top - viewport.bottom)) / (window.top - window.bottom),
    ];
  }

  /** `used` names what the program has thereby shown that it relies on. */
  set(changes: Partial<Attributes>, used?: Aspect | BundleKind): void {
    const { attributes } = this;
    const isNew = used !== undefined && !attributes.used.has(used);
    this.attributes = { ...attributes, ...changes, ...(isNew && { used: new Set([...attributes.used, used]) }) };
  }

  /** Everything goes back to how it starts, unless GKS is open already. */
  open(): void {
    if (this.isOpen) throw new BadCall('GKS is open already (GKS error 1)');
    this.isOpen = true;
    this.attributes = FIRST_ATTRIBUTES;
    [this.transformations, this.selected, this.isClipping] = [new Map<number, Transformation>(), 0, true];
  }

  close(): void {
    this.segments.open = undefined;
    for (const id of [...this.stations.keys()]) this.closeStation(id);
    if (this.standIn) this.clear(this.standIn);
    this.isOpen = false;
  }

  findStation(id: number): Workstation | undefined {
    return this.stations.get(id) ?? this.standIn;
  }

  station(id: number): Workstation {
    const station = this.findStation(id);
    if (station === undefined) throw new BadCall(`workstation ${id} is not open (GKS error 25)`, 'IWK');
    return station;
  }

  openStation(id: number, connection: number, type: number): void {
    if (this.stations.has(id)) throw new BadCall(`workstation ${id} is open already (GKS error 24)`, 'IWK');
    if (this.standIn) {
      this.clear(this.standIn);
      [this.standIn, this.active] = [undefined, []];
    }
    this.isOpen = true;
    this.stations.set(id, new Workstation(connection, type));
  }

  activate(station: Workstation, isActive: boolean): void {
    if (station === this.standIn || isActive === this.active.includes(station)) return;
    this.active = isActive ? [...this.active, station] : this.active.filter((other) => other !== station);
  }

  closeStation(id: number): void {
    const station = this.station(id);
    this.clear(station);
    this.activate(station, false);
    this.stations.delete(id);
  }

  clear(station: Workstation): void {
    const segments = this.segments.on(new Set([station]));
    // A workstation from which nothing was ever copied was not storage after all, but a device of that type.
    if (station.isStorage && !segments.some(({ hasAppeared }) => hasAppeared))
      for (const segment of segments) if (segment.isVisible) this.display.showSegment(segment, [station]);
    this.display.leave(station);
    for (const name of [...this.segments.byName.keys()]) this.segments.remove(name, [station]);
  }

  clearDevices(): void {
    for (const station of this.devices) this.clear(station);
  }

  draw(figure: GksFigure, attributes = this.attributes, clip = this.clip): void {
    const { file, line } = this.environment.caller.place().card;
    if (figure.kind === 'text') this.noteLettering(figure);
    this.output({ figure, attributes, clip, card: { file, line } });
  }

  output(primitive: Primitive): void {
    if (this.isSwitchedOff) return;
    if (this.active.length === 0)
      throw new BadCall('no workstation is active (GKS error 5)', undefined, 'call GACWK after GOPWK');
    const { open } = this.segments;
    if (open === undefined) return this.display.show(primitive, this.active);
    const devices = [...open.stations].filter(({ isStorage }) => !isStorage);
    if (open.isVisible && devices.length > 0) {
      open.hasAppeared = true;
      this.display.show(primitive, devices, open.matrix);
    }
    this.segments.add(open, primitive);
  }

  tell(message: string): void {
    this.environment.caller.report('note', `message to the operator: ${message}`);
  }

  /** Keeps a remark for the summary, with the card of the call in progress. Only the first on a subject is kept. */
  note(subject: string, remark: (place: string) => string): void {
    if (!this.notes.has(subject)) this.notes.set(subject, remark(placeText(this.environment.caller.place())));
  }

  /** Both libraries call it, and the first gets the remarks. */
  finish(): string[] {
    this.close();
    const { tally } = this.display;
    const remarks = [...this.notes.values(), ...this.display.ground.takeRemarks()];
    if (tally.unseen > tally.drawn / 2)
      remarks.push(`${tally.unseen} of the ${tally.drawn} things drawn lay wholly outside the window, and do not show`);
    this.notes.clear();
    tally.drawn = tally.unseen = 0;
    return remarks;
  }

  private noteLettering({ text, pitch = this.environment.options.gksPitch }: GksText): void {
    if (pitch === undefined && this.attributes.font === 1 && /^ {2,}\S/.test(text)) {
      const cause = 'is placed by its blanks, whose width each maker chose';
      this.note('pitch', (place) => `the text at ${place} ${cause} (--gks-pitch overrides ours)`);
    }
    const lacking = [...text].find((character) => this.display.fonts.fixed.glyph(character) === undefined);
    if (lacking !== undefined)
      this.note('glyph', (place) => `the font has no "${lacking}", so the text at ${place} has a gap`);
  }
}

/** For `GraphicsEnvironment.shared`. */
export function makeKernel(environment: GraphicsEnvironment): Kernel {
  return new Kernel(environment);
}

export const routine = routineMaker<Kernel>();

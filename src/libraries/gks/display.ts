// Decides where one picture ends and the next begins.
//
// Programs drew on a screen and a metafile at once, and nobody wants each picture twice. So there is one picture at a
// time, on all the workstations that have been given any of it. It ends when one of them is cleared or closed, or when
// output goes to none of them. Paper cannot be erased, so a change to a segment that shows is made as a plotter made
// it: the picture ends, and the segments are drawn again on the next. That waits until the program draws or updates,
// so that several changes make one new picture.
import type { Matrix } from '../../drawing/matrix.js';
import type { OpenFrame } from '../../drawing/recorder.js';
import type { GraphicsOptions } from '../../drawing/library/library.js';
import { Fonts } from './fonts.js';
import { GroundChoice } from './ground.js';
import { GksPicture } from './picture.js';
import type { Primitive } from './primitive.js';
import type { Segment, SegmentStore } from './segments.js';
import type { Workstation } from './workstation.js';

export class Display {
  readonly fonts: Fonts;
  readonly ground: GroundChoice;
  /** How many primitives have been drawn, and how many of them lay wholly out of sight. */
  readonly tally = { drawn: 0, unseen: 0 };
  picture?: GksPicture;
  /** Where a segment has changed since it was drawn. */
  private readonly stale = new Set<Workstation>();
  /** Set unless the only changes are deletions, which is how programs tidy up before they close. */
  private isWorthRedrawing = false;
  /** Set if the picture has anything that is in no segment. */
  private hasLoose = false;

  constructor(
    private readonly frame: OpenFrame,
    private readonly segments: SegmentStore,
    options: GraphicsOptions,
  ) {
    this.fonts = new Fonts(options.gksPitch);
    this.ground = new GroundChoice(options.gksBackground);
  }

  shows(station: Workstation): boolean {
    return this.picture?.stations.has(station) ?? false;
  }

  isStale(station: Workstation): boolean {
    return this.stale.has(station);
  }

  /** Draws new output. `matrix` is given if it is in a segment. */
  show(primitive: Primitive, stations: readonly Workstation[], matrix?: Matrix): void {
    if (this.stale.size > 0) this.redraw(this.stale);
    this.draw(primitive, stations, matrix);
  }

  showSegment(segment: Segment, stations: readonly Workstation[]): void {
    segment.hasAppeared = true;
    for (const primitive of segment.primitives) this.show(primitive, stations, segment.matrix);
  }

  /** To be told before a segment is altered. */
  noteChange(segment: Segment, isDeletion = false): void {
    if (!segment.isVisible || segment.primitives.length === 0) return;
    for (const station of segment.stations) {
      if (station.isStorage) continue;
      this.stale.add(station);
      this.isWorthRedrawing ||= !isDeletion;
    }
  }

  /** Brings a workstation up to date. `isForced` redraws it even so, if that would make any difference. */
  update(station: Workstation, isForced = false): void {
    const isReframed = this.picture?.lead === station && this.picture.window !== station.window;
    const hasSegments = this.segments.on(new Set([station])).length > 0;
    if (this.stale.has(station)) this.redraw(this.stale);
    else if (this.shows(station) && ((isReframed && hasSegments) || (isForced && this.hasLoose)))
      this.redraw(new Set([station]));
  }

  /** The workstation is being cleared or closed. */
  leave(station: Workstation): void {
    if (this.stale.has(station) && this.isWorthRedrawing) this.redraw(this.stale);
    this.stale.delete(station);
    if (this.shows(station)) this.endPicture();
  }

  private endPicture(): void {
    this.frame.end();
    [this.picture, this.hasLoose] = [undefined, false];
  }

  private redraw(changed: ReadonlySet<Workstation>): void {
    const stations = new Set(changed);
    this.stale.clear();
    this.isWorthRedrawing = false;
    this.endPicture();
    for (const segment of this.segments.on(stations)) if (segment.isVisible) this.showSegment(segment, [...stations]);
  }

  private draw(primitive: Primitive, stations: readonly Workstation[], matrix?: Matrix): void {
    const phase = this.picture?.phase;
    // A picture that has no marks yet is begun afresh, with the window and the ground as they are now.
    if (this.frame.isBlank) this.picture = undefined;
    else if (this.picture !== undefined && !stations.some((station) => this.shows(station))) this.endPicture();
    const picture = (this.picture ??= new GksPicture(this.frame, this.fonts, this.ground, stations[0], phase));
    for (const station of stations) picture.stations.add(station);
    this.hasLoose ||= matrix === undefined;
    this.tally.drawn++;
    if (!picture.draw(primitive, stations.includes(picture.lead) ? picture.lead : stations[0], matrix))
      this.tally.unseen++;
  }
}

/**
 * A stretch of a path that looks all the way round, and the ground that it is sure to see. Such a path passes abeam of
 * every spot at its nearest, so it sees all that is within half a swath of its track.
 */
import {
  boundsOf,
  boxAround,
  DEGREE,
  distance,
  footprintOf,
  grown,
  type HalfPlane,
  hullOf,
  type Position,
  type Rect,
  type Ring,
  sumOf,
} from "../../../model";
import { type Aircraft, type Arc, type Pose, poseAfter } from "../../motion";

/** Convex ground that is seen. */
export interface View {
  sides: HalfPlane[];
  box: Rect;
}

/** A turn is taken as chords that turn by no more than this. */
const CHORD_TURN = 23 * DEGREE;
/** A mission file flies a turn as a polygon round it, which is outside the turn by this share of its radius at most. */
const CORNER_SHARE = 0.08;
/** A turn is trusted to see this share of its swath, which leaves room for the chords of the plan's own check. */
const TRUSTED_SHARE = 0.99;
/** An arc that is shorter than this is rounding, and the straights on either side close the gap. */
const NO_ARC_KM = 1e-7;

/** A straight, or a part of a turn. */
interface Chord {
  from: Pose;
  to: Pose;
  isStraight: boolean;
}

const sidesAround = (ring: Ring): HalfPlane[] =>
  ring.map((to, i) => {
    const from = ring.at(i - 1) as Position;
    const km = distance(from, to);
    const [x, y] = [(to.y - from.y) / km, (from.x - to.x) / km];
    return { x, y, most: x * to.x + y * to.y };
  });

/** How far to either side a turn is trusted to see. On its inside, a wide turn's chords and corners both lose some ground. */
function turnSightKm({ swathKm, turnKm, wind, speedKmh }: Aircraft): number {
  const widestKm = turnKm * (1 + Math.hypot(wind.x, wind.y) / speedKmh) ** 2;
  const lostKm = (1 - Math.cos(CHORD_TURN / 2) + CORNER_SHARE) * Math.max(0, widestKm - swathKm / 2);
  return (TRUSTED_SHARE * swathKm) / 2 - lostKm - 0.0005;
}

export class Stretch {
  /** Through the air. */
  readonly km: number;
  private knownChords?: Chord[];
  private knownViews?: View[];
  private knownBox?: Rect;

  constructor(
    private readonly aircraft: Aircraft,
    readonly from: Pose,
    readonly to: Pose,
    readonly arcs: Arc[],
  ) {
    this.km = sumOf(arcs, ({ km }) => km);
  }

  get chords(): Chord[] {
    if (this.knownChords) return this.knownChords;
    const chords: Chord[] = [];
    let { from } = this;
    for (const arc of this.arcs) {
      const [start, parts] = [from, Math.ceil(Math.abs(arc.turn) / CHORD_TURN) || 1];
      for (let part = 1; part <= parts; part++) {
        const to = poseAfter(this.aircraft, start, arc, part / parts);
        if (arc.km > NO_ARC_KM) chords.push({ from, to, isStraight: arc.turn === 0 });
        from = to;
      }
    }
    this.aircraft.work += chords.length / 2;
    return (this.knownChords = chords);
  }

  get views(): View[] {
    return (this.knownViews ??= this.chords.flatMap((chord) =>
      chord.isStraight ? this.laneView(chord) : this.turnView(chord),
    ));
  }

  /** Around all that it sees. */
  get box(): Rect {
    return (this.knownBox ??= boundsOf(this.views.map(({ box }) => box)));
  }

  private laneView({ from, to }: Chord): View {
    const { swathKm } = this.aircraft;
    const km = distance(from, to);
    const sides = footprintOf({ from, dx: (to.x - from.x) / km, dy: (to.y - from.y) / km, km }, swathKm, 0);
    for (const end of sides.slice(2)) end.most += NO_ARC_KM;
    return { sides, box: grown(boxAround([from, to]), swathKm / 2) };
  }

  private turnView({ from, to }: Chord): View[] {
    const { speedKmh, wind } = this.aircraft;
    const sightKm = turnSightKm(this.aircraft);
    this.aircraft.work += 6;
    const abeam = ({ x, y, heading }: Pose): Position[] => {
      const [dx, dy] = [speedKmh * Math.cos(heading) + wind.x, speedKmh * Math.sin(heading) + wind.y];
      const scale = sightKm / Math.sqrt(dx * dx + dy * dy);
      return [
        { x: x - scale * dy, y: y + scale * dx },
        { x: x + scale * dy, y: y - scale * dx },
      ];
    };
    const ring = sightKm > 0 ? hullOf([...abeam(from), ...abeam(to)]) : [];
    return ring.length > 2 ? [{ sides: sidesAround(ring), box: boxAround(ring) }] : [];
  }

  /** A quick test. If it is false, none of the views holds the spot. */
  mightSee({ x, y }: Position): boolean {
    const mostKm2 = (this.aircraft.swathKm / 2 + NO_ARC_KM) ** 2;
    for (const { from, to } of this.chords) {
      const [dx, dy, east, north] = [to.x - from.x, to.y - from.y, x - from.x, y - from.y];
      const share = Math.max(0, Math.min(1, (east * dx + north * dy) / (dx * dx + dy * dy)));
      if ((east - share * dx) ** 2 + (north - share * dy) ** 2 <= mostKm2) return true;
    }
    return false;
  }

  /** The same flight in two, cut at a share of the way along one of its arcs. */
  cut(index: number, share: number): Stretch[] {
    const { aircraft, arcs } = this;
    const partOf = (own: number): Arc => ({ km: own * arcs[index].km, turn: own * arcs[index].turn });
    const before = [...arcs.slice(0, index), partOf(share)];
    const middle = before.reduce((pose, arc) => poseAfter(aircraft, pose, arc), this.from);
    return [
      new Stretch(aircraft, this.from, middle, before),
      new Stretch(aircraft, middle, this.to, [partOf(1 - share), ...arcs.slice(index + 1)]),
    ];
  }
}

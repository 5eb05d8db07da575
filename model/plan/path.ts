/** Flies a path's steps through moving air. */
import type { Wind } from "../scenario/scenario";
import { DEGREE, distance, type Position, TOLERANCE_KM, turned } from "../space/geometry";
import { type Fix, type Flight, flightOf, type Leg, type Performance } from "./flight";
import type { FlightPath, Frame, Lane, Plan, PlanRegion, PlanType } from "./plan";

/** The wind's velocity in km/h, in a plan's frame. */
export function windIn({ rotationDeg }: Frame, { speedKmh, fromDeg }: Wind = { speedKmh: 0, fromDeg: 0 }): Position {
  return turned({ x: 0, y: -speedKmh }, -fromDeg - rotationDeg);
}

/** To fly straight from one place to another and back, with the nose turned into the crosswind. */
export function roundTripHours(a: Position, b: Position, speedKmh: number, wind: Position): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const spare = speedKmh ** 2 - wind.x ** 2 - wind.y ** 2;
  return (2 * Math.sqrt((wind.x * dx + wind.y * dy) ** 2 + spare * (dx * dx + dy * dy))) / spare;
}

/** A turn in which the camera looks is taken as chords that turn and stray by no more than this. */
const BEND_CHORD_DEG = 2;
const BEND_STRAY_KM = 0.0002;

function legBetween(from: Fix, to: Fix, hours = to.hours - from.hours): Leg {
  const km = distance(from, to);
  return {
    from,
    to,
    dx: (to.x - from.x) / km,
    dy: (to.y - from.y) / km,
    km,
    startHours: from.hours,
    speedKmh: km / hours,
  };
}

/** A leg that follows another round a bend starts a little early, so that it sees the wedge between the two on the outside. */
function joinedTo(before: Leg | undefined, leg: Leg, swathKm: number): Leg {
  const { from, startHours } = leg;
  if (!before || distance(before.to, from) > TOLERANCE_KM) return leg;
  const km = (swathKm / 2) * Math.abs(before.dx * leg.dy - before.dy * leg.dx);
  const [start, earlyHours] = [{ x: from.x - km * leg.dx, y: from.y - km * leg.dy }, km / leg.speedKmh];
  return { ...leg, from: start, km: leg.km + km, startHours: startHours - earlyHours };
}

/** The track follows each turn by chords, which stray from it by `strayKm` at most. */
export function flyPath(path: FlightPath, { speedKmh, swathKm }: Performance, wind: Position, strayKm: number): Flight {
  const track: Fix[] = [{ x: path.x, y: path.y, hours: 0 }];
  const legs: Leg[] = [];
  let heading = path.headingDeg * DEGREE;
  const bendsAt = (i: number): boolean => Boolean(path.steps.at(i)?.[2] && path.steps.at(i)?.[1]);
  for (const [i, [hours, turnDeg, looks]] of path.steps.entries()) {
    const [from, turn, airKm] = [track[track.length - 1], turnDeg * DEGREE, speedKmh * hours];
    const isBend = bendsAt(i);
    // A chord across an angle a strays by r a² / 8.
    const parts = isBend
      ? Math.ceil(
          Math.max(Math.abs(turnDeg) / BEND_CHORD_DEG, Math.sqrt((airKm * Math.abs(turn)) / (8 * BEND_STRAY_KM))),
        )
      : Math.ceil(Math.sqrt((airKm * Math.abs(turn)) / (8 * strayKm))) || 1;
    for (let part = 1; part <= parts && hours > 0; part++) {
      const [share, half] = [part / parts, (turn * part) / parts / 2];
      const chordKm = airKm * share * (half === 0 ? 1 : Math.sin(half) / half);
      track.push({
        x: from.x + chordKm * Math.sin(heading + half) + wind.x * hours * share,
        y: from.y + chordKm * Math.cos(heading + half) + wind.y * hours * share,
        hours: from.hours + hours * share,
      });
      if (isBend)
        legs.push(joinedTo(legs.at(-1), legBetween(track[track.length - 2], track[track.length - 1]), swathKm));
    }
    heading += turn;
    const to = track[track.length - 1];
    if (looks && !isBend && distance(from, to) > 0)
      legs.push(joinedTo(bendsAt(i - 1) ? legs.at(-1) : undefined, legBetween(from, to, hours), swathKm));
  }
  // A round may close in a bend.
  if (legs.length > 1 && (bendsAt(0) || bendsAt(-1))) legs[0] = joinedTo(legs.at(-1), legs[0], swathKm);
  return { swathKm, legs, track, cycleHours: track[track.length - 1].hours };
}

export const lanesFlown = ({ legs }: Pick<Flight, "legs">): Lane[] =>
  legs.map(({ from, to }) => [from.x, from.y, to.x, to.y]);

export const typeOver = (plan: Pick<Plan, "fleet">, { uav }: Pick<PlanRegion, "uav">): PlanType | undefined =>
  plan.fleet.find(({ name }) => name === uav);

/** A region's flight, timed or flown. Undefined if it has no aircraft. */
export function flightOver(plan: Plan, region: PlanRegion, strayKm: number): Flight | undefined {
  const type = typeOver(plan, region);
  if (!type) return undefined;
  return region.path
    ? flyPath(region.path, type, windIn(plan.frame, plan.wind), strayKm)
    : flightOf(region.lanes, type);
}

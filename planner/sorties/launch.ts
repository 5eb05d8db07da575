/** Where a path is launched from, and the longest flight from there to the path and back. */
import {
  between,
  circleAround,
  distance,
  hullOf,
  leastBy,
  maxOf,
  type PlanPlace,
  type Position,
  range,
  type Ring,
  turned,
} from "../../model";
import { type AircraftType, FULL_TURN, type Router, tripsFrom } from "../motion";
import { terminalsAt, withTerminalHours } from "./terminal";

export interface Launch {
  place: Position;
  base?: PlanPlace;
  /** To the farthest point of the path, in a straight line. */
  reachKm: number;
  transitHours: number;
  /** The part of that which is allowed for the way out. */
  outHours: number;
}

/** Round zones, the way is measured to places along the path that are at most this share of its reach apart. */
const SAMPLE_SHARE = 1 / 40;

/** Heights are settled after paths, so this much more is allowed for. */
const USUAL_OFFSET_M = 120;

/** Never understated: a place between two samples is reached through the nearer one, along the path. */
function worstTripHours({ aircraft, airspace }: Router, place: Position, track: Position[], reachKm: number): number {
  const straight = 2 * maxOf(track, (fix) => aircraft.evenHours(place, fix));
  const start = airspace?.nearestOpen(place);
  if (!airspace || !start || !airspace.edges.find(place, place, reachKm, () => true)) return straight;
  const tripTo = tripsFrom(start, aircraft, airspace);
  const stepKm = SAMPLE_SHARE * reachKm;
  let [worst, last, sinceHours] = [straight, tripTo(track[0]), 0];
  const samples = track.slice(1).flatMap((to, i) => {
    const parts = Math.ceil(distance(track[i], to) / stepKm);
    return range(parts).map((part) => between(track[i], to, (part + 1) / parts));
  });
  for (const [i, sample] of samples.entries()) {
    sinceHours += 2 * aircraft.evenHours(samples[i - 1] ?? track[0], sample);
    if ((sinceHours < stepKm / aircraft.meanKmh || last + sinceHours < worst) && i + 1 < samples.length) continue;
    const hours = tripTo(sample, last + sinceHours);
    // A sample in the very edge of open air may be seen from no corner.
    if (hours === Infinity && i + 1 < samples.length) continue;
    const ends = [last, hours].filter(Number.isFinite);
    worst = Math.max(worst, ends.length === 2 ? (last + hours + sinceHours) / 2 : (ends[0] ?? Infinity) + sinceHours);
    [last, sinceHours] = [hours, 0];
  }
  return Math.max(straight, worst + 2 * aircraft.evenHours(place, start));
}

/** The middle of the path or, if that is in a zone or cut off by one, the best of the open places near it. */
function middleOfPath(router: Router, track: Position[], hull: Ring, isPiloted: boolean): Position {
  const { airspace } = router;
  const { centre, radiusKm } = circleAround(hull);
  if (!airspace) return centre;
  const [open, airspacePart] = [airspace.nearestOpen(centre), airspace.partAt(track[0])];
  // A sunflower's seeds lie evenly, and in order of distance.
  const spots = range(isPiloted ? 200 : 0)
    .map((i) => turned({ x: 1.5 * radiusKm * Math.sqrt(i / 200), y: 0 }, 137.5 * i))
    .map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y }));
  const field = spots.find((spot) => airspace.partAt(spot) === airspacePart && !terminalsAt(router, spot).next().done);
  if (field) return field;
  return open && airspace.partAt(open) === airspacePart
    ? open
    : leastBy(track, (fix) => maxOf(hull, (corner) => distance(fix, corner)));
}

/** `track` strays from the path by `strayKm` at most. With bases, it is the one in radius that is quickest. */
export function launchFor(
  router: Router,
  track: Position[],
  strayKm: number,
  bases: PlanPlace[],
  { radiusKm, isPiloted, altitudeM = 0 }: AircraftType,
): Launch {
  const { aircraft } = router;
  const hull = hullOf(track);
  // One turn to join the path on its heading, and one to leave it.
  const turningHours = (2 * FULL_TURN * aircraft.turnKm + 2 * strayKm) / aircraft.meanKmh;
  const from = (place: Position, base?: PlanPlace): Omit<Launch, "transitHours" | "outHours"> => ({
    place: { x: place.x, y: place.y },
    base,
    reachKm: maxOf(hull, (corner) => distance(place, corner)) + strayKm,
  });
  const choices =
    bases.length > 0 ? bases.map((base) => from(base, base)) : [from(middleOfPath(router, track, hull, isPiloted))];
  let best: Launch | undefined;
  for (const choice of choices.sort((a, b) => a.reachKm - b.reachKm)) {
    if (
      best &&
      (choice.reachKm > radiusKm ||
        (2 * (choice.reachKm - strayKm)) / aircraft.meanKmh + turningHours >= best.transitHours)
    )
      break;
    const { place } = choice;
    const detourHours =
      worstTripHours(router, place, track, choice.reachKm) -
      2 * maxOf(hull, (corner) => aircraft.evenHours(place, corner));
    // A sortie goes out to one place and comes back from another, and the wind may be against it both times.
    const [outHours, backHours] = [-1, 1]
      .map(
        (way) =>
          maxOf(hull, (corner) => aircraft.evenHours(place, corner) + way * aircraft.helpHours(place, corner)) +
          (Math.max(0, detourHours) + turningHours) / 2,
      )
      .map((hours, i) => (isPiloted ? withTerminalHours(aircraft, hours, altitudeM + USUAL_OFFSET_M, i === 0) : hours));
    if (!best || outHours + backHours < best.transitHours)
      best = { ...choice, outHours, transitHours: outHours + backHours };
  }
  return best as Launch;
}

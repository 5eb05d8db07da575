/** A route's lanes joined into the path that is flown, and whether that keeps to the aircraft's limits. */
import { distance, type Flight, type FlightPath, flyPath, MISSION_LIMITS, sumOf } from "../../../model";
import { SPACING_STRAY_KM } from "../../check";
import { type Pass, PathWriter } from "../../coverage";
import { type PilotedSortie, withLapsRepeated } from "../../sorties";
import type { Crew } from "./crews";

export interface FlownRoute {
  crew: Crew;
  lanes: Pass[];
  path: FlightPath;
  /** It has a leg for each straight lane. Its times count from the end of the crew's usual climb. */
  flight: Flight;
  /** Over terrain: how much longer than that its own climb takes, and the sortie that was laid out for it. */
  upHours: number;
  sortie?: PilotedSortie;
  /** When the first lane starts and the last one ends. */
  firstLookHours: number;
  lastLookHours: number;
  /** The route that this one is a shortened form of. */
  whole?: FlownRoute;
}

const sortieAlong = (
  { flyer, place, runway, type }: Crew,
  path: FlightPath,
  offsetM: number,
): PilotedSortie | undefined =>
  flyer.pilot?.wholeRoute({ path, launch: place, runway }, (type.altitudeM ?? 0) + offsetM);

/** The flight with time to climb at its start, and to descend at its end. */
function withPauses(flight: Flight, upHours: number, downHours: number): Flight {
  if (upHours === 0 && downHours === 0) return flight;
  const cycleHours = upHours + flight.cycleHours + downHours;
  const track = flight.track.map((fix) => ({ ...fix, hours: fix.hours + upHours }));
  return {
    ...flight,
    cycleHours,
    legs: flight.legs.map((leg) => ({ ...leg, startHours: leg.startHours + upHours })),
    track: [
      ...(upHours > 0 ? [flight.track[0]] : []),
      ...track,
      ...(downHours > 0 ? [{ ...track[track.length - 1], hours: cycleHours }] : []),
    ],
  };
}

/** Undefined if some link has no way round the zones. */
export function flyRoute(crew: Crew, lanes: Pass[]): FlownRoute | undefined {
  const { aircraft, router, links, type } = crew.flyer;
  const stops = [crew.depot.pass, ...lanes, crew.depot.pass];
  const ends = stops.slice(1).map((to, i) => links.endsOf(stops[i], to));
  const writer = new PathWriter(aircraft, ends[0][0]);
  for (const [i, own] of ends.entries()) {
    const word = router.way(...own);
    if (!word) return undefined;
    writer.link(word);
    if (i < lanes.length) writer.lane(lanes[i]);
  }
  const sortie = aircraft.terrain && sortieAlong(crew, writer.path, 0);
  const [climbHours, landHours] = crew.terminalHours(0);
  const [upHours, downHours] = sortie ? [sortie.outHours - climbHours, sortie.backHours - landHours] : [0, 0];
  const flight = withPauses(flyPath(writer.path, type, aircraft.wind, SPACING_STRAY_KM), upHours, downHours);
  const [first, last] = [flight.legs[0], flight.legs[flight.legs.length - 1]];
  return {
    crew,
    lanes,
    path: writer.path,
    flight,
    upHours,
    sortie,
    firstLookHours: first.startHours,
    lastLookHours: last.startHours + last.km / last.speedKmh,
  };
}

/** Which limit a route breaks when it is flown so far above its type's altitude, if any. */
export function limitBroken(
  { crew, path, flight, sortie: known }: FlownRoute,
  offsetM: number,
): "radius" | "endurance" | "items" | undefined {
  const { type, place } = crew;
  if (flight.track.some((fix) => distance(fix, place) + SPACING_STRAY_KM > type.radiusKm)) return "radius";
  if (flight.cycleHours + sumOf(crew.terminalHours(offsetM), Number) > type.sortieHours) return "endurance";
  const sortie = known ?? sortieAlong(crew, path, offsetM);
  if (!sortie) return undefined;
  if (sortie.longestHours > type.sortieHours) return "endurance";
  return type.djiModel || withLapsRepeated(sortie.steps).length < MISSION_LIMITS.items ? undefined : "items";
}

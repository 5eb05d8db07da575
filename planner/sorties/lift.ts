/**
 * Lifts a flight over the terrain. Every few metres it finds the least height that keeps the altitude, the clearance and
 * the whole swath. One pass each way then raises those to what the aircraft's rates allow, and waypoints are added
 * where a straight leg would stray too far from that.
 */
import { between, distance, maxOf, type Position, type Terrain } from "../../model";
import type { Aircraft } from "../motion";
import type { Waypoint } from "./waypoints";

interface Sample {
  at: Waypoint;
  /** The part that it belongs to. */
  part: number;
  km: number;
  hours: number;
  /** Above the launch place. */
  leastM: number;
  heightM: number;
  /** It was a waypoint before the flight was lifted. */
  isCorner: boolean;
}

/** A list of waypoints, which with `rounds` ends where it began. */
export interface Stage {
  waypoints: Waypoint[];
  rounds?: number;
}

const STEP_KM = 0.02;
/** ArduPlane makes a smaller change of height at once, and a PX4 wing ends any change this far before the waypoint. */
const EARLY = { metres: 15, km: 0.08 };
/** How far legs may stray from the least heights. Each is tried until the waypoints fit. */
const TOLERANCES_M = [2, 4, 8, 12];

/** Ground that is not known is passed over here. The last check refuses a flight over it. */
const orNone = (metres: number): number => (Number.isNaN(metres) ? -Infinity : metres);

function samplesOf(aircraft: Aircraft, launch: Position, start: Waypoint, stages: Stage[], heightM: number): Sample[] {
  const { swathKm, levelSwathKm, turnKm, altitudeM = heightM } = aircraft;
  const terrain = aircraft.terrain as Terrain;
  const homeM = terrain.lowAt(launch);
  const across = Math.ceil(swathKm / 2 / Math.max(terrain.cellKm, STEP_KM));
  const leastAt = (spot: Position, strayKm: number, lane?: Position): number => {
    let least = Math.max(orNone(terrain.highNear(spot)) + heightM, orNone(terrain.floorNear(spot, strayKm, launch)));
    for (let i = -across; lane && i <= across; i++) {
      const asideKm = (i * swathKm) / 2 / across;
      const groundM = terrain.highNear({ x: spot.x - lane.y * asideKm, y: spot.y + lane.x * asideKm }, STEP_KM / 2);
      least = Math.max(least, orNone(groundM) + heightM - altitudeM * (1 - (2 * Math.abs(asideKm)) / levelSwathKm));
    }
    return Math.max(least - homeM, -9000) || 0;
  };
  const first = leastAt(start, STEP_KM);
  const samples: Sample[] = [{ at: start, part: -1, km: 0, hours: 0, leastM: first, heightM: first, isCorner: true }];
  for (const [part, { waypoints }] of stages.entries())
    for (const to of waypoints) {
      const from = samples[samples.length - 1];
      const [km, hours, { looks }] = [distance(from.at, to), aircraft.hoursBetween(from.at, to), from.at];
      const count = Math.max(1, Math.ceil(km / STEP_KM));
      const lane = looks && km > 0 ? { x: (to.x - from.at.x) / km, y: (to.y - from.at.y) / km } : undefined;
      // Off the lanes, an autopilot cuts the corners.
      const strayKm = STEP_KM + (looks ? 0 : turnKm / 8);
      from.heightM = from.leastM = Math.max(from.leastM, leastAt(from.at, strayKm, lane));
      for (let i = 1; i <= count; i++) {
        const at = i === count ? to : { ...between(from.at, to, i / count), acceptKm: 0.005, looks, hours: to.hours };
        const leastM = leastAt(at, strayKm, lane);
        samples.push({
          at,
          part,
          km: from.km + (km * i) / count,
          hours: from.hours + (hours * i) / count,
          leastM,
          heightM: leastM,
          isCorner: i === count,
        });
      }
    }
  return samples;
}

/** Raises heights until no climb or descent is too fast, and each round ends at the height at which it began. */
function keepRates({ climbRate, descentRate }: Aircraft, line: Sample[], rounds: [Sample, Sample][]): void {
  for (let pass = 0; pass <= rounds.length; pass++) {
    if (pass > 0)
      for (const [first, last] of rounds) first.heightM = last.heightM = Math.max(first.heightM, last.heightM);
    for (let i = 1; i < line.length; i++)
      line[i].heightM = Math.max(
        line[i].heightM,
        line[i - 1].heightM - descentRate * (line[i].hours - line[i - 1].hours),
      );
    for (let i = line.length - 1; i > 0; i--)
      line[i - 1].heightM = Math.max(
        line[i - 1].heightM,
        line[i].heightM - climbRate * (line[i].hours - line[i - 1].hours),
      );
  }
}

const evenlyAt = (from: Sample, to: Sample, km: number): number =>
  from.heightM + ((to.heightM - from.heightM) * (km - from.km)) / (to.km - from.km || 1);

/** The indexes of the corners, and of the samples that a straight leg would miss by more than the tolerance. */
function keptOf(samples: Sample[], toleranceM: number, leastKm: number): number[] {
  const split = (first: number, last: number): number[] => {
    let [worst, worstM] = [-1, toleranceM];
    for (let i = first + 1; i < last; i++) {
      const { km, heightM } = samples[i];
      const missM = Math.abs(heightM - evenlyAt(samples[first], samples[last], km));
      if (missM > worstM && Math.min(km - samples[first].km, samples[last].km - km) >= leastKm)
        [worst, worstM] = [i, missM];
    }
    return worst < 0 ? [last] : [...split(first, worst), ...split(worst, last)];
  };
  const corners = [...samples.keys()].filter((i) => samples[i].isCorner);
  return [0, ...corners.slice(1).flatMap((last, i) => split(corners[i], last))];
}

/** Raises a leg's ends until it is nowhere below the least heights, as an autopilot flies it. True if it had to. */
function raise(leg: Sample[], isWing: boolean): boolean {
  const [from, to] = [leg[0], leg[leg.length - 1]];
  const dropM = from.heightM - to.heightM;
  const flownAt = (km: number): number =>
    !isWing || dropM <= 0
      ? evenlyAt(from, to, km)
      : dropM < EARLY.metres || km >= to.km - EARLY.km
        ? to.heightM
        : evenlyAt(from, { ...to, km: to.km - EARLY.km }, km);
  const shortM = maxOf(leg, ({ km, leastM }) => leastM - flownAt(km));
  if (shortM < 1e-6) return false;
  to.heightM += shortM;
  from.heightM += isWing && dropM > 0 ? Math.max(0, shortM - dropM) : shortM;
  return true;
}

/** The stages with a height at every waypoint, and the height at `start`. `spare` is how many waypoints may be added. */
export function lifted(
  aircraft: Aircraft,
  launch: Position,
  start: Waypoint,
  stages: Stage[],
  { heightM, endsM, spare }: { heightM: number; endsM: number; spare: number },
): { startM: number; stages: Waypoint[][] } {
  const isWing = aircraft.kind !== "multirotor";
  const samples = samplesOf(aircraft, launch, start, stages, heightM);
  for (const end of [samples[0], samples[samples.length - 1]]) end.heightM = Math.max(end.heightM, endsM);
  const lastOf = (part: number): Sample => samples.findLast((sample) => sample.part <= part) as Sample;
  const rounds = stages.flatMap((stage, part): [Sample, Sample][] =>
    stage.rounds ? [[lastOf(part - 1), lastOf(part)]] : [],
  );
  keepRates(aircraft, samples, rounds);
  const most = samples.filter(({ isCorner }) => isCorner).length + spare;
  let kept: number[] = [];
  for (const toleranceM of TOLERANCES_M)
    if ((kept = keptOf(samples, toleranceM, isWing ? EARLY.km : STEP_KM)).length <= most) break;
  const line = kept.map((i) => samples[i]);
  const legs = kept.slice(1).map((last, i) => samples.slice(kept[i], last + 1));
  do keepRates(aircraft, line, rounds);
  while (legs.filter((leg) => raise(leg, isWing)).length > 0);
  aircraft.work += samples.length * 10;
  const roundedM = (sample: Sample): number => Math.ceil(10 * sample.heightM) / 10;
  return {
    startM: roundedM(line[0]),
    stages: stages.map((_, part) =>
      line.filter((sample) => sample.part === part).map((sample) => ({ ...sample.at, heightM: roundedM(sample) })),
    ),
  };
}

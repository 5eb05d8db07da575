/** Proven lower bounds on a fleet. They hold for any partition and any route that the flight rules allow. */
import type { IntegerProgram, Solver } from "../engines/program";
import { mostRegions } from "../fleet/posting";
import { areaOf, heightOf, widthOf } from "../geometry";
import type { AircraftType, Mission } from "../mission";
import { type Price, usableTypes } from "./shapes";

/**
 * The most ground that one aircraft can keep.
 *
 * It must see all of its region in any stretch of time as long as the limit. Take a stretch that starts with a turn:
 * `m` lanes in it come with `m` turns, and no lane is longer than a region can be. The radius caps the region too.
 */
export function capacityKm2(type: AircraftType, { area, limitHours }: Mission): number {
  const [long, short] = [Math.max(widthOf(area), heightOf(area)), Math.min(widthOf(area), heightOf(area))];
  const diagonal = 2 * type.radiusKm;
  const [lane, turn] = [Math.min(long, diagonal) / type.speedKmh, type.turnMinutes / 60];
  const whole = Math.floor(limitHours / (lane + turn));
  const lookingHours = Math.max(whole * lane, limitHours - (whole + 1) * turn);
  const across = Math.min(short, diagonal / Math.SQRT2);
  const inRadius = across * Math.min(long, Math.sqrt(diagonal ** 2 - across ** 2));
  return Math.min(inRadius, lookingHours * type.speedKmh * type.swathKm);
}

/**
 * The least that whole aircraft in stock can cost at `price`, if their capacities are to add up to the area.
 * `given` keeps to fleets whose total at another price is at most some figure.
 */
export function fleetBound(
  mission: Mission,
  price: Price,
  { engine, deadline }: Solver,
  given?: [Price, number],
): number {
  const types = usableTypes(mission);
  if (types.length === 0) return Infinity;
  const program: IntegerProgram = {
    rows: [
      { min: 1 - 1e-8, max: Infinity },
      { min: -Infinity, max: given ? given[1] * (1 + 1e-9) : Infinity },
      ...types.map((type) => ({ min: -Infinity, max: mostRegions(type, mission.missionHours) })),
    ],
    variables: types.map((type, t) => ({
      cost: price(type),
      upper: Infinity,
      terms: [
        // The engine drops smaller coefficients. Raising one only weakens the bound.
        [0, Math.max(1e-8, capacityKm2(type, mission) / areaOf(mission.area))],
        [1, given?.[0](type) || 1e-8],
        [2 + t, 1],
      ],
    })),
  };
  const rate = Math.min(...types.map((type) => price(type) / capacityKm2(type, mission)));
  const { bound } = engine(program, { deadline });
  return Math.max(rate * areaOf(mission.area), Number(bound.toPrecision(12)));
}

/** The usable types, by what they cost for the ground that they can keep: the best value first. */
export const byValue = (mission: Mission, price: Price): AircraftType[] =>
  usableTypes(mission).sort((a, b) => price(a) / capacityKm2(a, mission) - price(b) / capacityKm2(b, mission));

/** Proven lower bounds on a fleet. They hold for any partition and any route that the flight rules allow. */
import type { IntegerProgram, Solver, Variable } from "../engines/program";
import { mostRegions } from "../fleet/posting";
import { areaOf, heightOf, widthOf } from "../geometry";
import { minOf, sortedDistinct } from "../lists";
import type { AircraftType, Mission } from "../mission";
import { groundBeyondKm2 } from "./reach";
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

/** Some of the area, as a share of it, that only types with more than this radius can keep. */
interface Demand {
  beyondKm: number;
  share: number;
}

/** Ground out of one type's radius from every base falls to those that reach further. */
function demandsOf({ area, bases }: Mission, types: AircraftType[]): Demand[] {
  const radii = bases.length > 0 ? sortedDistinct(types.map((type) => type.radiusKm)).slice(0, -1) : [];
  return [
    { beyondKm: 0, share: 1 },
    ...radii.map((km) => ({ beyondKm: km, share: groundBeyondKm2(area, bases, km + 1e-9) / areaOf(area) })),
  ];
}

/** The least that a fleet can cost at `price`. `given` keeps to those whose total at another price is at most some figure. */
type FleetBound = (price: Price, given?: [Price, number]) => number;

/** Aircraft come whole and from stock, and their capacities must meet every demand. */
export function fleetBounds(mission: Mission, { engine, deadline }: Solver): FleetBound {
  const types = usableTypes(mission);
  const demands = demandsOf(mission, types);
  const shareOf = (type: AircraftType): number => capacityKm2(type, mission) / areaOf(mission.area);
  return (price, given) => {
    if (types.length === 0) return Infinity;
    const program: IntegerProgram = {
      rows: [
        ...demands.map(({ share }) => ({ min: share - 1e-8, max: Infinity })),
        { min: -Infinity, max: given ? given[1] * (1 + 1e-9) : Infinity },
      ],
      variables: types.map((type) => ({
        cost: price(type),
        upper: mostRegions(type, mission.missionHours),
        terms: [
          // The engine drops smaller coefficients. Raising one only weakens the bound.
          ...demands.flatMap(({ beyondKm }, row): Variable["terms"] =>
            type.radiusKm > beyondKm ? [[row, Math.max(1e-8, shareOf(type))]] : [],
          ),
          [demands.length, given?.[0](type) || 1e-8],
        ],
      })),
    };
    const { bound } = engine(program, { deadline });
    return Math.max(
      minOf(types, (type) => price(type) / shareOf(type)),
      Number(bound.toPrecision(12)),
    );
  };
}

/** The usable types, by what they cost for the ground that they can keep: the best value first. */
export const byValue = (mission: Mission, price: Price): AircraftType[] =>
  usableTypes(mission).sort((a, b) => price(a) / capacityKm2(a, mission) - price(b) / capacityKm2(b, mission));

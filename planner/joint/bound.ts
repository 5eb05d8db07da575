/** Proven lower bounds on a fleet. They hold for any partition and any route that the flight rules allow. */
import { minOf, sortedDistinct } from "../../model";
import type { Deadline, IntegerProgram, Solver, Variable } from "../engines";
import { capacityKm2, mostRegions, usableTypes } from "../fleet";
import { type AircraftType, reachKm } from "../flight";
import type { Task } from "../task";
import type { Price } from "./score";

/** Some of the area, as a share of it, that only types with more than this radius can keep. */
interface Demand {
  beyondKm: number;
  share: number;
}

/** Ground out of one type's radius from every base falls to those that reach further. */
function demandsOf({ area, bases, flight }: Task, types: AircraftType[], deadline: Deadline): Demand[] {
  const radii = bases.length > 0 ? sortedDistinct(types.map(flight.sightKm)).slice(0, -1) : [];
  return [
    { beyondKm: 0, share: 1 },
    ...radii.map((km) => ({
      beyondKm: km,
      share: flight.groundBeyondKm2(area, km + 1e-9, deadline) / flight.mustSeeKm2(area),
    })),
  ];
}

/** The least that a fleet can cost at `price`. `given` keeps to those whose total at another price is at most some figure. */
type FleetBound = (price: Price, given?: [Price, number]) => number;

/** Aircraft come whole and from stock, and their capacities must meet every demand. */
export function fleetBounds(task: Task, { engine, deadline }: Solver): FleetBound {
  const types = usableTypes(task);
  const demands = demandsOf(task, types, deadline);
  const groundKm2 = task.flight.mustSeeKm2(task.area);
  const shareOf = (type: AircraftType): number => capacityKm2(type, task) / groundKm2;
  return (price, given) => {
    if (types.length === 0) return Infinity;
    const program: IntegerProgram = {
      rows: [
        ...demands.map(({ share }) => ({ min: share - 1e-8, max: Infinity })),
        { min: -Infinity, max: given ? given[1] * (1 + 1e-9) : Infinity },
      ],
      variables: types.map((type) => ({
        cost: price(type),
        upper: mostRegions(type, task.missionHours),
        terms: [
          // The engine drops smaller coefficients. Raising one only weakens the bound.
          ...demands.flatMap(({ beyondKm }, row): Variable["terms"] =>
            task.flight.sightKm(type) > beyondKm ? [[row, Math.max(1e-8, shareOf(type))]] : [],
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
export const byValue = (task: Task, price: Price): AircraftType[] =>
  usableTypes(task).sort((a, b) => price(a) / capacityKm2(a, task) - price(b) / capacityKm2(b, task));

export const reachesAll = ({ area, bases, flight }: Task, type: AircraftType, deadline: Deadline): boolean =>
  bases.length === 0 || flight.groundBeyondKm2(area, reachKm(type), deadline) < 1e-9 * flight.groundKm2(area);

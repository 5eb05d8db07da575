/** Proven lower bounds on a fleet. They hold for any partition and any route that the flight rules allow. */
import { minOf, range, sortedDistinct } from "../../../model";
import type { Deadline, IntegerProgram, Solver, Variable } from "../../engines";
import type { AircraftType } from "../../motion";
import { capacityKm2, mostRegions, usableTypes } from "../fleet";
import { reachKm } from "../rules";
import type { Task } from "../task";
import { urgentDemands } from "./patrols/demands";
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

/** Aircraft come whole and from stock. Their capacities must meet every demand, and each witness needs one of them. */
export function fleetBounds(task: Task, { engine, deadline }: Solver): FleetBound {
  const types = usableTypes(task);
  const demands = demandsOf(task, types, deadline);
  const groundKm2 = task.flight.mustSeeKm2(task.area);
  const { witnesses, roles, loadOf } = urgentDemands(task, types);
  const priceRow = demands.length;
  const [loadRow, firstWitnessRow, firstStockRow] = [priceRow + 1, priceRow + 2, priceRow + 2 + witnesses];
  const most = (type: AircraftType): number => mostRegions(type, task.missionHours);
  const atLeast = (min: number): IntegerProgram["rows"][number] => ({ min, max: Infinity });
  return (price, given) => {
    if (types.length === 0) return Infinity;
    const program: IntegerProgram = {
      rows: [
        ...demands.map(({ share }) => atLeast(share - 1e-8)),
        { min: -Infinity, max: given ? given[1] * (1 + 1e-9) : Infinity },
        ...(witnesses > 0
          ? [
              ...range(1 + witnesses).map(() => atLeast(1 - 1e-8)),
              ...types.map((type) => ({ min: 0, max: most(type) })),
            ]
          : []),
      ],
      variables: roles.map(({ type, km2, serves }) => {
        // The engine drops smaller coefficients. Raising one only weakens the bound.
        const terms = demands.flatMap(({ beyondKm }, row): Variable["terms"] =>
          task.flight.sightKm(type) > beyondKm ? [[row, Math.max(1e-8, km2 / groundKm2)]] : [],
        );
        terms.push([priceRow, given?.[0](type) || 1e-8]);
        if (witnesses > 0)
          terms.push([loadRow, Math.max(1e-8, loadOf(type))], [firstStockRow + types.indexOf(type), 1]);
        for (const witness of serves) terms.push([firstWitnessRow + witness, 1]);
        return { cost: price(type), upper: most(type), terms };
      }),
    };
    const { bound } = engine(program, { deadline });
    return Math.max(
      minOf(types, price),
      minOf(types, (type) => price(type) / (capacityKm2(type, task) / groundKm2)),
      Number(bound.toPrecision(12)),
    );
  };
}

/** The usable types, by what they cost for the ground that they can keep: the best value first. */
export const byValue = (task: Task, price: Price): AircraftType[] =>
  usableTypes(task).sort((a, b) => price(a) / capacityKm2(a, task) - price(b) / capacityKm2(b, task));

export const reachesAll = ({ area, bases, flight }: Task, type: AircraftType, deadline: Deadline): boolean =>
  bases.length === 0 || flight.groundBeyondKm2(area, reachKm(type), deadline) < 1e-9 * flight.groundKm2(area);

/** What the method `timetable` returns: routes, and the sorties that fly them. */
import * as z from "zod";
import { sumOf } from "../basics/lists";
import { checkAgainst } from "../errors/checkShape";
import { InputError, inputError } from "../errors/inputError";
import type { Flight } from "../plan/flight";
import { flyPath, lanesFlown, typeOver, windIn } from "../plan/path";
import { parsePlan, type Plan, planSchema, type PlanType } from "../plan/plan";
import { scenarioSchema, type TimetableRecheckInput } from "../scenario/scenario";

const [number, text] = [z.number(), z.string()];
const station = planSchema.shape;
const stationRegion = station.regions.element.shape;

const route = z
  .object({
    id: text,
    partOf: text.optional().describe("Set on a shortened route, flown at the start or the end of the mission"),
    region: text,
    uav: text,
    launch: stationRegion.launch.unwrap(),
    base: text.optional(),
    climbHours: number.describe("From the launch to the start of the path"),
    path: stationRegion.path.unwrap().describe("Flown once, while the wind carries the aircraft along"),
    landHours: number.describe("From the end of the path to the landing"),
    flownWith: z
      .object({ speedKmh: number, swathKm: number, wind: station.wind })
      .optional()
      .describe("For a route that was flown before a replan changed the wind or its type"),
  })
  .describe("One whole flight from a launch place and back to it");

const sortie = z.object({
  route: text,
  region: text,
  airframe: text,
  launchHours: number,
  landingHours: number,
  altitudeOffsetM: number.describe("Added to the type's flying height"),
});

const region = z
  .object({
    id: text,
    uav: text.nullable().describe("null for ground that no route reaches"),
    revisitHours: number.nullable(),
    meetsLimit: z.boolean(),
    ground: station.outline.unwrap(),
    groundKm2: number,
    unseenKm2: number,
  })
  .describe("The ground of one type at one launch place");

export const timetableSchema = planSchema
  .omit({ splitRegions: true, refined: true, cutLengthKm: true, cost: true, windMarginKmh: true })
  .extend({
    version: z.literal(3),
    method: z.literal("timetable"),
    lowerBound: number.describe("On fleetCost"),
    flightHours: number,
    mostAirborne: number,
    fleetCost: number,
    stretch: number.describe("The largest revisit time over its own limit, of all that is seen"),
    periods: z.array(z.tuple([number, number])).describe("The hours in which the limits hold"),
    daysOff: z.array(number).describe("The hour at which each day that is left out would have opened"),
    daily: scenarioSchema.shape.daily,
    maxAirborne: scenarioSchema.shape.maxAirborne,
    goal: scenarioSchema.shape.goal,
    budget: scenarioSchema.shape.budget,
    maxBases: scenarioSchema.shape.maxBases,
    replannedHours: number.optional().describe("Sorties launched before this were flown already"),
    firstGround: station.outline.describe("Of a replan: the ground that has waited since the start, seen or not"),
    lostAirframes: z.array(text).optional().describe("They are not launched again"),
    changes: z.array(text).optional().describe("What the crews must do differently since it was replanned"),
    faults: z.array(text).optional().describe("Why a timetable that was rechecked cannot be flown as it stands"),
    regions: z.array(region).describe("Empty with placesOnly"),
    routes: z.array(route),
    schedule: z.array(sortie).describe("In order of launch"),
  });

export type Timetable = z.output<typeof timetableSchema>;
export type TimetableRoute = z.output<typeof route>;
export type TimetableSortie = z.output<typeof sortie>;
export type TimetableRegion = z.output<typeof region>;

/** A plan by any method. */
export type AnyPlan = Plan | Timetable;

export const isTimetable = (plan: AnyPlan): plan is Timetable => plan.method === "timetable";

/** False if only points and urgent zones are watched. */
export const hasSubregions = ({ regions }: AnyPlan): boolean => regions.length > 0;

/** Fields that this release does not know are kept. @throws InputError */
export function parseAnyPlan(input: unknown): AnyPlan {
  if ((input as Partial<AnyPlan> | null)?.method !== "timetable") return parsePlan(input);
  const { value, issues } = checkAgainst(timetableSchema, input);
  if (!value) throw new InputError(issues);
  const [ids, names] = [new Set(value.routes.map(({ id }) => id)), new Set(value.fleet.map(({ name }) => name))];
  const [lost, unknown] = [
    value.schedule.findIndex((own) => !ids.has(own.route)),
    value.routes.findIndex(({ uav }) => !names.has(uav)),
  ];
  if (lost >= 0) throw inputError(["schedule", lost, "route"], `There is no route ${value.schedule[lost].route}.`);
  if (unknown >= 0) throw inputError(["routes", unknown, "uav"], `There is no UAV type ${value.routes[unknown].uav}.`);
  return { ...(input as Timetable), fleet: value.fleet };
}

/** Its times count from the start of the path. */
export const flightAlong = (
  plan: Pick<Timetable, "fleet" | "frame" | "wind">,
  route: TimetableRoute,
  strayKm: number,
): Flight =>
  flyPath(
    route.path,
    { ...(typeOver(plan, route) as PlanType), ...route.flownWith },
    windIn(plan.frame, (route.flownWith ?? plan).wind),
    strayKm,
  );

export const routeHours = ({ climbHours, path, landHours }: TimetableRoute): number =>
  climbHours + sumOf(path.steps, ([hours]) => hours) + landHours;

type LaneToRecheck = TimetableRecheckInput["routes"][number]["lanes"][number];

/** Each straight step that looks, and each run of turning ones. */
function lanesToRecheck(plan: Timetable, route: TimetableRoute): LaneToRecheck[] {
  const lanes: LaneToRecheck[] = [];
  let { x, y, headingDeg } = route.path;
  let bend: Exclude<LaneToRecheck, unknown[]> | undefined;
  for (const step of route.path.steps) {
    const [, turnDeg, looks] = step;
    const flight = flightAlong(plan, { ...route, path: { x, y, headingDeg, steps: [step] } }, Infinity);
    const end = flight.track[flight.track.length - 1];
    if (looks && turnDeg !== 0) {
      if (!bend) lanes.push((bend = { path: { x, y, headingDeg, steps: [] }, to: end }));
      bend.path.steps.push(step);
      bend.to = { x: end.x, y: end.y };
    } else {
      bend = undefined;
      lanes.push(...lanesFlown(flight));
    }
    [x, y, headingDeg] = [end.x, end.y, headingDeg + turnDeg];
  }
  return lanes;
}

/** What `recheck` needs of a timetable, beside a scenario. */
export const timetableToRecheck = (plan: Timetable): Omit<TimetableRecheckInput, "scenario"> => ({
  routes: plan.routes.map((route) => {
    const { id, partOf, uav, launch } = route;
    return { id, partOf, uav, launch, lanes: lanesToRecheck(plan, route) };
  }),
  schedule: plan.schedule.map(({ route, airframe, launchHours, altitudeOffsetM }) => ({
    route,
    airframe,
    launchHours,
    altitudeOffsetM,
  })),
});

/** The routes that a map shows. Shortened forms of them add nothing to it. */
export const wholeRoutesOf = ({ routes }: Timetable): TimetableRoute[] => routes.filter(({ partOf }) => !partOf);

/** Without what was flown before it was replanned. */
export function stillToFly(plan: Timetable): Timetable {
  if (plan.replannedHours === undefined) return plan;
  const schedule = plan.schedule.filter(({ launchHours }) => launchHours >= (plan.replannedHours as number));
  const ids = new Set(schedule.map(({ route }) => route));
  return { ...plan, schedule, routes: plan.routes.filter(({ id }) => ids.has(id)) };
}

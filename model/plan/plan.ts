/** What the planner returns. The types, the API's description and the check of a stored plan all come from here. */
import * as z from "zod";
import { checkAgainst } from "../errors/checkShape";
import { InputError } from "../errors/inputError";
import { LIMITS } from "../limits";
import { aircraftTypeSchema } from "../scenario/aircraftType";
import { METHODS, STATION_METHODS } from "../scenario/methods";
import { visitSchema, windSchema } from "../scenario/scenario";
import { heightGridSchema } from "../terrain/heightGrid";
import { profileSchema } from "../terrain/profile";

const [number, text, flag] = [z.number(), z.string(), z.boolean()];
const latLon = z.object({ lat: number, lon: number });
const position = z.object({ x: number, y: number });

const frame = z
  .object({
    origin: position,
    rotationDeg: number,
    centre: latLon.optional().describe("With it, those x and y are km on the azimuthal equidistant map centred here"),
  })
  .describe("Turn a position in the plan by rotationDeg, then add origin, to get it in the user's own x and y");

const place = z.object({
  id: text,
  ...position.shape,
  ...latLon.partial().shape,
  given: position.optional().describe("The x and y that were given, if the frame is shifted or turned from them"),
});

const base = place.extend({ runwayDeg: number.optional() });

const watched = { revisitHours: number.nullable(), limitHours: number, meetsLimit: flag };

const point = place.extend({
  ...watched,
  driftKm: number.optional().describe("Its time is the worst within this distance, outside the no-fly zones"),
  region: text.nullable().describe("The region that gives it its best time"),
});

const lane = z.tuple([number, number, number, number]).describe("x0, y0, x1, y1, flown from the first end");

const route = z
  .object({
    pattern: z
      .enum(["retrace", "loop", "skip-loop"])
      .describe("Back the way it came, straight back to its first lane, or out on every other lane"),
    along: z.enum(["x", "y"]),
    laneCount: z.int().min(1).max(LIMITS.lanes),
    swathKm: number,
  })
  .describe("Enough to lay out a region's lanes again");

const path = z
  .object({
    ...position.shape,
    headingDeg: number.describe("Clockwise from the frame's +y"),
    steps: z
      .array(z.tuple([number.min(0), number.min(-720).max(720), flag]))
      .describe("Hours through the air, the turn in degrees to the right, and whether the camera looks"),
  })
  .describe("Repeated without end, while the wind carries the aircraft along");

const polygons = z.array(z.object({ ring: z.array(position), holes: z.array(z.array(position)) }));

const noFlyZone = z.object({
  id: text,
  ring: z.array(position).optional(),
  centre: position.optional(),
  radiusKm: number.optional(),
  marginKm: number,
  outside: flag,
  withMargin: polygons.describe("What must be kept out of or, for a fence, stayed inside"),
});

const urgentZone = z.object({
  id: text,
  ...watched,
  ground: polygons.describe("The ground in it. Its time is null if there is none, or if some is never seen"),
});

const groundFigures = {
  groundKm2: number.optional(),
  unseenKm2: number.optional().describe("Ground that no path sees"),
};

const region = z.object({
  id: text,
  partOf: text.optional().describe("Set when Recheck shared a region between aircraft. This is then one strip of it"),
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  uav: text.nullable(),
  revisitHours: number.nullable().describe("As flown"),
  estimateHours: number.nullable().describe("By the thesis's Appendix B"),
  meetsLimit: flag,
  withinRadius: flag.describe("False only where the method or the user ignored the radius"),
  sorties: number,
  airframes: number,
  base: text.optional(),
  transitHours: number.describe("Out and back"),
  onStationHours: number,
  altitudeOffsetM: number.describe("Added to the type's flying height. No two flown regions that touch have the same"),
  altitudeM: number.optional().describe("With the offset, if the type's height was given"),
  corners: z.array(latLon).optional().describe("Anticlockwise from (x0, y0), for a geographic scenario"),
  route: route.optional(),
  lanes: z.array(lane),
  path: path.optional(),
  cycleHours: number.optional(),
  launch: position.optional(),
  visits: z.array(visitSchema).optional().describe("With no width and height, the region is a patrol of these alone"),
  ferries: z
    .array(z.tuple([number, number]))
    .optional()
    .describe("Hours out and hours back, for each sortie. A lone pair is the worst for any"),
  timesEstimated: flag.optional().describe("Set if there was no time to work out each sortie's ways out and back"),
  ...groundFigures,
});

const orderLine = z.object({
  uav: text,
  flying: number,
  inTurnaround: number,
  spare: number,
  airframes: number,
  stock: number.optional(),
  batteries: number.optional().describe("The most that are busy at once, if the type has a charge time"),
  sparesForConfidence: number.optional().describe("The pooled spares that last the mission, given a failure rate"),
  shippingKg: number.optional(),
});

const sortie = z
  .object({
    region: text,
    airframe: text,
    launchHours: number,
    onStationHours: number,
    reliefHours: number,
    landingHours: number,
  })
  .describe("Hours from the start of the watch. A launch from a base comes before it");

const alternative = z
  .object({ method: z.enum(STATION_METHODS), regions: number, cost: number })
  .describe("A plan that another method is known to reach or beat");

export const planSchema = z.object({
  version: z.literal([1, 2, 3]).describe("1 if timed, 2 if flown, 3 if the camera looks in a turn"),
  method: z.enum(STATION_METHODS),
  area: z.object({ width: number, height: number }),
  frame,
  status: z.enum(["optimal", "feasible"]),
  lowerBound: number,
  stopped: z.enum(["time-limit", "cancelled"]).optional().describe("Why the search ended before it was done"),
  splitRegions: number.optional().describe("How many of the partition's regions no type could fly, and were cut up"),
  refined: z.literal(true).optional().describe("status and lowerBound hold for turned, clustered or snapped points"),
  rechecked: z.literal(true).optional().describe("The types were chosen by the user, not by the method"),
  cutLengthKm: number,
  cost: number,
  fleetCost: number.optional().describe("The sum of cost over the airframes that fly, without spares"),
  flightHours: number.optional().describe("From launch to landing, over all sorties"),
  runningCost: number.optional().describe("Of those hours, if a type has an hourCost"),
  mostAirborne: number.optional(),
  start: text.optional(),
  timeZone: text.optional(),
  ceilingM: number.optional(),
  terrain: heightGridSchema.optional(),
  clearanceM: number.optional(),
  profiles: z.array(profileSchema).optional().describe("Over terrain: how each route lies above it"),
  solveSeconds: number,
  maxRevisitHours: number,
  missionHours: number,
  fleet: z.array(
    aircraftTypeSchema.extend({
      swathKm: number,
      levelSwathKm: number
        .optional()
        .describe("Its swath over level ground, if slopes under the ceiling leave it only swathKm"),
    }),
  ),
  meetsLimits: flag,
  ...groundFigures,
  closedKm2: number.optional().describe("In the outline but under no-fly zones and their margins, and so not watched"),
  outline: polygons.optional().describe("In the plan's frame, mended and joined"),
  noFly: z.array(noFlyZone).optional().describe("In the plan's frame"),
  zones: z.array(urgentZone).optional(),
  unseen: polygons.optional(),
  wind: windSchema.optional().describe("As it was given"),
  windMarginKmh: number
    .optional()
    .describe("The same aircraft and regions meet the limits in this much wind, from each of 12 directions"),
  reservePercent: number.optional(),
  altitudeStepM: number.optional(),
  regions: z.array(region).min(1),
  points: z.array(point),
  bases: z.array(base),
  order: z.array(orderLine),
  c17Loads: number.optional().describe("By weight alone, when every type in use has a shipping weight"),
  schedule: z.array(sortie).optional().describe("Left out when there are too many sorties to list"),
  alternatives: z.array(alternative),
  notes: z.array(text).describe("What each refinement changed, and how a default area was chosen"),
  warnings: z.array(text),
});

export const progressSchema = z
  .object({ method: z.enum(METHODS), regions: number, best: number, lowerBound: number, seconds: number })
  .describe("The best so far, while a solve runs. best and lowerBound measure what the method minimises");

export type Plan = z.output<typeof planSchema>;
export type PlanType = Plan["fleet"][number];
export type PlanRegion = z.output<typeof region>;
export type PlanPlace = z.output<typeof base>;
export type PlanPoint = z.output<typeof point>;
export type Frame = z.output<typeof frame>;
export type LatLon = z.output<typeof latLon>;
export type Lane = z.output<typeof lane>;
export type FlightPath = z.output<typeof path>;
export type PlanZone = z.output<typeof noFlyZone>;
export type PlanUrgentZone = z.output<typeof urgentZone>;
export type Route = z.output<typeof route>;
export type OrderLine = z.output<typeof orderLine>;
export type Sortie = z.output<typeof sortie>;
export type Alternative = z.output<typeof alternative>;
export type Progress = z.output<typeof progressSchema>;

/** Fields that this release does not know are kept. @throws InputError */
export function parsePlan(input: unknown): Plan {
  const { value, issues } = checkAgainst(planSchema, input);
  if (!value) throw new InputError(issues);
  return { ...(input as Plan), fleet: value.fleet };
}

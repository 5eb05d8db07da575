/** The shape of a scenario. The function, the add-in and the command line all check input against this. */
import * as z from "zod";
import { LIMITS } from "../limits";

// Zod otherwise probes for `eval`, which the add-in's content security policy forbids. It does so as a schema is
// made, and this module's are the first.
z.config({ jitless: true });

export const METHODS = ["fewest-regions", "thesis", "fewest-aircraft", "cheapest-fleet"] as const;
export const ASSIGNMENTS = ["least-capable", "fastest"] as const;

const name = z.string().min(1).max(LIMITS.nameLength);
const amount = z.number().min(0).max(1e12);
const size = z.number().positive().max(1e12);
const side = z.number().min(0.01).max(LIMITS.sideKm);
const coordinate = z.number().min(-1e6).max(1e6);
const optionalKm = z.union([z.number().min(0).max(LIMITS.sideKm), z.literal(false)]).optional();

const place = {
  x: coordinate.optional().describe("km east"),
  y: coordinate.optional().describe("km north"),
  lat: z.number().min(-90).max(90).optional().describe("WGS 84 degrees north"),
  lon: z.number().min(-180).max(360).optional().describe("WGS 84 degrees east"),
};

const ring = z.array(z.strictObject(place)).min(3).describe("Either way round, closed or not");

const outlinePart = z.strictObject({
  ring,
  holes: z.array(ring).optional().describe("Not watched, but may be flown over"),
});

const noFlyZone = z.strictObject({
  id: name.optional(),
  ring: ring.optional(),
  centre: z.strictObject(place).optional(),
  radiusKm: z.number().positive().max(LIMITS.sideKm).optional(),
  marginKm: z.number().min(0).max(LIMITS.sideKm).optional().describe("Kept clear around it"),
  outside: z.boolean().optional().describe("The ring is a fence to stay inside"),
});

const urgentZone = noFlyZone.omit({ outside: true }).extend({
  marginKm: noFlyZone.shape.marginKm.describe("Added around it"),
  maxRevisitHours: size.describe("For all the ground in it"),
});

/** A place that a region's aircraft goes back to. */
export const visitSchema = z.object({
  id: name.describe("Of a point or an urgent zone"),
  part: z
    .object({ x0: coordinate, y0: coordinate, x1: coordinate, y1: coordinate })
    .optional()
    .describe("If the place is shared between aircraft"),
});

export const windSchema = z.strictObject({
  speedKmh: z.number().min(0).max(10_000),
  fromDeg: z.number().min(0).max(360).describe("Clockwise from north at the map's centre, or from +y"),
});

const point = z.strictObject({
  id: name.optional(),
  ...place,
  maxRevisitHours: size.optional().describe("This point's own limit"),
  snapKm: amount.optional().describe("The size of this point's site: how far it may move to line up"),
  driftKm: z.number().min(0).max(1000).optional().describe("It may be anywhere within this distance"),
});

export const aircraftTypeSchema = z.strictObject({
  name,
  speedKmh: size,
  swathKm: size.optional().describe("Leave out to work it out from altitudeM and fieldOfViewDeg"),
  turnMinutes: amount,
  enduranceHours: size,
  radiusKm: size.optional().describe("Unlimited if left out"),
  cost: amount.describe("The relative cost of keeping one on station"),
  stock: z.int().min(0).nullish().describe("Airframes on hand; unlimited if left out"),
  turnaroundHours: amount.default(1),
  spares: z.int().min(0).max(1000).default(1).describe("For each region"),
  failuresPer1000Hours: z.number().min(0).max(10_000).optional(),
  shippingKg: size.optional().describe("For one airframe"),
  altitudeM: z.number().positive().max(100_000).optional().describe("Flying height above the ground"),
  fieldOfViewDeg: z.number().gt(0).lt(180).optional().describe("The camera's whole angle across the track"),
  fieldOfViewAlongDeg: z.number().gt(0).lt(180).optional().describe("Along the track; as across if left out"),
  tiltDeg: z.number().min(0).lt(90).optional().describe("Forward from straight down"),
  turnRadiusKm: z
    .number()
    .min(0)
    .max(1000)
    .optional()
    .describe("The tightest turn. Half a circle in turnMinutes if left out"),
  bankDeg: z.number().min(1).max(89).optional().describe("The steepest bank, in place of turnRadiusKm"),
  maxWindKmh: amount.optional().describe("It is not used in more wind. Three quarters of its speed if left out"),
  overlapPercent: z.number().min(0).lt(100).optional().describe("Shared between neighbouring lanes"),
});

export const DEFAULT_FLEET: z.input<typeof aircraftTypeSchema>[] = [
  { name: "RQ-11 Raven", speedKmh: 48, swathKm: 1, turnMinutes: 1, enduranceHours: 1.5, radiusKm: 10, cost: 1 },
  { name: "RQ-7 Shadow", speedKmh: 185, swathKm: 3, turnMinutes: 1, enduranceHours: 6, radiusKm: 125, cost: 10 },
  {
    name: "RQ-4 Global Hawk",
    speedKmh: 640,
    swathKm: 10,
    turnMinutes: 1,
    enduranceHours: 32,
    radiusKm: 1e4,
    cost: 100,
  },
];

export const scenarioSchema = z.strictObject({
  version: z.literal([1, 2]).optional(),
  area: z
    .strictObject({
      width: side.optional(),
      height: side.optional(),
      corners: z.array(z.strictObject(place)).min(2).max(4).optional(),
      outline: z.array(outlinePart).min(1).optional(),
    })
    .optional()
    .describe(
      "Width and height in km, opposite corners, or an outline. If left out, the points' bounding box plus a margin",
    ),
  points: z.array(point).max(LIMITS.points),
  maxRevisitHours: size.default(9).describe("The longest that any ground may go unseen"),
  missionHours: z.number().positive().max(LIMITS.missionHours).default(48),
  method: z.enum(METHODS).default("fewest-regions"),
  assignment: z.enum(ASSIGNMENTS).default("least-capable"),
  timeLimitSeconds: z.number().positive().max(LIMITS.timeLimitSeconds).default(30),
  fleet: z
    .array(aircraftTypeSchema)
    .min(1)
    .max(LIMITS.aircraftTypes)
    .prefault(DEFAULT_FLEET)
    .describe("Least capable first"),
  rotate: z.boolean().default(false),
  clusterKm: optionalKm,
  snapKm: optionalKm,
  merge: z.boolean().default(false),
  bases: z
    .array(
      z.strictObject({
        id: name.optional(),
        ...place,
        runwayDeg: z.number().min(0).max(360).optional().describe("From true north. Either end is used"),
      }),
    )
    .max(LIMITS.bases)
    .default([]),
  // These have no default here, so that a scenario without them is stored and fingerprinted as it always was.
  turns: z
    .enum(["timed", "flown"])
    .optional()
    .describe("flown if there is an outline, a zone, a drift or wind; else timed"),
  noFly: z.array(noFlyZone).max(LIMITS.noFlyZones).optional(),
  zones: z.array(urgentZone).max(LIMITS.urgentZones).optional().describe("Ground with its own limit"),
  wind: windSchema.optional(),
  reservePercent: z.number().min(0).lt(100).optional().describe("Of endurance, left at landing. 20 in flown scenarios"),
  sparesConfidencePercent: z.number().min(50).max(99.999).default(95),
  altitudeStepM: z.number().positive().max(10_000).default(30).describe("Between neighbouring regions"),
  showLanes: z.boolean().default(false).describe("Draw the lanes on the workbook's map. Solving ignores it"),
  showMgrs: z.boolean().default(false).describe("Give positions in the workbook as MGRS too. Solving ignores it"),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .optional()
    .describe("What the generator was given. Solving ignores it"),
});

export const recheckSchema = z.strictObject({
  scenario: scenarioSchema,
  regions: z
    .array(
      // Loose, so that a plan's own regions can be edited and sent back.
      z.object({
        id: name,
        x0: coordinate,
        y0: coordinate,
        x1: coordinate,
        y1: coordinate,
        uav: name.nullable().describe("null leaves the region unwatched"),
        aircraft: z.int().min(0).max(26).default(1).describe("Each flies its own strip of the region"),
        visits: z.array(visitSchema).optional().describe("As in the plan"),
        lanes: z
          .array(z.tuple([z.number(), z.number(), z.number(), z.number()]))
          .optional()
          .describe("As in the plan. They are kept if they do better than new ones"),
      }),
    )
    .min(1)
    .max(LIMITS.regions),
});

/** A scenario as it is written: defaults may be left out. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
/** A checked scenario, with its defaults filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
export type RecheckInput = z.input<typeof recheckSchema>;
export type Recheck = z.output<typeof recheckSchema>;
export type Method = Scenario["method"];
export type Place = z.output<z.ZodObject<typeof place>>;

export type OutlinePart = z.output<typeof outlinePart>;
export type NoFlyZone = z.output<typeof noFlyZone>;
export type UrgentZone = z.output<typeof urgentZone>;
export type Visit = z.output<typeof visitSchema>;
export type Wind = z.output<typeof windSchema>;

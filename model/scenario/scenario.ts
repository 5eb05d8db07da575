/** The shape of a scenario. The function, the add-in and the command line all check input against this. */
import * as z from "zod";
import { LIMITS } from "../limits";
import { heightGridSchema } from "../terrain/heightGrid";
import { aircraftTypeSchema, DEFAULT_FLEET } from "./aircraftType";
import { amountSchema, inReleasedOrder, nameSchema, schemasOf, sizeSchema } from "./fields";
import { AIM_SETTINGS, AREA_SETTINGS, OTHER_SETTINGS, WIND_SETTINGS } from "./settings";
import { CLOCK_SETTINGS, DAILY_SETTINGS } from "./timetableSettings";

const coordinate = z.number().min(-1e6).max(1e6);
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
  id: nameSchema.optional(),
  ring: ring.optional(),
  centre: z.strictObject(place).optional(),
  radiusKm: z.number().positive().max(LIMITS.sideKm).optional(),
  marginKm: z.number().min(0).max(LIMITS.sideKm).optional().describe("Kept clear around it"),
  outside: z.boolean().optional().describe("The ring is a fence to stay inside"),
});

const urgentZone = noFlyZone.omit({ outside: true }).extend({
  marginKm: noFlyZone.shape.marginKm.describe("Added around it"),
  maxRevisitHours: sizeSchema.describe("For all the ground in it"),
});

/** A place that a region's aircraft goes back to. */
export const visitSchema = z.object({
  id: nameSchema.describe("Of a point or an urgent zone"),
  part: z
    .object({ x0: coordinate, y0: coordinate, x1: coordinate, y1: coordinate })
    .optional()
    .describe("If the place is shared between aircraft"),
});

export const windSchema = z.strictObject(schemasOf(WIND_SETTINGS));

const point = z.strictObject({
  id: nameSchema.optional(),
  ...place,
  maxRevisitHours: sizeSchema.optional().describe("This point's own limit"),
  snapKm: amountSchema.optional().describe("The size of this point's site: how far it may move to line up"),
  driftKm: z.number().min(0).max(1000).optional().describe("It may be anywhere within this distance"),
});

const shape = {
  area: z
    .strictObject({
      ...schemasOf(AREA_SETTINGS),
      corners: z.array(z.strictObject(place)).min(2).max(4).optional(),
      outline: z.array(outlinePart).min(1).optional(),
    })
    .optional()
    .describe(
      "Width and height in km, opposite corners, or an outline. If left out, the points' bounding box plus a margin",
    ),
  points: z.array(point).max(LIMITS.points).default([]),
  fleet: z
    .array(aircraftTypeSchema)
    .min(1)
    .max(LIMITS.aircraftTypes)
    .prefault(DEFAULT_FLEET)
    .describe("Least capable first"),
  bases: z
    .array(
      z.strictObject({
        id: nameSchema.optional(),
        ...place,
        runwayDeg: z.number().min(0).max(360).optional().describe("From true north. Either end is used"),
      }),
    )
    .max(LIMITS.bases)
    .default([]),
  noFly: z.array(noFlyZone).max(LIMITS.noFlyZones).optional(),
  zones: z.array(urgentZone).max(LIMITS.urgentZones).optional().describe("Ground with its own limit"),
  wind: windSchema.optional(),
  terrain: heightGridSchema.optional(),
  ...schemasOf(AIM_SETTINGS),
  ...schemasOf(CLOCK_SETTINGS),
  daily: z.strictObject(schemasOf(DAILY_SETTINGS)).optional().describe("The hours in which UAVs fly and limits hold"),
  ...schemasOf(OTHER_SETTINGS),
};

export const scenarioSchema = z.strictObject(
  inReleasedOrder(
    // prettier-ignore
    [
      "version", "area", "points", "maxRevisitHours", "missionHours", "method", "assignment", "timeLimitSeconds",
      "fleet", "rotate", "clusterKm", "snapKm", "merge", "bases", "turns", "noFly", "zones", "wind", "reservePercent",
      "sparesConfidencePercent", "altitudeStepM", "showLanes", "showMgrs", "seed",
    ],
    shape,
  ),
);

const laneSchema = z.tuple([z.number(), z.number(), z.number(), z.number()]);

const bendSchema = z
  .object({
    path: z.object({
      x: coordinate,
      y: coordinate,
      headingDeg: z.number(),
      steps: z.array(z.tuple([amountSchema, z.number().min(-360).max(360), z.boolean()])).min(1),
    }),
    to: z.object({ x: coordinate, y: coordinate }),
  })
  .describe("Turning steps that look, one after another, and where they end");

export const timetableRecheckSchema = z.strictObject({
  scenario: scenarioSchema,
  routes: z
    .array(
      z.object({
        id: nameSchema,
        partOf: nameSchema.optional(),
        uav: nameSchema,
        launch: z.object({ x: coordinate, y: coordinate }),
        lanes: z.array(z.union([laneSchema, bendSchema])).min(1),
      }),
    )
    .max(LIMITS.timetableSorties)
    .describe("As in the plan, with the tracks of the steps that look as lanes"),
  schedule: z
    .array(
      z.object({
        route: nameSchema,
        airframe: z.string().min(1),
        launchHours: z.number().min(-1e6).max(1e6),
        altitudeOffsetM: amountSchema,
      }),
    )
    .max(LIMITS.timetableSorties)
    .describe("As in the plan, or changed by hand"),
});

export const recheckSchema = z.strictObject({
  scenario: scenarioSchema,
  regions: z
    .array(
      // Loose, so that a plan's own regions can be edited and sent back.
      z.object({
        id: nameSchema,
        x0: coordinate,
        y0: coordinate,
        x1: coordinate,
        y1: coordinate,
        uav: nameSchema.nullable().describe("null leaves the region unwatched"),
        aircraft: z.int().min(0).max(26).default(1).describe("Each flies its own strip of the region"),
        visits: z.array(visitSchema).optional().describe("As in the plan"),
        lanes: z.array(laneSchema).optional().describe("As in the plan. They are kept if they do better than new ones"),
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
export type TimetableRecheckInput = z.input<typeof timetableRecheckSchema>;
export type TimetableRecheck = z.output<typeof timetableRecheckSchema>;
export type Daily = NonNullable<Scenario["daily"]>;
export type Place = z.output<z.ZodObject<typeof place>>;

export type OutlinePart = z.output<typeof outlinePart>;
export type NoFlyZone = z.output<typeof noFlyZone>;
export type UrgentZone = z.output<typeof urgentZone>;
export type Visit = z.output<typeof visitSchema>;
export type Wind = z.output<typeof windSchema>;

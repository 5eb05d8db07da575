/** The shape of a plan, for reading stored ones and for the API's description. Unknown fields are let through. */
import * as z from "zod";
import { InputError } from "./errors";
import { checkAgainst } from "./issues";
import { LIMITS } from "./limits";
import type { Plan } from "./plan";
import { aircraftTypeSchema, METHODS } from "./schema";

const [number, text, flag] = [z.number(), z.string(), z.boolean()];
const latLon = z.looseObject({ lat: number, lon: number });
const position = z.looseObject({ x: number, y: number });
const place = {
  id: text,
  x: number,
  y: number,
  lat: number.optional(),
  lon: number.optional(),
  given: position.optional(),
};

const region = z.looseObject({
  id: text,
  partOf: text.optional(),
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  uav: text.nullable(),
  revisitHours: number.nullable().describe("As flown"),
  estimateHours: number.nullable().describe("By the thesis's Appendix B"),
  meetsLimit: flag,
  withinRadius: flag,
  sorties: number,
  airframes: number,
  base: text.optional(),
  transitHours: number,
  onStationHours: number,
  altitudeOffsetM: number,
  altitudeM: number.optional(),
  corners: z.array(latLon).optional(),
  route: z
    .looseObject({
      pattern: z.enum(["retrace", "loop", "skip-loop"]),
      along: z.enum(["x", "y"]),
      laneCount: z.int().min(1).max(LIMITS.lanes),
      swathKm: number,
    })
    .optional(),
  lanes: z.array(z.tuple([number, number, number, number])),
});

const orderLine = z.looseObject({
  uav: text,
  flying: number,
  inTurnaround: number,
  spare: number,
  airframes: number,
  stock: number.optional(),
  sparesForConfidence: number.optional(),
  shippingKg: number.optional(),
});

const sortie = z.looseObject({
  region: text,
  airframe: text,
  launchHours: number,
  onStationHours: number,
  reliefHours: number,
  landingHours: number,
});

export const planSchema = z.looseObject({
  version: z.literal(1),
  method: z.enum(METHODS),
  area: z.looseObject({ width: number, height: number }),
  frame: z.looseObject({ origin: position, rotationDeg: number, centre: latLon.optional() }),
  status: z.enum(["optimal", "feasible"]),
  lowerBound: number,
  stopped: z.enum(["time-limit", "cancelled"]).optional(),
  splitRegions: number.optional(),
  refined: z.literal(true).optional(),
  rechecked: z.literal(true).optional(),
  cutLengthKm: number,
  cost: number,
  solveSeconds: number,
  maxRevisitHours: number,
  missionHours: number,
  fleet: z.array(aircraftTypeSchema.extend({ swathKm: number })),
  meetsLimits: flag,
  regions: z.array(region).min(1),
  points: z.array(
    z.looseObject({
      ...place,
      revisitHours: number.nullable(),
      limitHours: number,
      meetsLimit: flag,
      region: text.nullable(),
    }),
  ),
  bases: z.array(z.looseObject(place)),
  order: z.array(orderLine),
  c17Loads: number.optional(),
  schedule: z.array(sortie).optional(),
  alternatives: z.array(z.looseObject({ method: z.enum(METHODS), regions: number, cost: number })),
  notes: z.array(text),
  warnings: z.array(text),
}) satisfies z.ZodType<Plan>;

/** @throws InputError */
export function parsePlan(input: unknown): Plan {
  const { value, issues } = checkAgainst(planSchema, input);
  if (!value) throw new InputError(issues);
  return value;
}

/** Each sortie as an autopilot flies it, before it is put in any file's form. Positions are in the plan's frame. */
import * as z from "zod";
import { listed } from "../basics/words";
import type { AnyPlan } from "../timetable/timetable";
import { heightWarnings, isAboveCeiling } from "./heights";
import { typeOver } from "./path";
import { type PlanRegion, planSchema } from "./plan";

export const AUTOPILOTS = ["ardupilot", "px4", "dji"] as const;
/** PX4 holds this many items, and small ArduPilot boards a few more fence points than this. */
export const MISSION_LIMITS = { items: 500, fencePoints: 70 } as const;

const number = z.number();
const position = z.object({ x: number, y: number });
const spot = position.extend({ heightM: number });

const step = z.discriminatedUnion("kind", [
  spot.extend({ kind: z.literal("takeOff") }),
  z.object({
    kind: z.literal("speed"),
    groundKmh: number.optional().describe("For a multirotor in wind. Else the type's own speed"),
  }),
  spot.extend({ kind: z.literal("waypoint"), acceptKm: number }),
  spot.extend({
    kind: z.literal("circle"),
    radiusKm: number.describe("Negative for anticlockwise. It circles until it is at the height"),
  }),
  z.object({ kind: z.literal("camera"), isOn: z.boolean() }),
  z.object({ kind: z.literal("repeat"), from: z.int().describe("The index of a step"), times: z.int() }),
  z.object({ kind: z.literal("approach") }),
  spot.extend({ kind: z.literal("land") }),
]);

const fence = z.object({
  within: z.array(position),
  rings: z.array(z.array(position)),
  circles: z.array(z.object({ centre: position, radiusKm: number })),
});

export const missionsSchema = z.object({
  regions: z.array(
    z.object({
      region: planSchema.shape.regions.element.describe("As flown. For a timed plan it differs from the plan's own"),
      fences: z.array(fence).describe("For each sortie, or one for all"),
      sorties: z.array(z.array(step)),
    }),
  ),
  routes: z
    .array(z.object({ route: z.string(), altitudeOffsetM: number, steps: z.array(step), fence: fence.optional() }))
    .optional()
    .describe("For a timetable, in place of regions: each route at each height at which it is flown"),
  notes: z.array(z.string()),
});

export type Missions = z.output<typeof missionsSchema>;
export type MissionStep = z.output<typeof step>;
export type Fence = z.output<typeof fence>;
export type Autopilot = (typeof AUTOPILOTS)[number];

/** Without its extension. Sorties count from 0. */
export const sortieFile = ({ id }: Pick<PlanRegion, "id">, sortie: number): string =>
  id.replace(/[^\w-]/g, "_") + (sortie > 0 ? `-${sortie + 1}` : "");

/** Without its extension. One file serves every sortie of a timetable's route at one height. */
export const routeFile = (route: string, heightM: number): string =>
  `${route.replace(/[^A-Za-z0-9]/g, "-")}-${Math.round(heightM)}m`;

/** Why a plan has no mission files, if it has none. */
export function whyNoMissions(plan: AnyPlan): string | undefined {
  const { frame, order } = plan;
  const unknown = order.filter((line) => typeOver(plan, line)?.altitudeM === undefined).map(({ uav }) => uav);
  if (!frame.centre)
    return "This plan's points are x and y in km, so it has no place on a map. Give latitudes and longitudes to export it.";
  if (unknown.length > 0)
    return `A mission needs a flying height. Give Altitude (altitudeM, or --altitude) for ${listed(unknown)}, and solve again.`;
  if (isAboveCeiling(plan)) return heightWarnings(plan)[0];
  return order.length > 0 ? undefined : "The plan has no aircraft.";
}

/** Crews fly by these exports, so they are refused for a plan that is out of date. */
export const isFlownBy = (extension: string): boolean => ["zip", "csv", "ics", "pdf"].includes(extension);

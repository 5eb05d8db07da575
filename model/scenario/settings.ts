/** Every setting of a scenario, in the order of the scenario sheet. To add one, add it here. */
import * as z from "zod";
import { LIMITS } from "../limits";
import { type Setting, sizeSchema, YES_NO } from "./fields";
import { METHOD_TRAITS, METHODS } from "./methods";
import { CLOCK_SETTINGS, DAILY_SETTINGS, TIMETABLE_SETTINGS } from "./timetableSettings";

const ASSIGNMENTS = ["least-capable", "fastest"] as const;

const side = z.number().min(0.01).max(LIMITS.sideKm).optional();
const optionalKm = z.union([z.number().min(0).max(LIMITS.sideKm), z.literal(false)]).optional();

export const AREA_SETTINGS = {
  width: {
    schema: side,
    within: "area",
    isMain: true,
    label: "Area width (km)",
    kind: "km",
    help: "Blank to fit the outline or the points",
  },
  height: {
    schema: side,
    within: "area",
    isMain: true,
    label: "Area height (km)",
    kind: "km",
    help: "(0, 0) is the lower left corner",
  },
} satisfies Record<string, Setting>;

export const WIND_SETTINGS = {
  speedKmh: {
    schema: z.number().min(0).max(10_000),
    within: "wind",
    isMain: true,
    label: "Wind speed (km/h)",
    kind: "kmh",
    help: "Leave both blank for still air",
  },
  fromDeg: {
    schema: z.number().min(0).max(360).describe("Clockwise from north at the map's centre, or from +y"),
    within: "wind",
    isMain: true,
    label: "Wind from (°)",
    kind: "bearing",
    help: "Clockwise from north: 270 is west",
  },
} satisfies Record<string, Setting>;

/** What is asked of the plan. */
export const AIM_SETTINGS = {
  maxRevisitHours: {
    schema: sizeSchema.default(9).describe("The longest that any ground may go unseen"),
    isMain: true,
    label: "Revisit limit (h)",
    kind: "hours",
    help: "The longest any ground goes unseen",
    flag: { name: "max-revisit", value: "H", help: "the longest that any ground may go unseen, in hours" },
  },
  missionHours: {
    schema: z.number().positive().max(LIMITS.missionHours).default(48),
    isMain: true,
    label: "Mission length (h)",
    kind: "hours",
    help: "Sets the number of sorties",
    flag: { name: "mission", value: "H", help: "the mission's length in hours" },
  },
  method: {
    schema: z.enum(METHODS).default("fewest-regions"),
    isMain: true,
    label: "Method",
    kind: METHODS.map((method) => [method, METHOD_TRAITS[method].label]),
    help: "What to make as small as possible",
    flag: { name: "method", value: "M", help: METHODS.join(", ") },
  },
} satisfies Record<string, Setting>;

/** A setting that is newer than format 1 has no default, so that a scenario without it is stored as it always was. */
export const OTHER_SETTINGS = {
  turns: {
    schema: z
      .enum(["timed", "flown"])
      .optional()
      .describe("flown if there is an outline, a zone, a drift or wind; else timed"),
    isMain: true,
    label: "Turns",
    kind: [
      ["flown", "As flown"],
      ["timed", "Timed"],
    ],
    help: "True turns, or a fixed time for each",
    flag: { name: "turns", value: "T", help: "flown for true turns, or timed" },
  },
  ...TIMETABLE_SETTINGS,
  ceilingM: {
    schema: z
      .number()
      .positive()
      .max(100_000)
      .optional()
      .describe("No aircraft is higher above the ground, stacking included"),
    isMain: true,
    label: "Ceiling (m)",
    kind: "metres",
    help: "No UAV flies higher above the ground",
    flag: { name: "ceiling", value: "M", help: "no UAV flies higher above the ground" },
  },
  clearanceM: {
    schema: z.number().min(1).max(10_000).optional().describe("The least height above the terrain. 50 if left out"),
    label: "Clearance (m)",
    kind: "metres",
    help: "The least height over hills; 50 if blank",
    flag: { name: "clearance", value: "M", help: "the least height above the terrain; 50 by default" },
  },
  assignment: {
    schema: z.enum(ASSIGNMENTS).default("least-capable"),
    label: "UAV choice",
    kind: [
      ["least-capable", "Least capable"],
      ["fastest", "Fastest"],
    ],
    help: "Of the types that meet the limits",
    flag: { name: "assignment", value: "A", help: ASSIGNMENTS.join(" or ") },
  },
  timeLimitSeconds: {
    schema: z.number().positive().max(LIMITS.timeLimitSeconds).default(30),
    label: "Time limit (s)",
    kind: "seconds",
    help: "Then the best plan so far is given",
    flag: { name: "time-limit", value: "S", help: "seconds, after which the best plan so far is given" },
  },
  seed: {
    schema: z
      .int()
      .min(0)
      .max(2 ** 32 - 1)
      .optional()
      .describe("What the generator was given. Solving ignores it"),
    label: "Seed",
    kind: "plain",
    help: "Generates these points again",
  },
  reservePercent: {
    schema: z.number().min(0).lt(100).optional().describe("Of endurance, left at landing. 20 in flown scenarios"),
    label: "Reserve (%)",
    kind: "percent",
    help: "Of endurance, as flown; 20 if blank",
    flag: { name: "reserve", value: "PERCENT", help: "of endurance, left at landing when flown; 20 by default" },
  },
  rotate: {
    schema: z.boolean().default(false),
    label: "Rotate",
    kind: YES_NO,
    help: "Turn the cuts to line up more points",
    flag: { name: "rotate", help: "turn the cuts to line up more points" },
  },
  clusterKm: {
    schema: optionalKm,
    label: "Cluster (km)",
    kind: "km",
    help: "Points this near count as one",
    flag: { name: "cluster", value: "KM", help: "count points this near as one" },
  },
  snapKm: {
    schema: optionalKm,
    label: "Snap (km)",
    kind: "km",
    help: "A cut may pass this far from a point",
    flag: { name: "snap", value: "KM", help: "let a cut pass this far from a point" },
  },
  merge: {
    schema: z.boolean().default(false),
    label: "Merge",
    kind: YES_NO,
    help: "Join subregions that can share a UAV",
    flag: { name: "merge", help: "join subregions that can share an aircraft" },
  },
  showLanes: {
    schema: z.boolean().default(false).describe("Draw the lanes on the workbook's map. Solving ignores it"),
    label: "Show lanes",
    kind: YES_NO,
    help: "On the map of a timed plan",
    flag: { name: "lanes", help: "draw the lanes on the workbook's map" },
  },
  showMgrs: {
    schema: z.boolean().default(false).describe("Give positions in the workbook as MGRS too. Solving ignores it"),
    label: "Show MGRS",
    kind: YES_NO,
    help: "For latitudes and longitudes",
  },
  altitudeStepM: {
    schema: z.number().positive().max(10_000).default(30).describe("Between neighbouring regions"),
    label: "Altitude step (m)",
    kind: "metres",
    help: "Between neighbouring subregions",
  },
  sparesConfidencePercent: {
    schema: z.number().min(50).max(99.999).default(95),
    label: "Spares confidence (%)",
    kind: "percent",
    help: "For types with a failure rate",
  },
  version: { schema: z.literal([1, 2, 3]).optional(), label: "Sheet format", kind: "plain", help: "Leave as it is" },
} satisfies Record<string, Setting>;

export const SETTINGS: (Setting & { key: string })[] = [
  AIM_SETTINGS,
  WIND_SETTINGS,
  AREA_SETTINGS,
  CLOCK_SETTINGS,
  DAILY_SETTINGS,
  OTHER_SETTINGS,
].flatMap((group) => Object.entries<Setting>(group).map(([key, setting]) => ({ key, ...setting })));

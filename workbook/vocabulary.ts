/** The readers' words for the scenario's fields, and where each stands on the scenario sheet. */
import type { Issue, Method, Scenario } from "../model";
import type { Quantity } from "./read/numbers";
import { FORMAT_VERSION } from "./record";

export const METHOD_WORDS: Record<Method, { label: string; when: string }> = {
  "fewest-regions": {
    label: "Fewest subregions",
    when: "Puts every point on a border between subregions, with as few subregions as possible.",
  },
  thesis: {
    label: "Thesis method",
    when: "The 2014 method as published, for comparison. It ignores radius and can miss limits.",
  },
  "fewest-aircraft": {
    label: "Fewest aircraft",
    when: "For when crews or airspace are scarce. Borders may lie anywhere.",
  },
  "cheapest-fleet": { label: "Cheapest fleet", when: "For when cost matters most. It may use many small UAVs." },
};

const ASSIGNMENT_LABELS: Record<Scenario["assignment"], string> = {
  "least-capable": "Least capable",
  fastest: "Fastest",
};

export const UNWATCHED = "(unwatched)";
export const METHOD_SETTING = "Method";

export const SECTIONS = {
  settings: "Settings",
  fleet: "UAV types",
  more: "More settings",
  corners: "Area corners",
  outline: "Outline",
  noFly: "No-fly zones",
  zones: "Urgent zones",
  bases: "Bases",
  points: "Points",
  notes: "Where it came from",
} as const;

export interface Field {
  key: string;
  /** The scenario's field that holds it, if it is not one of the scenario's own. */
  within?: "area" | "wind";
  label: string;
  /** A number of something, text, or labels for the values that it can take. */
  kind: Quantity | "text" | [value: string | boolean, label: string][];
  help?: string;
}

const YES_NO: Field["kind"] = [
  [false, "No"],
  [true, "Yes"],
];

export const MAIN_SETTINGS: Field[] = [
  { key: "maxRevisitHours", label: "Revisit limit (h)", kind: "hours", help: "The longest any ground goes unseen" },
  { key: "missionHours", label: "Mission length (h)", kind: "hours", help: "Sets the number of sorties" },
  {
    key: "method",
    label: METHOD_SETTING,
    kind: Object.entries(METHOD_WORDS).map(([method, { label }]) => [method, label]),
    help: "What to make as small as possible",
  },
  { key: "speedKmh", within: "wind", label: "Wind speed (km/h)", kind: "kmh", help: "Leave both blank for still air" },
  {
    key: "fromDeg",
    within: "wind",
    label: "Wind from (°)",
    kind: "bearing",
    help: "Clockwise from north: 270 is west",
  },
  {
    key: "width",
    within: "area",
    label: "Area width (km)",
    kind: "km",
    help: "Blank to fit the outline or the points",
  },
  { key: "height", within: "area", label: "Area height (km)", kind: "km", help: "(0, 0) is the lower left corner" },
  {
    key: "turns",
    label: "Turns",
    kind: [
      ["flown", "As flown"],
      ["timed", "Timed"],
    ],
    help: "True turns, or a fixed time for each",
  },
];

export const MORE_SETTINGS: Field[] = [
  {
    key: "assignment",
    label: "UAV choice",
    kind: Object.entries(ASSIGNMENT_LABELS),
    help: "Of the types that meet the limits",
  },
  { key: "timeLimitSeconds", label: "Time limit (s)", kind: "seconds", help: "Then the best plan so far is given" },
  { key: "seed", label: "Seed", kind: "plain", help: "Generates these points again" },
  { key: "reservePercent", label: "Reserve (%)", kind: "percent", help: "Of endurance, as flown; 20 if blank" },
  { key: "rotate", label: "Rotate", kind: YES_NO, help: "Turn the cuts to line up more points" },
  { key: "clusterKm", label: "Cluster (km)", kind: "km", help: "Points this near count as one" },
  { key: "snapKm", label: "Snap (km)", kind: "km", help: "A cut may pass this far from a point" },
  { key: "merge", label: "Merge", kind: YES_NO, help: "Join subregions that can share a UAV" },
  { key: "showLanes", label: "Show lanes", kind: YES_NO, help: "On the map of a timed plan" },
  { key: "showMgrs", label: "Show MGRS", kind: YES_NO, help: "For latitudes and longitudes" },
  { key: "altitudeStepM", label: "Altitude step (m)", kind: "metres", help: "Between neighbouring subregions" },
  {
    key: "sparesConfidencePercent",
    label: "Spares confidence (%)",
    kind: "percent",
    help: "For types with a failure rate",
  },
  { key: "version", label: "Sheet format", kind: "plain", help: "Leave as it is" },
];

export const SETTINGS = [...MAIN_SETTINGS, ...MORE_SETTINGS];

export const FLEET_COLUMNS: Field[] = [
  { key: "name", label: "UAV type", kind: "text" },
  { key: "speedKmh", label: "Speed (km/h)", kind: "kmh" },
  { key: "swathKm", label: "Swath (km)", kind: "km" },
  { key: "turnMinutes", label: "Turn (min)", kind: "minutes" },
  { key: "enduranceHours", label: "Endurance (h)", kind: "hours" },
  { key: "radiusKm", label: "Radius (km)", kind: "km" },
  { key: "cost", label: "Relative cost", kind: "plain" },
  { key: "stock", label: "Stock (airframes)", kind: "plain" },
  { key: "turnaroundHours", label: "Turnaround (h)", kind: "hours" },
  { key: "spares", label: "Spares per subregion", kind: "plain" },
  { key: "failuresPer1000Hours", label: "Failures per 1,000 h", kind: "plain" },
  { key: "shippingKg", label: "Shipping weight (kg)", kind: "plain" },
  { key: "altitudeM", label: "Altitude (m)", kind: "metres" },
  { key: "fieldOfViewDeg", label: "View across (°)", kind: "degrees" },
  { key: "fieldOfViewAlongDeg", label: "View along (°)", kind: "degrees" },
  { key: "tiltDeg", label: "Camera tilt (°)", kind: "degrees" },
  { key: "overlapPercent", label: "Overlap (%)", kind: "percent" },
  { key: "turnRadiusKm", label: "Turn radius (km)", kind: "km" },
  { key: "bankDeg", label: "Bank angle (°)", kind: "degrees" },
  { key: "maxWindKmh", label: "Wind limit (km/h)", kind: "kmh" },
];

/** The columns from here on may be left blank. */
export const FIRST_OPTIONAL_FLEET_COLUMN = 7;

/** Beside a shape's name and corners. They are read from its first row. */
export const OUTLINE_COLUMNS: Field[] = [
  {
    key: "isHole",
    label: "Kind",
    kind: [
      [false, "Ground"],
      [true, "Hole"],
    ],
  },
];

export const NO_FLY_COLUMNS: Field[] = [
  { key: "radiusKm", label: "Radius (km)", kind: "km" },
  { key: "marginKm", label: "Margin (km)", kind: "km" },
  {
    key: "outside",
    label: "Kind",
    kind: [
      [false, "Keep out"],
      [true, "Stay inside"],
    ],
  },
];

export const POINT_LIMIT_LABEL = "Own revisit limit (h)";

export const URGENT_ZONE_COLUMNS: Field[] = [
  { key: "radiusKm", label: "Radius (km)", kind: "km" },
  { key: "maxRevisitHours", label: POINT_LIMIT_LABEL, kind: "hours" },
  { key: "marginKm", label: "Margin (km)", kind: "km" },
];

export const DRIFT_LABEL = "Drift (km)";
export const RUNWAY_LABEL = "Runway (° true)";
export const POINT_SIZE_LABEL = "Site size (km)";

const LABELS = new Map([
  ...[...SETTINGS, ...NO_FLY_COLUMNS, ...FLEET_COLUMNS].map(({ key, label }): [string, string] => [
    key,
    label.replace(/ \(.*/, ""),
  ]),
  ["lat", "Latitude"],
  ["lon", "Longitude"],
]);

/** A message from the schema starts with a field's name. A sheet's reader knows the field by its label. */
export const inSheetWords = ({ path, message }: Issue): string =>
  message.replace(/^\w+/, (key) =>
    path[0] === "wind" && key === "speedKmh"
      ? "Wind speed"
      : path[0] === "zones" && key === "maxRevisitHours"
        ? "Own revisit limit"
        : (LABELS.get(key) ?? key),
  );

/** A field's value as its cell shows it. */
export function shownValue({ key, kind }: Field, record: object): string | number {
  const value = (record as Record<string, string | number | boolean | null | undefined>)[key];
  if (Array.isArray(kind)) return kind.find(([choice]) => choice === value)?.[1] ?? "";
  return typeof value === "string" || typeof value === "number" ? value : "";
}

/** The scenario's settings under the keys that the sheet's rows have. */
export const settingsOf = (scenario: Scenario): object => ({
  ...scenario,
  ...scenario.area,
  ...scenario.wind,
  version: FORMAT_VERSION,
});

/** Recheck finds the table by these, and reads the last two. */
export const SUBREGION_HEADERS = ["Subregion", "UAV type", "Aircraft"];

/** Recheck finds the cells for another wind by this, and reads the two after it. */
export const OTHER_WIND = { label: "Try another wind", speedColumn: 4, fromColumn: 7 };

export const axisLabels = (geographic: boolean): string[] =>
  geographic ? ["Latitude", "Longitude"] : ["x (km)", "y (km)"];

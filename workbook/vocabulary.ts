/** The readers' words for the scenario's fields, and where each stands on the scenario sheet. */
import {
  AIM_SETTINGS,
  amountSchema,
  type Declared,
  type FieldWords,
  type Issue,
  type Scenario,
  type Setting,
  SETTINGS,
  TYPE_FIELDS,
} from "../model";
import { withoutFlags } from "./problems";
import { FORMAT_VERSION } from "./record";

export const UNWATCHED = "(unwatched)";
export const METHOD_SETTING = AIM_SETTINGS.method.label;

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
  map: "Map data",
} as const;

export type Field = Pick<Setting, "within" | keyof FieldWords> & Partial<Pick<Setting, "schema">> & { key: string };

export const MAIN_SETTINGS: Field[] = SETTINGS.filter(({ isMain }) => isMain);
export const MORE_SETTINGS: Field[] = SETTINGS.filter(({ isMain }) => !isMain);

export const FLEET_COLUMNS: Field[] = Object.entries<Declared>(TYPE_FIELDS).map(([key, field]) => ({ key, ...field }));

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
  { key: "marginKm", schema: amountSchema, label: "Margin (km)", kind: "km" },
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
  { key: "marginKm", schema: amountSchema, label: "Margin (km)", kind: "km" },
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
  withoutFlags(message).replace(/^\w+|(?<= )[a-z]+[A-Z]\w*/g, (key) =>
    path[0] === "wind" && key === "speedKmh"
      ? "Wind speed"
      : path[0] === "zones" && key === "maxRevisitHours"
        ? "Own revisit limit"
        : (LABELS.get(key) ?? key),
  );

/** A field's value as its cell shows it. */
export function shownValue({ key, kind }: Field, record: object): string | number {
  const value = (record as Record<string, string | string[] | number | boolean | null | undefined>)[key];
  if (Array.isArray(value)) return value.join(", ");
  if (kind === "dateTime" && value) return String(value).replace("T", " ");
  if (Array.isArray(kind)) return kind.find(([choice]) => choice === value)?.[1] ?? "";
  return typeof value === "string" || typeof value === "number" ? value : "";
}

/** The scenario's settings under the keys that the sheet's rows have. */
export const settingsOf = (scenario: Scenario): object => ({
  ...scenario,
  ...scenario.area,
  ...scenario.wind,
  ...scenario.daily,
  version: FORMAT_VERSION,
});

/** Recheck finds the table by these, and reads the last two. */
export const SUBREGION_HEADERS = ["Subregion", "UAV type", "Aircraft"];

/** Recheck finds the cells for another wind by this, and reads the two after it. */
export const OTHER_WIND = { label: "Try another wind", speedColumn: 4, fromColumn: 7 };

export const axisLabels = (geographic: boolean): string[] =>
  geographic ? ["Latitude", "Longitude"] : ["x (km)", "y (km)"];

/** On a timetable's schedule sheet. */
export const SORTIE_HEADER = "Sortie";
export const MISSED_HEADER = "Missed";

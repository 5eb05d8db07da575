/** What the user says a column is, where its header does not tell: from the pane's list, or from `--columns`. */
import { parseAddress } from "../../cells";
import { type Problem, ProblemError, problemError } from "../../problems";
import { quoted, unitFactor } from "../values/numbers";
import { type Header, QUANTITY_OF, type Role } from "./headers";

/** By a column's letter, or by its header or a property's name. Each is a key of `CHOICES`. */
export type ColumnChoices = Record<string, string>;

interface Choice {
  label: string;
  role?: Role;
  unit?: string;
}

const inUnits = (key: string, role: Role, label: string, units: string[]): [string, Choice][] =>
  units.map((unit, i) => [i === 0 ? key : `${key}:${unit}`, { label: `${label} (${unit})`, role, unit }]);

export const CHOICES = new Map<string, Choice>([
  ["ignore", { label: "Leave out" }],
  ["name", { label: "Name", role: "id" }],
  ["lat", { label: "Latitude", role: "lat" }],
  ["lon", { label: "Longitude", role: "lon" }],
  ["lat:south", { label: "Degrees south", role: "lat", unit: "south" }],
  ["lon:west", { label: "Degrees west", role: "lon", unit: "west" }],
  ["lat-lon", { label: "Position, latitude first", role: "latLon" }],
  ["lon-lat", { label: "Position, longitude first", role: "lonLat" }],
  ...inUnits("x", "x", "x or easting", ["km", "m", "ft", "mi", "nm"]),
  ...inUnits("y", "y", "y or northing", ["km", "m", "ft", "mi", "nm"]),
  ["utm-zone", { label: "UTM zone", role: "utmZone" }],
  ["lat-minutes", { label: "Minutes of latitude", role: "latMinutes" }],
  ["lat-seconds", { label: "Seconds of latitude", role: "latSeconds" }],
  ["lat-side", { label: "N or S", role: "latSide" }],
  ["lon-minutes", { label: "Minutes of longitude", role: "lonMinutes" }],
  ["lon-seconds", { label: "Seconds of longitude", role: "lonSeconds" }],
  ["lon-side", { label: "E or W", role: "lonSide" }],
  ...inUnits("limit", "maxRevisitHours", "Revisit limit", ["h", "min", "days"]),
  ...inUnits("size", "snapKm", "Site size", ["km", "m"]),
  ...inUnits("drift", "driftKm", "Drift", ["km", "m"]),
]);

export const HOW_TO_CHOOSE = "Say what each column is (--columns).";

/** A column as the pane lists it. */
export interface ColumnSummary {
  /** Its key in `ColumnChoices`. */
  key: string;
  header: string;
  samples: string[];
  /** What it was read as, as a key of `CHOICES`. */
  choice: string;
}

/** A table that could not be read, with its columns, so that the user can say what they are. */
export class UnclearTable extends ProblemError {
  constructor(
    problems: Problem[],
    readonly columns: ColumnSummary[],
  ) {
    super(problems);
  }
}

export function choiceFor(header: Header | undefined): string {
  const own = [...CHOICES].filter(([, { role }]) => role === header?.role);
  const quantity = header && QUANTITY_OF[header.role];
  const sameUnit = own.find(
    ([, { unit }]) => quantity && unit && unitFactor(unit, quantity) === unitFactor(header.unit ?? "", quantity),
  );
  return (sameUnit ?? own[0])[0];
}

/** The chosen columns, and all those that the user has spoken for. */
export function chosenAmong(
  sheet: string,
  texts: string[],
  width: number,
  choices: ColumnChoices,
): { headers: Header[]; settled: Set<number> } {
  const [headers, settled] = [[] as Header[], new Set<number>()];
  for (const [key, value] of Object.entries(choices)) {
    const byLetter =
      /^[A-Z]{1,2}$/.test(key) && parseAddress(`${key}1`).column < width ? parseAddress(`${key}1`).column : -1;
    const column = byLetter >= 0 ? byLetter : texts.findIndex((text) => text.toLowerCase() === key.toLowerCase());
    const { role, unit } = CHOICES.get(value) ?? {};
    if (column < 0) throw problemError(`It has no column ${quoted(key)}.`, sheet);
    if (role && headers.some((other) => other.role === role))
      throw problemError(`Two columns are both said to be ${CHOICES.get(value)?.label}.`, sheet);
    settled.add(column);
    if (role) headers.push({ role, unit, column, rank: -1, text: texts[column] ?? "", isChosen: true });
  }
  return { headers, settled };
}

/** A command's scenario: its file, with the settings that flags replace. */
import path from "node:path";
import { readScenarioFile } from "../files";
import { ASSIGNMENTS, InputError, METHODS, parseScenario, type ScenarioInput } from "../model";
import { ProblemError, problemError, type Source } from "../workbook";
import { type Flag, type Flags, numberFlag, textFlag } from "./command";
import { readBytes } from "./disk";
import { say } from "./terminal";

type Setting = Flag & { field: keyof ScenarioInput; isText?: boolean };

const SETTING_FLAGS: Record<string, Setting> = {
  method: { field: "method", value: "M", isText: true, help: METHODS.join(", ") },
  "max-revisit": { field: "maxRevisitHours", value: "H", help: "the longest that any ground may go unseen, in hours" },
  "time-limit": { field: "timeLimitSeconds", value: "S", help: "seconds, after which the best plan so far is given" },
  mission: { field: "missionHours", value: "H", help: "the mission's length in hours" },
  assignment: { field: "assignment", value: "A", isText: true, help: ASSIGNMENTS.join(" or ") },
  turns: { field: "turns", value: "T", isText: true, help: "flown for true turns, or timed" },
  reserve: {
    field: "reservePercent",
    value: "PERCENT",
    help: "of endurance, left at landing when flown; 20 by default",
  },
  rotate: { field: "rotate", help: "turn the cuts to line up more points" },
  cluster: { field: "clusterKm", value: "KM", help: "count points this near as one" },
  snap: { field: "snapKm", value: "KM", help: "let a cut pass this far from a point" },
  merge: { field: "merge", help: "join subregions that can share an aircraft" },
  lanes: { field: "showLanes", help: "draw the lanes on the workbook's map" },
};

export const INPUT_FLAGS: Record<string, Flag> = {
  ...SETTING_FLAGS,
  width: { value: "W", help: "the area's width in km; needs --height" },
  height: { value: "H", help: "the area's height in km; needs --width" },
  "wind-speed": { value: "KMH", help: "the wind's speed in km/h; needs --wind-from" },
  "wind-from": { value: "DEG", help: "where it blows from, clockwise from north" },
  sheet: { value: "NAME", help: "which sheet of a workbook; the active one by default" },
  encoding: { value: "NAME", help: "a text file's encoding, such as windows-1251, if it is not found" },
};

export const INPUT_DETAILS =
  "FILE is a scenario (.json or a workbook), or points in .xlsx, .xlsm, CSV, TSV, KML, KMZ or GeoJSON.";

/** The planner's complaints about fields, as complaints about the flags that gave them. */
export function atFlags<T>(flagOf: (field: string) => string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new ProblemError(
      error.issues.map(({ path: steps, message }) => ({ sheet: `--${flagOf(String(steps.at(-1)))}`, message })),
    );
  }
}

function settingsOf(flags: Flags): Partial<ScenarioInput> {
  const settings: Record<string, unknown> = {};
  for (const [name, { field, value, isText }] of Object.entries(SETTING_FLAGS))
    if (flags[name] !== undefined) settings[field] = value && !isText ? numberFlag(flags, name) : flags[name];
  const [width, height] = [numberFlag(flags, "width"), numberFlag(flags, "height")];
  if ((width === undefined) !== (height === undefined))
    throw problemError("Give both --width and --height, or neither.");
  if (width !== undefined) settings.area = { width, height };
  const [speedKmh, fromDeg] = [numberFlag(flags, "wind-speed"), numberFlag(flags, "wind-from")];
  if ((speedKmh === undefined) !== (fromDeg === undefined))
    throw problemError("Give both --wind-speed and --wind-from, or neither.");
  if (speedKmh !== undefined) settings.wind = { speedKmh, fromDeg };
  const flagOf = (field: string): string =>
    Object.keys(SETTING_FLAGS).find((name) => SETTING_FLAGS[name].field === field) ??
    { speedKmh: "wind-speed", fromDeg: "wind-from" }[field] ??
    field;
  atFlags(flagOf, () => parseScenario({ points: [{ x: 0, y: 0 }], ...settings }));
  return settings;
}

export async function readInput(file: string, flags: Flags): Promise<Source> {
  const options = {
    settings: settingsOf(flags),
    sheet: textFlag(flags, "sheet"),
    encoding: textFlag(flags, "encoding"),
  };
  const source = await readScenarioFile(path.basename(file), await readBytes(file), options);
  for (const note of source.notes) say(note);
  return source;
}

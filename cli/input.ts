/** A command's scenario: its file, with the settings that flags replace. */
import path from "node:path";
import {
  type FileOptions,
  type Parts,
  readAreaFile,
  readScenarioFile,
  withElevationFiles,
  withNoFlyFile,
} from "../files";
import {
  isTextKind,
  listed,
  parseScenario,
  readDays,
  readTimeOfDay,
  type ScenarioInput,
  SETTINGS,
  TEXT_READERS,
  WHOLE_DAY,
  type Wind,
} from "../model";
import { CHOICES, type ColumnChoices, problemError, type Source } from "../workbook";
import { atFlags, type Flag, type Flags, numberFlag, textFlag } from "./command";
import { exists, largeFile, readBytes } from "./disk";
import { FLEET_FLAGS, withFleetFlags } from "./fleetFlags";
import { say } from "./terminal";

const FLAGGED = SETTINGS.flatMap(({ key, kind, flag }) => (flag ? { key, kind, ...flag } : []));

export const WIND_FLAGS: Record<string, Flag> = {
  "wind-speed": { value: "KMH", help: "the wind's speed in km/h; needs --wind-from" },
  "wind-from": { value: "DEG", help: "where it blows from, clockwise from north" },
};

export const INPUT_FLAGS: Record<string, Flag> = {
  ...Object.fromEntries(FLAGGED.map(({ name, value, help }) => [name, { value, help }])),
  width: { value: "W", help: "the area's width in km; needs --height" },
  height: { value: "H", help: "the area's height in km; needs --width" },
  daily: {
    value: "FROM-TO",
    help: "for a timetable: the hours in which UAVs fly, such as 06:00-20:00 or sunrise-sunset",
  },
  days: { value: "LIST", help: "for a timetable: the days on which they fly, such as Mon-Fri" },
  ...WIND_FLAGS,
  ...FLEET_FLAGS,
  altitude: { value: "M", help: "the flying height of each UAV type that has none, which mission files need" },
  area: { value: "FILE", help: "take the outline from a map file" },
  "no-fly": { value: "FILE", repeats: true, help: "add no-fly zones from a map or airspace file; may be repeated" },
  elevation: {
    value: "FILE",
    repeats: true,
    help: "plan over these heights: GeoTIFF, SRTM .hgt, DTED or ESRI ASCII; may be repeated",
  },
  "elevation-crs": { value: "EPSG:N", help: "the map grid of an elevation file that does not say" },
  "elevation-unit": { value: "m|ft", help: "the unit of an elevation file that does not say" },
  "missing-height": { value: "M", help: "the height to take where the elevation has none, such as 0 for the sea" },
  "highest-ground": { value: "M", help: "above sea level, so that airspace surely above every UAV is left out" },
  "corridor-km": { value: "W", help: "a line in a file is ground of this whole width" },
  "edge-km": { value: "W", help: "a polygon in a file gives a band of this whole width along its edge" },
  box: { help: "a polygon gives only the box around it" },
  crs: { value: "EPSG:N", help: "the map grid that x and y are in" },
  columns: { value: "LIST", help: "what columns or properties are, by letter or header: B=lat,C=lon,Every=limit:min" },
  sheet: { value: "NAME", help: "which sheet of a workbook; the active one by default" },
  encoding: { value: "NAME", help: "a text file's encoding, such as windows-1251, if it is not found" },
};

export const INPUT_DETAILS =
  "FILE is a scenario (.json or a workbook), a table of points (.xlsx or CSV), or a map:\nKML, KMZ, GeoJSON, GPX, WKT, a shapefile or a GeoPackage.";

export function windOf(flags: Flags): Wind | undefined {
  const [speedKmh, fromDeg] = [numberFlag(flags, "wind-speed", "kmh"), numberFlag(flags, "wind-from")];
  if ((speedKmh === undefined) !== (fromDeg === undefined))
    throw problemError("Give both --wind-speed and --wind-from, or neither.");
  const wind = speedKmh === undefined ? undefined : { speedKmh, fromDeg };
  const flagOf = (field: string): string => (field === "speedKmh" ? "wind-speed" : "wind-from");
  return atFlags(flagOf, () => parseScenario({ points: [{ x: 0, y: 0 }], wind })).wind;
}

function dailyOf(flags: Flags): object | undefined {
  const [hours, days] = [textFlag(flags, "daily"), textFlag(flags, "days")];
  if (hours === undefined && days === undefined) return undefined;
  const times = hours?.split(/\s*[-–]\s*/).map(readTimeOfDay);
  if (times && times.length !== 2)
    throw problemError(`"${hours}" is not two times, such as 06:00-20:00 or sunrise-sunset.`, "--daily");
  return {
    ...(times ? { from: times[0], to: times[1] } : WHOLE_DAY),
    ...(days !== undefined && { days: readDays(days) }),
  };
}

function settingsOf(flags: Flags): Partial<ScenarioInput> {
  const settings: Record<string, unknown> = {};
  for (const { key, kind, name } of FLAGGED)
    if (flags[name] !== undefined)
      settings[key] = isTextKind(kind)
        ? TEXT_READERS[kind](String(flags[name]))
        : Array.isArray(kind)
          ? flags[name]
          : numberFlag(flags, name, kind);
  const daily = dailyOf(flags);
  if (daily) settings.daily = daily;
  const [width, height] = [numberFlag(flags, "width"), numberFlag(flags, "height")];
  if ((width === undefined) !== (height === undefined))
    throw problemError("Give both --width and --height, or neither.");
  if (width !== undefined) settings.area = { width, height };
  const wind = windOf(flags);
  if (wind) settings.wind = wind;
  const flagOf = (field: string): string =>
    FLAGGED.find(({ key }) => key === field)?.name ??
    (field === "from" || field === "to" ? "daily" : /^\d/.test(field) ? "days" : field);
  // The file may give the method and the start that these flags need, so they are checked again with it.
  const needsTimetable = daily || SETTINGS.some(({ key, needsTimetable }) => needsTimetable && key in settings);
  atFlags(flagOf, () =>
    parseScenario({
      points: [{ x: 0, y: 0 }],
      ...(needsTimetable && { method: "timetable", start: "2000-01-01T00:00" }),
      ...settings,
    }),
  );
  return settings;
}

function choicesOf(list: string | undefined): ColumnChoices | undefined {
  const pairs = list?.split(",").map((entry) => {
    const [key, value] = [
      entry.slice(0, Math.max(0, entry.lastIndexOf("="))).trim(),
      entry
        .slice(entry.lastIndexOf("=") + 1)
        .trim()
        .toLowerCase(),
    ];
    const own = CHOICES.has(value) ? value : value.replace(/:(h|km)$/, "");
    if (key === "" || !CHOICES.has(own))
      throw problemError(
        `"${entry}" is not COLUMN=USE. The uses are ${listed([...CHOICES.keys()], Infinity)}.`,
        "--columns",
      );
    return [key, own];
  });
  return pairs && Object.fromEntries(pairs);
}

/** A shapefile's other parts lie beside it, with their extensions in either case. */
const partsBeside =
  (file: string): Parts =>
  async (extension) => {
    for (const own of [extension, extension.toUpperCase()].map((end) => file.replace(/\.\w+$/, `.${end}`)))
      if (await exists(own)) return readBytes(own);
    return undefined;
  };

async function withElevationFlags(source: Source, flags: Flags): Promise<Source> {
  const [files, unit] = [(flags.elevation ?? []) as string[], textFlag(flags, "elevation-unit")];
  const idle = ["elevation-crs", "elevation-unit", "missing-height"].find((name) => flags[name] !== undefined);
  if (files.length === 0) return idle ? Promise.reject(problemError("It needs --elevation.", `--${idle}`)) : source;
  if (unit !== undefined && unit !== "m" && unit !== "ft")
    throw problemError(`"${unit}" is not m or ft.`, "--elevation-unit");
  const opened = await Promise.all(
    files.map(async (file) => ({ ...(await largeFile(file)), parts: partsBeside(file) })),
  );
  return withElevationFiles(source, opened, {
    crs: textFlag(flags, "elevation-crs"),
    unit,
    missingM: numberFlag(flags, "missing-height", "metres"),
  });
}

export async function readInput(file: string, flags: Flags): Promise<Source> {
  const [settings, areaFile] = [settingsOf(flags), textFlag(flags, "area")];
  const options: FileOptions = {
    encoding: textFlag(flags, "encoding"),
    crs: textFlag(flags, "crs"),
    box: flags.box === true,
    corridorKm: numberFlag(flags, "corridor-km", "km"),
    edgeKm: numberFlag(flags, "edge-km", "km"),
    highestGroundM: numberFlag(flags, "highest-ground", "metres"),
  };
  for (const [flag, km = 1] of [
    ["--corridor-km", options.corridorKm],
    ["--edge-km", options.edgeKm],
  ] as const)
    if (!(km >= 0.001 && km <= 1000)) throw problemError("It must be from 0.001 to 1,000 km.", flag);
  if (areaFile && settings.area) throw problemError("Give --area, or --width and --height, not both.");
  const opening = async (own: string): Promise<[string, Uint8Array, FileOptions]> => [
    path.basename(own),
    await readBytes(own),
    { ...options, parts: partsBeside(own) },
  ];

  const ground = areaFile ? await readAreaFile(...(await opening(areaFile))) : undefined;
  const [name, bytes, own] = await opening(file);
  let source = await readScenarioFile(name, bytes, {
    ...own,
    settings: { ...settings, ...(ground && { area: ground.area }) },
    sheet: textFlag(flags, "sheet"),
    choices: choicesOf(textFlag(flags, "columns")),
  });
  source.notes.push(...(ground?.notes ?? []));
  source = await withFleetFlags(source, flags);
  const altitudeM = numberFlag(flags, "altitude", "metres");
  if (altitudeM !== undefined) {
    const fleet = source.scenario.fleet.map((type) => ({ ...type, altitudeM: type.altitudeM ?? altitudeM }));
    source.scenario = atFlags(
      () => "altitude",
      () => parseScenario({ ...source.scenario, fleet }),
    );
  }
  for (const zones of (flags["no-fly"] ?? []) as string[])
    source = await withNoFlyFile(source, ...(await opening(zones)));
  source = await withElevationFlags(source, flags);
  for (const note of source.notes) say(note);
  return source;
}

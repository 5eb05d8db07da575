/** Any supported file as a scenario, as the outline of one, or as its no-fly zones. */
import { listed, parseScenario, type Scenario } from "../../model";
import {
  type Area,
  inFile,
  isScenarioSheet,
  NO_POINTS_FOUND,
  problemError,
  readOwnSheet,
  readScenarioSheet,
  readSelectedCells,
  scenarioSheetBehind,
  type SheetData,
  type Source,
} from "../../workbook";
import type { XlsxReader } from "../xlsx/reader";
import { type ContentOptions, withChosenShapes } from "./contents";
import { partedCells } from "./delimited";
import type { ElevationOptions } from "./elevation/elevation";
import type { Geometry, MapFile } from "./maps/mapFile";
import { areaFrom, checkHasNoZones, type MapOptions, scenarioFrom, withNamedZones } from "./maps/mapScenario";
import { withZonesFrom, type ZoneOptions } from "./maps/noFly";
import { readCircleTable, readWktTable } from "./maps/shapeTables";
import { type Opened, openFile, type OpenOptions } from "./open";
import { withGrids } from "./withGrids";

export interface FileOptions extends OpenOptions, MapOptions, ZoneOptions, ContentOptions {
  elevation?: Pick<ElevationOptions, "unit" | "missingM">;
  /** Which sheet of a workbook. */
  sheet?: string;
  /** The user's selection on that sheet. */
  selection?: Area;
}

/** A scenario sheet or the user's own table. Undefined if nothing on it looks like points. */
export async function readSheetData(
  data: SheetData,
  options: FileOptions & { delimiter?: string },
): Promise<Source | undefined> {
  if (isScenarioSheet(data)) return readScenarioSheet(data, options.settings);
  const map = readWktTable(data, options.delimiter);
  if (map) return scenarioFrom(data.name, map, options);
  const parted = partedCells(data);
  if (parted) {
    const source = await readSheetData(parted.sheet, { ...options, selection: undefined, delimiter: parted.delimiter });
    source?.notes.push(`Each row of ${data.name} is one cell, which was parted at its "${parted.delimiter}" signs.`);
    return source;
  }
  const { selection } = options;
  return withGrids(
    (gridOf) =>
      (selection && readSelectedCells(data, selection, { ...options, gridOf })) ||
      readOwnSheet(data, { ...options, gridOf }),
  );
}

/** The sheet asked for; else the active one, the scenario behind it, or the only one with points. */
async function fromWorkbook(book: XlsxReader, name: string, options: FileOptions): Promise<Source> {
  const { sheet } = options;
  const heads = await book.heads();
  const read = async (own: string): Promise<Source | undefined> => {
    const data = await book.read(scenarioSheetBehind(heads, own));
    return readSheetData(data, options);
  };
  const first = book.sheetNamed(sheet);
  const offer = (own: string): void =>
    options.onOpened?.({ sheets: { names: heads.filter(({ mark }) => !mark).map((head) => head.name), read: own } });
  offer(first);
  const source = await read(first);
  if (source || sheet !== undefined) return source ?? Promise.reject(problemError(NO_POINTS_FOUND, first));

  const others = heads.filter((head) => head.name !== first && !head.mark).map((head) => head.name);
  const results = await Promise.allSettled(others.map(read));
  const hopeful = others.filter((_, i) => results[i].status === "rejected" || results[i].value);
  if (hopeful.length === 1) {
    offer(hopeful[0]);
    return (await read(hopeful[0])) as Source;
  }
  throw problemError(
    hopeful.length === 0
      ? NO_POINTS_FOUND
      : `${listed(hopeful)} could each hold the points. Say which Sheet to read (--sheet).`,
    name,
  );
}

function fromJson(name: string, value: unknown, { settings, crs }: FileOptions): Source {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw problemError(
      'It is JSON, but not GeoJSON or a scenario, which is an object such as { "points": [...] }.',
      name,
    );
  const notes = crs ? [`A scenario is in km or degrees, so the grid ${crs} was not used for ${name}.`] : [];
  return { scenario: inFile(name, () => parseScenario({ ...value, ...settings })), notes };
}

async function sourceIn(name: string, opened: Opened, options: FileOptions): Promise<Source> {
  if ("map" in opened) {
    const { crs } = opened.map.crs ? options : ownGridFirst(opened.map, options);
    const source = await scenarioFrom(name, withChosenShapes(name, opened.map, options), { ...options, crs });
    const unused =
      crs === options.crs ? [] : [`${name} is in degrees, so the grid ${options.crs} was not used for it.`];
    return { ...source, notes: [...source.notes, ...unused] };
  }
  if ("book" in opened) return fromWorkbook(opened.book, name, options);
  if ("json" in opened) return fromJson(name, opened.json, options);
  return (
    (await readSheetData(opened.sheet, { ...options, delimiter: opened.delimiter })) ??
    Promise.reject(problemError(NO_POINTS_FOUND, name))
  );
}

/** @throws ProblemError */
export async function readScenarioFile(name: string, bytes: Uint8Array, options: FileOptions = {}): Promise<Source> {
  const opened = await openFile(name, bytes, options);
  const source = await sourceIn(name, opened, options);
  return { ...source, notes: [...source.notes, ...opened.notes] };
}

async function mapIn(
  name: string,
  bytes: Uint8Array,
  options: FileOptions,
  fromTable?: (sheet: SheetData, delimiter?: string) => MapFile | undefined,
): Promise<MapFile> {
  const opened = await openFile(name, bytes, options);
  if ("map" in opened) return { ...opened.map, notes: [...opened.map.notes, ...opened.notes] };
  const table =
    fromTable &&
    ("sheet" in opened
      ? fromTable(opened.sheet, opened.delimiter)
      : "book" in opened && fromTable(await opened.book.read(opened.book.sheetNamed())));
  if (table) return { ...table, notes: [...table.notes, ...opened.notes] };
  throw problemError(
    "It holds no shapes. Give KML, KMZ, GeoJSON, WKT, GPX, a shapefile, OpenAir, ED-269 or ED-318. Corners can also be pasted into a scenario sheet.",
    name,
  );
}

/** A grid that the file names itself is believed, since `crs` may be meant for another file. */
const ownGridFirst = (file: MapFile, options: FileOptions): FileOptions => ({
  ...options,
  crs: file.crs ?? (file.features.some(({ geometries }) => geometries.some(isOffEarth)) ? options.crs : undefined),
});

function isOffEarth(geometry: Geometry): boolean {
  const [place] = "at" in geometry ? [geometry.at] : "line" in geometry ? geometry.line : (geometry.rings[0] ?? []);
  return place !== undefined && (Math.abs(place.x) > 360 || Math.abs(place.y) > 90);
}

/** @throws ProblemError */
export async function readAreaFile(
  name: string,
  bytes: Uint8Array,
  options: FileOptions = {},
): ReturnType<typeof areaFrom> {
  const file = await mapIn(name, bytes, options);
  checkHasNoZones(name, file);
  return areaFrom(name, file, ownGridFirst(file, options));
}

/** The scenario with a file's ground as its outline, and with any zones that the file has. @throws ProblemError */
export async function withOutlineFile(
  given: Partial<Scenario>,
  name: string,
  bytes: Uint8Array,
  options: FileOptions = {},
): Promise<Source> {
  const file = withChosenShapes(name, await mapIn(name, bytes, options), options);
  const own = ownGridFirst(file, options);
  return withNamedZones(name, file, own, async (ground) => {
    const { area, notes } = await areaFrom(name, ground, own);
    return { scenario: inFile(name, () => parseScenario({ ...given, area, turns: "flown" })), notes };
  });
}

/** @throws ProblemError */
export async function withNoFlyFile(
  source: Source,
  name: string,
  bytes: Uint8Array,
  options: FileOptions = {},
): Promise<Source> {
  const file = withChosenShapes(name, await mapIn(name, bytes, options, readCircleTable), options, true);
  return withZonesFrom(source, name, file, { ...ownGridFirst(file, options), edgeKm: undefined });
}

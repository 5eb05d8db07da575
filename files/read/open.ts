/** Tells what a file is from its content, so that a wrong extension does no harm, and reads it as that. */
import { unzipSync } from "fflate";
import { listed } from "../../model";
import { problemError, READ_LIMITS, type SheetData } from "../../workbook";
import { isZip, Package } from "../xlsx/package";
import { XlsxReader } from "../xlsx/reader";
import { readDelimited } from "./delimited";
import { parseJson } from "./json";
import { isMapJson, readMapJson } from "./maps/geoJson";
import { isPoly, readPoly, readQgcPlan } from "./maps/groundStations";
import type { MapFile } from "./maps/mapFile";
import { isOpenAir, readOpenAir } from "./maps/openAir";
import type { Parts } from "./maps/shapefile";
import { readWktTable } from "./maps/shapeTables";
import { isWkt, readWkt } from "./maps/wkt";
import { readGpx, readKml } from "./maps/xmlMaps";
import { refuseByKey, refuseByPart, refuseByRoot, refuseByStart } from "./refusals";
import { decode } from "./text";

export interface OpenOptions {
  encoding?: string;
  /** For a shapefile that lies beside its parts. */
  parts?: Parts;
  /** For a KML file in a KMZ: the text of another layer there. */
  linked?: (href: string) => string | undefined;
}

export type Opened = { notes: string[] } & (
  { map: MapFile } | { book: XlsxReader } | { json: unknown } | { sheet: SheetData; delimiter: string }
);

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > READ_LIMITS.fileBytes)
    throw problemError(`It is larger than ${READ_LIMITS.fileBytes / 1e6} MB, which is the limit.`, name);
}

const isShapefile = (bytes: Uint8Array): boolean =>
  bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0x27 && bytes[3] === 0x0a;

function fromXml(name: string, text: string, linked: OpenOptions["linked"]): MapFile {
  const root = /<(?:[\w.-]+:)?([A-Za-z][\w.-]*)/.exec(text.slice(0, 20_000).replace(/<!--[^]*?-->/g, ""))?.[1] ?? "";
  if (root === "gpx") return readGpx(name, text);
  if (!/^(kml|Document|Folder|Placemark)$/.test(root)) refuseByRoot(name, [root]);
  return readKml(name, text, linked);
}

function fromText(name: string, text: string, notes: string[], linked: OpenOptions["linked"]): Opened {
  const start = text.trimStart().slice(0, 200);
  if (start === "") throw problemError("It is empty.", name);
  if (/^(\{|\[\s*[{["\]])/.test(start) || /\.(geo)?json$/i.test(name)) {
    const json = parseJson(name, text);
    if (isMapJson(json)) return { map: readMapJson(name, json), notes };
    const plan = readQgcPlan(name, json);
    if (plan) return { map: plan, notes };
    refuseByKey(name, Object.keys(json ?? {}).slice(0, 100));
    return { json, notes };
  }
  if (/^<[?!a-z]/i.test(start)) return { map: fromXml(name, text, linked), notes };
  if (isPoly(name, start)) return { map: readPoly(name, text), notes };
  if (isOpenAir(text)) return { map: readOpenAir(name, text), notes };
  if (isWkt(start) && !/^POINT[^)]*\)[ \t]*[,;\t|]/i.test(start)) return { map: readWkt(name, text), notes };
  // A list of ground control points starts with its grid, and has a name, x, y and z on each line.
  const grid = /^(EPSG:\d+)[ \t]*[\r\n]\s*[^\s\d]\S*([ \t]+-?[\d.]+){3}\s/i.exec(`${start}\n`)?.[1];
  const table = readDelimited(
    name,
    grid ? text.replace(grid, `name x(${grid}) y(${grid}) z`).replaceAll("\t", " ") : text,
  );
  const map = readWktTable(table.sheet, table.delimiter);
  return { ...(map ? { map } : table), notes };
}

/** Only the parts that are needed are unpacked, once their sizes have been checked. */
async function fromZip(name: string, bytes: Uint8Array, options: OpenOptions): Promise<Opened> {
  const sizes = new Map<string, number>();
  const unzipped = (wanted?: string): Uint8Array | undefined => {
    if (wanted !== undefined) checkFileSize(`${name}, ${wanted}`, sizes.get(wanted) ?? 0);
    try {
      return Object.values(
        unzipSync(bytes, { filter: (part) => sizes.set(part.name, part.originalSize) && part.name === wanted }),
      )[0];
    } catch {
      throw problemError("It is damaged or cut short, or has a password, and cannot be unzipped.", name);
    }
  };
  unzipped();
  const names = [...sizes.keys()].filter(
    (part) => !/(^|\/)(__MACOSX\/|\.[^/]*$)|\/$/.test(part) || part.endsWith(".rels"),
  );
  const found = [/\.kml$/i, /\.shp$/i, /\.gpkg$/i]
    .map((pattern) => names.filter((part) => pattern.test(part)))
    .find(({ length }) => length > 0);
  if (!found) refuseByPart(name, names);
  if (!found && names.includes("[Content_Types].xml"))
    return { book: new XlsxReader(name, Package.open(name, bytes)), notes: [] };
  const choices = found ?? names.filter((part) => /\.(csv|tsv|txt|(geo)?json|gpx|wkt|air|openair)$/i.test(part));
  const chosen = choices.find((part) => part === "doc.kml") ?? (choices.length === 1 ? choices[0] : undefined);
  if (!chosen)
    throw problemError(
      choices.length > 0
        ? `It holds ${listed(choices)}. Unpack it, and give one of them.`
        : "It is a zip file, but not an .xlsx workbook, and holds no map or table.",
      name,
    );
  const parts: Parts = async (extension) =>
    unzipped(names.find((part) => part.toLowerCase() === chosen.toLowerCase().replace(/shp$/, extension)));
  const read = new Set([chosen]);
  const linked = (href: string): string | undefined => {
    const part = href.replace(/^\.\//, "");
    return choices.includes(part) && read.size < read.add(part).size
      ? decode(name, unzipped(part) ?? new Uint8Array()).text
      : undefined;
  };
  const opened = await unpacked(name, unzipped(chosen) ?? new Uint8Array(), { ...options, parts, linked });
  const others = choices.filter((part) => !read.has(part));
  return {
    ...opened,
    notes: [...opened.notes, ...(others.length > 0 ? [`Left out of ${name}: ${listed(others)}.`] : [])],
  };
}

async function unpacked(
  name: string,
  bytes: Uint8Array,
  { encoding, linked, parts = async () => undefined }: OpenOptions,
): Promise<Opened> {
  refuseByStart(name, bytes);
  if (isShapefile(bytes)) {
    if (/\.shx$/i.test(name)) throw problemError("This is the .shx part of a shapefile. Give the .shp part.", name);
    const { readShapefile } = await import(/* webpackChunkName: "shapefile" */ "./maps/shapefile");
    return { map: await readShapefile(name, bytes, parts, encoding), notes: [] };
  }
  if (String.fromCharCode(...bytes.subarray(0, 13)) === "SQLite format") {
    const { readGeoPackage } = await import(/* webpackChunkName: "geoPackage" */ "./maps/geoPackage");
    return { map: await readGeoPackage(name, bytes), notes: [] };
  }
  const { text, notes } = decode(name, bytes, encoding);
  return fromText(name, text, notes, linked);
}

/** @throws ProblemError */
export async function openFile(name: string, bytes: Uint8Array, options: OpenOptions): Promise<Opened> {
  checkFileSize(name, bytes.length);
  return isZip(bytes) ? fromZip(name, bytes, options) : unpacked(name, bytes, options);
}

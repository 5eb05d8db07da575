/** The EPSG's map grids, and which of them a .prj file stands for. */
import current from "epsg-index/all.json";
import proj4 from "proj4";
import datums from "proj4/lib/constants/Datum";
import older from "proj4-list";
import { groupBy } from "../../model";

/** proj4's kinds of datum that come with a shift to WGS 84, or need none. */
const SHIFTED_DATUMS = [1, 2, 4];
const WGS84_RADIUS_M = 6_378_137;
/** The mean shift for the contiguous United States. The exact one needs grid files. */
const NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

const OTHER_CODES: Record<string, string> = { 4979: "4326", 900913: "3857", 102100: "3857" };

export interface ListedGrid {
  code: string;
  definition: string;
  /** Of the best shift that the EPSG has for its datum. */
  accuracyM?: number;
}

const hasShift = (definition = ""): boolean => /towgs84|datum=/.test(definition);
const datumOf = (code: string): string | undefined => /GEOGCS\["[^"]*"/.exec(current[code]?.wkt ?? "")?.[0];
let codesInDegrees: Map<string | undefined, string[]> | undefined;

/** proj4 has a shift for most datums, under the code of the datum's own latitudes and longitudes. */
function shiftKnownToProj4(code: string): string | undefined {
  codesInDegrees ??= groupBy(
    Object.keys(current).filter((own) => current[own]?.proj4?.startsWith("+proj=longlat")),
    datumOf,
  );
  return (datumOf(code) ? (codesInDegrees.get(datumOf(code)) ?? []) : [])
    .map((own) => datums[`EPSG_${own}`]?.towgs84)
    .find(Boolean);
}

/**
 * The older list comes first, since its shifts are sound. The current one has many more grids, but some of its rotations
 * have the wrong sign or unit, so only its shifts without one are used.
 */
export function listedGrid(given: string): ListedGrid | undefined {
  const code = OTHER_CODES[given] ?? given;
  const [old, { proj4: own, accuracy }] = [older[`EPSG:${code}`]?.[1], current[code] ?? {}];
  if (!own || hasShift(old)) return old ? { code, definition: old } : undefined;
  const shift = shiftKnownToProj4(code) ?? /towgs84=(\S+,0,0,0,0)(?= |$)/.exec(own)?.[1];
  const definition = own.replace(/\+towgs84=\S+/, "") + (shift ? ` +towgs84=${shift}` : "");
  return { code, definition, accuracyM: accuracy ?? undefined };
}

export interface Projection extends Partial<Record<(typeof PARAMETERS)[number], number>> {
  a: number;
  to_meter?: number;
  names: string[];
  projName: string;
  datum: { datum_type: number; datum_params?: number[] };
}

const PARAMETERS = ["a", "b", "x0", "y0", "long0", "lat0", "lat1", "lat2", "k0"] as const;

export const projectionOf = (definition: string): Projection => new proj4.Proj(definition) as unknown as Projection;

/** proj4 has no grid files, and knows some of Esri's words by other names. South and west are turned round apart. */
export const readable = (definition: string): string =>
  definition
    .replace("+datum=NAD27", NAD27)
    .replace(/(1927",\s*SPHEROID\[[^[\]]*(\[[^\]]*\])?\])/, "$1,TOWGS84[-8,160,176]")
    .replace(/\+nadgrids=(?!@null)\S+|\+axis=wsu|_South_Orientated/g, "")
    .replace(/(New_Zealand_Map_Grid.*)Longitude_Of_Origin/, "$1Central_Meridian");

export const isShifted = ({ datum, a }: Projection): boolean =>
  SHIFTED_DATUMS.includes(datum.datum_type) || Math.abs(a - WGS84_RADIUS_M) <= 1;

/** The names of a definition's datum, in a form in which Esri's and the EPSG's agree. */
const datumNamesIn = (wkt: string): string[] =>
  [...wkt.matchAll(/(?:GEOGCS|DATUM)\["([^"]*)"/g)].map(([, name]) =>
    name
      .toLowerCase()
      .replace(/^(gcs|d)_|datum|[^a-z\d]/g, "")
      .replace(/^wgs19/, "wgs"),
  );

const figuresOf = (one: Projection): number[] => [
  ...PARAMETERS.filter((key) => !/^lat[12]/.test(key)).map((key) => one[key] ?? Number(key === "k0")),
  ...(/lcc|Lambert|Albers/.test(one.names.join()) ? [one.lat1 ?? 0, one.lat2 ?? 0].sort() : []),
  one.to_meter ?? 1,
];

/** Those that can be read and have a shift, each with its projection. */
const shiftedAmong = (codes: string[]): (ListedGrid & { projection: Projection })[] =>
  codes.flatMap((code) => {
    try {
      const grid = listedGrid(code) as ListedGrid;
      const projection = projectionOf(readable(grid.definition));
      return isShifted(projection) ? { ...grid, projection } : [];
    } catch {
      return [];
    }
  });

/** Empty for none. */
const shiftOf = ({ projection }: { projection: Projection }): string =>
  (projection.datum.datum_params ?? []).some((value) => value !== 0) ? String(projection.datum.datum_params) : "";

/**
 * A .prj file seldom gives its datum's shift, so it is taken from the listed grid with the same datum and figures, or
 * else from that datum's other grids if they agree. If the datum's name is not known, only one datum may have those
 * figures. Undefined if no shift is needed, or none is found.
 */
export function listedTwinOf(wkt: string): ListedGrid | undefined {
  const own = projectionOf(readable(wkt));
  const [names, wanted] = [datumNamesIn(wkt), figuresOf(own)];
  const named = Object.keys(current).filter((code) =>
    datumNamesIn(current[code]?.wkt ?? "").some((name) => names.includes(name)),
  );
  // Many datums that are in no list share the figures of degrees and of UTM.
  const isCommon = own.projName === "longlat" || (own.k0 === 0.9996 && own.x0 === 500_000);
  // A shift that proj4 guesses from a datum's name does not count: it has Belgium's with the wrong signs.
  const needsNone = isShifted(own) && shiftOf({ projection: own }) === "";
  const grids = shiftedAmong(named.length > 0 || isCommon || needsNone ? named : Object.keys(current));
  if (isShifted(own) && grids.every((grid) => shiftOf(grid) === "")) return undefined;
  const twins = grids.filter(
    ({ projection }) =>
      projection.names[0] === own.names[0] &&
      figuresOf(projection).every((value, i) => Math.abs(value - wanted[i]) <= 1e-8 * Math.max(1, Math.abs(value))),
  );
  if (new Set(twins.map(shiftOf)).size === 1) return twins[0];
  const stated = grids.filter(({ definition }) => definition.includes("towgs84"));
  if (named.length === 0 || new Set(stated.map(shiftOf)).size !== 1) return undefined;
  const shift = /towgs84=(\S+)/.exec(stated[0].definition)?.[1];
  return { ...stated[0], definition: wkt.replace(/SPHEROID\[[^[\]]*(\[[^\]]*\])?\]/, `$&,TOWGS84[${shift}]`) };
}

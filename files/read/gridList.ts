/** The EPSG's map grids, and which of them a .prj file stands for. */
import current from "epsg-index/all.json";
import proj4 from "proj4";
import older from "proj4-list";
import { type Datum, datumNamedIn, datumOfGrid } from "./datums";

const WGS84_RADIUS_M = 6_378_137;
const OTHER_CODES: Record<string, string> = { 4979: "4326", 900913: "3857", 102100: "3857" };
const PARAMETERS = ["a", "b", "x0", "y0", "long0", "lat0", "lat1", "lat2", "k0"] as const;

export interface ListedGrid {
  /** For proj4. */
  definition: string;
  /** Its shifts are used in place of the definition's own. */
  datum?: Datum;
}

export interface Projection extends Partial<Record<(typeof PARAMETERS)[number], number>> {
  a: number;
  b: number;
  to_meter?: number;
  names: string[];
  projName: string;
  datumCode?: string;
  datum: { datum_params?: number[] };
}

/** proj4 has no grid files, and knows some of Esri's words by other names. South and west are turned round apart. */
const readable = (definition: string): string =>
  definition
    .replace("+datum=NAD27", "+ellps=clrk66")
    .replace(/\+nadgrids=(?!@null)\S+|\+axis=wsu|_South_Orientated/g, "")
    .replace(
      /(\["Mercator"\].*)"Standard_Parallel_1",([-\d.]+)/,
      (_, head, lat) => `${head}"lat_ts",${(lat * Math.PI) / 180}`,
    )
    .replace(/(New_Zealand_Map_Grid.*)Longitude_Of_Origin/, "$1Central_Meridian");

/** `shift` takes the place of the definition's own. @throws if proj4 cannot read it. */
export function projectionOf(definition: string, shift?: number[]): Projection {
  const projection = new proj4.Proj(readable(definition)) as unknown as Projection;
  if (!shift) return projection;
  const { datum } = projectionOf(`+proj=longlat +a=${projection.a} +b=${projection.b} +towgs84=${shift.join()}`);
  return Object.assign(projection, { datum, datumCode: undefined });
}

export const isOnWgs84Ellipsoid = ({ a }: Projection): boolean => Math.abs(a - WGS84_RADIUS_M) <= 1;

/** The older list has the codes that have been withdrawn, and Esri's. */
export function listedGrid(given: string): ListedGrid | undefined {
  const code = OTHER_CODES[given] ?? given;
  const definition = older[`EPSG:${code}`]?.[1] || current[code]?.proj4;
  return definition ? { definition, datum: datumOfGrid(code) } : undefined;
}

const figuresOf = (one: Projection): number[] => [
  ...PARAMETERS.filter((key) => !/^lat[12]/.test(key)).map((key) => one[key] ?? Number(key === "k0")),
  ...(/lcc|Lambert|Albers/.test(one.names.join()) ? [one.lat1 ?? 0, one.lat2 ?? 0].sort() : []),
  one.to_meter ?? 1,
];

function hasFiguresOf(own: Projection, { definition }: ListedGrid): boolean {
  const wanted = figuresOf(own);
  try {
    const other = projectionOf(definition);
    return (
      other.names[0] === own.names[0] &&
      figuresOf(other).every((value, i) => Math.abs(value - wanted[i]) <= 1e-8 * Math.max(1, Math.abs(value)))
    );
  } catch {
    return false;
  }
}

/**
 * A .prj file seldom gives its datum's shift, so the datum is found by its name. If the name is not known, the grid's
 * figures may still belong to one datum alone. @throws if proj4 cannot read it.
 */
export function gridInPrj(wkt: string): ListedGrid {
  const own = projectionOf(wkt);
  if (wkt.includes("TOWGS84")) return { definition: wkt };
  const datum = datumNamedIn(wkt);
  if (datum) return { definition: wkt, datum };
  // Many datums that are in no list share the figures of degrees and of UTM.
  const isCommon = own.projName === "longlat" || (own.k0 === 0.9996 && own.x0 === 500_000);
  if (isCommon || isOnWgs84Ellipsoid(own)) return { definition: wkt };
  const twins = Object.keys(current)
    .flatMap((code) => listedGrid(code) ?? [])
    .filter((grid) => hasFiguresOf(own, grid));
  return new Set(twins.map((grid) => grid.datum)).size === 1 ? twins[0] : { definition: wkt };
}

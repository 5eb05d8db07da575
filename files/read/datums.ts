/** The EPSG's datums, and which of a datum's shifts to WGS 84 holds at a place. */
import datums, { type Datum, type Shift } from "epsg-datums";
import { type LatLon, leastBy } from "../../model";

export type { Datum, Shift };

/** A datum that is this near to WGS 84, in all of its shifts, is so wherever it is used. */
const NEAR_WGS84_M = 5;
/** A shift's bounds are tight on the coast, and a site may reach a little way out to sea. */
const MARGIN_DEGREES = 0.05;

let byCode: Map<string, Datum> | undefined;

export const datumOfGrid = (code: string): Datum | undefined =>
  (byCode ??= new Map(datums.flatMap((datum) => datum.codes.map((own) => [String(own), datum])))).get(code);

/** A name in a form in which Esri's and the EPSG's agree. */
const plain = (name: string): string => name.toLowerCase().replace(/^(gcs|d)_|[^a-z\d]/g, "");

/** By the name of a .prj file's datum, or else that of its latitudes and longitudes. */
export function datumNamedIn(wkt: string): Datum | undefined {
  for (const keyword of [/DATUM\["([^"]*)"/, /GEOG(?:CS|CRS)\["([^"]*)"/]) {
    const name = plain(keyword.exec(wkt)?.[1] ?? "");
    const named = datums.filter(({ names }) => names.some((own) => plain(own) === name));
    if (named.length > 0) return named.find(({ shifts }) => shifts.length > 0) ?? named[0];
  }
  return undefined;
}

const degreesEast = (from: number, to: number): number => (((to - from) % 360) + 360) % 360;
const widthOf = ({ bounds: [, west, , east] }: Shift): number => degreesEast(west, east) || 360;

function holdsAt(shift: Shift, { lat, lon }: LatLon, margin: number): boolean {
  const [south, west, north] = shift.bounds;
  return (
    lat >= south - margin && lat <= north + margin && degreesEast(west - margin, lon) <= widthOf(shift) + 2 * margin
  );
}

export const isNearWgs84 = ({ shifts }: Datum): boolean =>
  shifts.some(({ accuracyM }) => accuracyM <= NEAR_WGS84_M) &&
  shifts.every(({ figures }) => Math.hypot(...figures.slice(0, 3)) <= NEAR_WGS84_M);

/** The most accurate one that holds there, and of equals the most local. Undefined if none does. */
export function shiftAt(datum: Datum, place: LatLon): Shift | undefined {
  const holding = [0, MARGIN_DEGREES, ...(isNearWgs84(datum) ? [360] : [])]
    .map((margin) => datum.shifts.filter((shift) => holdsAt(shift, place, margin)))
    .find((shifts) => shifts.length > 0);
  const best = Math.min(...(holding ?? []).map(({ accuracyM }) => accuracyM));
  return (
    holding &&
    leastBy(
      holding.filter(({ accuracyM }) => accuracyM === best),
      (shift) => widthOf(shift) * (shift.bounds[2] - shift.bounds[0]),
    )
  );
}

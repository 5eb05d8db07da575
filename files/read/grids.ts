/** From any map grid to degrees on WGS 84, with no network. It brings in the list of grids, which is large, so it is loaded only when it is needed. */
import proj4 from "proj4";
import { type Grid, problemError, quoted, Unreadable } from "../../workbook";
import {
  isShifted,
  listedGrid,
  type ListedGrid,
  listedTwinOf,
  type Projection,
  projectionOf,
  readable,
} from "./gridList";

const MOST_ERROR_M = 30;
const ONE_SHIFT =
  " One shift serves the whole datum. It is usually accurate to 30 m, but can be far more out at the edge of the datum's area, so check a known place on the map.";

/** `crs` is an EPSG code in any of its spellings, or the text of a .prj file. @throws ProblemError */
export function gridOf(crs: string): Grid {
  const isText = crs.includes("[");
  const code = /CRS:?84/i.test(crs) ? "4326" : /^(?:.*EPSG\D*(?:[\d.]+[:/])?)?(\d{4,6})$/i.exec(crs.trim())?.[1];
  const label = isText
    ? (/"([^"]*)"/.exec(crs)?.[1] ?? "in the .prj file").slice(0, 80)
    : code
      ? `EPSG:${code}`
      : quoted(crs);
  const given = isText ? crs : listedGrid(code ?? "")?.definition;
  const isNad27 = /datum=NAD27|North_American_(Datum_)?1927/.test(given ?? "");
  const sign = /South_Orientated|axis=wsu/.test(given ?? "") ? -1 : 1;
  let projection: Projection;
  let listed: ListedGrid | undefined;
  let converter: { forward(position: number[]): number[]; inverse(position: number[]): number[] };
  try {
    listed = !isText ? listedGrid(code ?? "") : /TOWGS84/.test(readable(crs)) ? undefined : listedTwinOf(crs);
    const definition = readable(listed?.definition ?? given ?? "?");
    [projection, converter] = [projectionOf(definition), proj4(definition, "WGS84")];
  } catch {
    throw problemError(
      `The grid ${label} is not known. Give its EPSG code as the Map grid (--crs), or export the file in WGS 84.`,
    );
  }
  if (!isShifted(projection))
    throw problemError(
      `The grid ${label} has no known shift to WGS 84, so positions could be hundreds of metres out. Give an EPSG code that has one, or export the file in WGS 84.`,
    );
  const accuracyM = listed?.accuracyM ?? 0;
  if (accuracyM > MOST_ERROR_M)
    throw problemError(
      `The shift from the grid ${label} to WGS 84 may be ${accuracyM} m out, which is too rough to fly by. Export the file in WGS 84.`,
    );
  const isFarShift = Math.hypot(...(projection.datum.datum_params ?? []).slice(0, 3)) > MOST_ERROR_M / 2;
  const isDegrees = projection.projName === "longlat";
  return {
    unitKm: isDegrees ? undefined : (projection.to_meter ?? 1) / 1000,
    notes: [
      `Positions were converted from ${label} to WGS 84.${isText && listed ? ` Its datum's shift is that of EPSG:${listed.code}.` : ""}${isNad27 ? " NAD27 was shifted by its mean for the contiguous United States, which is good to about 15 m there, and worse elsewhere." : isFarShift ? ONE_SHIFT : ""}`,
    ],
    fromDegrees({ lat, lon }) {
      const [x, y] = converter.inverse([lon, lat]);
      return { x: sign * x, y: sign * y };
    },
    toDegrees(x, y) {
      try {
        const [lon, lat] = converter.forward([sign * x, sign * y]);
        const [backX, backY] = converter.inverse([lon, lat]);
        if (isDegrees || Math.hypot(backX - sign * x, backY - sign * y) < 10) return { lat, lon };
      } catch {
        // It is off the grid, as below.
      }
      throw new Unreadable(`(${x}, ${y}) is not on the grid ${label}.`);
    },
  };
}

/** From any map grid to degrees on WGS 84, with no network. It brings in the list of grids, which is large, so it is loaded only when it is needed. */
import proj4 from "proj4";
import type { LatLon } from "../../model";
import { type Grid, problemError, quoted, Unreadable } from "../../workbook";
import { isNearWgs84, type Shift, shiftAt } from "./datums";
import { gridInPrj, isOnWgs84Ellipsoid, listedGrid, type ListedGrid, type Projection, projectionOf } from "./gridList";

const MOST_ERROR_M = 30;
const NO_SHIFT = [0, 0, 0];

interface Converter {
  forward(position: number[]): number[];
  inverse(position: number[]): number[];
}

const converterOf = (projection: Projection): Converter => proj4(projection as unknown as string, "WGS84");

/** `crs` is as for `gridOf`. @throws ProblemError */
function gridNamed(crs: string): ListedGrid & { label: string; projection: Projection } {
  const isText = crs.includes("[");
  const code = /CRS:?84/i.test(crs) ? "4326" : /^(?:.*EPSG\D*(?:[\d.]+[:/])?)?(\d{4,6})$/i.exec(crs.trim())?.[1];
  const label = isText
    ? (/"([^"]*)"/.exec(crs)?.[1] ?? "in the .prj file").slice(0, 80)
    : code
      ? `EPSG:${code}`
      : quoted(crs);
  try {
    const grid = isText ? gridInPrj(crs) : listedGrid(code ?? "");
    if (grid) return { ...grid, label, projection: projectionOf(grid.definition) };
  } catch {
    // proj4 does not have its projection.
  }
  throw problemError(
    `The grid ${label} is not known. Give its EPSG code as the Map grid (--crs), or export the file in WGS 84.`,
  );
}

/** Gives the converter that holds near a place, and the one that finds such a place. Either may throw a ProblemError. */
function convertersOf({ label, definition, datum, projection }: ReturnType<typeof gridNamed>): {
  rough: Converter;
  at(place: LatLon): Converter;
} {
  if (!datum?.shifts.length || definition.includes("@null")) {
    // proj4 also guesses shifts from datums' names, and has some of them wrong.
    const isStated = !datum && /towgs84/i.test(definition);
    if (!isStated && !isOnWgs84Ellipsoid(projection))
      throw problemError(
        `The grid ${label} has no known shift to WGS 84, so positions could be hundreds of metres out. Give an EPSG code that has one, or export the file in WGS 84.`,
      );
    const only = converterOf(
      isStated || projection.a === projection.b ? projection : projectionOf(definition, NO_SHIFT),
    );
    return { rough: only, at: () => only };
  }
  const made = new Map<Shift, Converter>();
  const by = (shift: Shift): Converter =>
    made.get(shift) ?? (made.set(shift, converterOf(projectionOf(definition, shift.figures))).get(shift) as Converter);
  return {
    rough: by(datum.shifts[0]),
    at(place) {
      const shift = shiftAt(datum, place);
      const near = `near ${place.lat.toFixed(2)}, ${place.lon.toFixed(2)}`;
      if (!shift)
        throw problemError(
          `The grid ${label} has no known shift to WGS 84 ${near}, so positions could be hundreds of metres out. Check that it is the right grid, or export the file in WGS 84.`,
        );
      if (shift.accuracyM > MOST_ERROR_M)
        throw problemError(
          `The shift from the grid ${label} to WGS 84 may be ${shift.accuracyM} m out ${near}, which is too rough to fly by. Export the file in WGS 84.`,
        );
      return by(shift);
    },
  };
}

/** `crs` is an EPSG code in any of its spellings, or the text of a .prj file. @throws ProblemError */
export function gridOf(crs: string): Grid {
  const grid = gridNamed(crs);
  const { label, definition, datum, projection } = grid;
  const { rough, at } = convertersOf(grid);
  const sign = /South_Orientated|axis=wsu/.test(definition) ? -1 : 1;
  const isDegrees = projection.projName === "longlat";
  const placeBy = (converter: Converter, x: number, y: number): LatLon => {
    try {
      const [lon, lat] = converter.forward([sign * x, sign * y]);
      const [backX, backY] = converter.inverse([lon, lat]);
      if (isDegrees || Math.hypot(backX - sign * x, backY - sign * y) < 10) return { lat, lon };
    } catch {
      // It is off the grid, as below.
    }
    throw new Unreadable(`(${x}, ${y}) is not on the grid ${label}.`);
  };
  const isShifted = datum !== undefined && datum.shifts.length > 0 && !isNearWgs84(datum);
  return {
    unitKm: isDegrees ? undefined : (projection.to_meter ?? 1) / 1000,
    notes: [
      `Positions were converted from ${label} to WGS 84.${isShifted ? ` The EPSG's shift for the place was used, which may be up to ${MOST_ERROR_M} m out.` : ""}`,
    ],
    fromDegrees(place, site = place) {
      const [x, y] = at(site).inverse([place.lon, place.lat]);
      return { x: sign * x, y: sign * y };
    },
    toDegrees(x, y) {
      const place = placeBy(rough, x, y);
      const converter = at(place);
      return converter === rough ? place : placeBy(converter, x, y);
    },
  };
}

/** Gives a scenario the heights of its own ground, cropped from elevation files and thinned on the safe side. */
import {
  aircraftKindOf,
  between,
  boxAround,
  centreOf,
  climbRateOf,
  counted,
  descentRateOf,
  encodeHeights,
  figure,
  grown,
  type HeightGrid,
  isOnTheMap,
  type LatLon,
  listed,
  MAX_HEIGHT_CHARACTERS,
  maxOf,
  outlinePlaces,
  parseScenario,
  project,
  range,
  type Rect,
  type Scenario,
  swathOf,
  turnRadiusOf,
  unproject,
  zonePlaces,
} from "../../../model";
import { inFile, problemError, type Source } from "../../../workbook";
import { gridOf } from "../grids";
import { openRasters } from "./openRasters";
import type { LargeFile, Raster } from "./raster";
import { fillVoids, type Patch, resampled } from "./resample";

export interface ElevationOptions {
  /** For a file that does not say. */
  crs?: string;
  unit?: "m" | "ft";
  /** The height to take where the files have none. */
  missingM?: number;
}

const MAX_SQUARES = 90_000;
const FINEST_KM = 0.01;
const MAX_WINDOW_SAMPLES = 80e6;
/** Positions are converted exactly at the corners of so many blocks each way, and evenly within them. */
const BLOCKS = 32;
/** No ground is outside these, in metres. A file's value that is stands for no height. */
const EARTH = { lowest: -500, highest: 9000 };

/** How far beyond the site a type may fly: to turn, to go round a zone, and for a wing to climb out and approach. */
function marginKm(type: Scenario["fleet"][number], { noFly = [] }: Scenario): number {
  const lineKm = Math.max(0.5, (0.04 * type.speedKmh) / 3.6 / Math.min(climbRateOf(type), descentRateOf(type)));
  return (
    0.2 +
    swathOf(type) +
    10 * turnRadiusOf(type) +
    (aircraftKindOf(type) === "multirotor" ? 0 : 2 * lineKm) +
    Math.min(1, noFly.length)
  );
}

/** The middle of the site, and its size in km with room to fly round it. */
function extentOf(scenario: Scenario): { centre: LatLon; width: number; height: number } {
  const { points, bases, area, zones = [], fleet } = scenario;
  const places = [
    ...points,
    ...bases,
    ...(area?.corners ?? []),
    ...outlinePlaces(scenario),
    ...zonePlaces({ ...scenario, noFly: [] }),
  ] as LatLon[];
  const boxAbout = (centre: LatLon): Rect => boxAround(places.map((place) => project(centre, place)));
  const centre = unproject(places[0], centreOf(boxAbout(places[0])));
  const { x0, y0, x1, y1 } = boxAbout(centre);
  const spread = Math.max(
    0,
    ...zones.map(({ radiusKm = 0 }) => radiusKm),
    maxOf(points, ({ driftKm = 0 }) => driftKm),
  );
  // With no area, the planner draws one round the points.
  const km =
    spread +
    maxOf(fleet, (type) => marginKm(type, scenario)) +
    (area || scenario.placesOnly ? 0 : 0.1 * Math.max(x1 - x0, y1 - y0) + 1);
  return { centre, width: 2 * (Math.max(-x0, x1) + km), height: 2 * (Math.max(-y0, y1) + km) };
}

type Layout = Pick<HeightGrid, "centre" | "cellKm" | "columns" | "rows">;

/** Undefined if the raster lies elsewhere. */
async function patchOf(
  name: string,
  raster: Raster,
  layout: Layout,
  options: ElevationOptions,
): Promise<Patch | undefined> {
  const crs = raster.crs ?? options.crs;
  if (!crs)
    throw problemError(
      "It does not say which map grid it is in. Give that as the Map grid (--elevation-crs), such as EPSG:27700.",
      name,
    );
  const { fromDegrees } = gridOf(crs);
  const { centre, cellKm, columns, rows } = layout;
  const corners = range(BLOCKS + 1).map((j) =>
    range(BLOCKS + 1).map((i) => {
      const { x, y } = fromDegrees(
        unproject(centre, { x: (i / BLOCKS - 0.5) * columns * cellKm, y: (j / BLOCKS - 0.5) * rows * cellKm }),
        centre,
      );
      return { x: (x - raster.first.x) / raster.step.x, y: (y - raster.first.y) / raster.step.y };
    }),
  );
  const { x0, y0, x1, y1 } = grown(boxAround(corners.flat()), 2);
  const [left, top] = [x0, y0].map((value) => Math.max(0, Math.floor(value)));
  const [right, bottom] = [Math.min(raster.columns, Math.ceil(x1)), Math.min(raster.rows, Math.ceil(y1))];
  if (!(left < right && top < bottom)) return undefined;
  if ((right - left) * (bottom - top) > MAX_WINDOW_SAMPLES)
    throw problemError(
      `It has more than ${MAX_WINDOW_SAMPLES / 1e6} million heights over this site. Export it at a coarser spacing.`,
      name,
    );
  const values = await raster.read([left, top, right, bottom]);
  const metresPerUnit = raster.metresPerUnit ?? (options.unit === "ft" ? 0.3048 : 1);
  for (let i = 0; i < values.length; i++) {
    const metres = values[i] * metresPerUnit;
    values[i] = metres > EARTH.lowest && metres < EARTH.highest ? metres : NaN;
  }
  return {
    values,
    columns: right - left,
    rows: bottom - top,
    at(column, row) {
      const [u, v] = [(BLOCKS * column) / columns, (BLOCKS * row) / rows];
      const [i, j] = [Math.min(BLOCKS - 1, Math.floor(u)), Math.min(BLOCKS - 1, Math.floor(v))];
      const { x, y } = between(
        between(corners[j][i], corners[j][i + 1], u - i),
        between(corners[j + 1][i], corners[j + 1][i + 1], u - i),
        v - j,
      );
      return { x: x - left, y: y - top };
    },
  };
}

function unitNote(name: string, { crs, metresPerUnit }: Raster, { unit, crs: given }: ElevationOptions): string[] {
  if (metresPerUnit !== undefined || unit) return [];
  if (Math.abs((gridOf(crs ?? given ?? "").unitKm ?? 0.001) - 0.001) > 1e-9)
    throw problemError(
      "Its map grid is not in metres, and it does not say what its heights are in. Give the Height unit (--elevation-unit m or ft).",
      name,
    );
  return [
    `${name} does not give its unit, so its heights were taken as metres. If they are feet, read it again and say so.`,
  ];
}

/** @throws ProblemError */
export async function withElevation(
  source: Source,
  files: LargeFile[],
  options: ElevationOptions = {},
): Promise<Source> {
  const { turns: _, ...scenario } = source.scenario;
  const names = listed(
    files.map(({ name }) => name),
    3,
  );
  if (!isOnTheMap(source.scenario))
    throw problemError(
      "Its heights are on the Earth, but the scenario has no places in latitudes and longitudes. Give those first.",
      names,
    );
  const rasters = (await Promise.all(files.map(openRasters))).flat();
  const { centre, width, height } = extentOf(source.scenario);
  for (let squares = MAX_SQUARES; ; squares /= 2) {
    const cellKm = Math.max(FINEST_KM, Math.ceil(1000 * Math.sqrt((width * height) / squares)) / 1000);
    const layout = { centre, cellKm, columns: Math.ceil(width / cellKm), rows: Math.ceil(height / cellKm) };
    const [patches, notes]: [Patch[], string[]] = [[], []];
    for (const [name, raster] of rasters) {
      const patch = await patchOf(name, raster, layout, options);
      if (!patch) notes.push(`Left out, since it lies elsewhere: ${name}.`);
      else {
        const filled = fillVoids(patch, options.missingM);
        patches.push(patch);
        notes.push(
          ...unitNote(name, raster, options),
          ...(filled > 0 ? [`${counted(filled, "missing height")} in ${name} took the highest beside them.`] : []),
        );
      }
    }
    if (patches.length === 0)
      throw problemError(
        `Its heights are for another place. The site is around ${centre.lat.toFixed(3)}, ${centre.lon.toFixed(3)}.`,
        names,
      );
    const heights = encodeHeights(resampled(patches, layout.columns, layout.rows, options.missingM));
    if (heights.length > MAX_HEIGHT_CHARACTERS) continue;
    const terrain = { source: names.slice(0, 1000), ...layout, heights };
    return {
      ...source,
      scenario: inFile(names, () => parseScenario({ ...scenario, turns: "flown", terrain })),
      notes: [
        ...source.notes,
        `Read the ground's heights from ${names}, in squares of ${figure(1000 * cellKm)} m.${options.missingM === undefined ? "" : ` Where there are none, ${figure(options.missingM)} m was taken.`}`,
        ...notes,
      ],
    };
  }
}

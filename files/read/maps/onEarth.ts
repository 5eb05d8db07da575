/** A map file's shapes in degrees, sorted into points and ground. */
import {
  areaOf,
  between,
  boxAround,
  closed,
  counted,
  densified,
  distance,
  eastwardDeg,
  figure,
  halfPerimeter,
  heightOf,
  hullOf,
  type LatLon,
  listed,
  middleOf,
  type Position,
  project,
  range,
  type Ring,
  ringKm2,
  ringOfCircle,
  ringsOf,
  thinned,
  unproject,
  widened,
  widthOf,
} from "../../../model";
import { attempt, problemError } from "../../../workbook";
import { withGrids } from "../withGrids";
import { type Feature, featureInWords, type Floor, isNamedAsZone, type MapFile } from "./mapFile";

export interface ShapeOptions {
  /** The grid that x and y are in. It replaces the file's own. */
  crs?: string;
  /** A line is ground of this whole width. */
  corridorKm?: number;
  /** A polygon gives a band of this whole width along its outer edge. */
  edgeKm?: number;
}

export interface Patch {
  feature: Feature;
  floor?: Floor;
  /** How far inside the true edge its ring may lie. */
  strayKm?: number;
  /** It is all the Earth but its rings. */
  isMask?: boolean;
  shape: { rings: LatLon[][] } | { centre: LatLon; radiusKm: number };
}

export interface OnEarth {
  points: { feature: Feature; at: LatLon }[];
  patches: Patch[];
  /** Polygons that have no area, with what corners they have. */
  slivers: { feature: Feature; corners: LatLon[] }[];
  notes: string[];
}

const IN_DEGREES = /^(.*\D)?(4326|4979|CRS:?84)$|^GEOGCS\["(GCS_)?WGS[ _](19)?84"/i;
/** An edge that is straight on a grid is cut into parts of this length, which are straight in degrees too. */
const STRAIGHT_KM = 2;

const flat = (ring: LatLon[]): Ring => ring.map((place) => ({ x: eastwardDeg(ring[0], place), y: place.lat }));
/** In square degrees. Of the hull, since the two loops of a ring that crosses itself cancel. */
const spreadOf = (ring: LatLon[]): number => Math.abs(ringKm2(hullOf(flat(ring))));
const hasArea = (ring: LatLon[]): boolean =>
  ring.length > 2 && spreadOf(ring) > 3e-8 * halfPerimeter(boxAround(flat(ring)));

/** A track that was walked round a boundary ends this near its start. */
const CLOSED_KM = 0.02;

function isClosed(line: Position[], unitKm = 111): boolean {
  const gapKm = line.length > 3 ? unitKm * distance(line[0], line[line.length - 1]) : Infinity;
  return (
    gapKm <= Math.min(CLOSED_KM, (unitKm * halfPerimeter(boxAround(line))) / 50) &&
    Math.abs(ringKm2(line)) > 0.02 * areaOf(boxAround(line))
  );
}

const subdivided = (line: Position[], most: number): Position[] =>
  line.flatMap((to, i) => {
    const parts = i === 0 ? 1 : Math.min(1000, Math.ceil(distance(line[i - 1], to) / most)) || 1;
    return range(parts).map((part) => (part === parts - 1 ? to : between(line[i - 1], to, (part + 1) / parts)));
  });

export function corridorsAlong(line: LatLon[], widthKm: number): LatLon[][][] {
  const centre = middleOf(line);
  const strayKm = widthKm / 4000;
  const path = thinned(
    densified(line, false).map((place) => project(centre, place)),
    strayKm,
  );
  return widened(path, widthKm / 2 + strayKm, strayKm).map((polygon) =>
    ringsOf([polygon]).map((ring) => subdivided(closed(ring), STRAIGHT_KM).map((corner) => unproject(centre, corner))),
  );
}

/** @throws ProblemError */
export const onEarth = (
  name: string,
  file: MapFile,
  { crs = file.crs, corridorKm, edgeKm }: ShapeOptions,
): Promise<OnEarth> =>
  withGrids((gridOf) => {
    const grid = crs === undefined || IN_DEGREES.test(crs) ? undefined : gridOf(crs);
    const found: OnEarth = { points: [], patches: [], slivers: [], notes: [...file.notes, ...(grid?.notes ?? [])] };
    const [lines, closedLines, flawed] = [
      new Set<Feature>(),
      new Set<Feature>(),
      new Set(file.features.filter(({ geometries, lack }) => geometries.length === 0 && !lack)),
    ];
    const isBesideWaypoints = file.hasTracks && file.features.some(({ geometries }) => geometries[0]?.kind === "point");
    for (const feature of file.features) {
      const placed = ({ x, y }: Position): LatLon => {
        const place = grid ? attempt(() => grid.toDegrees(x, y)) : { lat: y, lon: x };
        if (place && Math.abs(place.lat) <= 90 && place.lon >= -180 && place.lon <= 360) return place;
        const help = grid
          ? "is off its grid."
          : Math.abs(x) <= 90 && Math.abs(y) <= 180
            ? "has a latitude past 90. Are latitude and longitude swapped?"
            : "is not in degrees. Give its Map grid (--crs).";
        throw problemError(`${featureInWords(feature)}: (${x}, ${y}) ${help}`, name);
      };
      const along = (line: Position[]): LatLon[] =>
        (grid?.unitKm ? subdivided(line, STRAIGHT_KM / grid.unitKm) : line).map(placed);
      const isZone = isNamedAsZone(feature);
      for (const given of feature.geometries) {
        const geometry =
          given.kind === "line" &&
          !isBesideWaypoints &&
          (corridorKm === undefined || isZone) &&
          isClosed(given.line, grid?.unitKm)
            ? { ...given, kind: "polygon" as const, rings: [given.line], strayKm: undefined }
            : given;
        if (geometry !== given) closedLines.add(feature);
        const add = (shape: Patch["shape"], strayKm?: number): unknown =>
          found.patches.push({ feature, floor: geometry.floor, shape, strayKm });
        if (geometry.kind === "point") found.points.push({ feature, at: placed(geometry.at) });
        else if (geometry.kind === "circle") add({ centre: placed(geometry.at), radiusKm: geometry.radiusKm });
        else if (
          geometry.kind === "polygon" &&
          !grid &&
          widthOf(boxAround(geometry.rings[0] ?? [])) >= 360 &&
          heightOf(boxAround(geometry.rings[0])) > 90
        )
          found.patches.push({
            feature,
            floor: geometry.floor,
            isMask: true,
            shape: { rings: geometry.rings.slice(1).map(along) },
          });
        else if (geometry.kind === "polygon") {
          const all = geometry.rings.map(along);
          const sized = all.filter(hasArea).map((ring) => ({ ring, size: spreadOf(ring) }));
          if (sized.length === 0) found.slivers.push({ feature, corners: all.flat() });
          if (sized.length === 0 || sized.length < geometry.rings.length) flawed.add(feature);
          const rings = sized.sort((a, b) => b.size - a.size).map(({ ring }) => ring);
          if (rings.length > 0 && edgeKm !== undefined && !isZone)
            for (const band of corridorsAlong([...rings[0], rings[0][0]], edgeKm)) add({ rings: band });
          else if (rings.length > 0) add({ rings }, geometry.strayKm);
        } else if (corridorKm === undefined) lines.add(feature);
        else if (geometry.line.length < 2) flawed.add(feature);
        else for (const rings of corridorsAlong(along(geometry.line), corridorKm)) add({ rings });
      }
    }
    const words = (features: Set<Feature>): string => listed([...features].map(featureInWords));
    const widen = "To use a line as ground, give the Width of a line's corridor (--corridor-km).";
    const hasOther = found.patches.length > 0 || (file.hasTracks && found.points.length > 0);
    if (lines.size > 0 && (!hasOther || file.holdsZones || [...lines].some(isNamedAsZone)))
      throw problemError(
        `${words(lines)} ${lines.size > 1 ? "are lines" : "is a line"}. ${widen} If it is a boundary, save it as a polygon.`,
        name,
      );
    if (lines.size > 0)
      found.notes.push(
        `Left out of ${name}: ${file.hasTracks ? counted(lines.size, "track") : `the ${lines.size > 1 ? "lines" : "line"} ${words(lines)}`}. ${widen}`,
      );
    if (edgeKm !== undefined && found.patches.some(({ feature }) => !isNamedAsZone(feature)))
      found.notes.push(`Only a band ${figure(edgeKm)} km wide along the edge of the ground is watched.`);
    if (closedLines.size > 0)
      found.notes.push(`A line that ends where it began was read as a polygon: ${words(closedLines)}.`);
    if (
      corridorKm !== undefined &&
      !file.holdsZones &&
      !file.features.some(({ geometries }) => geometries.some(({ kind }) => kind === "line"))
    )
      found.notes.push(
        `${name} has no line to widen into a corridor. To watch the edge of a polygon, use Watch its edge (--edge-km).`,
      );
    if (flawed.size > 0)
      found.notes.push(`Left out of ${name}: shapes or rings that are empty or have no area, in ${words(flawed)}.`);
    return found;
  });

export const ringsOfPatch = ({ shape }: Patch): LatLon[][] =>
  "rings" in shape
    ? shape.rings
    : [
        ringOfCircle({ centre: { x: 0, y: 0 }, radiusKm: 1.0005 * shape.radiusKm }, 0.0005 * shape.radiusKm).map(
          (corner) => unproject(shape.centre, corner),
        ),
      ];

/** Points from GeoJSON and KML. A single polygon gives the area; any other shape is refused, not skipped. */
import { kml } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import {
  counted,
  InputError,
  type LatLon,
  maxOf,
  messageOf,
  minOf,
  parseScenario,
  type ScenarioInput,
} from "../../model";
import { type Problem, ProblemError, problemError, type Source } from "../../workbook";

interface Shape {
  type?: string;
  coordinates?: unknown;
  geometries?: Shape[];
}

interface Feature extends Shape {
  id?: string | number;
  geometry?: Shape | null;
  properties?: Record<string, unknown> | null;
  features?: (Feature | null)[];
  crs?: { properties?: { name?: string } };
}

export const isGeoJson = (value: unknown): boolean =>
  /^(Feature|FeatureCollection|Point|MultiPoint|GeometryCollection)$/.test(String((value as Shape | null)?.type));

const listOf = <T>(value: T[] | unknown): T[] => (Array.isArray(value) ? (value as T[]) : []);
const shapesIn = (shape?: Shape | null): Shape[] =>
  shape?.geometries ? listOf<Shape>(shape.geometries).flatMap(shapesIn) : [shape ?? {}];
const latLon = (position: unknown): LatLon => ({ lon: listOf<number>(position)[0], lat: listOf<number>(position)[1] });

function property({ properties }: Feature, name: string): unknown {
  const value = Object.entries(properties ?? {}).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  return value === null || value === "" ? undefined : value;
}

function nameOf(feature: Feature): string | undefined {
  const name = property(feature, "name") ?? property(feature, "id") ?? property(feature, "title") ?? feature.id;
  return typeof name === "string" || typeof name === "number" ? String(name).trim() || undefined : undefined;
}

/** KML gives every value as text. */
function ownSettings(feature: Feature): object {
  const given = ["maxRevisitHours", "snapKm"]
    .map((key) => [key, property(feature, key)] as const)
    .filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => [
      key,
      typeof value === "string" && Number.isFinite(Number(value)) ? Number(value) : value,
    ]),
  );
}

/** The south-west and north-east corners of a ring, which may cross 180 degrees. */
function cornersAround(ring: LatLon[]): LatLon[] {
  const eastOf = ({ lon }: LatLon): number => ((lon - ring[0].lon + 540) % 360) - 180;
  return [minOf, maxOf].map((end) => ({
    lat: end(ring, (p) => p.lat),
    lon: ((ring[0].lon + end(ring, eastOf) + 540) % 360) - 180,
  }));
}

export function readFeatures(name: string, value: unknown, settings: Partial<ScenarioInput> = {}): Source {
  const root = value as Feature;
  const system = root.crs?.properties?.name;
  if (system && !/CRS84|4326/i.test(system))
    throw problemError(`Its coordinates are in ${system}. Export it in WGS 84.`, name);
  const features =
    root.type === "FeatureCollection"
      ? listOf<Feature | null>(root.features)
      : [root.type === "Feature" ? root : { geometry: root }];
  const [points, origins, problems]: [object[], string[], Problem[]] = [[], [], []];
  let area: { corners: LatLon[] } | undefined;
  for (const [i, feature] of features.map((given) => given ?? {}).entries()) {
    const id = nameOf(feature);
    const origin = `Feature ${i + 1}${id ? ` (${id})` : ""}`;
    for (const { type, coordinates } of shapesIn(feature.geometry)) {
      const ring = type === "Polygon" ? listOf(listOf(coordinates)[0]).map(latLon) : [];
      if (type === "Point" || type === "MultiPoint")
        for (const position of type === "Point" ? [coordinates] : listOf(coordinates)) {
          points.push({ ...(id && { id }), ...latLon(position), ...ownSettings(feature) });
          origins.push(origin);
        }
      else if (ring.length > 2 && !area) area = { corners: cornersAround(ring) };
      else
        problems.push({
          sheet: name,
          message: `${origin} ${type ? `is a ${type}` : "has no position"}. Only points, and one polygon for the area, can be read.`,
        });
    }
  }
  if (points.length === 0 && !area && problems.length === 0) throw problemError("It has no points.", name);
  const notes = [
    `Read ${counted(points.length, "point")} from ${name}.${area ? " The area is the box around its polygon." : ""}`,
  ];
  try {
    const scenario = parseScenario({ points, ...(area && { area }), ...settings });
    if (problems.length === 0) return { scenario, notes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { path, message } of points.length > 0 || area ? error.issues : [])
      problems.push({
        sheet: name,
        message: path[0] === "points" && path.length > 1 ? `${origins[Number(path[1])]}: ${message}` : message,
      });
  }
  throw new ProblemError(problems);
}

const COORDINATE = String.raw`[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?`;
const ONE_POSITION = new RegExp(String.raw`^\s*${COORDINATE}(\s*,\s*${COORDINATE}){1,2}\s*$`, "i");

export function readKml(name: string, text: string, settings?: Partial<ScenarioInput>): Source {
  const onError = (level: string, message: string): void => {
    if (level !== "warning") throw new Error(message);
  };
  let document;
  try {
    // The converter looks elements up by their bare names.
    document = new DOMParser({ onError }).parseFromString(text.trim().replace(/<(\/?)kml:/g, "<$1"), "text/xml");
  } catch (error) {
    throw problemError(`It is not valid KML: ${messageOf(error).split("\n")[0]}`, name);
  }
  // The converter would read "45,25,8,5" as some other place, without a word.
  const garbled = Array.from(document.getElementsByTagName("Point"))
    .map((point) => ({ line: point.lineNumber, text: point.getElementsByTagName("coordinates")[0]?.textContent ?? "" }))
    .filter((point) => !ONE_POSITION.test(point.text))
    .map(({ line, text: given }) => ({
      sheet: name,
      message: `The point on line ${line} is "${given.trim()}", not longitude,latitude.`,
    }));
  if (garbled.length > 0) throw new ProblemError(garbled);
  for (const element of Array.from(document.getElementsByTagName("coordinates")))
    element.textContent = (element.textContent ?? "").replace(/\s*,\s*/g, ",");
  return readFeatures(name, kml(document), settings);
}

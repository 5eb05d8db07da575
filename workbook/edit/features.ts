/** The places and shapes of a scenario, as a map shows and changes them. A sheet need not be complete to have them. */
import {
  baseId,
  boxAround,
  cornersOf,
  isGeographic,
  isOnTheMap,
  type Place,
  pointId,
  rectOf,
  type Scenario,
} from "../../model";
import { parseAddress, type SheetData } from "../cells";
import type { PackedRing } from "../packed";
import { ProblemError, problemError } from "../problems";
import { tableIn } from "../read/fields";
import { Reading } from "../read/reading";
import { readSettings, readTable, sectionsOf } from "../read/scenarioSheet";
import { shapesIn } from "../read/shapeRows";
import { NO_FLY_COLUMNS, OUTLINE_COLUMNS, URGENT_ZONE_COLUMNS } from "../vocabulary";

export const FEATURE_WORDS = {
  outline: "Outline",
  hole: "Hole",
  noFly: "No-fly zone",
  zones: "Urgent zone",
  points: "Point",
  bases: "Base",
} as const;

export type FeatureKind = keyof typeof FEATURE_WORDS;

export interface SiteFeature {
  kind: FeatureKind;
  name: string;
  /** One, for a point, a base or a circle. */
  corners: Place[];
  radiusKm?: number;
  limitHours?: number;
  /** These are shown, and changed only on the sheet. */
  driftKm?: number;
  isFence?: boolean;
}

export interface SiteMap {
  isOnEarth: boolean;
  /** The rectangle, if the area is one. */
  box?: Place[];
  features: SiteFeature[];
}

/** Where a feature stands on its sheet. */
export interface Seat {
  feature: SiteFeature;
  rows: number[];
  /** For a stored shape: all its rings, and which of them this is. */
  stored?: { rings: PackedRing[]; index: number };
}

export const sectionFor = (kind: FeatureKind): Exclude<FeatureKind, "hole"> => (kind === "hole" ? "outline" : kind);

export const SHAPE_COLUMNS = { outline: OUTLINE_COLUMNS, noFly: NO_FLY_COLUMNS, zones: URGENT_ZONE_COLUMNS };

const barePlace = ({ x, y, lat, lon }: Place): Place => (lat === undefined ? { x, y } : { lat, lon });

interface Given {
  radiusKm?: number;
  maxRevisitHours?: number;
  driftKm?: number;
  outside?: boolean;
}

const featureOf = (kind: FeatureKind, name: string, corners: Place[], given: Given = {}): SiteFeature => ({
  kind,
  name,
  corners: corners.map(barePlace),
  radiusKm: given.radiusKm,
  limitHours: given.maxRevisitHours,
  driftKm: given.driftKm,
  isFence: given.outside || undefined,
});

function boxOf(
  { width, height, corners = [] }: NonNullable<Scenario["area"]> = {},
  isOnEarth: boolean,
): Place[] | undefined {
  if (corners.length > 0) {
    const box = boxAround(corners.map(({ x = 0, y = 0, lat = y, lon = x }) => ({ x: lon, y: lat })));
    return cornersOf(box).map(({ x, y }) => (isOnEarth ? { lat: y, lon: x } : { x, y }));
  }
  return width && height && !isOnEarth ? cornersOf(rectOf({ width, height })) : undefined;
}

export function siteMapOf(scenario: Scenario): SiteMap {
  const isOnEarth = isOnTheMap(scenario);
  const zonesOf = (kind: "noFly" | "zones"): SiteFeature[] =>
    (scenario[kind] ?? []).map((zone) => featureOf(kind, zone.id ?? "", zone.ring ?? [zone.centre as Place], zone));
  const features = [
    ...(scenario.area?.outline ?? []).flatMap(({ ring, holes = [] }) => [
      featureOf("outline", "", ring),
      ...holes.map((hole) => featureOf("hole", "", hole)),
    ]),
    ...zonesOf("noFly"),
    ...zonesOf("zones"),
    ...scenario.points.map((point, i) => featureOf("points", pointId(point, i), [point], point)),
    ...scenario.bases.map((base, i) => featureOf("bases", baseId(base, i), [base])),
  ];
  return { isOnEarth, box: boxOf(scenario.area, isOnEarth), features };
}

/** @throws ProblemError if a place cannot be read. Faults in other cells are left for Solve to find. */
export function readSiteMap(sheet: SheetData): { site: SiteMap; seats: Seat[] } {
  const [reading, sections] = [new Reading(sheet), sectionsOf(sheet)];
  const shapes = (["outline", "noFly", "zones"] as const).flatMap((kind) =>
    shapesIn(reading, sections[kind], SHAPE_COLUMNS[kind]).flatMap(({ name, rows, rings, fields, isPacked }) =>
      rings.map(({ ring, isHole }, index): Seat => ({
        feature: featureOf(isHole ? "hole" : kind, name, ring, fields),
        rows,
        stored: isPacked ? { rings, index } : undefined,
      })),
    ),
  );
  const places = (["points", "bases"] as const).flatMap((kind) =>
    readTable(reading, sections[kind], [kind]).map((place, i): Seat => ({
      feature: featureOf(kind, (kind === "points" ? pointId : baseId)(place, i), [place], place),
      rows: [parseAddress(reading.addressAt([kind, i]) ?? "A1").row],
    })),
  );
  const corners = readTable(reading, sections.corners, ["area", "corners"]);
  if (reading.problems.length > 0) throw new ProblemError(reading.problems);
  const seats = [...shapes, ...places];
  const all = [...seats.flatMap(({ feature }) => feature.corners), ...corners];
  const hasDegreeHeaders = tableIn(reading, sections.points)?.columns.every(({ role }) => role !== "x") ?? true;
  const isOnEarth = all.length > 0 ? isGeographic(all[0]) : hasDegreeHeaders;
  if (all.some((place) => isGeographic(place) !== isOnEarth))
    throw problemError("Give every place as latitude and longitude, or every place as x and y.", sheet.name);
  if (all.some(({ x, y, lat = y, lon = x }) => lat === undefined || lon === undefined))
    throw problemError("A place has only one of its two coordinates.", sheet.name);
  const { area } = readSettings(reading, sections.settings ? [sections.settings] : []);
  const box = boxOf({ ...(area as object), corners }, isOnEarth);
  return { site: { isOnEarth, box, features: seats.map(({ feature }) => feature) }, seats };
}

/** The tables of a plan sheet. Positions are in the user's own coordinates. */
import {
  type AnyPlan,
  cornersOf,
  figure,
  fromFrame,
  heightOf,
  isFlownPlan,
  isOnEarth,
  isPatrol,
  type LatLon,
  latLonOf,
  type PlanPoint,
  type PlanUrgentZone,
  type Position,
  ringsKm2,
  ringsOf,
  roundedUp,
  widthOf,
} from "../../model";
import type { Area } from "../cells";
import { profileChart } from "../charts/profile";
import { shadedMap } from "../charts/shadedMap";
import { ROW_HEIGHT } from "../description";
import { mgrsOf } from "../read/values/coordinates";
import { shiftOf, statusOf, type Subregion, visitsInWords } from "../subregions";
import { FORMATS, STYLES } from "../theme";
import { DRIFT_LABEL, SUBREGION_HEADERS, UNWATCHED } from "../vocabulary";
import type { Column, Page } from "./page";

/** Metres matter in a small area. */
export const kmFormat = ({ area }: AnyPlan): string => (Math.max(area.width, area.height) < 10 ? "0.000" : FORMATS.km);

export function subregionTable(page: Page, plan: AnyPlan, subregions: Subregion[]): Area {
  const isThesis = plan.method === "thesis";
  const format = kmFormat(plan);
  const size: Column<Subregion>[] = isFlownPlan(plan)
    ? [
        { header: "Its ground (km²)", value: (s) => s.groundKm2, format },
        { header: "Never seen (km²)", value: (s) => roundedUp(s.unseenKm2), format: "General" },
      ]
    : [
        { header: "Width (km)", value: widthOf, format },
        { header: "Height (km)", value: heightOf, format },
      ];
  return page.table<Subregion>(
    [
      { header: SUBREGION_HEADERS[0], value: (s) => s.id },
      { header: SUBREGION_HEADERS[1], value: (s) => s.uav ?? UNWATCHED },
      { header: SUBREGION_HEADERS[2], value: (s) => s.aircraft, format: FORMATS.count },
      ...size,
      { header: "Revisit (h)", value: (s) => s.revisitHours, format: FORMATS.hours },
      ...(isThesis
        ? [{ header: "Estimate (h)", value: (s: Subregion) => s.estimateHours, format: FORMATS.hours }]
        : []),
      { header: "Sorties", value: (s) => s.sorties, format: FORMATS.count },
      { header: "Airframes", value: (s) => s.airframes, format: FORMATS.count },
      { header: "Limit", value: statusOf, flagsMisses: true, span: isThesis ? undefined : 2 },
    ],
    subregions,
    { isTypedIn: true },
  );
}

export function sidesTable(page: Page, plan: AnyPlan, subregions: Subregion[]): void {
  const [shift, format] = [shiftOf(plan), kmFormat(plan)];
  page.table<Subregion>(
    [
      { header: "Sides of", value: (s) => s.id, span: 2 },
      { header: "x from (km)", value: (s) => s.x0 + shift.x, format },
      { header: "y from (km)", value: (s) => s.y0 + shift.y, format },
      { header: "x to (km)", value: (s) => s.x1 + shift.x, format },
      { header: "y to (km)", value: (s) => s.y1 + shift.y, format },
    ],
    subregions,
  );
}

/** Two columns for a position of the plan. */
export function positionColumns<T>(
  plan: AnyPlan,
  prefix: string,
  at: (item: T) => Position & Partial<LatLon>,
): Column<T>[] {
  const { frame } = plan;
  if (!isOnEarth(frame))
    return (["x", "y"] as const).map((axis) => ({
      header: `${prefix}${axis} (km)`,
      value: (item) => fromFrame(frame, at(item))[axis],
      format: kmFormat(plan),
    }));
  return (["lat", "lon"] as const).map((key) => ({
    header: prefix ? `${prefix}${key}.` : { lat: "Latitude", lon: "Longitude" }[key],
    value: (item) => at(item)[key] ?? latLonOf(frame, at(item))[key],
    format: FORMATS.degrees,
  }));
}

const CORNER_NAMES = ["Lower left", "Lower right", "Upper right", "Upper left"];

/** For plans whose sides do not run along the user's own axes. */
export function cornerTable(page: Page, plan: AnyPlan, subregions: Subregion[], inMgrs: boolean): void {
  const { frame } = plan;
  const corners = CORNER_NAMES.flatMap((name, i): Column<Subregion>[] =>
    inMgrs && isOnEarth(frame)
      ? [{ header: name, value: (s) => mgrsOf(latLonOf(frame, cornersOf(s)[i])), span: 2 }]
      : positionColumns(plan, `${name} `, (s: Subregion) => cornersOf(s)[i]),
  );
  page.table<Subregion>([{ header: "Corners of", value: (s) => s.id, span: 2 }, ...corners], subregions);
}

export function pointTable(page: Page, plan: AnyPlan, withMgrs: boolean): void {
  page.table<PlanPoint>(
    [
      { header: "Point", value: (p) => p.id, span: 2 },
      ...positionColumns(plan, "", (p: PlanPoint) => p),
      { header: "Revisit (h)", value: (p) => p.revisitHours, format: FORMATS.hours },
      { header: "Its limit (h)", value: (p) => p.limitHours, format: FORMATS.hours },
      ...(plan.points.some(({ driftKm }) => driftKm)
        ? [{ header: DRIFT_LABEL, value: (p: PlanPoint) => p.driftKm, format: kmFormat(plan) }]
        : []),
      { header: "By", value: (p) => p.region },
      { header: "Limit", value: statusOf, span: 2, flagsMisses: true },
    ],
    plan.points,
  );
  if (!withMgrs || !isOnEarth(plan.frame)) return;
  page.gap();
  page.table<PlanPoint>(
    [
      { header: "Point", value: (p) => p.id, span: 2 },
      { header: "MGRS", value: (p) => mgrsOf(p as LatLon), span: 3 },
    ],
    plan.points,
  );
}

export function urgentTables(page: Page, { zones = [] }: AnyPlan, subregions: Subregion[]): void {
  const visiting = subregions.filter(({ visits }) => visits.length > 0);
  if (zones.length + visiting.length > 0) page.heading("Urgent places");
  if (zones.length > 0)
    page.table<PlanUrgentZone>(
      [
        { header: "Urgent zone", value: (zone) => zone.id, span: 4 },
        { header: "Ground (km²)", value: (zone) => ringsKm2(ringsOf(zone.ground)), format: FORMATS.km },
        { header: "Revisit (h)", value: (zone) => zone.revisitHours, format: FORMATS.hours },
        { header: "Its limit (h)", value: (zone) => zone.limitHours, format: FORMATS.hours },
        { header: "Limit", value: statusOf, span: 2, flagsMisses: true },
      ],
      zones,
    );
  if (zones.length > 0 && visiting.length > 0) page.gap();
  if (visiting.length > 0)
    page.table<Subregion>(
      [
        { header: "The aircraft of", value: (s) => `${s.id} (${isPatrol(s) ? "a patrol" : "sweeping"})`, span: 2 },
        { header: "Goes back to", value: (s) => visitsInWords(s.visits, 4), span: 8 },
      ],
      visiting,
    );
}

const MAX_PROFILES = 12;

export function addProfiles(page: Page, { profiles = [] }: AnyPlan): void {
  if (profiles.length > 0) page.heading("Heights over the ground", 14 * ROW_HEIGHT);
  for (const profile of profiles.slice(0, MAX_PROFILES)) page.chart(profileChart(profile, page.width));
  if (profiles.length > MAX_PROFILES)
    page.paragraph(
      `Only the first ${MAX_PROFILES} of ${figure(profiles.length)} are drawn. The plan's JSON has them all.`,
      STYLES.note,
    );
}

export function addShadedMap(page: Page, plan: AnyPlan): void {
  const chart = isFlownPlan(plan) ? shadedMap(plan, page.width) : undefined;
  if (chart) page.chart(chart);
}

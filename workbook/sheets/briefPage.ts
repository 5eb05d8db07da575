/** What every crew's printed page has: where to launch, the zones nearby, and a map. */
import {
  type AnyPlan,
  boxAround,
  figure,
  fromFrame,
  grown,
  isFlownPlan,
  isOnEarth,
  latLonOf,
  listed,
  maxOf,
  meet,
  type PlanType,
  planView,
  type Position,
  type Rect,
  ringsOf,
  type RouteView,
  terrainInWords,
  typeOver,
  whyNoMissions,
} from "../../model";
import { crewMap, crewView } from "../charts/crewMap";
import { ROW_HEIGHT } from "../description";
import { windInWords } from "../drawing";
import { mgrsOf } from "../read/values/coordinates";
import { clockInWords } from "../summary/answer";
import { STYLES } from "../theme";
import { type Column, Page } from "./page";

/** A sheet holds this many briefs, and so many sorties in each. The PDF has them all. */
export const SHEET_ROOM = { briefs: 60, sorties: 500 };
const [MIN_ROWS, HEADER_ROWS, NOTE_ROWS] = [3, 3, 2];
const MAP_HEIGHT = { least: 375, most: 660 };
/** A list's last page gets at least so many sorties, from the page before it. */
const LAST_PAGE_ROWS = 14;

const LOST_LINK = {
  dji: "Lost link: a DJI route goes on to its end, and lands.",
  other:
    "Lost link: the autopilot does as it is set, so check that before flight. Its straight way home may cross a no-fly zone.",
};
const CONTACTS = `Pilot: ${"_".repeat(22)}   Observer: ${"_".repeat(22)}   Who to call: ${"_".repeat(22)}`;
/** In points, for handwriting. */
const WRITING_ROOM = 18;

/** A box to tick on paper. */
const FLOWN_COLUMN = { header: "Flown", value: (): string => "☐" };

export const hasBriefs = (plan: AnyPlan): boolean => isFlownPlan(plan) && plan.order.length > 0;

export const briefsPage = (name: string): Page => new Page(name, [66, 120, 63, 63, 63, 63, 153, 45]);

/** Writes one crew's pages, with so many of its sorties at most. */
export type Brief = (page: Page, mostSorties: number) => void;

export function addBriefs(page: Page, briefs: Brief[], mostSorties: number): void {
  for (const [i, brief] of briefs.entries()) {
    if (i > 0) page.newPage();
    brief(page, mostSorties);
  }
}

/** Every sortie with a box to tick. Each further page says whose it is, and has the headers again. */
export function sortieList<T>(
  page: Page,
  plan: AnyPlan,
  crew: string,
  columns: Column<T>[],
  sorties: T[],
  most: number,
): void {
  const more =
    sorties.length > most
      ? ` Only the first ${figure(most)} of ${figure(sorties.length)} sorties are here. The PDF has them all.`
      : "";
  const rowsFree = (): number => Math.floor(page.room / ROW_HEIGHT) - HEADER_ROWS;
  const turnPage = (): void => {
    page.newPage();
    page.paragraph(`${crew}, continued`, STYLES.heading);
  };
  const countFor = (left: number, free: number): number =>
    left <= free ? left : Math.min(free, left - LAST_PAGE_ROWS);
  const left = sorties.slice(0, most);
  if (countFor(left.length, rowsFree() - NOTE_ROWS) < Math.min(MIN_ROWS, left.length)) turnPage();
  page.paragraph(
    `${clockInWords(plan)}${more} ${whyNoMissions(plan) ? "" : "Check every mission before flight."}`,
    STYLES.note,
  );
  while (left.length > 0) {
    page.table([...columns, FLOWN_COLUMN], left.splice(0, Math.max(MIN_ROWS, countFor(left.length, rowsFree()))));
    if (left.length > 0) turnPage();
  }
}

/** From the longest sortie, rounded down. */
export function reserveInWords(
  type: PlanType,
  sorties: { launchHours: number; landingHours: number }[],
  reservePercent = 0,
): string {
  const left = 100 * (1 - maxOf(sorties, (own) => own.landingHours - own.launchHours) / type.enduranceHours);
  return `landing with at least ${figure(sorties.length > 0 ? Math.floor(left + 1e-6) : reservePercent)}% of the endurance left`;
}

export const fileExtensionOf = ({ djiModel }: PlanType): string => (djiModel ? "kmz" : "plan");

function launchLine({ frame, wind, bases }: AnyPlan, { launch, base }: RouteView, inMgrs: boolean): string {
  const [{ x, y }, place] = [
    fromFrame(frame, launch as Position),
    isOnEarth(frame) && latLonOf(frame, launch as Position),
  ];
  const where = place
    ? `${place.lat.toFixed(5)}, ${place.lon.toFixed(5)}${inMgrs ? ` (${mgrsOf(place)})` : ""}`
    : `x ${x.toFixed(2)} km, y ${y.toFixed(2)} km`;
  const runwayDeg = bases.find(({ id }) => id === base)?.runwayDeg;
  return `Launch: ${base ? `${base}, ` : ""}${where}. ${runwayDeg === undefined ? "" : `Runway ${figure(runwayDeg)}° true. `}${wind?.speedKmh ? `${windInWords(wind)}.` : "Still air."}`;
}

function zonesLine({ frame, noFly = [] }: AnyPlan, view: Rect): string {
  const zones = noFly.filter(
    ({ outside, withMargin }) =>
      outside ||
      meet(
        view,
        boxAround(
          ringsOf(withMargin)
            .flat()
            .map((corner) => fromFrame(frame, corner)),
        ),
      ),
  );
  return `No-fly zones: ${
    listed(
      zones.map(({ id, outside }) => (outside ? `stay inside ${id}` : id)),
      12,
    ) || "none nearby"
  }.`;
}

/** `part` is the plan as far as it concerns the crew, and `facts` are what only its method can say. */
export function briefHead(
  page: Page,
  plan: AnyPlan,
  part: AnyPlan,
  facts: string[],
  inMgrs: boolean,
  sorties: number,
): void {
  const { routes } = planView(part);
  const { region, uav, launch } = routes[0];
  const flown = [launch as Position, ...routes.flatMap(({ flight }) => flight(0.05).track)];
  const view = grown(
    boxAround(flown.map((place) => fromFrame(plan.frame, place))),
    (typeOver(plan, { uav })?.swathKm ?? 0) / 2,
  );
  const profiles = (plan.profiles ?? []).filter(({ route }) => routes.some(({ id }) => id === route));
  page.paragraph(`${region}: ${uav}`, STYLES.title);
  for (const line of [
    launchLine(plan, routes[0], inMgrs),
    ...facts,
    ...(profiles.length > 0 ? [`Heights in the files: ${terrainInWords(profiles)}`] : []),
    // The lowest map reaches furthest to the sides.
    zonesLine(plan, crewView(part, view, page.width, MAP_HEIGHT.least)),
    LOST_LINK[typeOver(plan, { uav })?.djiModel ? "dji" : "other"],
  ])
    page.paragraph(line);
  page.paragraph(CONTACTS, {}, WRITING_ROOM);
  // The map leaves room for a list that can be had whole on this page. Otherwise it takes the page.
  const besideList = page.room - ROW_HEIGHT * (sorties + HEADER_ROWS + NOTE_ROWS + 1);
  const height = besideList >= MAP_HEIGHT.least ? besideList : page.room - ROW_HEIGHT;
  page.chart(crewMap(part, region, view, page.width, Math.max(MAP_HEIGHT.least, Math.min(MAP_HEIGHT.most, height))));
}

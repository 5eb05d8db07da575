/** The plan sheet of a timetable: the answer, the map and the routes first, then the detail. */
import {
  flyingHeightM,
  groupBy,
  hasSubregions,
  launchPlaceOf,
  momentInWords,
  type PlanType,
  roundedUp,
  routeHours,
  sortedDistinct,
  type Timetable,
  type TimetableRoute,
  type TimetableSortie,
  typeOver,
  type Wind,
  withWind,
} from "../../model";
import { ROW_HEIGHT, type SheetDescription } from "../description";
import type { SheetSource } from "../read/reading";
import { HIDDEN, type Stamp, UP_TO_DATE } from "../record";
import { fillFreshness, freshnessLine, markPlan } from "../sheets/freshness";
import type { Page } from "../sheets/page";
import { decisionBrief, doubtsIn, planPage, windCells, windChanges } from "../sheets/planHead";
import { addProfiles, addShadedMap, kmFormat, pointTable, urgentTables } from "../sheets/planTables";
import { settingsTables } from "../sheets/settingsTables";
import { statusOf, type Subregion, subregionsOf } from "../subregions";
import { FORMATS, SIGNS, STYLES } from "../theme";
import { SUBREGION_HEADERS, UNWATCHED } from "../vocabulary";

function routeTable(page: Page, plan: Timetable): void {
  const sorties = groupBy(plan.schedule, ({ route }) => route);
  const sortiesOf = ({ id }: TimetableRoute): TimetableSortie[] => sorties.get(id) ?? [];
  const heights = (route: TimetableRoute): string =>
    sortedDistinct(sortiesOf(route).map(({ altitudeOffsetM }) => altitudeOffsetM))
      .map((altitudeOffsetM) => flyingHeightM(plan, { ...route, altitudeOffsetM }) ?? `+${altitudeOffsetM}`)
      .join(", ");
  const usableHours = (route: TimetableRoute): number =>
    (typeOver(plan, route) as PlanType).enduranceHours * (1 - (plan.reservePercent ?? 0) / 100);
  page.table<TimetableRoute>(
    [
      { header: "Route", value: ({ id }) => id },
      { header: "UAV type", value: ({ uav }) => uav },
      {
        header: "Launch place",
        value: ({ launch, region }) => `${hasSubregions(plan) ? `${region}: ` : ""}${launchPlaceOf(plan, launch).id}`,
        span: 2,
      },
      { header: "Sorties", value: (route) => sortiesOf(route).length, format: FORMATS.count },
      { header: "In the air (min)", value: (route) => Math.ceil(600 * routeHours(route) - 1e-6) / 10, format: "0.0" },
      {
        header: "Longest allowed (min)",
        value: (route) => Math.floor(600 * usableHours(route) + 1e-6) / 10,
        format: "0.0",
      },
      { header: "Height (m)", value: heights },
      { header: "First launch", value: (route) => momentInWords(plan, sortiesOf(route)[0]?.launchHours ?? 0), span: 2 },
    ],
    plan.routes,
  );
  if (plan.routes.some(({ id }) => /\D$/.test(id)))
    page.paragraph("A route with a letter is a shortened one, for when only some of its ground is due.", STYLES.note);
}

function sharesTable(page: Page, plan: Timetable, subregions: Subregion[]): void {
  page.table<Subregion>(
    [
      { header: SUBREGION_HEADERS[0], value: (s) => s.id },
      { header: SUBREGION_HEADERS[1], value: (s) => s.uav ?? UNWATCHED },
      { header: SUBREGION_HEADERS[2], value: (s) => s.aircraft, format: FORMATS.count },
      { header: "Airframes", value: (s) => s.airframes, format: FORMATS.count },
      { header: "Sorties", value: (s) => s.sorties, format: FORMATS.count },
      { header: "Its ground (km²)", value: (s) => s.groundKm2, format: kmFormat(plan) },
      { header: "Never seen (km²)", value: (s) => roundedUp(s.unseenKm2), format: "General" },
      { header: "Longest wait (h)", value: (s) => s.revisitHours, format: FORMATS.hours },
      { header: "Limit", value: statusOf, span: 2, flagsMisses: true },
    ],
    subregions,
  );
}

/** `otherWind` is the one that it was rechecked in, if not the scenario's. */
export function describeTimetablePlan(
  stamp: Stamp,
  source: SheetSource,
  plan: Timetable,
  otherWind?: Wind,
): SheetDescription {
  const subregions = subregionsOf(plan);
  const { scenario, reading } = source;
  const page = planPage(stamp.name, plan, `Coverage plan for ${reading.sheet.name}`);
  freshnessLine(page);
  decisionBrief(page, plan, { doubts: doubtsIn(source), otherWind });
  if (plan.routes.length > 0) {
    page.heading("Routes");
    routeTable(page, plan);
  }
  page.gap();
  const windRow = windCells(page, otherWind);
  if (hasSubregions(plan)) {
    page.heading("Subregions");
    page.paragraph(
      "Each is the ground that one UAV type answers for from one launch place. Aircraft is the most in the air at once.",
      STYLES.note,
    );
    sharesTable(page, plan, subregions);
    page.gap();
    addShadedMap(page, plan);
  }
  addProfiles(page, plan);
  urgentTables(page, plan, subregions);
  if (plan.points.length > 0) {
    page.heading("Points");
    pointTable(page, plan, scenario.showMgrs);
  }
  page.heading("Solved with", 11 * ROW_HEIGHT);
  settingsTables(page, plan, withWind(scenario, otherWind));

  const written = page.hide(HIDDEN.typed, [[otherWind?.speedKmh ?? "", otherWind?.fromDeg ?? ""]]);
  const edited = `"${SIGNS.caution} The wind has been changed, so the times may be wrong. Click Recheck."`;
  fillFreshness(
    page,
    reading,
    "Solve",
    `IF(IFERROR(${windChanges(windRow, written).join("+")},1)>0,${edited},"${UP_TO_DATE}")`,
  );
  markPlan(page, plan);
  page.store(HIDDEN.state, JSON.stringify(plan));
  return page.stamped(stamp, reading.sheet.name);
}

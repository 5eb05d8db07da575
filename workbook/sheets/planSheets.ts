/** The three sheets that answer a scenario, whichever method made the plan. */
import { type AnyPlan, figure, isTimetable, type Wind } from "../../model";
import type { SheetDescription } from "../description";
import type { SheetSource, Source } from "../read/reading";
import { digestOf, type Stamp } from "../record";
import { BAD, CAUTION, SIGNS, STYLES } from "../theme";
import { timetableBriefs } from "../timetable/briefs";
import { describeTimetablePlan } from "../timetable/plan";
import { describeTimetableSchedule } from "../timetable/schedule";
import { addBriefs, type Brief, briefsPage, hasBriefs, SHEET_ROOM } from "./briefPage";
import { stationBriefs } from "./briefs";
import { freshnessOf } from "./freshness";
import { describeStationPlan } from "./plan";
import { decisionBrief, planPage } from "./planHead";
import { describeStationSchedule } from "./schedule";

export function describePlan(given: Stamp, source: SheetSource, plan: AnyPlan, otherWind?: Wind): SheetDescription {
  const stamp = { ...given, scenario: digestOf(JSON.stringify(source.scenario)) };
  return isTimetable(plan)
    ? describeTimetablePlan(stamp, source, plan, otherWind)
    : describeStationPlan(stamp, source, plan, otherWind);
}

export const describeSchedule = (stamp: Stamp, planSheet: string, source: Source, plan: AnyPlan): SheetDescription =>
  isTimetable(plan)
    ? describeTimetableSchedule(stamp, planSheet, source, plan)
    : describeStationSchedule(stamp, planSheet, source, plan);

const briefsOf = (plan: AnyPlan, inMgrs: boolean): Brief[] =>
  !hasBriefs(plan) ? [] : isTimetable(plan) ? timetableBriefs(plan, inMgrs) : stationBriefs(plan, inMgrs);

export function describeBriefs(stamp: Stamp, planSheet: string, { scenario }: Source, plan: AnyPlan): SheetDescription {
  const [page, briefs] = [briefsPage(stamp.name), briefsOf(plan, scenario.showMgrs)];
  page.paragraph(`Crew briefs for ${planSheet}`, STYLES.heading);
  freshnessOf(page, planSheet, plan);
  if (briefs.length === 0)
    page.paragraph("There are briefs only for a plan that has aircraft, and whose turns are flown.");
  if (briefs.length > SHEET_ROOM.briefs)
    page.paragraph(
      `${SIGNS.caution} Only the first ${SHEET_ROOM.briefs} of ${figure(briefs.length)} briefs are here. The PDF has them all.`,
      CAUTION,
    );
  addBriefs(page, briefs.slice(0, SHEET_ROOM.briefs), SHEET_ROOM.sorties);
  return page.stamped(stamp, planSheet);
}

export interface PrintOptions {
  title?: string;
  inMgrs?: boolean;
  /** Set for a plan that no longer matches its workbook. */
  whyStale?: string;
}

/** The pages to hand over on paper: the decision brief, and then every crew's brief with all its sorties. */
export function describePrinted(
  plan: AnyPlan,
  { title = "Coverage plan", inMgrs = false, whyStale }: PrintOptions = {},
): SheetDescription[] {
  const [first, crews] = [planPage(title, plan, title).onA4(), briefsPage(title).onA4()];
  if (whyStale) first.paragraph(`${SIGNS.caution} Out of date. ${whyStale}`, { ...BAD, bold: true }, 6);
  decisionBrief(first, plan);
  addBriefs(crews, briefsOf(plan, inMgrs), Infinity);
  return [first, crews].filter(({ nextRow }) => nextRow > 0).map((page) => page.withChartData());
}

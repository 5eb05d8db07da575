/** The schedule sheet of a timetable: who flies when, what to take, and every sortie by the clock. */
import {
  dayInWords,
  flyingHeightM,
  launchPlaceOf,
  type PlanPlace,
  type PlanType,
  planView,
  routeFile,
  type SortieView,
  stillToFly,
  timeInWords,
  type Timetable,
  type TimetableRoute,
  typeOver,
} from "../../model";
import type { SheetDescription } from "../description";
import type { Source } from "../read/reading";
import type { Stamp } from "../record";
import { fileExtensionOf } from "../sheets/briefPage";
import { freshnessOf } from "../sheets/freshness";
import { type Column, Page } from "../sheets/page";
import { positionColumns } from "../sheets/planTables";
import { orderList } from "../sheets/schedule";
import { clockInWords } from "../summary/answer";
import { widthFor } from "../textSize";
import { FORMATS, MUTED, STYLES } from "../theme";
import { MISSED_HEADER, SORTIE_HEADER } from "../vocabulary";
import { airframeTimeline } from "./timeline";

/** A landing is rounded to later, so that no one expects an aircraft back too soon. */
const nextMinute = (hours: number): number => Math.ceil(60 * hours - 1e-6) / 60;

export type NumberedSortie = SortieView & { number: number; isFlown: boolean };

export const numberedSorties = (plan: Timetable): NumberedSortie[] =>
  planView(plan)
    .sorties()
    .map((sortie, i) => ({
      ...sortie,
      number: i + 1,
      isFlown: sortie.launchHours < (plan.replannedHours ?? -Infinity),
    }));

export const NUMBER_COLUMN: Column<NumberedSortie> = {
  header: SORTIE_HEADER,
  value: ({ number }) => number,
  format: FORMATS.count,
};

/** Without the file's name, if `withFiles` is false. */
export function sortieColumns(plan: Timetable, withFiles: boolean): Column<SortieView>[] {
  const routes = new Map(plan.routes.map((route) => [route.id, route]));
  const launchOf = ({ route }: SortieView): string =>
    launchPlaceOf(plan, (routes.get(route) as TimetableRoute).launch).id;
  return [
    { header: "Day", value: ({ launchHours }) => dayInWords(plan, launchHours) },
    { header: "Airframe", value: ({ airframe }) => airframe },
    { header: "Route", value: ({ route }) => route },
    { header: "Launch", value: ({ launchHours }) => timeInWords(plan, launchHours) },
    { header: "Landing", value: ({ landingHours }) => timeInWords(plan, nextMinute(landingHours)) },
    {
      header: plan.fleet.some(({ altitudeM }) => altitudeM) ? "Height (m)" : "Height offset (m)",
      value: (sortie) => flyingHeightM(plan, sortie) ?? `+${sortie.altitudeOffsetM}`,
      format: FORMATS.count,
    },
    withFiles
      ? {
          header: "Mission file",
          value: (sortie) =>
            `${routeFile(sortie.route, flyingHeightM(plan, sortie) ?? 0)}.${fileExtensionOf(typeOver(plan, sortie) as PlanType)}`,
        }
      : { header: "Launch place", value: launchOf, span: 2 },
  ];
}

export function describeTimetableSchedule(
  stamp: Stamp,
  planSheet: string,
  { scenario }: Source,
  plan: Timetable,
): SheetDescription {
  const nameWidth = widthFor(
    plan.schedule.slice(0, 1000).map(({ airframe }) => airframe),
    108,
  );
  const page = new Page(stamp.name, [39, 66, nameWidth, ...Array<number>(7).fill(60)]);
  page.paragraph(`Schedule for ${planSheet}`, STYLES.title);
  freshnessOf(page, planSheet, plan);
  if (plan.schedule.length === 0) {
    page.paragraph("The plan has no aircraft.");
    return page.stamped(stamp, planSheet);
  }
  page.paragraph(clockInWords(plan));
  page.chart(airframeTimeline(plan, page.width));
  orderList(page, plan, scenario.sparesConfidencePercent);
  if (plan.bases.length === 0) {
    page.heading("Launch places");
    page.paragraph(
      "They were assumed, and may be water or rough ground. To launch from known places, add bases.",
      STYLES.note,
    );
    page.table<PlanPlace>(
      [{ header: "Name", value: ({ id }) => id, span: 3 }, ...positionColumns(plan, "", (place: PlanPlace) => place)],
      planView(plan).launchPlaces,
    );
  }
  page.heading("Sorties");
  page.paragraph(`If a sortie is not flown, type x under ${MISSED_HEADER}, and then use Replan.`, STYLES.note);
  const missed: Column<NumberedSortie> = { header: MISSED_HEADER, value: () => "" };
  const body = page.table([NUMBER_COLUMN, ...sortieColumns(plan, false), missed], numberedSorties(plan), {
    isLast: true,
  });
  page.style({ ...body, column: body.columns - 1, columns: 1 }, STYLES.input);
  page.style({ ...body, rows: plan.schedule.length - stillToFly(plan).schedule.length }, { colour: MUTED });
  return page.stamped(stamp, planSheet);
}

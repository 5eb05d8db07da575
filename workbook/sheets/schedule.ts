/** The schedule sheet: what to order, the pattern of reliefs, and every sortie. */
import {
  type AnyPlan,
  counted,
  estimatedTimesWarning,
  figure,
  isFlownPlan,
  LIMITS,
  momentInWords,
  type OrderLine,
  type Plan,
  type PlanRegion,
  type Position,
  type Route,
  type Sortie,
} from "../../model";
import { timelineChart } from "../charts/timeline";
import { ROW_HEIGHT, type SheetDescription } from "../description";
import type { Source } from "../read/reading";
import type { Stamp } from "../record";
import { widthFor } from "../textSize";
import { CAUTION, FORMATS, SIGNS, STYLES } from "../theme";
import { hasBriefs } from "./briefPage";
import { freshnessOf } from "./freshness";
import { type Column, Page } from "./page";
import { positionColumns } from "./planTables";

const PATTERNS: Record<Route["pattern"], string> = { retrace: "Retrace", loop: "Loop", "skip-loop": "Skip loop" };
const { count, hours } = FORMATS;

/** Leaves out the columns that no row has a value for. */
const inUse = <T>(columns: Column<T>[], items: T[]): Column<T>[] =>
  columns.filter((column, i) => i === 0 || items.some((item) => column.value(item) !== undefined));

export function orderList(page: Page, plan: AnyPlan, confidence: number): void {
  page.heading("Order list");
  const columns: Column<OrderLine>[] = [
    { header: "UAV type", value: (line) => line.uav, span: 2 },
    { header: "Flying", value: (line) => line.flying, format: count },
    { header: "On the ground", value: (line) => line.inTurnaround, format: count },
    { header: "Spare", value: (line) => line.spare, format: count },
    { header: "Airframes", value: (line) => line.airframes, format: count },
    { header: "Batteries", value: (line) => line.batteries, format: count },
    { header: "In stock", value: (line) => line.stock, format: count },
    { header: `Spares for ${confidence}%`, value: (line) => line.sparesForConfidence, format: count },
    { header: "Weight (kg)", value: (line) => line.shippingKg, format: count },
  ];
  const shown = inUse(columns, plan.order);
  page.table(shown.length < page.columns ? shown : [{ ...shown[0], span: 1 }, ...shown.slice(1)], plan.order);
  if (plan.order.some((line) => line.sparesForConfidence !== undefined))
    page.paragraph(
      `With that many spares of a type in one pool, there is a ${confidence}% chance that its failures never use them up.`,
      STYLES.note,
    );
  if (plan.c17Loads !== undefined)
    page.paragraph(
      `By weight alone, the airframes fill ${counted(plan.c17Loads, "C-17 load")}. Bulk and ground equipment may need more.`,
    );
}

function routes(page: Page, regions: PlanRegion[]): void {
  page.heading("The pattern");
  page.paragraph(
    "Each UAV takes the path up where the one before it leaves it. In the mission files it does so up to a minute ahead of that one.",
    STYLES.note,
  );
  const columns: Column<PlanRegion>[] = [
    { header: "Subregion", value: (r) => r.id },
    { header: "UAV type", value: (r) => r.uav },
    { header: "Route", value: ({ route }) => route && `${PATTERNS[route.pattern]} along ${route.along}` },
    { header: "One round (h)", value: (r) => r.cycleHours, format: hours },
    { header: "Sorties", value: (r) => r.sorties, format: count },
    { header: "Relief every (h)", value: (r) => r.onStationHours, format: hours },
    {
      header: "Height offset (m)",
      value: (r) => (regions.every((own) => own.altitudeM) ? undefined : r.altitudeOffsetM),
      format: count,
    },
    { header: "Altitude (m)", value: (r) => r.altitudeM, format: count },
    { header: "Transit (h)", value: (r) => r.transitHours || undefined, format: hours },
    { header: "Base", value: (r) => r.base },
  ];
  page.table(inUse(columns, regions), regions);
}

function launchPlaces(page: Page, plan: Plan, regions: PlanRegion[]): void {
  page.heading("Launch places");
  page.paragraph(
    "Each is the middle of its path, outside the no-fly zones, and may be water or rough ground. To launch from known places, add bases.",
    STYLES.note,
  );
  page.table<PlanRegion>(
    [
      { header: "Subregion", value: (r) => r.id, span: 2 },
      ...positionColumns(plan, "", (r: PlanRegion) => r.launch as Position),
    ],
    regions,
  );
}

function sorties(page: Page, plan: Plan, schedule: Sortie[]): void {
  const types = new Map(plan.regions.map((region) => [region.id, region.uav]));
  page.heading("Sorties");
  page.paragraph(
    `Hours from the start of the watch. This list is not printed${hasBriefs(plan) ? ": each crew's brief has its own sorties" : ", unless you select it and print the selection"}.`,
    STYLES.note,
  );
  page.table<Sortie>(
    [
      { header: "Subregion", value: (s) => s.region },
      { header: "UAV type", value: (s) => types.get(s.region) },
      { header: "Airframe", value: (s) => s.airframe },
      { header: "Launch (h)", value: (s) => s.launchHours, format: hours },
      { header: "On station (h)", value: (s) => s.onStationHours, format: hours },
      { header: "Relief (h)", value: (s) => s.reliefHours, format: hours },
      { header: "Landing (h)", value: (s) => s.landingHours, format: hours },
      ...(plan.start
        ? [
            {
              header: `Launch, in ${plan.timeZone}`,
              value: (s: Sortie) => momentInWords(plan, Math.floor(60 * s.launchHours + 1e-6) / 60),
              span: 2,
            },
          ]
        : []),
    ],
    schedule,
  );
}

export function describeStationSchedule(
  stamp: Stamp,
  planSheet: string,
  { scenario }: Source,
  plan: Plan,
): SheetDescription {
  const typeWidth = widthFor(
    plan.fleet.map(({ name }) => name),
    96,
  );
  const page = new Page(stamp.name, [57, typeWidth, 90, ...Array<number>(7).fill(57)]);
  page.paragraph(`Schedule for ${planSheet}`, STYLES.title);
  freshnessOf(page, planSheet, plan);
  const estimated = estimatedTimesWarning(plan.regions);
  if (estimated) page.paragraph(`${SIGNS.caution} ${estimated}`, CAUTION);
  const flown = plan.regions.filter((region) => region.uav !== null);
  if (flown.length === 0) page.paragraph("The plan has no aircraft.");
  else {
    orderList(page, plan, scenario.sparesConfidencePercent);
    routes(page, flown);
    page.gap();
    if (plan.schedule) page.chart(timelineChart(plan, plan.schedule, page.width, page.room - ROW_HEIGHT));
    // The long lists that follow are not printed. The crews' briefs have them.
    page.endPrinting();
    if (isFlownPlan(plan) && plan.bases.length === 0) launchPlaces(page, plan, flown);
    if (plan.schedule) sorties(page, plan, plan.schedule);
    else page.paragraph(`There are more than ${figure(LIMITS.listedSorties)} sorties, too many to list.`, STYLES.note);
  }
  return page.stamped(stamp, planSheet);
}

/** The plan sheet of a method that keeps aircraft on station: the answer, the map and the subregions first, then the detail. */
import { isPatrol, type Plan, type Wind, withWind } from "../../model";
import { absoluteRangeOf, type Area } from "../cells";
import { revisitChart } from "../charts/revisit";
import { ROW_HEIGHT, type SheetDescription } from "../description";
import type { SheetSource } from "../read/reading";
import { HIDDEN, type Stamp, UP_TO_DATE } from "../record";
import { type Subregion, subregionsOf } from "../subregions";
import { SIGNS, STYLES } from "../theme";
import { UNWATCHED } from "../vocabulary";
import { differences, fillFreshness, freshnessLine, markPlan } from "./freshness";
import type { Page } from "./page";
import { decisionBrief, doubtsIn, planPage, windCells, windChanges } from "./planHead";
import {
  addProfiles,
  addShadedMap,
  cornerTable,
  pointTable,
  sidesTable,
  subregionTable,
  urgentTables,
} from "./planTables";
import { settingsTables } from "./settingsTables";

/** Makes the type and aircraft cells editable, and returns the formula that notices an edit. */
function offerRecheck(
  page: Page,
  plan: Plan,
  subregions: Subregion[],
  body: Area,
  windRow: number,
  otherWind?: Wind,
): string {
  const [types, counts] = [1, 2].map((column) => ({ ...body, column, columns: 1 }));
  const both = { ...types, columns: 2 };
  const choicesIn = page.hide(HIDDEN.choices, [...plan.fleet.map(({ name }) => [name]), [UNWATCHED]]);
  page.style(both, STYLES.input);
  page.sheet.validations.push(
    { area: types, rule: { choicesIn }, message: "Choose a UAV type from the list." },
    {
      area: counts,
      rule: { atLeast: 0, whole: true },
      message: "The number of aircraft must be a whole number, 0 or more.",
    },
  );
  const written = page.hide(HIDDEN.typed, [
    ...subregions.map(({ uav, aircraft }) => [uav ?? UNWATCHED, aircraft]),
    [otherWind?.speedKmh ?? "", otherWind?.fromDeg ?? ""],
  ]);
  const changes = [
    differences(absoluteRangeOf(both), { ...written, rows: subregions.length }),
    ...windChanges(windRow, written),
  ];
  const edited = `"${SIGNS.caution} The table of subregions or the wind has been changed, so the times and totals may be wrong. Click Recheck."`;
  return `IF(IFERROR(${changes.join("+")},1)>0,${edited},"${UP_TO_DATE}")`;
}

/** `otherWind` is the one that it was rechecked in, if not the scenario's. */
export function describeStationPlan(stamp: Stamp, source: SheetSource, plan: Plan, otherWind?: Wind): SheetDescription {
  const subregions = subregionsOf(plan);
  const { scenario, reading } = source;
  const page = planPage(stamp.name, plan, `Coverage plan for ${reading.sheet.name}`);
  const isSquare = plan.frame.rotationDeg === 0;
  freshnessLine(page);
  decisionBrief(page, plan, { doubts: doubtsIn(source), showsLanes: scenario.showLanes, otherWind });

  page.heading("Subregions", 8 * ROW_HEIGHT);
  page.paragraph(
    `Revisit is the longest that any spot goes unseen, as flown. ${plan.method === "thesis" ? "Estimate is the thesis's formula. " : ""}To try your own choice, change a shaded cell and click Recheck.`,
    STYLES.note,
  );
  const windRow = windCells(page, otherWind);
  const body = subregionTable(page, plan, subregions);
  page.gap();
  page.chart(revisitChart(plan, subregions, page.width));
  addShadedMap(page, plan);
  addProfiles(page, plan);
  urgentTables(page, plan, subregions);
  if (plan.points.length > 0) {
    page.heading("Points");
    pointTable(page, plan, scenario.showMgrs);
  }
  page.heading("Corners");
  if (plan.frame.centre || !isSquare)
    page.paragraph(isSquare ? "x and y are those of the map." : "x and y run along the turned sides.", STYLES.note);
  sidesTable(page, plan, subregions);
  if (plan.frame.centre || !isSquare) {
    page.gap();
    cornerTable(
      page,
      plan,
      subregions.filter((own) => !isPatrol(own)),
      scenario.showMgrs,
    );
  }
  page.heading("Solved with", 11 * ROW_HEIGHT);
  settingsTables(page, plan, withWind(scenario, otherWind));

  fillFreshness(page, reading, "Solve", offerRecheck(page, plan, subregions, body, windRow, otherWind));
  markPlan(page, plan);
  const stored = { ...plan, regions: plan.regions.map((region) => ({ ...region, lanes: [] })), schedule: undefined };
  page.store(HIDDEN.state, JSON.stringify(stored));
  return page.stamped(stamp, reading.sheet.name);
}

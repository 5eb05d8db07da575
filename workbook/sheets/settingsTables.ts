/** The end of a plan sheet: the settings, the UAV types, the zones and the bases that it was solved with. */
import {
  type AnyPlan,
  isFlownPlan,
  isTimetable,
  type PlanType,
  type PlanZone,
  type Scenario,
  SETTINGS,
  turnRadiusOf,
  windLimitOf,
} from "../../model";
import { areaAt } from "../cells";
import { STYLES } from "../theme";
import { FIRST_OPTIONAL_FLEET_COLUMN, FLEET_COLUMNS, settingsOf, shownValue } from "../vocabulary";
import type { Column, Page } from "./page";
import { positionColumns } from "./planTables";

function flownTables(page: Page, plan: AnyPlan): void {
  page.gap();
  page.table<AnyPlan["fleet"][number]>(
    [
      { header: "UAV type, as flown", value: (type) => type.name, span: 2 },
      { header: "Turn radius (km)", value: turnRadiusOf, format: "0.000" },
      { header: "Wind limit (km/h)", value: windLimitOf, format: "0.0" },
      { header: "Reserve (%)", value: () => plan.reservePercent, format: "General" },
    ],
    plan.fleet,
  );
  if (!plan.noFly?.length) return;
  page.gap();
  page.table<PlanZone>(
    [
      { header: "No-fly zone", value: (zone) => zone.id, span: 5 },
      { header: "Kind", value: (zone) => (zone.outside ? "Stay inside" : "Keep out"), span: 2 },

      { header: "Radius (km)", value: (zone) => zone.radiusKm, format: "0.000" },
      { header: "Margin (km)", value: (zone) => zone.marginKm, format: "0.000" },
    ],
    plan.noFly,
  );
}

export function settingsTables(page: Page, plan: AnyPlan, scenario: Scenario): void {
  const given = SETTINGS.filter(({ key }) => key !== "version")
    .map((field) => [field.label, shownValue(field, settingsOf(scenario))])
    .filter(([, value]) => value !== "");
  // Two columns of settings, side by side.
  const half = Math.ceil(given.length / 2);
  const first = page.nextRow;
  for (const [i, [label, value]] of given.slice(0, half).entries()) {
    const [otherLabel = "", otherValue = ""] = given[half + i] ?? [];
    page.add([label, "", value, "", "", otherLabel, "", "", otherValue]);
  }
  for (const column of [2, 8]) page.style(areaAt(first, column, half), { align: "left", bold: true });

  // The swath stands for the camera's columns, and the offsets on the schedule for the altitude.
  const [name, ...fields] = FLEET_COLUMNS.slice(0, FIRST_OPTIONAL_FLEET_COLUMN + 6)
    .filter((field) => plan.fleet.some((type) => shownValue(field, type) !== ""))
    .map((field): Column<PlanType> => ({
      header: field.label.replace(" per subregion", "").replace(" (airframes)", ""),
      value: (type) => shownValue(field, type),
      format: "General",
    }));
  while (fields.length > 0) {
    page.gap();
    page.table([{ ...name, format: undefined, span: 2 }, ...fields.splice(0, page.columns - 2)], plan.fleet);
  }
  page.paragraph(
    `Costs are relative, for one ${isTimetable(plan) ? "airframe" : "UAV kept on station"}. The default costs are illustrative.`,
    STYLES.note,
  );
  if (isFlownPlan(plan)) flownTables(page, plan);
  if (plan.bases.length === 0) return;
  page.gap();
  page.table(
    [
      { header: "Base", value: (base) => base.id, span: 3 },
      ...positionColumns(plan, "", (base: AnyPlan["bases"][number]) => base),
    ],
    plan.bases,
  );
}

/** The outline and the zones on a scenario sheet. A few corners take a row each, and many are stored in one. */
import { LIMITS, type NoFlyZone, type Place, type Scenario, sumOf, urgentZoneId, zoneId } from "../../model";
import { areaAt } from "../cells";
import type { Content } from "../description";
import { CONTINUED, packed, PACKED, type PackedRing } from "../packed";
import { FORMATS } from "../theme";
import { type Field, NO_FLY_COLUMNS, OUTLINE_COLUMNS, SECTIONS, shownValue, URGENT_ZONE_COLUMNS } from "../vocabulary";
import { inputTable, optionalSection, placeCells, validate } from "./inputs";
import type { Page } from "./page";

const MAX_TYPED = { outline: 60, zone: 12 };
const SPARE_ROWS = 5;

interface Row {
  cells: Content[];
  hidden?: string[];
}

function rowsOf(name: string, rings: PackedRing[], others: Content[], isTyped: boolean): Row[] {
  if (isTyped)
    return rings[0].ring.map((place, i) => ({
      cells: i === 0 ? [name, ...placeCells(place), ...others] : ["", ...placeCells(place)],
    }));
  const { label, rows } = packed(rings);
  return rows.map((hidden, i) => ({ cells: i === 0 ? [name, label, "", ...others] : ["", CONTINUED], hidden }));
}

function shapeTable(page: Page, axes: string[], fields: Field[], rows: Row[]): void {
  const body = inputTable(
    page,
    ["Name", ...axes, ...fields.map(({ label }) => label)],
    0,
    rows.map(({ cells }) => cells),
    SPARE_ROWS,
  );
  fields.forEach((field, i) => validate(page, { ...body, column: 3 + i, columns: 1 }, field));
  page.style({ ...body, column: 3, columns: fields.length }, { align: "right" });
  for (const [i, { hidden }] of rows.entries()) {
    if (!hidden) continue;
    page.style(areaAt(body.row + i, 1), { format: FORMATS.stored });
    page.sheet.blocks.push({ row: body.row + i, column: PACKED.column, cells: [hidden] });
  }
}

export function outlineTable(page: Page, { area }: Scenario, axes: string[]): void {
  const rings = (area?.outline ?? []).flatMap(({ ring, holes = [] }, part) => [
    { name: `Part ${part + 1}`, ring, isHole: false },
    ...holes.map((hole, i) => ({ name: `Hole ${i + 1}`, ring: hole, isHole: true })),
  ]);
  const rows =
    sumOf(rings, ({ ring }) => ring.length) > MAX_TYPED.outline
      ? rowsOf("Boundary", rings, [], false)
      : rings.flatMap((own) =>
          rowsOf(
            own.name,
            [own],
            OUTLINE_COLUMNS.map((field) => shownValue(field, own)),
            true,
          ),
        );
  const help = "In place of the width and height: a row for each corner, in order. A new name starts a new part.";
  optionalSection(page, SECTIONS.outline, help, rows.length > 0, () => shapeTable(page, axes, OUTLINE_COLUMNS, rows));
}

/** Two zones in a row may have one name, which would join them. The second is told apart. */
function zoneRows(zones: NoFlyZone[], fields: Field[], idOf: (zone: NoFlyZone, index: number) => string): Row[] {
  let last = "";
  return zones.flatMap((zone, i) => {
    const id = idOf(zone, i).trim();
    last = id === last ? `${id.slice(0, LIMITS.nameLength - 8)} (${i + 1})` : id;
    const ring = zone.ring ?? [zone.centre as Place];
    const others = fields.map((field) => shownValue(field, { outside: false, ...zone }));
    return rowsOf(last, [{ ring, isHole: false }], others, ring.length <= MAX_TYPED.zone);
  });
}

export function zoneTables(page: Page, { noFly = [], zones = [] }: Scenario, axes: string[]): void {
  const how = "one row with a radius for a circle, or a row for each corner. Name each on its first row.";
  optionalSection(page, SECTIONS.noFly, `Air to keep out of: ${how}`, noFly.length > 0, () =>
    shapeTable(page, axes, NO_FLY_COLUMNS, zoneRows(noFly, NO_FLY_COLUMNS, zoneId)),
  );
  optionalSection(page, SECTIONS.zones, `Ground with its own limit: ${how}`, zones.length > 0, () =>
    shapeTable(page, axes, URGENT_ZONE_COLUMNS, zoneRows(zones, URGENT_ZONE_COLUMNS, urgentZoneId)),
  );
}

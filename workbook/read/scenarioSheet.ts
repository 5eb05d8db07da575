/** Reads a scenario sheet. Sections and settings are found by their labels, so rows may be added, moved or removed. */
import { isTextKind, listed, maxOf, type Path, range, type ScenarioInput, SETTINGS, WHOLE_DAY } from "../../model";
import { areaAt, type Cell, cellAt, isBlank, type SheetData, textOf } from "../cells";
import { type Field, FLEET_COLUMNS, NO_FLY_COLUMNS, RUNWAY_LABEL, SECTIONS, URGENT_ZONE_COLUMNS } from "../vocabulary";
import { type Fields, readField, type Section, tableIn } from "./fields";
import { saysLabel } from "./labels";
import { Reading, type SheetSource } from "./reading";
import { readOutline, readZones } from "./shapeRows";
import { HEIGHTS_LABEL, readStoredHeights } from "./storedHeights";
import { accountedFor, columnWords } from "./tables/accounting";
import { type PlaceFields, readPlaces } from "./tables/placeRows";
import { filledRows } from "./tables/tableLayout";
import { decimalMarkOf, quoted, unitFactor } from "./values/numbers";

export type SectionName = keyof typeof SECTIONS;

export function sectionsOf(sheet: SheetData): Partial<Record<SectionName, Section>> {
  const found = Object.entries(SECTIONS)
    .map(([name, label]) => ({
      name,
      heading: sheet.rows.findIndex((row) => row && saysLabel(row[0], label) && isBlank(row[1])),
    }))
    .filter(({ heading }) => heading >= 0)
    .sort((a, b) => a.heading - b.heading);
  return Object.fromEntries(
    found.map(({ name, heading }, i) => [name, { heading, end: found[i + 1]?.heading ?? sheet.rows.length }]),
  );
}

export function readSettings(reading: Reading, sections: Section[]): Fields {
  const { sheet } = reading;
  const [settings, area, wind, daily]: Fields[] = [{}, {}, {}, {}];
  const seen = new Set<Field>();
  const rows = sections.flatMap(({ heading, end }) => filledRows(sheet, heading + 1, end));
  const mark = decimalMarkOf(rows.map((row) => cellAt(sheet, row, 1)));
  for (const row of rows) {
    const label = cellAt(sheet, row, 0);
    const field = SETTINGS.find((setting) => saysLabel(label, setting.label));
    if (saysLabel(label, HEIGHTS_LABEL)) {
      const terrain = readStoredHeights(reading, row);
      if (terrain) settings.terrain = terrain;
    } else if (field && !seen.has(field)) {
      seen.add(field);
      const { within } = field;
      readField(reading, within ? { area, wind, daily }[within] : settings, field, {
        path: within ? [within] : [],
        row,
        column: 1,
        mark,
      });
    } else if (!isBlank(cellAt(sheet, row, 1)))
      reading.complain(
        row,
        0,
        field
          ? `${field.label} is set twice.`
          : `${quoted(textOf(label))} is not a setting. Restore its label or clear the row.`,
      );
  }
  for (const { heading, end } of sections) reading.watched.push(areaAt(heading, 1, end - heading));
  const isCalm = wind.fromDeg === undefined && !wind.speedKmh;
  return {
    ...settings,
    ...(Object.keys(area).length > 0 && { area }),
    ...(!isCalm && { wind }),
    ...(Object.keys(daily).length > 0 && { daily: { ...(!daily.from && !daily.to && WHOLE_DAY), ...daily } }),
  };
}

/** A header may give another unit in its brackets, as "Altitude (ft)" does. */
export function fleetColumnOf(header: Cell): { field: Field; factor: number } | undefined {
  const stemOf = (text: string): string => text.replace(/\s*\(.*\)$/, "").toLowerCase();
  const unit = /\((.*)\)$/.exec(textOf(header))?.[1];
  for (const field of FLEET_COLUMNS) {
    if (saysLabel(header, field.label)) return { field, factor: 1 };
    const { kind, label } = field;
    const factor =
      unit &&
      stemOf(label) === stemOf(textOf(header)) &&
      !Array.isArray(kind) &&
      !isTextKind(kind) &&
      unitFactor(unit, kind);
    if (factor) return { field, factor };
  }
  return undefined;
}

function readFleet(reading: Reading, { heading, end }: Section): Fields[] {
  const { sheet } = reading;
  const [headerRow = heading + 1, ...rows] = filledRows(sheet, heading + 1, end);
  reading.mark(["fleet"], headerRow, 0);
  const columns = range(maxOf([headerRow, ...rows], (row) => sheet.rows[row]?.length ?? 0)).flatMap((column) => {
    const header = cellAt(sheet, headerRow, column);
    const { field, factor } = fleetColumnOf(header) ?? {};
    const holdsNumbers = rows.some((row) => typeof cellAt(sheet, row, column) === "number");
    if (!field && holdsNumbers)
      reading.complain(
        headerRow,
        column,
        `${quoted(textOf(header))} is not a column of the UAV table, or its unit is not known. Give it one of the usual headers, with the unit of its numbers in brackets, or clear it.`,
      );
    return field ? [{ field, column, factor }] : [];
  });
  for (const { column } of columns) reading.watched.push(areaAt(headerRow, column, Math.max(1, end - headerRow)));
  const mark = decimalMarkOf(rows.flatMap((row) => sheet.rows[row].slice(1)));
  return rows.map((row, i) => {
    const type: Fields = {};
    reading.mark(["fleet", i], row, 0);
    for (const { field, column, factor } of columns)
      readField(reading, type, field, { path: ["fleet", i], row, column, mark, factor });
    return type;
  });
}

export function readTable(reading: Reading, section: Section | undefined, path: Path): PlaceFields[] {
  const found = tableIn(reading, section);
  if (!section || !found) return [];
  const table = accountedFor(reading, found, {}, false);
  const columns = table.columns.filter(({ role }) => path[0] !== "area" || role !== "id");
  for (const { column } of columns)
    reading.watched.push(areaAt(found.headerRow, column, section.end - found.headerRow));
  const runway = path[0] === "bases" ? table.texts.findIndex((text) => saysLabel(text, RUNWAY_LABEL)) : -1;
  if (runway >= 0) reading.watched.push(areaAt(found.headerRow, runway, section.end - found.headerRow));
  for (const column of table.leftOut.filter((own) => own !== runway))
    reading.notes.push(`Left out of the table at row ${found.headerRow + 1}: column ${columnWords(table, column)}.`);
  const places = readPlaces(reading, { ...table, columns }, path);
  const field: Field = { key: "runwayDeg", label: RUNWAY_LABEL, kind: "bearing" };
  for (const [i, place] of runway < 0 ? [] : places.entries())
    readField(reading, place, field, { path: [...path, i], row: table.rows[i], column: runway, mark: "." });
  return places;
}

/** `settings` replace the sheet's own. @throws ProblemError */
export function readScenarioSheet(sheet: SheetData, settings: Partial<ScenarioInput> = {}): SheetSource {
  const reading = new Reading(sheet);
  const sections = sectionsOf(sheet);
  const missing = (["settings", "fleet", "points"] as const).filter((name) => !sections[name]);
  if (missing.length > 0) {
    reading.complain(
      0,
      0,
      `The heading ${listed(missing.map((name) => `"${SECTIONS[name]}"`))} is missing from column A. Put it back there, above its table. If a paste wrote over it, undo that, and insert rows first.`,
    );
    reading.checked({ area: { width: 1, height: 1 }, points: [] });
  }
  const input = readSettings(reading, [sections.settings ?? [], sections.more ?? []].flat());
  const corners = readTable(reading, sections.corners, ["area", "corners"]);
  if (corners.length > 0) input.area = { ...(input.area as Fields), corners };
  const outline = readOutline(reading, sections.outline);
  if (outline.length > 0) input.area = { ...(input.area as Fields), outline };
  const noFly = readZones(reading, sections.noFly, "noFly", NO_FLY_COLUMNS);
  if (noFly.length > 0) input.noFly = noFly;
  const zones = readZones(reading, sections.zones, "zones", URGENT_ZONE_COLUMNS);
  if (zones.length > 0) input.zones = zones;
  input.fleet = sections.fleet && readFleet(reading, sections.fleet);
  input.bases = readTable(reading, sections.bases, ["bases"]);
  input.points = readTable(reading, sections.points, ["points"]);
  return { scenario: reading.checked({ ...input, ...settings }), notes: reading.notes, reading };
}

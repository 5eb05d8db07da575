/** Turns a change on the map into the fewest changes of cells. It is tried on a copy of the sheet first. */
import { isGeographic, type Place, range, SETTINGS } from "../../model";
import { type Cell, cellAt, isBlank, type SheetData, type Value } from "../cells";
import type { Run } from "../description";
import { CONTINUED, packed, PACKED, type PackedRing } from "../packed";
import { problemError, ProblemError } from "../problems";
import type { Section } from "../read/fields";
import { saysLabel } from "../read/labels";
import { sectionsOf } from "../read/scenarioSheet";
import { headersIn, type Role } from "../read/tables/headers";
import { filledRows } from "../read/tables/tableLayout";
import { placeCells } from "../sheets/inputs";
import { axisLabels, NO_FLY_COLUMNS, SECTIONS } from "../vocabulary";
import { type FeatureKind, readSiteMap, type Seat, sectionFor, SHAPE_COLUMNS, type SiteFeature } from "./features";

/** With no `before` it adds a feature, and with no `after` it removes one. */
export interface MapEdit {
  before?: SiteFeature;
  after?: SiteFeature;
}

export interface CellChange {
  row: number;
  column: number;
  value: Value;
}

/** Rows are inserted first. The cells' rows count them. */
export interface SheetChange {
  inserted?: Run;
  cells: CellChange[];
  unfolded?: Run;
  /** Columns that hold stored text. */
  hidden?: Run;
  notes: string[];
}

/** A table's columns, or -1 for those that it lacks. */
type Columns = Record<"name" | "first" | "second" | "radiusKm" | "limitHours", number>;

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const essenceOf = ({ kind, name, corners, radiusKm, limitHours }: SiteFeature): unknown[] => [
  kind,
  name,
  corners.map(placeCells),
  radiusKm,
  limitHours,
];

function columnsOf(header: Cell[]): Columns {
  const headers = headersIn(header);
  const withRole = (...roles: Role[]): number => headers.find(({ role }) => roles.includes(role))?.column ?? -1;
  return {
    name: withRole("id"),
    first: withRole("lat", "x"),
    second: withRole("lon", "y"),
    radiusKm: header.findIndex((cell) => saysLabel(cell, NO_FLY_COLUMNS[0].label)),
    limitHours: withRole("maxRevisitHours"),
  };
}

class Changer implements SheetChange {
  inserted?: Run;
  unfolded?: Run;
  readonly cells: CellChange[] = [];
  readonly notes: string[] = [];
  private columns: Columns;
  private readonly section?: Section;
  private readonly filled: number[];

  constructor(
    private readonly sheet: SheetData,
    private readonly kind: FeatureKind,
  ) {
    this.section = sectionsOf(sheet)[sectionFor(kind)];
    this.filled = this.section ? filledRows(sheet, this.section.heading + 1, this.section.end) : [];
    this.columns = columnsOf(sheet.rows[this.filled[0]] ?? []);
  }

  private set(row: number, column: number, value: Value | undefined): void {
    if (column >= 0) this.cells.push({ row, column, value: value ?? "" });
  }

  private place(row: number, place: Place): void {
    const [first, second] = placeCells(place) as number[];
    this.set(row, this.columns.first, first);
    this.set(row, this.columns.second, second);
  }

  clear(rows: number[]): void {
    for (const row of rows) this.sheet.rows[row].forEach((cell, column) => isBlank(cell) || this.set(row, column, ""));
  }

  details(row: number, { before, after }: MapEdit): void {
    for (const key of ["name", "radiusKm", "limitHours"] as const)
      if (before?.[key] !== after?.[key]) this.set(row, this.columns[key], after?.[key]);
  }

  /** Only the corners that differ are written. A shape's first row has its name, so that row always stays. */
  corners(rows: number[], old: Place[], now: Place[]): void {
    const shared = Math.min(old.length, now.length);
    let tail = 0;
    while (tail < shared - 1 && same(old.at(-1 - tail), now.at(-1 - tail))) tail++;
    const kept = shared - tail;
    for (const i of range(kept)) if (!same(old[i], now[i])) this.place(rows[i], now[i]);
    this.clear(rows.slice(kept, old.length - tail));
    if (now.length > old.length) this.inserted = { first: rows[kept - 1] + 1, count: now.length - old.length };
    for (const [i, place] of now.slice(kept, now.length - tail).entries()) this.place(rows[kept - 1] + 1 + i, place);
  }

  stored(rows: number[], rings: PackedRing[]): void {
    if (rings.length === 0) return this.clear(rows);
    const { label, rows: hidden } = packed(rings);
    const next = rows[rows.length - 1] + 1;
    if (hidden.length > rows.length) this.inserted = { first: next, count: hidden.length - rows.length };
    this.clear(rows.slice(hidden.length));
    for (const [i, cells] of hidden.entries()) {
      const row = rows[i] ?? next + i - rows.length;
      this.set(row, Math.min(this.columns.first, this.columns.second), i === 0 ? label : CONTINUED);
      cells.forEach((cell, k) => this.set(row, PACKED.column + k, cell));
    }
  }

  /** A sheet of format 1 has no table for shapes, so it gets one. Returns the first row under the headers. */
  private newTable(axes: string[], count: number): number {
    const name = sectionFor(this.kind);
    const first = sectionsOf(this.sheet).points?.heading ?? this.sheet.rows.length;
    const others = name === "points" || name === "bases" ? [] : SHAPE_COLUMNS[name];
    const headers = ["Name", ...axes, ...others.map(({ label }) => label)];
    this.inserted = { first, count: count + 4 };
    this.set(first, 0, SECTIONS[name]);
    headers.forEach((header, column) => this.set(first + 1, column, header));
    this.columns = columnsOf(headers);
    return first + 2;
  }

  /** The first of so many free rows at the end of the table. A spare row and the gap below it are kept. */
  private room(axes: string[], count: number): number {
    const { section, filled, sheet, columns } = this;
    if (!section) return this.newTable(axes, count);
    const next = (filled.at(-1) ?? section.heading) + 1;
    const lacking = section.end < sheet.rows.length ? next + count + 2 - section.end : 0;
    // A new row takes the look of the one above it, which had better not be the header.
    if (lacking > 0) this.inserted = { first: Math.min(next + 1, section.end), count: lacking };
    if (filled.length === 1)
      [columns.first, columns.second].forEach(
        (column, i) => saysLabel(cellAt(sheet, filled[0], column), axes[i]) || this.set(filled[0], column, axes[i]),
      );
    const end = this.kind === "points" ? next + count + 1 : section.end + Math.max(0, lacking);
    this.unfolded = { first: section.heading, count: end - section.heading };
    return next;
  }

  add(feature: SiteFeature): void {
    const first = this.room(axisLabels(isGeographic(feature.corners[0])), feature.corners.length);
    this.details(first, { after: feature });
    feature.corners.forEach((place, i) => this.place(first + i, place));
    const sizes = SETTINGS.filter(({ within }) => within === "area" && feature.kind === "outline")
      .map(({ label }) => this.sheet.rows.findIndex((row) => row && saysLabel(row[0], label) && !isBlank(row[1])))
      .filter((row) => row >= 0);
    for (const row of sizes)
      this.set(row + (this.inserted && row >= this.inserted.first ? this.inserted.count : 0), 1, "");
    if (sizes.length > 0)
      this.notes.push(
        "The outline takes the place of the area's width and height, so those were cleared. Undo brings them back.",
      );
  }
}

export function withChange(sheet: SheetData, { inserted, cells }: SheetChange): SheetData {
  const rows = Array.from(sheet.rows, (row = []) => [...row]);
  if (inserted) rows.splice(inserted.first, 0, ...range(inserted.count).map(() => []));
  for (const { row, column, value } of cells) (rows[row] ??= [])[column] = value;
  return { ...sheet, merges: [], rows: Array.from(rows, (row = []) => Array.from(row, (cell = "") => cell)) };
}

function change(changer: Changer, seats: Seat[], at: number, { before, after }: MapEdit): void {
  const { rows, stored, feature } = seats[at];
  // A part of the outline takes its holes with it.
  let end = at + 1;
  while (!after && feature.kind === "outline" && seats[end]?.feature.kind === "hole") end++;
  if (after) changer.details(rows[0], { before, after });
  if (stored) {
    const { rings, index } = stored;
    if (!after) changer.stored(rows, rings.toSpliced(index, end - at));
    else if (!same(feature.corners, after.corners))
      changer.stored(rows, rings.with(index, { ...rings[index], ring: after.corners }));
  } else if (after) changer.corners(rows, feature.corners, after.corners);
  else changer.clear(seats.slice(at, end).flatMap((seat) => seat.rows));
}

/** @throws ProblemError if the sheet has changed under the map, or would not read back as was drawn. */
export function changeFor(sheet: SheetData, edit: MapEdit): SheetChange {
  const { before, after } = edit;
  const { seats } = readSiteMap(sheet);
  const indexIn = (all: Seat[], wanted: SiteFeature): number =>
    all.findIndex(({ feature }) => same(essenceOf(feature), essenceOf(wanted)));
  const changer = new Changer(sheet, ((before ?? after) as SiteFeature).kind);
  if (!before) changer.add(after as SiteFeature);
  else if (indexIn(seats, before) >= 0) change(changer, seats, indexIn(seats, before), edit);
  else throw problemError("That has been changed on the sheet since the map was drawn. Try again.", sheet.name);
  let result: Seat[] | undefined;
  try {
    result = readSiteMap(withChange(sheet, changer)).seats;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
  }
  if (!result || (after && (indexIn(result, after) < 0 || result.length !== seats.length + Number(!before))))
    throw problemError(
      "The map can write only to columns of plain degrees, km and hours, and each shape needs its own name. Make this change on the sheet.",
      sheet.name,
    );
  const { inserted, cells, unfolded, notes } = changer;
  return { inserted, cells, unfolded, notes };
}

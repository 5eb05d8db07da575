/** Brings a scenario sheet to hold another scenario: other settings, another outline or heights, or more no-fly zones. */
import { counted, listed, type Scenario, SETTINGS, sumOf } from "../../model";
import { type Cell, cellAt, isBlank, rawOf, type SheetData, textOf, type Value } from "../cells";
import { dataOf } from "../description";
import { CONTINUED, isPackedCell, PACKED } from "../packed";
import { ProblemError } from "../problems";
import type { Section } from "../read/fields";
import { saysLabel } from "../read/labels";
import { readScenarioSheet, sectionsOf } from "../read/scenarioSheet";
import { HEIGHTS_LABEL } from "../read/storedHeights";
import { filledRows } from "../read/tables/tableLayout";
import { describeTables } from "../sheets/scenario";
import { settingsOf, shownValue } from "../vocabulary";
import { type CellChange, type SheetChange, withChange } from "./changes";

export interface WholeChange {
  /** To be made in order. */
  changes: SheetChange[];
  /** What each does, as the end of a sentence. */
  words: string[];
}

/** More would be slow to write one by one. */
const MAX_CELLS = 6000;
const STORE = { first: PACKED.column, count: PACKED.cells };

const drawn = (scenario: Scenario): SheetData => dataOf(describeTables("", scenario));
const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
const rowOf = ({ rows }: SheetData, label: string): number => rows.findIndex((row) => row && saysLabel(row[0], label));

/** A sheet spells out what a file may leave out, such as the points' names. */
export const asOnSheet = (scenario: Scenario): Scenario => readScenarioSheet(drawn(scenario)).scenario;

/** Undefined if the sheet has a mistake. `settings` replace the sheet's own. */
export function scenarioOn(sheet: SheetData, settings?: Partial<Scenario>): Scenario | undefined {
  try {
    return asOnSheet(readScenarioSheet(sheet, settings).scenario);
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** Clears the rows `old`, and writes `rows` from `first` down. */
function rewritten(
  sheet: SheetData,
  old: number[],
  first: number,
  rows: Cell[][],
): Pick<SheetChange, "cells" | "hidden" | "notes"> {
  const cells = new Map<string, CellChange>();
  const set = (row: number, line: Cell[], valueOf: (cell: Cell) => Value): void =>
    line.forEach(
      (cell, column) => isBlank(cell) || cells.set(`${row} ${column}`, { row, column, value: valueOf(cell) }),
    );
  for (const row of old) set(row, sheet.rows[row], () => "");
  rows.forEach((line, i) => set(first + i, line, rawOf));
  return { cells: [...cells.values()], ...(rows.flat().some(isPackedCell) && { hidden: STORE }), notes: [] };
}

/** The rows of a table of `model`, in place of the sheet's or after them. Undefined if the two have other headers. */
function tableChange(sheet: SheetData, model: SheetData, name: "outline" | "noFly"): SheetChange | undefined {
  const [section, theirs] = [sheet, model].map((own) => sectionsOf(own)[name]);
  if (!section || !theirs) return undefined;
  const [[header, ...old], [modelHeader, ...rows]] = [
    filledRows(sheet, section.heading + 1, section.end),
    filledRows(model, theirs.heading + 1, theirs.end),
  ];
  if (differ(sheet.rows[header]?.map(textOf).filter(Boolean), model.rows[modelHeader].map(textOf).filter(Boolean)))
    return undefined;
  const next = (old.at(-1) ?? header) + 1;
  const first = name === "outline" ? header + 1 : next;
  // A spare row and the gap below it are kept.
  const lacking = Math.max(0, first + rows.length + 2 - section.end);
  return {
    ...rewritten(
      sheet,
      name === "outline" ? old : [],
      first,
      rows.map((row) => model.rows[row]),
    ),
    ...(lacking > 0 && { inserted: { first: Math.min(next + 1, section.end), count: lacking } }),
    unfolded: { first: section.heading, count: section.end + lacking - section.heading },
  };
}

function heightsChange(sheet: SheetData, model: SheetData): SheetChange {
  const rowsIn = (own: SheetData): number[] => {
    const rows = [rowOf(own, HEIGHTS_LABEL)].filter((row) => row >= 0);
    while (rows.length > 0 && textOf(cellAt(own, rows[0] + rows.length, 0)) === CONTINUED)
      rows.push(rows[0] + rows.length);
    return rows;
  };
  const [old, rows] = [rowsIn(sheet), rowsIn(model)];
  const { heading, end } = sectionsOf(sheet).settings as Section;
  const first = old[0] ?? (filledRows(sheet, heading, end).at(-1) as number) + 1;
  return {
    ...rewritten(
      sheet,
      old,
      first,
      rows.map((row) => model.rows[row]),
    ),
    ...(rows.length > old.length && { inserted: { first: first + old.length, count: rows.length - old.length } }),
  };
}

/** Undefined if the sheet cannot be brought to hold just `wanted`. It is tried on a copy of the sheet first. */
export function changesToward(given: SheetData, wanted: Scenario): WholeChange | undefined {
  const whole = scenarioOn(given);
  // A new sheet has no ground yet, and is a scenario only once it gets its outline.
  const read = whole ?? scenarioOn(given, { area: wanted.area });
  if (!read) return undefined;
  const was = whole ?? { ...read, area: undefined };
  const now = asOnSheet(wanted);
  const model = drawn(now);
  const all: WholeChange = { changes: [], words: [] };
  let sheet = given;
  const take = (change: SheetChange | undefined, words: string): void => {
    if (!change) return;
    sheet = withChange(sheet, change);
    all.changes.push(change);
    all.words.push(words);
  };
  for (const field of SETTINGS) {
    const [before, value] = [was, now].map((own) => shownValue(field, settingsOf(own)));
    const row = rowOf(sheet, field.label);
    if (before !== value && row >= 0)
      take(
        { cells: [{ row, column: 1, value }], notes: [] },
        `${field.label} from ${before === "" ? "blank" : before} to ${value === "" ? "blank" : value}`,
      );
  }
  if (differ(was.area?.outline, now.area?.outline))
    take(
      tableChange(sheet, model, "outline"),
      was.area?.outline ? "a new outline in place of the old one" : "an outline",
    );
  const noFly = now.noFly?.slice(was.noFly?.length ?? 0) ?? [];
  if (noFly.length > 0)
    take(tableChange(sheet, drawn({ ...now, noFly }), "noFly"), counted(noFly.length, "more no-fly zone"));
  if (differ(was.terrain, now.terrain)) take(heightsChange(sheet, model), "the ground's heights");
  return !differ(scenarioOn(sheet), now) && sumOf(all.changes, ({ cells }) => cells.length) <= MAX_CELLS
    ? all
    : undefined;
}

export const changedInWords = (sheet: string, { words }: WholeChange): string =>
  `Changed on ${sheet}: ${listed(words, 20)}.`;

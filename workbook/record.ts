/**
 * What Sweepgrid keeps in the hidden columns of the sheets that it writes: which sheet they answer, and a ledger of
 * the cells written, by which anything that a user typed there later is told apart and kept.
 */
import { range } from "../model";
import { sheetPrefix, type Value } from "./cells";
import { type Content, type Formula, isFormula } from "./description";

export const FORMAT_VERSION = 3;

/** From AA, which leaves room for notes beside a plan. */
export const HIDDEN = {
  mark: 26,
  link: 27,
  ledger: 28,
  state: 29,
  snapshot: 30,
  choices: 31,
  chart: 32,
  typed: 34,
  end: 36,
} as const;

/** The mark is looked for here, in case rows or columns were inserted before it. */
export const HEAD = { rows: 20, columns: 60 } as const;

export type OutputKind = "plan" | "schedule" | "briefs" | "comparison" | "what-if" | "overview";

export interface Stamp {
  sweepgrid: OutputKind;
  version: number;
  /** The name that it was written under, which tells it from its copies. */
  name: string;
  /** Rises each time a new sheet takes over from one that had to be kept. */
  serial: number;
  /** On a plan of format 3 or later: the digest of the scenario that it answers. */
  scenario?: string;
  /** It holds the user's own choice of aircraft. */
  rechecked?: boolean;
}

export interface Mark extends Stamp {
  /** The sheet that it answers, under its present name. Undefined if that was deleted. */
  owner?: string;
  /** How many columns were inserted before the hidden ones. */
  shift: number;
}

/** Excel keeps a formula pointing at its sheet through renames, and a copy of that sheet is not pointed at. */
export const linkTo = (owner: string): Formula => ({ formula: `=ROWS(${sheetPrefix(owner)}A:A)`, result: 1_048_576 });

/** `head` is the sheet's first rows, with formulas as their text. */
export function markIn(head: Value[][]): Mark | undefined {
  for (const row of head) {
    const column = row?.findIndex((value) => typeof value === "string" && /^\{"sweepgrid":.*\}$/.test(value)) ?? -1;
    if (column < 0) continue;
    const [, quoted, bare] = /^=ROWS\((?:'(.+)'|([^#]+))!/.exec(String(row[column + 1])) ?? [];
    try {
      return {
        ...(JSON.parse(String(row[column])) as Stamp),
        owner: quoted?.replaceAll("''", "'") ?? bare,
        shift: column - HIDDEN.mark,
      };
    } catch {
      // A sheet whose mark has been spoilt is left alone, like any of the user's.
      return undefined;
    }
  }
  return undefined;
}

/** Excel may refuse to give the formula of a cell that holds over 8,192. */
const CELL_CHARACTERS = 7900;

/** Long text, over as many cells of a column as it needs. Plain ASCII, so that no cut falls inside a character. */
export function chunked(text: string): string[][] {
  const plain = text.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return range(Math.ceil(plain.length / CELL_CHARACTERS)).map((i) => [
    `|${plain.slice(i * CELL_CHARACTERS, (i + 1) * CELL_CHARACTERS)}|`,
  ]);
}

export const unchunked = (column: Value[][]): string =>
  column.map((row) => String(row?.[0] ?? "").slice(1, -1)).join("");

/** FNV-1a. It tells texts apart, and is no defence against anyone. */
export function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Excel rewrites formulas when sheets are renamed, so all formulas count alike. */
function fingerprint(column: number, content: Content): string {
  const isCalculated = isFormula(content) || String(content).startsWith("=");
  const text = isCalculated ? "=" : typeof content === "number" ? content.toPrecision(12) : String(content);
  return digestOf(`${column} ${text}`);
}

export const ledgerOf = (cells: Content[][]): string =>
  cells
    .flatMap((row) => row.flatMap((content, column) => (content === "" ? [] : fingerprint(column, content))))
    .join(" ");

export interface Occupant {
  row: number;
  column: number;
  written: boolean;
}

/** Every cell that is not blank, and whether Sweepgrid wrote it. Sorting or inserting rows does not change that. */
export function occupantsOf(cells: Value[][], ledger: string): Occupant[] {
  const left = new Map<string, number>();
  for (const entry of ledger.split(" ")) left.set(entry, (left.get(entry) ?? 0) + 1);
  return cells.flatMap((line, row) =>
    line.flatMap((value, column) => {
      if (value === "") return [];
      const entry = fingerprint(column, value);
      const count = left.get(entry) ?? 0;
      left.set(entry, count - 1);
      return { row, column, written: count > 0 };
    }),
  );
}

export const FRESHNESS_ROW = 1;
export const UP_TO_DATE = "Up to date: the scenario has not been edited since.";

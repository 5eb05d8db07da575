/**
 * What the pane shows. Actions change it, and the pane draws it. Settings are not here: the sheet is their only
 * store.
 */
import type { Contents, FileOptions } from "../files";
import type { AnyPlan, Method } from "../model";
import type { ColumnSummary, Problem, Source } from "../workbook";

export interface Activity {
  title: string;
  detail?: string;
  /** From 0 to 1, if it is known. */
  share?: number;
  cancel?(): void;
}

/** A file or a table that is being read, and has not been added to the workbook. */
export interface Preview {
  read(options: FileOptions): Promise<Source>;
  options: FileOptions;
  columns: ColumnSummary[];
  contents?: Contents;
  /** The scenario sheet that it is for, unless it is a new scenario. */
  target?: string;
  /** Set if it is the user's own table, on this sheet. */
  ownSheet?: string;
  /** Undefined while it cannot be read. */
  source?: Source;
}

export interface State {
  activity?: Activity;
  messages: string[];
  problems: Problem[];
  /** The active scenario's Method cell. */
  method?: { sheet: string; row: number; value?: Method };
  /** The active sheet is a what-if. */
  isOnWhatIf?: boolean;
  /** The plan that goes with the active sheet. */
  shown?: { sheet: string; plan: AnyPlan };
  /** What that plan's sheet says, if the plan no longer matches the workbook. */
  outOfDate?: string;
  /** A subregion's id. */
  picked?: string;
  preview?: Preview;
  /** What is typed under How to read it. */
  reading?: FileOptions;
  /** The kind of shape that is half drawn on a map. */
  drawing?: string;
  /** Answers that Excel has not taken yet. */
  unwritten: { key: string; write(): Promise<void> }[];
  /** The last export, which can be sent another way. */
  exported?: { name: string; bytes: Uint8Array };
  /** From Check this Excel. */
  checkReport?: string;
  isPaneShut?: boolean;
  /** Set by the ribbon's Replan, until the pane has opened its form. */
  isAskingToReplan?: boolean;
}

export const state: State = { messages: [], problems: [], unwritten: [] };

const listeners: { keys: (keyof State)[]; draw(): void }[] = [];

/** Calls `draw` now, and whenever one of the keys is set. */
export function watch(keys: (keyof State)[], draw: () => void): void {
  listeners.push({ keys, draw });
  draw();
}

export function update(change: Partial<State>): void {
  Object.assign(state, change);
  for (const { keys, draw } of listeners) if (keys.some((key) => key in change)) draw();
}

export const tell = (...messages: string[]): void => update({ messages: [...state.messages, ...messages] });

export function describeActivity(change: Partial<Activity>): void {
  if (state.activity) update({ activity: { ...state.activity, ...change } });
}

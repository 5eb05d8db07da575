import type { Issue } from "../../planner/errors";
import type { Progress } from "../../planner/plan";

export interface Task {
  kind: "solve" | "recheck";
  input: unknown;
  /** Its first byte turns 1 to cancel. A search never yields, so a message could not reach it. */
  cancel: SharedArrayBuffer;
}

/** A plan travels as JSON text, which is what the caller sends on, and is far quicker to copy. */
export type Reply = { progress: Progress } | { planJson: string } | { issues: Issue[] };

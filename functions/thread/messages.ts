import type { Issue, Progress } from "../../model";

export interface Errand {
  kind:
    "solve" | "recheck" | "gridTangle" | "missionsOf" | "replan" | "whatIf" | "startWhatIf" | "whatIfRow" | "whatIfOf";
  input: unknown;
  /** Its first byte turns 1 to cancel. A search never yields, so a message could not reach it. */
  cancel: SharedArrayBuffer;
}

/** An answer travels as JSON text, which is what the caller sends on, and is far quicker to copy. */
export type Reply = { progress: Progress } | { json: string } | { issues: Issue[] };

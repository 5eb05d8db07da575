/** The four methods, each a way to run the steps before this one within the time limit. */
export { budgetFor } from "./budget";
export { type Outcome, runMethod } from "./run";

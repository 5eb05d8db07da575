/** What the searches run on: engines for integer programs, and deadlines. */
export { loadEngine } from "./choose";
export { type Clock, deadlineAt, progressReporter, type SolveContext, startClock, whyStopped } from "./context";
export { type Deadline, deadlineIn, earlierBy } from "./deadline";
export type { Engine, IntegerProgram, Solver, Variable } from "./program";
export { dueSecondsOf, Timekeeper, unlessLate } from "./overtime";

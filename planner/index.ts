/** The planner as a library: `require("sweepgrid")`. */
export { type Comparison, comparisonOf, type Result, scenariosToCompare } from "./compare";
export { InputError, type Issue } from "./errors";
export { type GenerateOptions, generateScenario } from "./generate";
export { LIMITS } from "./limits";
export type { Frame, Lane, OrderLine, Plan, PlanPoint, PlanRegion, Progress, Route, Sortie } from "./plan";
export { recheck } from "./recheck";
export { parseScenario } from "./scenario";
export { DEFAULT_FLEET, type Method, METHODS, type RecheckInput, type Scenario, type ScenarioInput } from "./schema";
export { solve, type SolveOptions } from "./solve";

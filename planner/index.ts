/** The planner as a library: `require("sweepgrid")`. */
export {
  type Comparison,
  comparisonOf,
  DEFAULT_FLEET,
  type Frame,
  type GenerateOptions,
  generateScenario,
  InputError,
  type Issue,
  type Lane,
  LIMITS,
  type Method,
  METHODS,
  type Missions,
  type OrderLine,
  parseScenario,
  type Plan,
  type PlanPoint,
  type PlanRegion,
  type Progress,
  type RecheckInput,
  type Result,
  type Route,
  type Scenario,
  type ScenarioInput,
  scenariosToCompare,
  type Sortie,
} from "../model";
export { gridTangle } from "./gridTangle";
export { missionsOf } from "./missions";
export { answers, recheck } from "./recheck";
export { solve, type SolveOptions } from "./solve";

/**
 * The planner as a library: `require("sweepgrid")`.
 *
 * Programs were written against four methods whose plans have rectangles. So here `Method`, `Scenario` and `Plan` keep
 * that meaning, and the names that start with `Any` take in timetables too.
 */
import * as model from "../model";
import * as methods from "./methods";
import * as anyMethod from "./solve";

export {
  type AnyPlan,
  DEFAULT_FLEET,
  type Frame,
  type GenerateOptions,
  InputError,
  type Issue,
  isTimetable,
  type Lane,
  LIMITS,
  type Method as AnyMethod,
  METHODS as ALL_METHODS,
  type Missions,
  type OrderLine,
  parseScenario as parseAnyScenario,
  type Plan as StationPlan,
  type PlanPoint,
  type PlanRegion,
  type Progress as AnyProgress,
  type RecheckInput,
  type Route,
  type Scenario as AnyScenario,
  type ScenarioInput as AnyScenarioInput,
  type Sortie,
  STATION_METHODS as METHODS,
  type StationMethod as Method,
  type Timetable,
  type TimetableRecheckInput,
  type TimetableRegion,
  type TimetableRoute,
  type TimetableSortie,
  timetableToRecheck,
} from "../model";
export { answers, missionsOf } from "./methods";
export type { ReplanInput, WhatIf, WhatIfRow } from "../model";
export { replan } from "./solve";
export { type Answered, whatIfOf } from "./timetable";
export { type RowTask, startWhatIf, whatIf, whatIfRow } from "./whatIf";
export { gridTangle } from "./station";

type With<T, Fields> = Omit<T, keyof Fields> & Fields;
type OnStation = { method: model.StationMethod };

export type Scenario = With<model.Scenario, OnStation>;
export type ScenarioInput = With<
  model.ScenarioInput,
  Partial<OnStation> & Required<Pick<model.ScenarioInput, "points">>
>;
/** A type with `lookBankDeg` can give a plan of version 3. A program that sets it should take a `StationPlan`. */
export type Plan = With<model.Plan, { version: 1 | 2 }>;
export type Progress = With<model.Progress, OnStation>;
export type SolveOptions = anyMethod.SolveOptions<Progress>;
export type Result = model.Result<Plan>;
export type Comparison = model.Comparison<model.StationMethod>;

export const parseScenario = model.parseScenario as (input: unknown) => Scenario;
export const generateScenario = model.generateScenario as (options?: model.GenerateOptions) => ScenarioInput;

/** With `withTimetable`, the fifth scenario is a timetable's. */
export const scenariosToCompare = model.scenariosToCompare as {
  (scenario: model.Scenario, options: model.CompareOptions): model.Scenario[];
  (scenario: Scenario): Scenario[];
};

export const comparisonOf = model.comparisonOf as {
  (scenario: model.Scenario, results: model.Result[], options: model.CompareOptions): model.Comparison;
  (scenario: Scenario, results: Result[]): Comparison;
};

export const recheck = methods.recheck as {
  (input: model.RecheckInput): Plan;
  (input: model.TimetableRecheckInput): model.Timetable;
  (input: model.RecheckInput | model.TimetableRecheckInput): model.AnyPlan;
  // The last form is the one that `ReturnType` and `Parameters` see.
  (input: model.RecheckInput): Plan;
};

/**
 * Solves a scenario on the calling thread. A plan that misses a limit is still a plan: see `meetsLimits`.
 * @throws InputError if the scenario is wrong or too large.
 */
export const solve = anyMethod.solve as {
  (
    input: With<model.ScenarioInput, { method: "timetable" }>,
    options?: anyMethod.SolveOptions,
  ): Promise<model.Timetable>;
  (input: With<model.ScenarioInput, Partial<OnStation>>, options?: SolveOptions): Promise<Plan>;
  (input: model.ScenarioInput, options?: anyMethod.SolveOptions): Promise<model.AnyPlan>;
  (input: ScenarioInput, options?: SolveOptions): Promise<Plan>;
};

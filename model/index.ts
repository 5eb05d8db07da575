/** What every other folder shares: the scenario, the plan, errors, limits and geometry. Nothing here searches. */
export {
  compareScores,
  firstAtLeast,
  groupBy,
  leastBy,
  maxOf,
  minOf,
  range,
  sortedDistinct,
  sumOf,
} from "./basics/lists";
export { seededRandom } from "./basics/random";
export { counted, duration, figure, hours, listed, roundedUp } from "./basics/words";
export { checkAgainst } from "./errors/checkShape";
export { inputError, InputError, type Issue, messageOf, type Path, pathText } from "./errors/inputError";
export { LIMITS } from "./limits";
export {
  type Comparison,
  comparisonOf,
  type ComparisonRow,
  figuresOf,
  type Result,
  scenariosToCompare,
} from "./plan/comparison";
export { type Flight, flightOf, type Performance, positionAt, revisitHoursAt, sightings } from "./plan/flight";
export { lanesOf, laneSpacing, legCount } from "./plan/lanes";
export { gapOf, isJoint, objectiveOf } from "./plan/objective";
export {
  type Alternative,
  type Frame,
  type Lane,
  type LatLon,
  type OrderLine,
  parsePlan,
  type Plan,
  type PlanPlace,
  type PlanPoint,
  type PlanRegion,
  planSchema,
  type Progress,
  progressSchema,
  type Route,
  type Sortie,
} from "./plan/plan";
export { scheduleOf } from "./plan/schedule";
export { swathOf } from "./scenario/camera";
export { type GenerateOptions, generateScenario } from "./scenario/generate";
export { gridTangleCsv, NODE_TYPES } from "./scenario/gridTangle";
export { parseRecheck, parseScenario } from "./scenario/parse";
export { baseId, isGeographic, pointId } from "./scenario/places";
export {
  ASSIGNMENTS,
  DEFAULT_FLEET,
  type Method,
  METHODS,
  type Place,
  type Recheck,
  type RecheckInput,
  recheckSchema,
  type Scenario,
  type ScenarioInput,
  scenarioSchema,
} from "./scenario/scenario";
export {
  type Health,
  isJobId,
  type JobEntry,
  type JobStatus,
  type ProblemDetails,
  SERVICE_LIMITS,
  type SignIn,
} from "./service";
export { fromFrame, type GeographicFrame, isOnEarth, latLonOf, toFrame } from "./space/frame";
export {
  areaOf,
  type Axis,
  bareRect,
  boundsOf,
  cellsOf,
  centreOf,
  cornersOf,
  cutAt,
  cutLength,
  depthIn,
  distance,
  dot,
  farthestKm,
  halfPerimeter,
  heightOf,
  intersection,
  longAxisOf,
  meet,
  nearestKm,
  type Position,
  type Rect,
  rectOf,
  spanOf,
  TOLERANCE_KM,
  touches,
  turned,
  widthOf,
} from "./space/geometry";
export { boxOutline, middleOf, project, stretchWithin } from "./space/projection";

/** What every other folder shares: the scenario, the plan, errors, limits and geometry. Nothing here searches. */
export { mostAtOnce, within } from "./basics/hours";
export {
  compareScores,
  firstAtLeast,
  groupBy,
  leastBy,
  maxOf,
  minOf,
  range,
  remembered,
  sortedDistinct,
  sumOf,
} from "./basics/lists";
export { isNoFlyLabel, mentionsNoFly } from "./basics/noFlyWords";
export { seededRandom } from "./basics/random";
export { counted, duration, figure, hours, idsListed, isOrAre, listed, roundedUp } from "./basics/words";
export { checkAgainst } from "./errors/checkShape";
export { InputError, inputError, type Issue, messageOf, type Path, pathText } from "./errors/inputError";
export { LIMITS } from "./limits";
export {
  type CompareOptions,
  type Comparison,
  comparisonOf,
  type ComparisonRow,
  figuresOf,
  type Result,
  scenariosToCompare,
} from "./plan/comparison";
export {
  type Fix,
  type Flight,
  flightOf,
  type Leg,
  type Performance,
  positionAt,
  revisitHoursAt,
  sightings,
} from "./plan/flight";
export {
  flyingHeightM,
  greatestHeightM,
  groundCaveat,
  heightWarnings,
  isAboveCeiling,
  terrainInWords,
} from "./plan/heights";
export { lanesOf, laneSpacing, legCount } from "./plan/lanes";
export { c17LoadsOf, carriedOver, flightHoursOf, flyingFiguresOf, spansOf, withLogistics } from "./plan/logistics";
export {
  type Autopilot,
  AUTOPILOTS,
  type Fence,
  isFlownBy,
  MISSION_LIMITS,
  type Missions,
  missionsSchema,
  type MissionStep,
  routeFile,
  sortieFile,
  whyNoMissions,
} from "./plan/missions";
export { gapOf, objectiveOf } from "./plan/objective";
export { flightOver, flyPath, lanesFlown, roundTripHours, typeOver, windIn } from "./plan/path";
export { pictureEveryM, pictureRemarks } from "./plan/pictures";
export {
  type Alternative,
  type FlightPath,
  type Frame,
  type Lane,
  type LatLon,
  type OrderLine,
  type Plan,
  type PlanPlace,
  type PlanPoint,
  type PlanRegion,
  planSchema,
  type PlanType,
  type PlanUrgentZone,
  type PlanZone,
  type Progress,
  progressSchema,
  type Route,
  type Sortie,
} from "./plan/plan";
export { estimatedTimesWarning, scheduleOf, stationFiguresOf } from "./plan/schedule";
export { footprintOf, revisitHoursOver, type Survey, surveyBy, surveyOf } from "./plan/survey";
export { isFlownPlan, launchPlaceOf, planView, type RouteView, type SortieView } from "./plan/view";
export { entryTest, isPatrol, whereIn } from "./plan/zones";
export { aircraftTypeSchema, DEFAULT_FLEET, TYPE_FIELDS } from "./scenario/aircraftType";
export { swathOf } from "./scenario/camera";
export {
  CATALOGUE,
  catalogued,
  type CatalogueEntry,
  catalogueNote,
  SMALL_AIRCRAFT_CEILING_M,
} from "./scenario/catalogue";
export { doubtsOf, lookLikeDegrees } from "./scenario/doubts";
export { type ExampleName, EXAMPLES } from "./scenario/examples";
export {
  amountSchema,
  type Declared,
  type FieldWords,
  isTextKind,
  type Quantity,
  type Setting,
} from "./scenario/fields";
export {
  type AircraftKind,
  aircraftKindOf,
  climbRateOf,
  DEFAULT_RESERVE_PERCENT,
  descentRateOf,
  isFlown,
  lookingTurnRate,
  MAX_UNSEEN_SHARE,
  stockOf,
  turnRadiusOf,
  whyGrounded,
  WIND_DIRECTIONS,
  windLimitOf,
  withWind,
} from "./scenario/flown";
export { type GenerateOptions, generateScenario } from "./scenario/generate";
export { gridTangleCsv, NODE_TYPES } from "./scenario/gridTangle";
export {
  isJoint,
  type Method,
  METHOD_TRAITS,
  METHODS,
  type Objective,
  STATION_METHODS,
  type StationMethod,
} from "./scenario/methods";
export { isTimetableRecheck, parseRecheck, parseScenario, parseTimetableRecheck } from "./scenario/parse";
export {
  baseId,
  isGeographic,
  isOnTheMap,
  outlinePlaces,
  pointId,
  urgentZoneId,
  zoneId,
  zonePlaces,
} from "./scenario/places";
export {
  type NoFlyZone,
  type OutlinePart,
  type Place,
  type Recheck,
  type RecheckInput,
  recheckSchema,
  type Scenario,
  type ScenarioInput,
  scenarioSchema,
  type TimetableRecheckInput,
  timetableRecheckSchema,
  type UrgentZone,
  type Visit,
  type Wind,
} from "./scenario/scenario";
export { AIM_SETTINGS, SETTINGS } from "./scenario/settings";
export {
  CALLER_GONE,
  type Health,
  isExportName,
  isJobId,
  type JobEntry,
  type JobStatus,
  type ProblemDetails,
  SERVICE_LIMITS,
  type SignIn,
  STREET_TILES,
} from "./service";
export { circleAround, ringAround, ringOfCircle } from "./space/circle";
export { combined, inBoth, joinedByHalves, oddlyIn, offset, widened } from "./space/clipping";
export { type Edge, Edges } from "./space/edges";
export { fromFrame, type GeographicFrame, isOnEarth, latLonOf, placeWords, toFrame } from "./space/frame";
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
  DEGREE,
  depthIn,
  distance,
  dot,
  farthestKm,
  grown,
  halfPerimeter,
  heightOf,
  intersection,
  longAxisOf,
  meet,
  meetingPairs,
  nearestIn,
  nearestKm,
  overlap,
  type Position,
  type Rect,
  rectOf,
  spanOf,
  TOLERANCE_KM,
  touches,
  turned,
  widthOf,
} from "./space/geometry";
export { boxOutline, densified, eastwardDeg, middleOf, project, stretchWithin, unproject } from "./space/projection";
export {
  between,
  beyond,
  boxAround,
  closed,
  type HalfPlane,
  hullOf,
  nearestOn,
  otherHalf,
  type Polygon,
  type Ring,
  ringKm2,
  ringsKm2,
  ringsOf,
  ringsWithin,
  ringWithin,
  segmentsCross,
  sidesOf,
  thinned,
  turnAt,
} from "./space/rings";
export {
  DEFAULT_CLEARANCE_M,
  encodeHeights,
  type HeightGrid,
  type Heights,
  MAX_HEIGHT_CHARACTERS,
} from "./terrain/heightGrid";
export type { Profile } from "./terrain/profile";
export { CLEARANCE_ASIDE_KM, noHeightError, type OverTerrain, Terrain, terrainOf } from "./terrain/terrain";
export { thinnessAt } from "./terrain/thinAir";
export {
  dayInWords,
  HOUR_MS,
  instantOf,
  localTimeAt,
  momentInWords,
  ownTimeZone,
  timeInWords,
  wallOf,
} from "./timetable/clock";
export {
  parseReplan,
  parseWhatIf,
  type Replan,
  type ReplanInput,
  replanSchema,
  type WhatIf,
  type WhatIfRow,
  whatIfSchema,
} from "./timetable/decisions";
export { type Calendar, calendarOf, type DailyCalendar } from "./timetable/periods";
export {
  type AnyPlan,
  flightAlong,
  hasSubregions,
  isTimetable,
  parseAnyPlan,
  routeHours,
  stillToFly,
  type Timetable,
  type TimetableRegion,
  type TimetableRoute,
  timetableSchema,
  type TimetableSortie,
  timetableToRecheck,
  wholeRoutesOf,
} from "./timetable/timetable";
export { readDays, readTimeOfDay, TEXT_READERS, WHOLE_DAY } from "./timetable/typedTimes";
export {
  countedHours,
  countedMissionHours,
  type FlownLane,
  flownLanesOf,
  footprintRing,
  hoursAlong,
  lanesSeeing,
  surveyWaits,
  waitAt,
  WHOLE_MISSION_HOURS,
} from "./timetable/waits";

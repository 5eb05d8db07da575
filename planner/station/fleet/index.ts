/** Types for given regions, with their sorties, airframes and heights. */
export { altitudeOffsets } from "./altitudes";
export { assign } from "./assign";
export {
  airframesOf,
  type AssignedRegion,
  assignmentFor,
  assignmentOf,
  capacityKm2,
  costOfRegions,
  isBlind,
  isTimely,
  meetsLimits,
  mostRegions,
  optionsFor,
  polished,
  smoothed,
  rotaOf,
  serves,
  unservedPlaces,
  usableTypes,
} from "./assignment";
export { merged } from "./merge";
export { orderOf } from "./order";
export { SortiePlanner, stepsFlownOver, withSorties } from "./sorties";
export { checkLaneCount, checkNotTooFine, checkRegionCount, checkSize } from "./tooLarge";
export { alongLanes, windMarginKmh } from "./windMargin";

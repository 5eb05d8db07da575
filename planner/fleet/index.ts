/** Types for given regions, with their sorties, airframes and heights. */
export { altitudeOffsets } from "./altitudes";
export { assign } from "./assign";
export { merged } from "./merge";
export { c17LoadsOf, orderOf } from "./order";
export {
  airframesOf,
  capacityKm2,
  costOfWatches,
  isBlind,
  isTimely,
  meetsLimits,
  mostRegions,
  optionsFor,
  polished,
  postingFor,
  postingOf,
  rotaOf,
  serves,
  unservedPlaces,
  usableTypes,
  type Watch,
} from "./posting";
export { checkLaneCount, checkNotTooFine, checkRegionCount, checkSize } from "./tooLarge";
export { alongLanes, windMarginKmh } from "./windMargin";

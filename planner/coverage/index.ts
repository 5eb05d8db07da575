/** Lanes that see some ground, the order to fly them in, and the search that improves both. */
export { tourRoundBends, unseenByBends } from "./bends";
export { type Cell, cellOf, cellsIn, cellsKm2, cellsWithin } from "./cells";
export { improvedTour } from "./improve";
export { LaneMoves, type Random, type Ruin } from "./laneMoves";
export { chained, Links, NO_WAY_HOURS, reversed, shortened, withLanes } from "./order/laneOrder";
export { bentPass, Lanes, lineBetween, oneWayPass, partOfBend, type Pass } from "./lanes";
export { outAndBack, pathThrough, PathWriter } from "./path";
export { hiddenPoints, spanWatched } from "./pointCells";
export { sideDirections, stripsOver } from "./strips";
export { lookingType, pulledTaut } from "./taut/pull";
export { type AirspaceParts, type TimedTour, TourBuilder } from "./tourBuilder";
export { type Chain, chainOver, hoursAtPlace, Visits } from "./visits";
export { GRAIN, rectKey, WatchedGround } from "./watchedGround";

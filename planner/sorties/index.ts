/** Whole sorties, from take-off to landing: their times for the schedule, and their steps and fences for an autopilot. */
export { fenceRound } from "./fence";
export { noWayWords, SortiePlanner, withSorties } from "./sorties";

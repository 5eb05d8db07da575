/** How a type flies a piece of ground, and how long it takes. The other steps ask a `FlightModel`. */
export { flightModelOf } from "./choose";
export { estimateHours } from "./estimate";
export {
  type AircraftType,
  type FlightModel,
  leavesTimeOnStation,
  type Plot,
  reachKm,
  type StandIn,
  type Sweep,
  within,
} from "./flightModel";
export { withTrueTurns } from "./flown/likeTimed";
export { canKeep, tallest } from "./timed/shapes";

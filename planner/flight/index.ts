/** How a type flies a piece of ground, and how long it takes. The other steps ask a `FlightModel`. */
export { flightModelOf } from "./choose";
export { estimateHours } from "./estimate";
export {
  type AircraftType,
  aircraftTypeOf,
  type FlightModel,
  leavesTimeOnStation,
  MIN_ON_STATION_HOURS,
  type Plot,
  reachKm,
  type StandIn,
  type Sweep,
  within,
} from "./flightModel";
export { withTrueTurns } from "./flown/likeTimed";
export { Pilot, type PilotedSortie, pilotFor } from "./flown/pilot";
export { inParts } from "./parts";
export { canKeep, tallest } from "./timed/shapes";

/** How a type flies a piece of ground, and how long it takes. The other steps ask a `FlightModel`. */
export { flightModelOf } from "./choose";
export { estimateHours } from "./estimate";
export { type AircraftType, type FlightModel, reachKm, type Sweep, within } from "./flightModel";
export { canKeep, tallest } from "./timed/shapes";

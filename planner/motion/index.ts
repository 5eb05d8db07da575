/** One aircraft type in one wind: its speed over the ground, its turns, and its way round no-fly zones. */
export { Aircraft, angleOf, FULL_TURN, type Pose } from "./aircraft";
export { type AircraftType, aircraftTypeOf } from "./aircraftType";
export { Airspace } from "./airspace";
export { type Arc, poseAfter, quickestKm, type Word, wordsBetween } from "./dubins";
export { tripsFrom } from "./roundTrips";
export { Router, routerOver } from "./router";

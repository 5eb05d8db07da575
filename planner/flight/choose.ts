/** The one place that knows which flight rules a scenario is under. */
import type { Site } from "../site";
import type { FlightModel } from "./flightModel";
import { timedFlight } from "./timed/timedFlight";

export const flightModelOf = (site: Site): FlightModel => timedFlight(site.bases);

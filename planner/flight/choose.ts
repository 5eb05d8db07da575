/** The one place that knows which flight rules a scenario is under. */
import { maxOf } from "../../model";
import type { Deadline } from "../engines";
import type { Site } from "../site";
import type { AircraftType, FlightModel } from "./flightModel";
import { FlownFlight } from "./flown/flownFlight";
import { timedFlight } from "./timed/timedFlight";

export const flightModelOf = (site: Site, fleet: AircraftType[], deadline: Deadline): FlightModel =>
  site.ground
    ? new FlownFlight(
        site,
        site.ground,
        maxOf(fleet, (type) => type.swathKm),
        deadline,
      )
    : timedFlight(site.bases);

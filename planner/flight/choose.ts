/** The one place that knows which flight rules a scenario is under. */
import { maxOf } from "../../model";
import type { Deadline } from "../engines";
import type { Site } from "../site";
import type { AircraftType, FlightModel } from "./flightModel";
import { FlownFlight } from "./flown/flownFlight";
import { Land } from "./flown/land";
import { timedFlight } from "./timed/timedFlight";

export const flightModelOf = (site: Site, fleet: AircraftType[], deadline: Deadline): FlightModel =>
  site.ground
    ? new FlownFlight(
        new Land(
          site,
          site.ground,
          maxOf(fleet, (type) => type.swathKm),
        ),
        site.ground.wind,
        deadline,
      )
    : timedFlight(site.bases);

/** From the scenario's places to the plan's frame: the area, and the points as given and as refined. */
export { closedKm2Of, type Ground, ZONE_STRAY_KM } from "./ground";
export { type Places, placesOf } from "./places";
export { type Site, siteOf, type SitePoint } from "./site";
export { driftOf, partsOf, type UrgentPlace, urgentPlacesOf } from "./urgent";
export { clearOf } from "./zones";
export { spacedFleet } from "./spacing";

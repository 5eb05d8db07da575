/** A timetable's scenario in the terms that its searches use. */
import {
  calendarOf,
  combined,
  type DailyCalendar,
  type Frame,
  maxOf,
  minOf,
  type Position,
  type Ring,
  ringsKm2,
  ringsOf,
  type Scenario,
  stockOf,
  sumOf,
  WHOLE_MISSION_HOURS,
  whyGrounded,
} from "../../model";
import { hiddenPoints } from "../coverage";
import { type AircraftType, aircraftTypeOf } from "../motion";
import { driftOf, type Ground, type Site, siteOf, spacedFleet } from "../site";

/** What is to be seen at one rate. */
export interface Layer {
  limitHours: number;
  /** Its places have limits of their own, so they come first when aircraft are short. */
  isUrgent: boolean;
  rings: Ring[];
  /** Those that are not on its rings. */
  points: Position[];
}

export interface TimetableTask {
  scenario: Scenario;
  site: Site;
  ground: Ground;
  calendar: DailyCalendar;
  /** Those that are in stock and within the budget, and can fly in the wind and under the ceiling. */
  types: AircraftType[];
  /** The most urgent first. */
  layers: Layer[];
}

/** A limit this many times another's gets its own rate of visits. */
const RATE_RATIO = 1.5;
/** Urgent ground is left out of the ordinary rounds if it is this share of all the ground. */
const LARGE_SHARE = 0.05;

export const joinedLayers = (layers: Layer[]): Layer => ({
  limitHours: minOf(layers, ({ limitHours }) => limitHours),
  isUrgent: layers.some(({ isUrgent }) => isUrgent),
  rings: ringsOf(combined(layers.flatMap(({ rings }) => rings))),
  points: layers.flatMap(({ points }) => points),
});

/** With `daily`, a limit of a day or more holds over the whole mission, and a shorter one within each period. */
const holdsAcrossNights = (limitHours: number, { daily }: Scenario): boolean =>
  daily !== undefined && limitHours >= WHOLE_MISSION_HOURS;

function layersOf(scenario: Scenario, site: Site, ground: Ground, swathKm: number): Layer[] {
  const { maxRevisitHours, placesOnly } = scenario;
  const hidden = new Set(hiddenPoints(site.points, ground.noFly, swathKm));
  const places = [
    ...site.points.map((point) => ({
      limitHours: point.limitHours,
      rings: driftOf(point, ground.noFly),
      points: hidden.has(point) ? [] : [point],
    })),
    ...ground.zones.map((zone) => ({ limitHours: zone.limitHours, rings: ringsOf(zone.ground), points: [] })),
  ]
    .filter(({ rings, points }) => rings.length + points.length > 0)
    .map((place): Layer => ({ ...place, isUrgent: place.limitHours < maxRevisitHours }))
    .sort((a, b) => a.limitHours - b.limitHours);
  const groups: Layer[][] = [];
  for (const place of places.filter(({ isUrgent }) => isUrgent || placesOnly)) {
    const [first] = groups.at(-1) ?? [];
    const isAlike =
      first &&
      place.limitHours < RATE_RATIO * first.limitHours &&
      first.isUrgent === place.isUrgent &&
      holdsAcrossNights(first.limitHours, scenario) === holdsAcrossNights(place.limitHours, scenario);
    if (isAlike) groups[groups.length - 1].push(place);
    else groups.push([place]);
  }
  const layers = groups.map(joinedLayers);
  if (placesOnly) return layers;
  const ordinary = places.filter(({ isUrgent }) => !isUrgent);
  const urgentRings = holdsAcrossNights(maxRevisitHours, scenario) ? [] : layers.flatMap(({ rings }) => rings);
  const taken = ringsKm2(urgentRings) > LARGE_SHARE * ringsKm2(ground.rings) ? urgentRings : [];
  const added = ordinary.flatMap(({ rings }) => rings);
  const rings = taken.length + added.length > 0 ? ringsOf(combined([...ground.rings, ...added], taken)) : ground.rings;
  const points = ordinary.flatMap((place) => place.points).filter((point) => !ground.holds(point));
  return rings.length + points.length > 0
    ? [...layers, { limitHours: maxRevisitHours, isUrgent: false, rings, points }]
    : layers;
}

/** How many airframes of a type so much would buy. */
export const affordable = (budget: number, { cost }: AircraftType): number =>
  cost > 0 ? Math.floor(budget / cost + 1e-9) : Infinity;

/** `kept` is the frame of a plan that is being replanned. @throws InputError */
export function timetableTaskOf(given: Scenario, kept?: Frame): TimetableTask {
  const site = siteOf(given, kept);
  const fleet = spacedFleet(given, site).map((type) => (type.tailNumbers ? { ...type, stock: stockOf(type) } : type));
  const scenario = { ...given, fleet };
  const { budget = Infinity } = scenario;
  const ground = site.ground as Ground;
  const calendar = calendarOf(scenario, site.frame.centre);
  const all = scenario.fleet.map((type) => aircraftTypeOf(type, site.frame, ground.reservePercent, scenario));
  const types = all
    .map((type) => ({ ...type, stock: Math.min(type.stock, affordable(budget, type) + type.spares) }))
    .filter((type) => type.stock > 0 && type.cost <= budget && type.batteries !== 0 && !whyGrounded(type, scenario));
  return {
    scenario,
    site,
    ground,
    calendar,
    types,
    layers: layersOf(
      scenario,
      site,
      ground,
      maxOf(all, ({ swathKm }) => swathKm),
    ),
  };
}

/** The least that one round of a layer could take, with no turns and no way out or home. */
export const lookingHours = ({ rings }: Layer, type: AircraftType): number =>
  ringsKm2(rings) / (type.swathKm * type.speedKmh);

/** The fewest aircraft of one type that would be in the air, on average, to keep all the limits. */
export const leastAirborne = ({ layers, calendar }: TimetableTask, type: AircraftType): number =>
  sumOf(layers, (layer) => lookingHours(layer, type) / Math.min(layer.limitHours, calendar.missionHours));

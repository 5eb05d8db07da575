/** What a scenario may hold, but seldom means: a swapped or unsigned coordinate, or a number in the wrong unit. */
import { maxOf } from "../basics/lists";
import { mentionsNoFly } from "../basics/noFlyWords";
import { figure } from "../basics/words";
import type { Issue, Path } from "../errors/inputError";
import type { LatLon } from "../plan/plan";
import { centreOf, DEGREE, halfPerimeter, heightOf, type Position, widthOf } from "../space/geometry";
import { eastwardDeg } from "../space/projection";
import { boxAround } from "../space/rings";
import { baseId, isGeographic, pointId, urgentZoneId, zoneId } from "./places";
import type { NoFlyZone, Place, Scenario } from "./scenario";

const SLIPS: [(place: LatLon) => LatLon, string][] = [
  [({ lat, lon }) => ({ lat: lon, lon: lat }), "Are its latitude and longitude swapped?"],
  [({ lat, lon }) => ({ lat, lon: -lon }), "Is the sign of its longitude wrong? West is minus."],
  [({ lat, lon }) => ({ lat: -lat, lon }), "Is the sign of its latitude wrong? South is minus."],
];
/** A place is near the site within so many times the site's own size, or so many km if that is more. */
const NEAR = { sizes: 4, km: 5 };
/** It is doubted if it is this many times further than that, and a slip would bring it near. */
const FAR_TIMES = 4;
/** A swath this many times the height needs a lens of 157 degrees. */
const WIDEST_SWATH = 10;
/** A no-fly circle smaller than this is within the error of a satellite fix. */
const LEAST_RADIUS_KM = 0.005;
const MAX_DOUBTS = 8;

type Named = [path: Path, name: string, place: Place];

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

function* placeDoubts(scenario: Scenario): Generator<Issue> {
  const { points, bases, area, noFly = [], zones = [] } = scenario;
  const watched = [
    ...(area?.outline ?? []).flatMap(({ ring }, part) =>
      ring.map((place, i): Named => [["area", "outline", part, "ring", i], `Corner ${i + 1} of the outline`, place]),
    ),
    ...points.map((place, i): Named => [["points", i], pointId(place, i), place]),
  ];
  if (watched.length === 0 || !isGeographic(watched[0][2])) return;
  const shape = (
    key: string,
    index: number,
    name: string,
    { ring, centre }: Pick<NoFlyZone, "ring" | "centre">,
  ): Named[] =>
    ring
      ? ring.map((place, i) => [[key, index, "ring", i], name, place])
      : [[[key, index, "centre"], name, centre as Place]];
  const others = [
    ...bases.map((place, i): Named => [["bases", i], `The base ${baseId(place, i)}`, place]),
    ...noFly.flatMap((zone, i) => shape("noFly", i, `The no-fly zone ${zoneId(zone, i)}`, zone)),
    ...zones.flatMap((zone, i) => shape("zones", i, `The zone ${urgentZoneId(zone, i)}`, zone)),
  ];
  const [lat, lon] = (["lat", "lon"] as const).map((key) => median(watched.map(([, , place]) => place[key] ?? 0)));
  /** Roughly, which is enough here. */
  const kmTo = (place: Place): number =>
    111 * Math.hypot((place.lat ?? 0) - lat, eastwardDeg({ lat, lon }, place as LatLon) * Math.cos(lat * DEGREE));
  const nearKm = Math.max(NEAR.km, NEAR.sizes * median(watched.map(([, , place]) => kmTo(place))));
  const said = new Set<string>();
  for (const [path, name, place] of [...watched, ...others]) {
    const question =
      kmTo(place) > FAR_TIMES * nearKm && SLIPS.find(([slip]) => kmTo(slip(place as LatLon)) < nearKm)?.[1];
    if (question && said.size < said.add(name).size)
      yield {
        path,
        message: `${name} is about ${figure(Number(kmTo(place).toPrecision(2)))} km from the rest of the site. ${question}`,
      };
  }
  for (const [i, zone] of noFly.entries())
    if (zone.centre && !zone.outside && (zone.radiusKm ?? 0) >= 50 && kmTo(zone.centre) < nearKm)
      yield {
        path: ["noFly", i, "radiusKm"],
        message: `The no-fly zone ${zoneId(zone, i)} has a radius of ${figure(zone.radiusKm ?? 0)} km. Was that meant in metres?`,
      };
}

/** What may be meant to shut the sky, but does not. */
function* noFlyDoubts({ points, noFly = [] }: Scenario): Generator<Issue> {
  for (const [i, { id = "" }] of points.entries())
    if (mentionsNoFly(id))
      yield {
        path: ["points", i, "id"],
        message: `${id} is named like a no-fly zone, but it is a point to watch, so UAVs fly over it. Move it to the no-fly zones, or rename it.`,
      };
  for (const [i, zone] of noFly.entries())
    if (zone.radiusKm !== undefined && zone.radiusKm < LEAST_RADIUS_KM)
      yield {
        path: ["noFly", i, "radiusKm"],
        message: `The no-fly zone ${zoneId(zone, i)} has a radius of only ${figure(1000 * zone.radiusKm)} m. Was that meant in km?`,
      };
}

const decimalsOf = (value: number): number => String(value).split(".")[1]?.length ?? 0;

/** Degrees lie close together, far from 0, and have many decimals. */
export function lookLikeDegrees(places: Position[], decimals: number[]): boolean {
  const box = boxAround(places);
  const [most, least] = (["x", "y"] as const)
    .map((axis) => maxOf(places, (place) => Math.abs(place[axis])))
    .sort((a, b) => b - a);
  const [extent, away] = [Math.max(widthOf(box), heightOf(box)), Math.hypot(centreOf(box).x, centreOf(box).y)];
  const isFine = median(decimals) >= 4 && extent < 30 && away > extent;
  const isTight = places.length > 1 && maxOf(decimals, Number) >= 2 && extent < 2 && away > 10 * extent;
  return most <= 180 && least <= 90 && (isFine || isTight);
}

/** A real site in km may be finely measured too, so it is doubted only if its points huddle far from the origin. */
function degreeDoubts({ points, area }: Scenario): Issue[] {
  if (points.length < 2 || isGeographic(points[0]) || area?.outline) return [];
  const places = points as Position[];
  const decimals = places.flatMap(({ x, y }) => [x, y].map(decimalsOf));
  return halfPerimeter(boxAround(places)) < 4 && median(decimals) <= 8 && lookLikeDegrees(places, decimals)
    ? [
        {
          path: ["points", 0],
          message:
            "The points were read as km, but they look like degrees. If they are, head their columns Latitude and Longitude.",
        },
      ]
    : [];
}

const fractionDoubt = (path: Path, what: string, percent = 0): Issue[] =>
  percent > 0 && percent < 1 ? [{ path, message: `${what} is ${percent}%. Was ${figure(100 * percent)}% meant?` }] : [];

function* typeDoubts(type: Scenario["fleet"][number], index: number): Generator<Issue> {
  const { name, altitudeM = NaN, swathKm = 0, enduranceHours } = type;
  const at = (key: string): Path => ["fleet", index, key];
  if (altitudeM < 5)
    yield { path: at("altitudeM"), message: `${name} flies at a height of ${altitudeM} m. Was that meant in km?` };
  else if (1000 * swathKm > WIDEST_SWATH * altitudeM)
    yield {
      path: at("swathKm"),
      message: `${name} has a swath of ${figure(swathKm)} km from ${figure(altitudeM)} m up, which is wider than a camera sees. Check both, and their units.`,
    };
  const isOnBatteries = type.kind === "multirotor" || type.djiModel !== undefined || type.chargeHours !== undefined;
  if (enduranceHours > (isOnBatteries ? 8 : altitudeM <= 150 ? 19 : Infinity))
    yield {
      path: at("enduranceHours"),
      message: `${name} has an endurance of ${figure(enduranceHours)} hours. Was that meant in minutes?`,
    };
  yield* fractionDoubt(at("overlapPercent"), `The overlap of ${name}`, type.overlapPercent);
  yield* fractionDoubt(at("forwardOverlapPercent"), `The forward overlap of ${name}`, type.forwardOverlapPercent);
}

export const doubtsOf = (scenario: Scenario): Issue[] =>
  [
    ...placeDoubts(scenario),
    ...noFlyDoubts(scenario),
    ...degreeDoubts(scenario),
    ...scenario.fleet.flatMap((type, i) => [...typeDoubts(type, i)]),
    ...fractionDoubt(["reservePercent"], "The reserve", scenario.reservePercent),
  ].slice(0, MAX_DOUBTS);

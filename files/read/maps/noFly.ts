/** No-fly zones from a map or airspace file: those that a flight could reach. In doubt, a zone is kept. */
import {
  boundsOf,
  boxAround,
  boxOutline,
  counted,
  eastwardDeg,
  Edges,
  figure,
  grown,
  halfPerimeter,
  intersection,
  isOnTheMap,
  type LatLon,
  LIMITS,
  listed,
  maxOf,
  meet,
  middleOf,
  minOf,
  type NoFlyZone,
  outlinePlaces,
  parseScenario,
  type Position,
  project,
  type Rect,
  ringOfCircle,
  type Scenario,
  swathOf,
  turnRadiusOf,
  unproject,
} from "../../../model";
import { inFile, problemError, type Source } from "../../../workbook";
import { withCircles } from "./circles";
import { type Feature, featureInWords, type Floor, type MapFile } from "./mapFile";
import { type OnEarth, onEarth, type Patch, ringsOfPatch, type ShapeOptions } from "./onEarth";

export interface ZoneOptions extends ShapeOptions {
  /** Above sea level, of all the ground that is flown over or launched from. */
  highestGroundM?: number;
}

const EARTH_M = { highest: 8850, lowest: -430 };
/** A flight level lies this much lower at worst: in air 30 °C colder than standard, under a pressure of 950 hPa. */
const LEVEL = { share: 0.88, metres: 550 };
/** If airspace is left out as too high and no ceiling is set, one is set so many altitude steps above the highest type. */
const STEPS_TO_CEILING = { least: 4, most: 20 };

/** A zone has no holes, so those are filled. A ring that lies outside the largest is a zone of its own. */
export function zonesOfPatch({ feature, shape, strayKm }: Patch): NoFlyZone[] {
  if (!("rings" in shape))
    return [
      feature.isFence
        ? {
            ring: ringOfCircle({ centre: { x: 0, y: 0 }, radiusKm: shape.radiusKm }, shape.radiusKm / 200).map(
              (corner) => unproject(shape.centre, corner),
            ),
            outside: true,
          }
        : shape,
    ];
  const [outer] = shape.rings;
  const flat = (place: LatLon): Position => ({ x: eastwardDeg(outer[0], place), y: place.lat });
  const edges = shape.rings.length > 1 ? new Edges([outer.map(flat)]) : undefined;
  const apart = shape.rings.filter((ring, i) => i === 0 || !ring.every((corner) => edges?.enclose(flat(corner))));
  return apart.map((ring) => ({
    ring,
    ...(strayKm && { marginKm: strayKm }),
    ...(feature.isFence && { outside: true }),
  }));
}

const stackedM = ({ fleet, altitudeStepM, ceilingM }: Scenario, steps: number): number =>
  ceilingM ?? maxOf(fleet, (type) => type.altitudeM ?? Infinity) + steps * altitudeStepM;

/** How high above the ground a flight surely stays under a zone's floor. */
function roomUnderM(floor: Floor | undefined, highestGroundM = EARTH_M.highest): number {
  if (!floor) return -Infinity;
  const { metres, above } = floor;
  return (
    { sea: metres, ground: metres + EARTH_M.lowest, pressure: LEVEL.share * metres - LEVEL.metres }[above] -
    highestGroundM
  );
}

const flatAround = (centre: LatLon, ring: LatLon[]): Edges =>
  new Edges([
    ring.map((place) => ({ x: eastwardDeg(ring[0], place) - eastwardDeg(ring[0], centre), y: place.lat - centre.lat })),
  ]);

/** A zone with the whole site in one of its holes is a fence round that hole. @throws ProblemError */
function zonesAround(places: LatLon[], patch: Patch, name: string): NoFlyZone[] {
  const holes = "rings" in patch.shape ? patch.shape.rings.slice(Number(!patch.isMask)) : [];
  const ring = holes.find((hole) => {
    const edges = flatAround(places[0], hole);
    return places.every((place) => edges.enclose({ x: eastwardDeg(places[0], place), y: place.lat - places[0].lat }));
  });
  if (ring) return [{ ring, outside: true }];
  if (!patch.isMask) return zonesOfPatch(patch);
  throw problemError(
    `${featureInWords(patch.feature)} shuts all the Earth but its holes, and the site is not within one.`,
    name,
  );
}

const placesOf = (scenario: Scenario): LatLon[] =>
  [scenario.points, scenario.bases, scenario.area?.corners ?? [], outlinePlaces(scenario)].flat() as LatLon[];

/** Turns, lead-ins and the glide to a landing take a flight this far beyond its ground. */
const overshootKm = ({ fleet }: Scenario): number =>
  maxOf(fleet, (type) => 40 * turnRadiusOf(type) + swathOf(type) + (15 * (type.altitudeM ?? 0)) / 1000 + 2);

/** A way round a zone leads further out, and may meet another. The planner never goes beyond `sky`. */
function inReach<T extends { zone: NoFlyZone }>(scenario: Scenario, all: T[]): T[] {
  const places = placesOf(scenario);
  const centre = middleOf(places);
  const boxOf = (own: LatLon[], km = 0): Rect => grown(boxAround(own.map((place) => project(centre, place))), km);
  const { width = 0, height = 0, corners } = scenario.area ?? {};
  const given = boxOf(
    corners?.length === 2 ? [...places, ...boxOutline(...(corners as [LatLon, LatLon]))] : places,
    Math.max(width, height) / 2,
  );
  const driftKm = Math.max(
    0,
    maxOf(scenario.points, (point) => point.driftKm ?? 0),
  );
  const site = grown(given, driftKm + (scenario.area ? 0 : 1 + 0.1 * halfPerimeter(given)));
  const [km, waiting] = [overshootKm(scenario), new Set(all)];
  const sky = grown(site, halfPerimeter(site) + km);
  const boxes = new Map(
    all.map((own) => [own, boxOf((own.zone.ring ?? [own.zone.centre]) as LatLon[], own.zone.radiusKm)]),
  );
  for (let flown = site, count = -1; count !== waiting.size;) {
    count = waiting.size;
    for (const own of waiting) {
      const box = boxes.get(own) as Rect;
      if (own.zone.outside) waiting.delete(own);
      else if (meet(box, intersection(sky, grown(flown, km))) && waiting.delete(own)) flown = boundsOf([flown, box]);
    }
  }
  return all.filter((own) => !waiting.has(own));
}

/** Whatever was given as a zone, but has no shape to keep out of, stops the reading. @throws ProblemError */
function checkAllAreZones(name: string, file: MapFile, found: OnEarth, scenario: Scenario): void {
  const fail = (feature: Feature, why: string, remedy = "Mend it"): never => {
    throw problemError(`${featureInWords(feature)} ${why}, so it cannot be a zone. ${remedy}, or take it out.`, name);
  };
  // A point beside a polygon in one feature only marks where its label goes.
  const bare = found.points.find(({ feature }) => !found.patches.some((patch) => patch.feature === feature));
  if (bare) fail(bare.feature, "is a point with no radius", "Give it a radius");
  const empty =
    file.features.find(({ geometries }) => geometries.length === 0) ??
    found.slivers.find(({ corners }) => corners.length === 0)?.feature;
  if (empty) fail(empty, empty.lack ?? "has no shape");
  // Published airspace often has slivers, which do no harm far away or as parts of a larger zone.
  const [sliver] = inReach(
    scenario,
    found.slivers
      .filter(({ feature }) => !found.patches.some((patch) => patch.feature === feature))
      .map(({ feature, corners }) => ({ feature, zone: { ring: corners } })),
  );
  if (sliver) fail(sliver.feature, "has no area");
}

export async function withZonesFrom(
  source: Source,
  name: string,
  file: MapFile,
  options: ZoneOptions,
): Promise<Source> {
  const { scenario } = source;
  if (!isOnTheMap(scenario))
    throw problemError(
      "Its zones are on the Earth, but the scenario is in x and y. Give the scenario in latitudes and longitudes.",
      name,
    );
  const found = await onEarth(name, { ...withCircles(name, file), holdsZones: true }, options);
  const { points, patches, notes } = found;
  checkAllAreZones(name, file, found, scenario);
  const places = placesOf(scenario);
  if (patches.length === 0)
    throw problemError(`It has no polygon or circle to be a zone. ${notes.join(" ")}`.trim(), name);
  const all = patches.flatMap((patch) =>
    zonesAround(places, patch, name).map((zone) => ({
      patch,
      zone: { id: (patch.feature.name ?? `${name}, ${patch.feature.place}`).slice(0, LIMITS.nameLength), ...zone },
    })),
  );
  const free = all.filter(({ patch }) => patch.feature.isFree);
  const high = all.filter(
    ({ patch }) =>
      !patch.feature.isFree &&
      roomUnderM(patch.floor, options.highestGroundM) > stackedM(scenario, STEPS_TO_CEILING.least) &&
      scenario.fleet.every(({ altitudeM }) => altitudeM),
  );
  const ceilingM = Math.min(
    stackedM(scenario, STEPS_TO_CEILING.most),
    minOf(high, ({ patch }) => Math.floor(roomUnderM(patch.floor, options.highestGroundM))),
  );
  const passed = new Set([...free, ...high]);
  const kept = inReach(
    scenario,
    all.filter((own) => !passed.has(own)),
  );
  const raised = kept.filter(({ patch }) => patch.floor?.metres);
  const holed = kept.filter(
    ({ patch, zone }) => !zone.outside && ringsOfPatch(patch).length > zonesOfPatch(patch).length,
  );
  const far = all.length - passed.size - kept.length;
  const about = (some: typeof all, words: string): string[] =>
    some.length > 0 ? [`${words}: ${listed([...new Set(some.map(({ zone }) => zone.id))])}.`] : [];
  const { turns: _, ...rest } = scenario;
  const shapeOf = ({ ring, centre, radiusKm, outside }: NoFlyZone): string =>
    JSON.stringify([
      (ring ?? [centre]).map((place) => [place?.lat?.toFixed(6), place?.lon?.toFixed(6)]),
      radiusKm,
      Boolean(outside),
    ]);
  const known = new Set(scenario.noFly?.map(shapeOf));
  const again = kept.filter(({ zone }) => known.has(shapeOf(zone)));
  const noFly = [...(scenario.noFly ?? []), ...kept.filter((own) => !again.includes(own)).map(({ zone }) => zone)];
  return {
    ...source,
    scenario: inFile(name, () =>
      parseScenario({ ...rest, turns: "flown", noFly, ...(high.length > 0 && { ceilingM }) }),
    ),
    notes: [
      ...source.notes,
      `Read ${counted(kept.length, "no-fly zone")} from ${name}.${file.isAirspace ? " Each is shut at all heights and at all times." : ""}`,
      ...(far > 0
        ? [
            `Left out as beyond any flight's reach: ${counted(far, "zone")}. Read the file again if the site or the UAVs change.`,
          ]
        : []),
      ...about(high, "Left out as surely above every UAV type"),
      ...(high.length > 0
        ? [`That holds under a ceiling of ${figure(ceilingM)} m. Read the file again if you raise it.`]
        : []),
      ...about(again, "Not added again, since the scenario has them"),
      ...about(free, "Left out as having no restriction"),
      ...about(
        raised,
        "Kept although they start above the ground, since a flight may be that high. Each type's altitude and the highest ground (--highest-ground) would tell",
      ),
      ...about(holed, "Holes in these zones are shut too"),
      ...(points.length > 0 ? [`Left out of ${name}: ${counted(points.length, "point")}.`] : []),
      ...notes,
    ],
  };
}

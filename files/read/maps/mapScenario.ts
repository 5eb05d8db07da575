/** A map file as a scenario, or as the outline of one. */
import {
  counted,
  eastwardDeg,
  InputError,
  isNoFlyLabel,
  type LatLon,
  listed,
  maxOf,
  mentionsNoFly,
  minOf,
  parseScenario,
  type Path,
  type ScenarioInput,
  sumOf,
} from "../../../model";
import { type ColumnChoices, problemError, ProblemError, type Source } from "../../../workbook";
import { featureInWords, isNamedAsZone, type MapFile } from "./mapFile";
import { withZonesFrom, zonesOfPatch } from "./noFly";
import { onEarth, type Patch, ringsOfPatch, type ShapeOptions } from "./onEarth";
import { type Properties, propertiesOf } from "./properties";

export interface MapOptions extends ShapeOptions {
  settings?: Partial<ScenarioInput>;
  choices?: ColumnChoices;
  /** A polygon gives only the box around it. */
  box?: boolean;
}

type GivenArea = NonNullable<ScenarioInput["area"]>;

/** The south-west and north-east corners of some places, which may lie across 180 degrees. */
const cornersAround = (places: LatLon[]): LatLon[] =>
  [minOf, maxOf].map((end) => ({
    lat: end(places, (p) => p.lat),
    lon: ((places[0].lon + end(places, (p) => eastwardDeg(places[0], p)) + 540) % 360) - 180,
  }));

function areaOfPatches(patches: Patch[], box?: boolean): { area: GivenArea; words: string } {
  const mask = patches.find(({ isMask }) => isMask);
  if (mask)
    throw problemError(`${featureInWords(mask.feature)} covers all the Earth, so it cannot be ground to watch.`);
  const outline = patches.map(ringsOfPatch).map(([ring, ...holes]) => ({ ring, ...(holes.length > 0 && { holes }) }));
  if (box)
    return {
      area: { corners: cornersAround(outline.flatMap(({ ring }) => ring)) },
      words: "the box around its polygons",
    };
  const corners = sumOf(outline, ({ ring, holes = [] }) => ring.length + sumOf(holes, (hole) => hole.length));
  return {
    area: { outline },
    words: `an outline of ${counted(outline.length, "part")} and ${counted(corners, "corner")}`,
  };
}

function checkNotAirspace(name: string, { isAirspace }: MapFile): void {
  if (isAirspace) throw problemError("It holds airspace. Add it to a scenario as no-fly zones (--no-fly).", name);
}

/** A file's name may be the only sign that some of its shapes are zones. */
function checkZonesAreMarked(name: string, { title = "", features }: MapFile): void {
  const shapes = features.filter(({ geometries }) => geometries.some(({ kind }) => kind !== "point"));
  const hasZones = [name, title].some((own) => isNoFlyLabel(own) || (mentionsNoFly(own) && shapes.length > 1));
  if (hasZones && !features.some((feature) => feature.use || isNamedAsZone(feature)))
    throw problemError(
      "Its name speaks of no-fly zones, but nothing in it is marked as one, so all of it would be flown over. " +
        'Import it as No-fly zones (--no-fly), or put "no-fly" in the name of each zone. If it has none, rename it.',
      name,
    );
}

/** For a file that is to give an outline and nothing else. @throws ProblemError */
export function checkHasNoZones(name: string, file: MapFile): void {
  checkNotAirspace(name, file);
  checkZonesAreMarked(name, file);
  const zone = file.features.find(isNamedAsZone);
  if (zone)
    throw problemError(
      `${featureInWords(zone)} seems to be a no-fly zone, and an outline would make it ground to fly. Read the file as a whole scenario, or part it in two.`,
      name,
    );
}

export async function areaFrom(
  name: string,
  file: MapFile,
  options: MapOptions,
): Promise<{ area: GivenArea; notes: string[] }> {
  const { points, patches, notes } = await onEarth(name, file, options);
  if (patches.length === 0)
    throw problemError(
      `It has no polygon to be the outline${points.length > 0 ? ", only points" : ""}. ${notes.join(" ")}`.trim(),
      name,
    );
  const { area, words } = areaOfPatches(patches, options.box);
  return {
    area,
    notes: [
      `Read ${words} from ${name}.${points.length > 0 ? ` Left out: ${counted(points.length, "point")}.` : ""}`,
      ...notes,
    ],
  };
}

/** Polygons whose properties give a revisit limit. */
function urgentZones(patches: Patch[], fields: Properties["fields"]): object[] {
  return patches.flatMap((patch) => {
    const { id, maxRevisitHours } = fields.get(patch.feature) ?? {};
    return maxRevisitHours === undefined
      ? []
      : zonesOfPatch(patch).map((zone) => ({ ...zone, id: id ?? featureInWords(patch.feature), maxRevisitHours }));
  });
}

/** Shapes that are named as no-fly zones, or lie in a folder that is, are read as those. `readGround` gets the rest. */
export async function withNamedZones(
  name: string,
  file: MapFile,
  options: MapOptions,
  readGround: (ground: MapFile) => Promise<Source>,
): Promise<Source> {
  checkNotAirspace(name, file);
  checkZonesAreMarked(name, file);
  const [zones, rest] = [true, false].map((is) => file.features.filter((feature) => isNamedAsZone(feature) === is));
  if (zones.length > 0 && rest.length === 0) checkNotAirspace(name, { ...file, isAirspace: true });
  const source = await readGround({ ...file, features: rest });
  if (zones.length === 0) return source;
  const why = zones.some(({ use }) => use) ? "" : ", by their names, folders or properties";
  source.notes.push(`Read as no-fly zones${why}: ${listed(zones.map(featureInWords))}.`);
  return withZonesFrom(source, name, { ...file, features: zones, notes: [] }, options);
}

export const scenarioFrom = (name: string, file: MapFile, options: MapOptions): Promise<Source> =>
  withNamedZones(name, file, options, (ground) => groundFrom(name, ground, options));

async function groundFrom(name: string, file: MapFile, options: MapOptions): Promise<Source> {
  const { points, patches, notes } = await onEarth(name, file, options);
  if (points.length + patches.length === 0)
    throw problemError(`It holds no place or shape that can be used. ${notes.join(" ")}`.trim(), name);
  const properties = propertiesOf(
    name,
    [...new Set([...points, ...patches].map(({ feature }) => feature))],
    options.choices,
  );
  const ground = patches.length > 0 ? areaOfPatches(patches, options.box) : undefined;
  const zones = urgentZones(patches, properties.fields);
  const input = {
    points: points.map(({ feature, at }) => ({ ...properties.fields.get(feature), ...at })),
    ...(ground && { area: ground.area }),
    ...(zones.length > 0 && { zones }),
    ...options.settings,
  };
  const what = [
    ...(points.length > 0 ? [counted(points.length, "point")] : []),
    ...(ground ? [ground.words] : []),
    ...(zones.length > 0 ? [counted(zones.length, "urgent zone")] : []),
  ];
  const replaced =
    ground && options.settings?.area ? ["The area that was given apart from it is used in place of its own."] : [];
  try {
    return {
      scenario: parseScenario(input),
      columns: properties.columns,
      notes: [`Read ${listed(what)} from ${name}.`, ...replaced, ...properties.notes, ...notes],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const origin = ([key, index]: Path): string =>
      key === "points" && index !== undefined ? `${featureInWords(points[Number(index)].feature)}: ` : "";
    throw new ProblemError(error.issues.map(({ path, message }) => ({ sheet: name, message: origin(path) + message })));
  }
}

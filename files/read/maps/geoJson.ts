/** GeoJSON, and the two JSON forms of UAS zones: ED-318, which is GeoJSON with more, and ED-269. */
import type { Position } from "../../../model";
import { problemError, quoted, unitFactor } from "../../../workbook";
import { type Feature, featureInWords, type Floor, type Geometry, type MapFile, Tally } from "./mapFile";

type Json = Record<string, unknown>;

const objectOf = (value: unknown): Json => (typeof value === "object" && value !== null ? (value as Json) : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

const isEd269Zone = (value: unknown): boolean =>
  listOf(objectOf(value).geometry).some((volume) => "horizontalProjection" in objectOf(volume));

const ed269Zones = (value: unknown): unknown[] | undefined =>
  [value, [value], objectOf(value).features, objectOf(value).UASZoneList]
    .map(listOf)
    .find((list) => list.some(isEd269Zone));

export const isMapJson = (value: unknown): boolean =>
  /^(Feature|FeatureCollection|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/.test(
    textIn(objectOf(value).type) ?? "",
  ) || ed269Zones(value) !== undefined;

function textIn(value: unknown): string | undefined {
  const texts = listOf(value).map(objectOf);
  const own = texts.length > 0 ? (texts.find(({ lang }) => /^en/.test(textIn(lang) ?? "")) ?? texts[0]).text : value;
  return typeof own === "string" || typeof own === "number" ? String(own).trim() || undefined : undefined;
}

export function nameAmong(properties: Json): string | undefined {
  const keys = Object.keys(properties);
  return [/^name$/i, /^(id|identifier)$/i, /^title$/i, /^(label|nom|nombre|nome|naam|.*_?name)$/i]
    .flatMap((pattern) => keys.filter((key) => pattern.test(key)))
    .map((key) => textIn(properties[key]))
    .find(Boolean);
}

function floorOf(value: unknown, reference: unknown, unit: unknown): Floor | undefined {
  const factor = unitFactor(textIn(unit) ?? "m", "metres");
  return typeof value === "number" && factor
    ? { metres: value * factor, above: reference === "AGL" ? "ground" : "sea" }
    : undefined;
}

/** Reads the geometries of one file, and says which feature is at fault. */
export class Geometries {
  private readonly tally: Tally;
  place = "";

  constructor(private readonly name: string) {
    this.tally = new Tally(name);
  }

  private fail(why: string): never {
    throw problemError(`${this.place} ${why}`, this.name);
  }

  private position(value: unknown): Position {
    const [x, y] = listOf(value);
    return Number.isFinite(x) && Number.isFinite(y)
      ? { x: x as number, y: y as number }
      : this.fail(`has ${quoted(JSON.stringify(value) ?? "nothing")} where a position should be.`);
  }

  private list = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : this.fail("has no list of coordinates.");

  private line(value: unknown): Position[] {
    this.tally.add(this.list(value).length);
    return this.list(value).map((position) => this.position(position));
  }

  private circle(centre: unknown, metres: unknown): Geometry {
    return typeof metres === "number" && metres > 0
      ? { kind: "circle", at: this.position(centre), radiusKm: metres / 1000 }
      : this.fail("is a circle with no radius, or with one that is not a number above 0.");
  }

  of(value: unknown, outer?: Floor): Feature["geometries"] {
    const { type, coordinates, geometries, extent, layer, center, radius } = objectOf(value);
    const { lower, lowerReference, uom } = objectOf(layer);
    const floor = layer ? floorOf(lower, lowerReference, uom) : outer;
    const kind = textIn(type) ?? this.fail("has no position.");
    if (kind === "GeometryCollection") return listOf(geometries).flatMap((part) => this.of(part, floor));
    const one = (own: unknown): Geometry => {
      if (kind === "Circle") return this.circle(center, radius);
      if (kind === "Point" && extent) return this.circle(own, objectOf(extent).radius);
      if (/^(Multi)?LineString$/.test(kind)) return { kind: "line", line: this.line(own) };
      if (/^(Multi)?Polygon$/.test(kind))
        return { kind: "polygon", rings: this.list(own).map((ring) => this.line(ring)) };
      if (!/^(Multi)?Point$/.test(kind)) this.fail(`is a ${quoted(kind)}, which is no shape that can be read.`);
      this.tally.point();
      return { kind: "point", at: this.position(own) };
    };
    return (kind.startsWith("Multi") ? this.list(coordinates) : [coordinates]).map((own) => ({ ...one(own), floor }));
  }
}

function readEd269(name: string, zones: unknown[]): MapFile {
  const geometries = new Geometries(name);
  const volumesOf = (zone: Json): Json[] => listOf(zone.geometry).map(objectOf);
  const features = zones.map(objectOf).map((zone, i): Feature => {
    const place = (geometries.place = `Zone ${i + 1}`);
    const own = volumesOf(zone).flatMap(({ horizontalProjection, lowerLimit, lowerVerticalReference, uomDimensions }) =>
      geometries.of(horizontalProjection, floorOf(lowerLimit, lowerVerticalReference, uomDimensions)),
    );
    if (own.length === 0) throw problemError(`${place} has no shape.`, name);
    return {
      place,
      name: nameAmong(zone),
      properties: {},
      geometries: own,
      isFree: zone.restriction === "NO_RESTRICTION",
    };
  });
  const hasFeet = zones
    .map(objectOf)
    .flatMap(volumesOf)
    .some(
      ({ uomDimensions, horizontalProjection }) =>
        uomDimensions === "FT" && objectOf(horizontalProjection).type === "Circle",
    );
  return {
    features,
    isAirspace: true,
    notes: hasFeet
      ? [
          "Circles whose heights are in feet may have their radius in feet too. It was read as metres, which is the larger.",
        ]
      : [],
  };
}

export function readMapJson(name: string, value: unknown): MapFile {
  const zones = ed269Zones(value);
  if (zones) return readEd269(name, zones);
  const root = objectOf(value);
  const given = (
    root.type === "FeatureCollection" ? listOf(root.features) : [root.type === "Feature" ? root : { geometry: root }]
  ).map(objectOf);
  const geometries = new Geometries(name);
  // CalTopo lists its folders among the features.
  const folders = new Map(
    given
      .filter(({ geometry, properties }) => !geometry && objectOf(properties).class === "Folder")
      .map((own) => [own.id, nameAmong(objectOf(own.properties))]),
  );
  const features = given.flatMap((feature, i): Feature | [] => {
    if (!feature.geometry && folders.has(feature.id)) return [];
    const properties = objectOf(feature.properties);
    const own = {
      place: `Feature ${i + 1}`,
      name: nameAmong(properties) ?? textIn(feature.id),
      properties,
      folder: folders.get(properties.folderId),
      geometries: [],
    };
    geometries.place = featureInWords(own);
    return {
      ...own,
      geometries: geometries.of(feature.geometry),
      isFree: [properties.type, properties.restriction].includes("NO_RESTRICTION"),
    };
  });
  const { name: system, code } = objectOf(objectOf(root.crs).properties);
  const crs = root.crs ? (textIn(system) ?? `EPSG:${textIn(code)}`) : undefined;
  const isAirspace = given.some(
    ({ geometry, properties }) => "layer" in objectOf(geometry) || "zoneAuthority" in objectOf(properties),
  );
  return { features, crs, isAirspace, notes: [] };
}

/** Well-known text: a file of geometries, or the cells of a table. */
import { listed } from "../../../model";
import { problemError, quoted } from "../../../workbook";
import { Geometries } from "./geoJson";
import { type Feature, type MapFile, MAX_DEPTH, tooDeep } from "./mapFile";

const KINDS = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection"];
const START = /^\s*(SRID=\d+;)?\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(Z?M?\s*\(|EMPTY)/i;

export const isWkt = (text: string): boolean => START.test(text.slice(0, 200));

/** As GeoJSON geometries, and the grid that they name. */
function parsed(name: string, text: string, place: string): { shapes: object[]; srid?: string } {
  const pattern = /SRID=\d+;|[A-Z]+|[+-]?[\d.]+(?:e[+-]?\d+)?|\S/gi;
  let token = pattern.exec(text);
  let srid: string | undefined;
  const take = (): string => {
    const [taken = ""] = token ?? [];
    token &&= pattern.exec(text);
    return taken;
  };
  const fail = (found: string): never => {
    throw problemError(
      `${place} is not valid WKT: ${found ? `${quoted(found)} is out of place` : "it is cut short"}.`,
      name,
    );
  };
  const list = <T>(depth: number, item: () => T): T[] => {
    if (depth > MAX_DEPTH) throw tooDeep(name);
    const items: T[] = [];
    for (let mark = take(), wanted = "("; mark !== ")" || items.length === 0; mark = take(), wanted = ",")
      items.push(mark === wanted ? item() : fail(mark));
    return items;
  };
  const coordinates = (depth: number): unknown => {
    if (token?.[0] === "(") return list(depth, () => coordinates(depth + 1));
    const numbers: number[] = [];
    while (token && /^[+\-\d.]/.test(token[0])) numbers.push(Number(take()));
    return numbers.length >= 2 && numbers.length <= 4 ? numbers : fail(take());
  };
  const shape = (depth: number): object => {
    if (/^SRID=/i.test(token?.[0] ?? "")) srid = take().slice(5, -1);
    const word = take();
    const type = KINDS.find((kind) => kind.toUpperCase() === word.toUpperCase().replace(/Z?M?$/, "")) ?? fail(word);
    if (/^(Z|M|ZM)$/i.test(token?.[0] ?? "")) take();
    if (/^EMPTY$/i.test(token?.[0] ?? "")) return { type: "GeometryCollection", empty: take() };
    if (type === "GeometryCollection") return { type, geometries: list(depth, () => shape(depth + 1)) };
    const all = list(depth, () => coordinates(depth + 1)) as unknown[][];
    if (type === "Point" && all.length > 1) fail(",");
    return {
      type,
      coordinates: type === "Point" ? all[0] : type === "MultiPoint" ? all.map((point) => point.flat()) : all,
    };
  };
  const shapes: object[] = [];
  while (token)
    if (token[0] === ";" || token[0] === ",") take();
    else shapes.push(shape(0));
  return { shapes, srid };
}

export function featuresIn(name: string, entries: (Omit<Feature, "geometries"> & { text: string })[]): MapFile {
  const [geometries, grids] = [new Geometries(name), new Set<string>()];
  const features = entries.map(({ text, ...feature }) => {
    const { shapes, srid } = parsed(name, text, (geometries.place = feature.place));
    if (srid) grids.add(`EPSG:${srid}`);
    return { ...feature, geometries: shapes.flatMap((shape) => geometries.of(shape)) };
  });
  if (grids.size > 1) throw problemError(`It mixes the grids ${listed([...grids])}. Export it in one.`, name);
  return { features, crs: [...grids][0], notes: [] };
}

export const readWkt = (name: string, text: string): MapFile =>
  featuresIn(name, [{ place: "Its text", properties: {}, text }]);

/** KML and GPX. They are read as a stream, so that a huge file is refused before it fills the memory. */
import { SaxesParser } from "saxes";
import { figure, groupBy, listed, type Position, range, type Ring } from "../../../model";
import { problemError, quoted } from "../../../workbook";
import { nameAmong } from "./geoJson";
import { type Feature, type MapFile, MAX_DEPTH, Tally, tooDeep } from "./mapFile";

interface Listener {
  /** `path` ends with the element's own name, without its prefix. */
  open(path: string[], attributes: Record<string, string>, line: number): void;
  close(path: string[], text: string, line: number): void;
}

/** Prefixes are not checked, since map programs leave them undeclared. */
function walk(name: string, kind: string, text: string, listener: Listener): void {
  const parser = new SaxesParser();
  const path: string[] = [];
  let content = "";
  parser.on("error", () => {
    throw problemError(`It is not valid ${kind}: it is broken or cut short at line ${parser.line}.`, name);
  });
  parser.on("opentag", (tag) => {
    if (path.push(tag.name.slice(tag.name.indexOf(":") + 1)) > MAX_DEPTH) throw tooDeep(name);
    content = "";
    listener.open(path, tag.attributes, parser.line);
  });
  for (const event of ["text", "cdata"] as const) parser.on(event, (more) => (content += more));
  parser.on("closetag", () => {
    listener.close(path, content.trim(), parser.line);
    path.pop();
  });
  // Some programs write a name's & as it is.
  parser
    .write(text.trimStart().replace(/<!\[CDATA\[[^]*?\]\]>|&(?!#?\w+;)/g, (found) => (found === "&" ? "&amp;" : found)))
    .close();
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function positionOf(name: string, line: number, values: string[]): Position {
  if (values.length >= 2 && values.length <= 3 && values.every((value) => NUMBER.test(value)))
    return { x: Number(values[0]), y: Number(values[1]) };
  throw problemError(`The position on line ${line} is ${quoted(values.join(","))}, not longitude,latitude.`, name);
}

const FEATURE = /^(Placemark|NetworkLink)$/;
const CONTAINER = /^(Document|Folder|NetworkLink)$/;

const UNREAD: Record<string, string> = {
  GroundOverlay: "image overlay",
  ScreenOverlay: "screen overlay",
  PhotoOverlay: "photo",
  NetworkLink: "link to another file",
  Model: "3D model",
  Tour: "tour",
};

/** Some programs part a ring's positions with commas too. With heights, every third number is one. */
function tuplesIn(content: string): string[] {
  const tuples = content.replace(/\s+/g, " ").replace(/ ?, ?/g, ",").split(" ");
  const numbers = tuples.length === 1 ? tuples[0].replace(/,$/, "").split(",") : [];
  const closes = (size: number): boolean =>
    numbers.length >= 4 * size &&
    numbers.length % size === 0 &&
    numbers.slice(0, size).join() === numbers.slice(-size).join();
  const size = [3, 2].find(closes);
  return size ? range(numbers.length / size).map((i) => numbers.slice(size * i, size * (i + 1)).join()) : tuples;
}

/** `linked` gives the text of a layer that a link names, if it is in the same KMZ. */
export function readKml(
  name: string,
  text: string,
  linked: (href: string) => string | undefined = () => undefined,
): MapFile {
  const [folders, layers]: [string[], MapFile[]] = [[], []];
  const [features, unread, tally] = [[] as Feature[], [] as string[], new Tally(name)];
  let [feature, key]: [Feature | undefined, string] = [undefined, ""];
  let rings: Ring[] = [];
  let title: string | undefined;
  walk(name, "KML", text, {
    open(path, attributes, line) {
      const tag = path[path.length - 1];
      if (Object.hasOwn(UNREAD, tag)) unread.push(UNREAD[tag]);
      if (CONTAINER.test(tag)) folders.push("");
      if (FEATURE.test(tag))
        feature = {
          place: `Line ${line}`,
          folder: folders
            .slice(Number(path[1] === "Document" && folders.length > 1))
            .filter(Boolean)
            .join(" / "),
          properties: Object.create(null),
          geometries: [],
        };
      if (tag === "Data" || tag === "SimpleData") key = attributes.name ?? "";
      if (tag === "Polygon" || tag === "Track") rings = tag === "Track" ? [[]] : [];
    },
    close(path, content, line) {
      const [tag, parent] = [path[path.length - 1], path[path.length - 2]];
      if (tag === "name" && parent === "Document") title ??= content;
      if (tag === "name" && CONTAINER.test(parent)) folders[folders.length - 1] = content;
      if (CONTAINER.test(tag)) folders.pop();
      const layer = tag === "href" && path.includes("NetworkLink") ? linked(content) : undefined;
      if (layer !== undefined) {
        const own = readKml(name, layer, linked);
        layers.push({
          ...own,
          features: own.features.map((one) => ({
            ...one,
            folder: [...folders.slice(1), feature?.name, one.folder].filter(Boolean).join(" / "),
          })),
        });
        unread.splice(unread.lastIndexOf(UNREAD.NetworkLink), 1);
        feature = undefined;
      }
      if (!feature) return;
      if (tag === "name" && FEATURE.test(parent)) feature.name = content || undefined;
      else if (tag === "SimpleData" || (tag === "value" && parent === "Data")) feature.properties[key] = content;
      else if (tag === "description" && content) feature.properties.description = content;
      else if (tag === "coord" && parent === "Track") rings[0]?.push(positionOf(name, line, content.split(/\s+/)));
      else if (tag === "Track") feature.geometries.push({ kind: "line", line: rings[0] ?? [] });
      else if (tag === "Polygon") feature.geometries.push({ kind: "polygon", rings });
      else if (tag === "coordinates" && content !== "") {
        const tuples = tuplesIn(content);
        tally.add(tuples.length);
        const places = tuples.map((tuple) =>
          positionOf(name, line, parent === "Point" ? tuples.join(" ").split(",") : tuple.split(",")),
        );
        if (parent === "Point") tally.point();
        if (parent === "Point") feature.geometries.push({ kind: "point", at: places[0] });
        else if (path.includes("Polygon")) rings.push(places);
        else
          feature.geometries.push(
            parent === "LinearRing" ? { kind: "polygon", rings: [places] } : { kind: "line", line: places },
          );
      } else if (FEATURE.test(tag)) {
        const isEmpty = feature.geometries.length === 0;
        if (isEmpty && tag === "Placemark") unread.push("placemark with no shape");
        const lack = tag === "Placemark" ? "has no shape" : "links to a layer that is not in this file";
        features.push({ ...feature, name: feature.name ?? nameAmong(feature.properties), ...(isEmpty && { lack }) });
        feature = undefined;
      }
    },
  });
  const kinds = [...groupBy(unread, String)].map(([kind, { length }]) => `${kind} (${figure(length)})`);
  return {
    title,
    features: [...features, ...layers.flatMap((layer) => layer.features)],
    notes: [
      ...(kinds.length > 0 ? [`Left out of ${name}: ${listed(kinds)}.`] : []),
      ...layers.flatMap(({ notes }) => notes),
    ],
  };
}

export function readGpx(name: string, text: string): MapFile {
  const [features, tally] = [[] as Feature[], new Tally(name)];
  let track: Position[] = [];
  walk(name, "GPX", text, {
    open(path, { lat = "", lon = "" }, line) {
      const tag = path[path.length - 1];
      if (path.length === 2 && /^(wpt|trk|rte)$/.test(tag))
        features.push({ place: `Line ${line}`, properties: Object.create(null), geometries: [] });
      if (tag === "trkseg" || tag === "rte") features.at(-1)?.geometries.push({ kind: "line", line: (track = []) });
      if (!/^(wpt|trkpt|rtept)$/.test(tag)) return;
      const at = positionOf(name, line, [lon.trim(), lat.trim()]);
      if (tag !== "wpt") return tally.add(Math.sign(track.push(at)));
      tally.point();
      features.at(-1)?.geometries.push({ kind: "point", at });
    },
    close(path, content) {
      const [tag, feature] = [path[path.length - 1], features.at(-1)];
      if (!feature || !/^(wpt|trk|rte)$/.test(path[1]) || path.length < 3 || content === "") return;
      if (tag === "name" && path.length === 3) feature.name = content;
      else if (path[1] === "wpt" && tag !== "extensions") feature.properties[tag] = content;
    },
  });
  return { features, hasTracks: true, notes: [] };
}

/** KML 2.2, with a folder for each kind of shape. */
import { groupBy, type Plan } from "../../model";
import { element, escapeXml, PROLOG } from "../xlsx/xml";
import { rounded, type Shape, shapesOf } from "./shapes";

const FOLDERS: Record<Shape["kind"], string> = {
  region: "Subregions",
  route: "Routes",
  point: "Points",
  base: "Bases",
};

const tag = (name: string, ...children: (string | string[])[]): string => element(name, {}, ...children);

/** KML orders a colour as opacity, blue, green, red. */
const colour = (rgb: string, opacity: string): string =>
  tag("color", opacity + rgb.replace(/#(..)(..)(..)/, "$3$2$1").toLowerCase());

function placemark({ kind, name, colour: rgb, places, properties }: Shape): string {
  const coordinates = tag("coordinates", places.map(({ lon, lat }) => `${rounded(lon)},${rounded(lat)}`).join(" "));
  const geometry = {
    region: tag("Polygon", tag("tessellate", "1"), tag("outerBoundaryIs", tag("LinearRing", coordinates))),
    route: tag("LineString", tag("tessellate", "1"), coordinates),
    point: tag("Point", coordinates),
    base: tag("Point", coordinates),
  }[kind];
  const style = tag(
    "Style",
    tag("LineStyle", colour(rgb, "ff"), tag("width", kind === "region" ? "2" : "1")),
    tag("PolyStyle", colour(rgb, "33")),
  );
  const data = Object.entries({ kind, ...properties }).map(([key, value]) =>
    element("Data", { name: key }, tag("value", escapeXml(String(value ?? "")))),
  );
  return `${tag("Placemark", tag("name", escapeXml(name)), style, tag("ExtendedData", data), geometry)}\n`;
}

export function kmlOf(plan: Plan): string {
  const folders = [...groupBy(shapesOf(plan), ({ kind }) => kind)].map(([kind, shapes]) =>
    tag("Folder", tag("name", FOLDERS[kind]), shapes.map(placemark)),
  );
  return (
    PROLOG +
    element("kml", { xmlns: "http://www.opengis.net/kml/2.2" }, tag("Document", tag("name", "Coverage plan"), folders))
  );
}

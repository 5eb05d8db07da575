/** What the headers of a table of points mean. */
import { type Cell, textOf } from "../cells";
import { type Quantity, unitFactor } from "./numbers";

export type Role = "id" | "x" | "y" | "lat" | "lon" | "latLon" | "lonLat" | "maxRevisitHours" | "snapKm";

export interface Header {
  role: Role;
  column: number;
  /** Of several columns with one role, the lowest rank is read. */
  rank: number;
  text: string;
  /** The unit as written, if the header gives one. */
  unit?: string;
}

const LAT = "(lat|latitude|latitud|latitudine|breite|breitengrad)";
const LON = "(lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad)";

/** In order of preference. A header is matched without its unit and its filler words. */
const NAMES: [Role, RegExp][] = [
  ["lat", new RegExp(`^${LAT}$`)],
  ["lon", new RegExp(`^${LON}$`)],
  ["x", /^(x|east|easting|eastings|e|rechtswert|x east|east x)$/],
  ["y", /^(y|north|northing|northings|n|hochwert|y north|north y)$/],
  ["latLon", new RegExp(`^${LAT} ?(and )?${LON}$`)],
  ["lonLat", new RegExp(`^${LON} ?(and )?${LAT}$`)],
  ["latLon", /(^| )(mgrs|usng)( |$)/],
  ["latLon", /^(|gps|wkt|geometry|geom|grid|grid ref|grid reference)$/],
  ["lat", new RegExp(`(^| )${LAT}( |$)`)],
  ["lon", new RegExp(`(^| )${LON}( |$)`)],
  ["x", /(^| )(x|easting)( |$)/],
  ["y", /(^| )(y|northing)( |$)/],
  ["maxRevisitHours", /^(own |max |maximum )?revisit( limit| time| interval)?$/],
  ["snapKm", /^(snap|site size|site radius)$/],
  ["id", /^((point|site|poi) )?(id|identifier)$/],
  ["id", /^((point|site|poi|place|station) )?(name|label)$/],
  ["id", /^(point|site|poi|place|station|target|title|ident|waypoint|no|nr|number)$/],
  ["id", /(^| )(id|code|name)$/],
];

const FILLER =
  /^(coords?|coordinates?|koordinaten?|pos|position|location|deg|degrees?|decimal|dec|dd|dms|ddm|wgs|wgs84|84|in|value)$/;

export const QUANTITY_OF: Partial<Record<Role, Quantity>> = {
  x: "km",
  y: "km",
  snapKm: "km",
  maxRevisitHours: "hours",
};

const wordsOf = (text: string): string[] =>
  text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/(nautical|statute) miles?/, (_, kind: string) => (kind === "nautical" ? "nm" : "mi"))
    .replace(/^([xy])(coord\w*|pos|km)$/, "$1 $2")
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

const isUnit = (word: string): boolean =>
  unitFactor(word, "km") !== undefined || unitFactor(word, "hours") !== undefined;

function headerOf(cell: Cell, column: number): Header | undefined {
  const text = textOf(cell);
  if (typeof cell !== "string" || !/^[^\d+-]/.test(text) || text.length > 60) return undefined;
  const aside = /[([](.*)[)\]]/.exec(text)?.[1] ?? "";
  const order = wordsOf(aside).join(" ");
  const words = wordsOf(text.replace(/[([].*[)\]]/, " "));
  const unit = words.length > 1 && isUnit(words[words.length - 1]) ? words.pop() : undefined;
  if (words.length === 0) return undefined;
  const name = words.filter((word) => !FILLER.test(word)).join(" ");
  // Brackets may say what a vaguer name means: "Y (latitude)", "Position (lon, lat)".
  const named = NAMES.slice(0, 7).findIndex(([role, pattern]) => !QUANTITY_OF[role] && pattern.test(order));
  const rank = named >= 0 ? named : NAMES.findIndex(([, pattern]) => pattern.test(name));
  if (rank < 0 || (name === "" && !/coord|koord|pos|location/i.test(text))) return undefined;
  const notes = wordsOf(aside).filter((word) => !/^(in|east|north|optional)$/.test(word));
  return {
    role: NAMES[rank][0],
    column,
    rank,
    text,
    unit: unit ?? notes.find(isUnit) ?? (notes.join(" ") || undefined),
  };
}

export const headersIn = (row: Cell[] = []): Header[] =>
  Array.from(row).flatMap((cell, column) => headerOf(cell ?? "", column) ?? []);

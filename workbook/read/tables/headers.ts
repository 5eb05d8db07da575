/** What the headers of a table of points mean, in the main European languages. */
import type { Quantity } from "../../../model";
import { type Cell, textOf } from "../../cells";
import { unitFactor } from "../values/numbers";

export type Role =
  "id" | "x" | "y" | "lat" | "lon" | "latLon" | "lonLat" | "maxRevisitHours" | "snapKm" | "driftKm" | Companion;

/** A column that holds part of another's coordinate. */
export type Companion = "latMinutes" | "latSeconds" | "latSide" | "lonMinutes" | "lonSeconds" | "lonSide" | "utmZone";

export interface Header {
  role: Role;
  column: number;
  /** Of several columns with one role, the lowest rank is read. */
  rank: number;
  text: string;
  /** The unit as written, if the header gives one. */
  unit?: string;
  /** The user said what it is. */
  isChosen?: boolean;
}

const LAT =
  "(lat|latitude|latitud|latitudine|breite|breitengrad|breedte|breedtegraad|szerokosc|breddegrad|leveysaste|sirka|широта)";
const LON =
  "(lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|lengte|lengtegraad|dlugosc|lengdegrad|pituusaste|delka|долгота)";
const REVISIT =
  "(revisit|revisits|revisite|revisita|rivisita|wiederbesuch|wiederkehr|herbezoek|rewizyta|revisittime|wiederbesuchszeit|wiederkehrzeit)";
const INTERVAL = "(interval|intervall|intervalle|intervalo|intervallo|interwal)";
/** Words that leave a revisit limit a revisit limit. */
const OF_LIMIT = `(${REVISIT}|${INTERVAL}|own|max|maximum|maximal|maximale|maximo|massimo|required|req|needed|target|desired|limit|limite|time|period|every|within|zeit|temps|tiempo|tempo|tijd|delai|de|di|of|hh?|mm)`;

/** In order of preference. A header is matched without its unit and its filler words. */
const NAMES: [Role, RegExp][] = [
  ["lat", new RegExp(`^${LAT}$`)],
  ["lon", new RegExp(`^${LON}$`)],
  ["x", /^(x|east|easting|eastings|e|rechtswert|ostwert|ost|este|est|x east|east x)$/],
  ["y", /^(y|north|northing|northings|n|hochwert|nordwert|nord|norte|y north|north y)$/],
  ["latLon", new RegExp(`^${LAT} ?(and )?${LON}$`)],
  ["lonLat", new RegExp(`^${LON} ?(and )?${LAT}$`)],
  ["latLon", /(^| )(mgrs|usng)( |$)/],
  ["latLon", /^(|gps|wkt|geometry|geom|grid|grid ref|grid reference|utm)$/],
  ["lat", new RegExp(`(^| )${LAT}( |$)`)],
  ["lon", new RegExp(`(^| )${LON}( |$)`)],
  ["x", /(^| )(x|easting)( |$)|^utm (e|east)$/],
  ["y", /(^| )(y|northing)( |$)|^utm (n|north)$/],
  ["maxRevisitHours", new RegExp(`^(?=(.* )?${REVISIT}( |$))(${OF_LIMIT} ?)+$`)],
  ["snapKm", /^(snap|site size|site radius)$/],
  ["driftKm", /^(max )?drift( radius)?$/],
  ["id", /^((point|site|poi) )?(id|identifier)$/],
  [
    "id",
    /^((point|site|poi|place|station) )?(name|label)$|^(nom|nombre|nome|naam|nazwa|navn|namn|nimi|nazev|bezeichnung|название)$/,
  ],
  ["id", /^(point|site|poi|place|station|target|title|ident|waypoint|no|nr|number|punkt|punto|ort|lieu)$/],
  ["id", /(^| )(id|code|name)$/],
];
/** The names before this say what they are by themselves, even in brackets. */
const PLAIN_NAMES = 7;

const FILLER =
  /^(coords?|coordinates?|koordinaten?|coordonnees|coordenadas?|pos|position|location|deg|degrees?|grad|decimal|dec|dd|dms|ddm|wgs|wgs84|84|in|en|value|geogra\w+)$/;

export const QUANTITY_OF: Partial<Record<Role, Quantity>> = {
  x: "km",
  y: "km",
  snapKm: "km",
  driftKm: "km",
  maxRevisitHours: "hours",
};

export const headerWords = (text: string): string[] =>
  text
    .replace(/([a-z]|^GPS)([A-Z])/g, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replaceAll("ł", "l")
    .replace(/(nautical|statute) miles?/, (_, kind: string) => (kind === "nautical" ? "nm" : "mi"))
    .replace(/^([xy])(coord\w*|pos|km)$/, "$1 $2")
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

const isUnit = (word: string): boolean =>
  unitFactor(word, "km") !== undefined || unitFactor(word, "hours") !== undefined;

export function headerOf(cell: Cell, column: number): Header | undefined {
  const text = textOf(cell);
  if (typeof cell !== "string" || !/^[^\d+-]/.test(text) || text.length > 60) return undefined;
  const aside = /[([](.*)[)\]]/.exec(text)?.[1] ?? "";
  const order = headerWords(aside).join(" ");
  const words = headerWords(text.replace(/[([].*[)\]]/, " ").replace(/\bh+:mm(:ss)?/i, ""));
  const unit = words.length > 1 && isUnit(words[words.length - 1]) ? words.pop() : undefined;
  // "GPSLatitudeRef" holds north or south, and not the latitude.
  if (words.length === 0 || (words[0] === "gps" && words.at(-1) === "ref")) return undefined;
  const name = words.filter((word) => !FILLER.test(word)).join(" ");
  // Brackets may say what a vaguer name means: "Y (latitude)", "Position (lon, lat)".
  const named = NAMES.slice(0, PLAIN_NAMES).findIndex(([role, pattern]) => !QUANTITY_OF[role] && pattern.test(order));
  const rank = named >= 0 ? named : NAMES.findIndex(([, pattern]) => pattern.test(name));
  if (rank < 0 || (name === "" && !/coord|koord|pos|location/i.test(text))) return undefined;
  const notes = headerWords(aside.replace(GRID_NAME, "").replace(/\bh+:mm(:ss)?/i, "")).filter(
    (word) => !/^(in|east|north|optional|utm)$/.test(word),
  );
  const [role] = NAMES[rank];
  // "Revisits per hour" has a unit of time in it, but is not a time.
  const isRate = role === "maxRevisitHours" && /\/|\b(per|pro|par|por)\b/i.test(aside);
  return {
    role,
    column,
    rank,
    text,
    unit: isRate ? aside : (unit ?? notes.find(isUnit) ?? (notes.join(" ") || undefined)),
  };
}

export const headersIn = (row: Cell[] = []): Header[] =>
  Array.from(row).flatMap((cell, column) => headerOf(cell ?? "", column) ?? []);

/** A grid named in a header or a cell. */
export const GRID_NAME = /EPSG[: _]*(\d{4,6})|UTM[ _]?(?:zone[ _]?)?(\d\d? ?[C-X])\b/i;

/** Whether a header that was not recognised may yet be a revisit limit, which must not be dropped unasked. */
export function mayBeLimit(text: string): boolean {
  const words = headerWords(text);
  const name = words.join(" ");
  const isTimed =
    words.length > 1 && /^(h|hrs?|hours?|mins?|minutes)$/.test(words.at(-1) ?? "") && /[([]|max|limit/i.test(text);
  if (/\b([kmg]?hz|photo|speed|kmh|km|kt|alt|altitude|height|lower|upper)\b/.test(name))
    return new RegExp(REVISIT).test(name);
  return (
    isTimed ||
    new RegExp(
      `${REVISIT}|${INTERVAL}|\\b(limit|limite|deadline|every|cadence|frequency|frequence|frecuencia|haufigkeit)\\b`,
    ).test(name)
  );
}

/** In order of preference. */
export const COORDINATE_SETS: Role[][] = [["lat", "lon"], ["x", "y"], ["latLon"], ["lonLat"]];
const COORDINATE_ROLES = COORDINATE_SETS.flat();

export const isCoordinate = ({ role }: Header): boolean => COORDINATE_ROLES.includes(role);

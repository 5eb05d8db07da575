/** Files that cannot be read, known by their content so that the message can say what they are and what to do. */
import { problemError } from "../../workbook";

const AS_XLSX = "Save it as .xlsx.";
const AS_MAP = "Export it from a map program as GeoJSON, KML or a shapefile.";
const UNPACK = "Unpack it first.";
const AS_TABLE = "Copy its table into Excel.";

type Kinds = [RegExp, string][];

/** By its first bytes, read as Latin-1. */
const BY_START: Kinds = [
  [/^\xd0\xcf/, "an old .xls workbook, or one with a password. Save it as .xlsx with no password."],
  [/^%PDF/, `a PDF. ${AS_TABLE}`],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/,
    "a picture. Trace the outline in the pane's map, or in a map program.",
  ],
  [/^(\p{Cc}\x8b|7z\xbc\xaf|Rar!)/u, `a .gz, .7z or .rar archive. ${UNPACK}`],
  [/^(PAR1|fgb\cC)/, `a Parquet or FlatGeobuf file. ${AS_MAP}`],
  [/^(AC10\d\d|\s*0\s+SECTION\s)/, `a CAD drawing. ${AS_MAP}`],
  [
    /^[\cC\x83].[\cA-\cL][^]{5}[^]{4}\0\0/s,
    "the .dbf part of a shapefile, or a dBase table. Give the .shp part, or save it as .xlsx.",
  ],
  [/^(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\[/, "the .prj part of a shapefile. Give the .shp part."],
  [/^\{\\rtf/, `a text document. ${AS_TABLE}`],
  [/^QGC WPL/, "an autopilot's mission, not a scenario."],
];

const BY_PART: Kinds = [
  [/^content\.xml$/, `an OpenDocument file. ${AS_XLSX}`],
  [/^xl\/workbook\.bin$/, `a binary .xlsb workbook. ${AS_XLSX}`],
  [/\.iwa$/, "an Apple Numbers file. Export it to Excel."],
  [/^(word|ppt)\//, `a Word or PowerPoint document. ${AS_TABLE}`],
  [/\.gdb\//, `a file geodatabase. ${AS_MAP}`],
  [/\.qgs$/, `a QGIS project. ${AS_MAP}`],
  [/\.(dbf|shx|prj)$/i, "a shapefile without its .shp part."],
];

const BY_ROOT: Kinds = [
  [
    /^(html|table|head|body)$/i,
    `a web page, though it may be named as a workbook. Open it in Excel, and save it as .xlsx.`,
  ],
  [/^Workbook$/, `an Excel 2003 XML workbook. ${AS_XLSX}`],
  [/^osm$/, `OpenStreetMap data. ${AS_MAP}`],
  [/^AIXM/, "AIXM. Convert it to OpenAir or GeoJSON."],
  [/^FeatureCollection$/, `GML. ${AS_MAP}`],
  [/^/, `XML, but not KML or GPX. ${AS_MAP}`],
];

const BY_KEY: Kinds = [
  [/^arcs$/, `TopoJSON. ${AS_MAP}`],
  [/^(geometryType|spatialReference)$/, "Esri JSON. Ask the service for f=geojson."],
  [/^lowerBound$/, "a plan, not a scenario."],
];

const refuser =
  (kinds: Kinds): ((name: string, signs: string[]) => void) =>
  (name: string, signs: string[]): void => {
    const words = kinds.find(([pattern]) => signs.some((sign) => pattern.test(sign)))?.[1];
    if (words) throw problemError(`This is ${words}`, name);
  };

export const refuseByPart = refuser(BY_PART);
export const refuseByRoot = refuser(BY_ROOT);
export const refuseByKey = refuser(BY_KEY);
export const refuseByStart = (name: string, bytes: Uint8Array): void =>
  refuser(BY_START)(name, [String.fromCharCode(...bytes.subarray(0, 40))]);

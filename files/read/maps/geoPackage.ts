/** The feature tables of a GeoPackage, which is an SQLite database. */
import startSqlite from "sql.js/dist/sql-wasm-inline.js";
import { listed } from "../../../model";
import { problemError, ProblemError, READ_LIMITS } from "../../../workbook";
import { Geometries, nameAmong } from "./geoJson";
import type { Feature, MapFile } from "./mapFile";
import { readWkb, UnknownShape } from "./wkb";

type Row = Record<string, unknown>;

/** By the three bits of a geometry's flags that say what its envelope holds. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const IS_EMPTY = 0x10;

/** A short header, and then well-known binary. Undefined for an empty one. */
const shapeIn = (bytes: Uint8Array): object | undefined =>
  bytes[3] & IS_EMPTY ? undefined : readWkb(bytes.subarray(8 + ENVELOPE_BYTES[(bytes[3] >> 1) & 7]));

const quotedName = (name: unknown): string => `"${String(name).replaceAll('"', '""')}"`;

function layersOf(name: string, select: (sql: string) => Row[]): MapFile {
  const layers = select(
    "SELECT table_name, column_name, srs_id, organization, organization_coordsys_id AS code, definition FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id)",
  );
  if (layers.length === 0) throw problemError("This GeoPackage has no layer of shapes.", name);
  if (new Set(layers.map((layer) => layer.srs_id)).size > 1)
    throw problemError("Its layers are in different map grids. Export them in one.", name);
  const geometries = new Geometries(name);
  const features = layers.flatMap(({ table_name: layer, column_name: column }) =>
    select(`SELECT * FROM ${quotedName(layer)} LIMIT ${READ_LIMITS.corners + 1}`).map((row, i): Feature => {
      const place = (geometries.place = `${layer}, row ${i + 1}`);
      const { [String(column)]: blob, fid: _, ...properties } = row;
      const shape = blob instanceof Uint8Array ? shapeIn(blob) : undefined;
      return {
        place,
        name: nameAmong(properties),
        folder: String(layer),
        properties,
        geometries: shape ? geometries.of(shape) : [],
      };
    }),
  );
  const { organization, code, definition } = layers[0];
  const crs = /^epsg$/i.test(String(organization)) ? `EPSG:${code}` : String(definition);
  const others = select("SELECT table_name FROM gpkg_contents WHERE data_type <> 'features'").map((row) =>
    String(row.table_name),
  );
  return {
    features,
    // The standard's two systems that are not stated leave it to the user.
    crs: crs === "undefined" || Number(layers[0].srs_id) <= 0 || crs.includes("Undefined") ? undefined : crs,
    notes: others.length > 0 ? [`Left out of ${name}, as they hold no shapes: ${listed(others)}.`] : [],
  };
}

/** The page size is at byte 16, where 1 stands for 65,536, and the count of pages at byte 28. */
function isWhole(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return (
    bytes.length >= 100 && (view.getUint16(16) === 1 ? 65_536 : view.getUint16(16)) * view.getUint32(28) <= bytes.length
  );
}

/** @throws ProblemError */
export async function readGeoPackage(name: string, bytes: Uint8Array): Promise<MapFile> {
  if (!isWhole(bytes)) throw problemError("This GeoPackage is cut short.", name);
  const database = new (await startSqlite()).Database(bytes);
  try {
    return layersOf(name, (sql) =>
      database
        .exec(sql)
        .flatMap(({ columns, values }) =>
          values.map((row) => Object.fromEntries(columns.map((key, i) => [key, row[i]]))),
        ),
    );
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    throw problemError(
      error instanceof UnknownShape
        ? "It holds curves or surfaces. Export it with straight lines only."
        : "It is an SQLite database, but not a whole GeoPackage. Export it again from a map program.",
      name,
    );
  } finally {
    database.close();
  }
}

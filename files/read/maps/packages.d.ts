declare module "shpjs" {
  export function parseShp(bytes: Uint8Array): unknown[];
  export function parseDbf(bytes: Uint8Array, encoding?: string): Record<string, unknown>[];
}

declare module "proj4-list" {
  const definitions: Record<string, [name: string, definition: string] | undefined>;
  export default definitions;
}

declare module "epsg-index/all.json" {
  const grids: Record<string, { wkt: string | null; proj4: string | null; accuracy: number | null } | undefined>;
  export default grids;
}

declare module "proj4/lib/constants/Datum" {
  const datums: Record<string, { towgs84?: string } | undefined>;
  export default datums;
}

declare module "sql.js/dist/sql-wasm-inline.js" {
  export { default } from "sql.js";
}

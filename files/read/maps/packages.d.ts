declare module "shpjs" {
  export function parseShp(bytes: Uint8Array): unknown[];
  export function parseDbf(bytes: Uint8Array, encoding?: string): Record<string, unknown>[];
}

declare module "proj4-list" {
  const definitions: Record<string, [name: string, definition: string] | undefined>;
  export default definitions;
}

declare module "epsg-index/all.json" {
  const grids: Record<string, { proj4: string | null } | undefined>;
  export default grids;
}

/** Made by scripts/datumShifts.js. */
declare module "epsg-datums" {
  export interface Shift {
    /** As in proj4's `towgs84`. */
    figures: number[];
    accuracyM: number;
    /** Where it holds, in degrees. West is more than east if it crosses the 180th meridian. */
    bounds: [south: number, west: number, north: number, east: number];
  }
  export interface Datum {
    names: string[];
    /** The EPSG codes of its grids. */
    codes: number[];
    shifts: Shift[];
  }
  const datums: Datum[];
  export default datums;
}

declare module "sql.js/dist/sql-wasm-inline.js" {
  export { default } from "sql.js";
}

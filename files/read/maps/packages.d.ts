declare module "shpjs" {
  export function parseShp(bytes: Uint8Array): unknown[];
  export function parseDbf(bytes: Uint8Array, encoding?: string): Record<string, unknown>[];
}

declare module "proj4-list" {
  const definitions: Record<string, [name: string, definition: string] | undefined>;
  export default definitions;
}

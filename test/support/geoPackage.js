const startSqlite = require("sql.js/dist/sql-wasm-inline.js");

const square = (lon, lat, side) => [
  [lon, lat],
  [lon + side, lat],
  [lon + side, lat + side],
  [lon, lat + side],
  [lon, lat],
];

/** The bytes of a GeoPackage with two layers: "park", and "no_fly" inside it. */
async function parkGeoPackage() {
  const database = new (await startSqlite()).Database();
  const blobOf = (ring) => {
    const head = [..."GP"].map((letter) => letter.charCodeAt(0)).concat(0, 1, 0, 0, 0, 0, 1);
    return Buffer.concat(
      [
        head,
        Uint32Array.of(1003, 1, ring.length).buffer,
        Float64Array.from(ring.flatMap((at) => [...at, 9])).buffer,
      ].map((part) => Buffer.from(part)),
    );
  };
  database.run(`CREATE TABLE gpkg_contents (table_name, data_type);
    CREATE TABLE gpkg_spatial_ref_sys AS SELECT 4326 srs_id, 'EPSG' organization, 4326 organization_coordsys_id, '' definition;
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)`);
  for (const [layer, ring] of [
    ["park", square(9, 47, 0.01)],
    ["no_fly", square(9.002, 47.002, 0.002)],
  ]) {
    database.run(
      `CREATE TABLE ${layer} (name, geom); INSERT INTO gpkg_geometry_columns VALUES ('${layer}', 'geom', 4326)`,
    );
    database.run(`INSERT INTO ${layer} VALUES (?, ?)`, [`The ${layer}`, blobOf(ring)]);
  }
  return Buffer.from(database.export());
}

module.exports = { parkGeoPackage };

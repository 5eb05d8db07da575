/** A webpack loader. The EPSG list is 8 MB, of which the readers need only the definitions. */
module.exports = (text) =>
  JSON.stringify(
    Object.fromEntries(
      Object.entries(JSON.parse(text))
        .filter(([, { proj4 }]) => proj4)
        .map(([code, { proj4 }]) => [code, { proj4: proj4.replace(" +no_defs +type=crs", "") }]),
    ),
  );

/** A webpack loader. The EPSG list is 8 MB, of which the readers need the definitions, the accuracies and the datums' names. */
module.exports = (text) =>
  JSON.stringify(
    Object.fromEntries(
      Object.entries(JSON.parse(text))
        .filter(([, { proj4 }]) => proj4)
        .map(([code, { wkt, proj4, accuracy }]) => [
          code,
          {
            wkt: /GEOGCS\["[^"]*",DATUM\["[^"]*"/.exec(wkt)?.[0],
            proj4: proj4.replace(" +no_defs +type=crs", ""),
            accuracy,
          },
        ]),
    ),
  );

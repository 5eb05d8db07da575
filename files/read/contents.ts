/** What a file holds, so that the user can say what each part of it is. */
import { listed } from "../../model";
import { featureInWords, isNamedAsZone, type MapFile, type ShapeUse } from "./maps/mapFile";

export interface Contents {
  /** Each with the key that `shapes` knows it by, and what it is being read as. */
  shapes?: { key: string; name: string; use: ShapeUse }[];
  sheets?: { names: string[]; read: string };
}

export interface ContentOptions {
  shapes?: Record<string, ShapeUse>;
  /** Called once the file is open, even if it then cannot be read. */
  onOpened?(contents: Contents): void;
}

/** The file with the user's choices. `areZones` is set if it was given as no-fly zones. */
export function withChosenShapes(
  name: string,
  file: MapFile,
  { shapes = {}, onOpened }: ContentOptions,
  areZones = false,
): MapFile {
  const all = file.features.map((feature, i) => ({ key: String(i), feature: { ...feature, use: shapes[i] } }));
  onOpened?.({
    shapes: all
      .filter(
        ({ feature }) =>
          areZones || isNamedAsZone(feature) || feature.use || feature.geometries.some(({ kind }) => kind !== "point"),
      )
      .map(({ key, feature }) => ({
        key,
        name: feature.name ?? feature.place,
        use: feature.use ?? (areZones || isNamedAsZone(feature) ? "zone" : "ground"),
      })),
  });
  const features = all.map(({ feature }) => feature);
  const ignored = features.filter(({ use }) => use === "ignore");
  return {
    ...file,
    features: features.filter(({ use }) => use !== "ignore"),
    notes: [
      ...file.notes,
      ...(ignored.length > 0 ? [`Left out of ${name}, as you chose: ${listed(ignored.map(featureInWords))}.`] : []),
    ],
  };
}

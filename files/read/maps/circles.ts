/** A point with a radius among its properties is a circle. A radius that is read too small opens shut sky, so any doubt is an error. */
import { listed } from "../../../model";
import { attempt, hasUnit, headerWords, problemError, quoted, readNumber, unitFactor } from "../../../workbook";
import { type Feature, featureInWords, type MapFile } from "./mapFile";

const METRE_KM = 0.001;
/** A radius with no unit is in metres. Below this it may as well be in km, so it is refused. */
const LEAST_BARE_KM = 0.01;

const RADIUS = /radius|rayon|buffer/i;
const UNIT_OF_RADIUS = /^((radius|rayon|buffer|distance|length) ?)?(units?|uom|einheit|unite)( of \w+)?( radius)?$/;
const NOT_A_LENGTH = /^(id|name|type|colou?r)$/;
const HEIGHT = /alt|height|floor|ceiling|lower|upper|elev/i;

type Property = [key: string, value: string | number];

const filledProperties = ({ properties }: Feature): Property[] =>
  Object.entries(properties).flatMap(([key, value]): Property[] =>
    value === "" || value === null || value === undefined
      ? []
      : [[key, typeof value === "number" ? value : typeof value === "string" ? value : JSON.stringify(value)]],
  );

const namesUnit = (key: string): boolean => UNIT_OF_RADIUS.test(headerWords(key).join(" "));

const namesRadius = (key: string): boolean =>
  RADIUS.test(key) && !namesUnit(key) && !NOT_A_LENGTH.test(headerWords(key).at(-1) ?? "");

/** Whether a property is read for a circle. */
export const isOfRadius = (key: string): boolean => namesRadius(key) || namesUnit(key);

/** The size in km of each unit in a property's own name. One that is not clear is NaN. */
function unitsInKey(key: string): number[] {
  const words = headerWords(key);
  // In "Radius at 400 ft", the unit belongs to the number.
  const units = words.flatMap((word, i) => (/^\d+$/.test(words[i - 1] ?? "") ? [] : (unitFactor(word, "km") ?? [])));
  const last = words.at(-1) ?? "";
  const endsAsUnit = !RADIUS.test(last) && /^\D/.test(last) && (last.length <= 2 || /[)\]]\s*$/.test(key));
  return units.length === 0 && endsAsUnit ? [NaN] : units;
}

/** The same, with the units that other properties give for the radius under `key`. */
function statedUnits(key: string, all: Property[]): number[] {
  const inKey = unitsInKey(key);
  const hasHeights = all.some(([own]) => HEIGHT.test(own));
  const beside = all
    .filter(([own]) => namesUnit(own))
    .flatMap(([own, unit]) => {
      const km = unitFactor(String(unit).trim(), "km") ?? NaN;
      if (RADIUS.test(own)) return km;
      // A plain "Unit" may be a height's, or a body of people.
      if (inKey.length > 0) return hasHeights || Number.isNaN(km) ? [] : km;
      return hasHeights && km < METRE_KM ? NaN : km;
    });
  return [...inKey, ...beside];
}

/** Undefined if it is not clear. */
function kmOf([key, value]: Property, all: Property[], { decimalMark }: Feature): number | undefined {
  const units = new Set(statedUnits(key, all));
  const [factor = METRE_KM] = units;
  if (!hasUnit(value) && (units.size > 1 || Number.isNaN(factor))) return undefined;
  const km = attempt(() => readNumber(value, "km", { factor, mark: decimalMark }));
  if (km === undefined || km >= LEAST_BARE_KM) return km;
  // So small a radius needs a unit, and must not be one like 1.250 m, whose point may mark the thousands.
  return km === 0 || units.size > 0 || hasUnit(value)
    ? attempt(() => readNumber(value, "km", { factor, mark: "unsure" }))
    : undefined;
}

/** Each different radius that a feature gives, the largest first. @throws ProblemError */
function radiiKmOf(name: string, feature: Feature): number[] {
  const all = filledProperties(feature);
  const given = all.filter(([key]) => namesRadius(key));
  const unclear = ([key, value]: Property): never => {
    throw problemError(
      `${featureInWords(feature)}: ${quoted(String(value))} under ${quoted(key)} is not clear as a radius. Write it with its unit and no thousands separator, such as 1250 m.`,
      name,
    );
  };
  const radii = given
    .filter(([, value]) => /\p{Nd}/u.test(String(value)))
    .map((property) => {
      const km = kmOf(property, all, feature) ?? -1;
      return km >= 0 ? km : unclear(property);
    })
    .filter((km) => km > 0);
  return radii.length === 0 && given.length > 0 ? unclear(given[0]) : [...new Set(radii)].sort((a, b) => b - a);
}

/** @throws ProblemError */
export function withCircles(name: string, file: MapFile): MapFile {
  const withSeveral: string[] = [];
  const features = file.features.map((feature): Feature => {
    const [radiusKm, other] = feature.geometries.some(({ kind }) => kind === "point") ? radiiKmOf(name, feature) : [];
    if (radiusKm === undefined) return feature;
    if (other) withSeveral.push(featureInWords(feature));
    return {
      ...feature,
      geometries: feature.geometries.map((own) => (own.kind === "point" ? { ...own, kind: "circle", radiusKm } : own)),
    };
  });
  const notes = withSeveral.length > 0 ? [`The largest of several radii was used for ${listed(withSeveral)}.`] : [];
  return { ...file, features, notes: [...file.notes, ...notes] };
}

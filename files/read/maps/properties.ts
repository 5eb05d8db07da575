/** The properties of a map file's points are its columns, and are accounted for in the same way. */
import { listed } from "../../../model";
import {
  type Cell,
  choiceFor,
  CHOICES,
  chosenAmong,
  type ColumnChoices,
  type ColumnSummary,
  decimalMarkOf,
  type Header,
  headersIn,
  HOW_TO_CHOOSE,
  mayBeLimit,
  type PlaceFields,
  problemError,
  QUANTITY_OF,
  quoted,
  readNumber,
  textOf,
  UnclearTable,
  unitChoices,
  unitFactor,
  Unreadable,
} from "../../../workbook";
import { type Feature, featureInWords } from "./mapFile";

const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === "";
const cellOfValue = (value: unknown): Cell =>
  typeof value === "number" || typeof value === "string" ? value : (JSON.stringify(value) ?? "");
/** Enough for any real file. */
const MAX_PROPERTIES = 200;

export interface Properties {
  /** For each feature. */
  fields: Map<Feature, PlaceFields>;
  columns: ColumnSummary[];
  notes: string[];
}

/** @throws UnclearTable */
export function propertiesOf(name: string, features: Feature[], choices: ColumnChoices = {}): Properties {
  const keys = [
    ...new Set(
      features.flatMap(({ properties }) => Object.keys(properties).filter((key) => !isEmpty(properties[key]))),
    ),
  ];
  if (keys.length > MAX_PROPERTIES)
    throw problemError(`It has more than ${MAX_PROPERTIES} different properties, which is the limit.`, name);
  const valuesOf = (key: string): Cell[] =>
    features.flatMap(({ properties }) => (isEmpty(properties[key]) ? [] : cellOfValue(properties[key])));
  const { headers, settled } = chosenAmong(name, keys, 0, choices);
  const isOwn = ({ role }: Header): boolean => role === "maxRevisitHours" || role === "snapKm" || role === "driftKm";
  const used = [
    ...headers.filter((header) => isOwn(header) || header.role === "id"),
    ...headersIn(keys).filter((header) => isOwn(header) && !settled.has(header.column)),
  ];
  const leftOut = keys.filter(
    (key, column) =>
      !used.some((header) => header.column === column) &&
      !features.some((own) => own.name === textOf(cellOfValue(own.properties[key])) && own.name),
  );
  const problems: string[] = [];
  const hidesLimit = (key: string): boolean =>
    mayBeLimit(key)
      ? valuesOf(key).some((cell) => /\d|ly$/.test(textOf(cell)))
      : valuesOf(key).some((cell) => /revisit\D{0,20}\d/i.test(textOf(cell)));
  for (const key of leftOut)
    if (!settled.has(keys.indexOf(key)) && hidesLimit(key))
      problems.push(`The property ${quoted(key)} may hold a revisit limit. ${HOW_TO_CHOOSE}`);

  const fields = new Map(
    features.map((feature): [Feature, PlaceFields] => [feature, feature.name ? { id: feature.name } : {}]),
  );
  for (const { role, text, unit } of used) {
    const [quantity, mark] = [QUANTITY_OF[role], decimalMarkOf(valuesOf(text))];
    const factor = quantity && unit ? unitFactor(unit, quantity) : 1;
    if (quantity && !factor) problems.push(`The unit in ${quoted(text)} is not known. Use ${unitChoices(quantity)}.`);
    for (const [feature, own] of fields)
      try {
        if (isEmpty(feature.properties[text])) continue;
        const cell = cellOfValue(feature.properties[text]);
        if (quantity && role in own) throw new Unreadable("Another of its properties gives the same thing.");
        Object.assign(own, { [role]: quantity ? readNumber(cell, quantity, { mark, factor }) : textOf(cell) });
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        problems.push(`${featureInWords(feature)}, ${quoted(text)}: ${error.message}`);
      }
  }
  const columns = keys.map((key, column) => ({
    key,
    header: key,
    samples: valuesOf(key).slice(0, 3).map(textOf),
    choice: choiceFor(used.find((header) => header.column === column)),
  }));
  if (problems.length > 0)
    throw new UnclearTable(
      problems.map((message) => ({ sheet: name, message })),
      columns,
    );
  const uses = used.map((header) => `${quoted(header.text)} as ${CHOICES.get(choiceFor(header))?.label}`);
  return {
    fields,
    columns,
    notes: [
      ...(uses.length > 0 ? [`Properties read: ${listed(uses)}.`] : []),
      ...(leftOut.length > 0 ? [`Properties left out: ${listed(leftOut.map(quoted), 40)}.`] : []),
    ],
  };
}

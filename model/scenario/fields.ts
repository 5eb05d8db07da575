/** How a scenario's field is declared: once, with its check and its words. Sheets, flags and the API are made from that. */
import * as z from "zod";
import { LIMITS } from "../limits";

// Zod otherwise probes for `eval`, which the add-in's content security policy forbids. It does so as a schema is
// made, and this module's are the first.
z.config({ jitless: true });

export type Quantity =
  "km" | "metres" | "hours" | "minutes" | "seconds" | "percent" | "degrees" | "bearing" | "kmh" | "plain";

const TEXT_KINDS = ["text", "dateTime", "timeOfDay", "days", "names"] as const;
export type TextKind = (typeof TEXT_KINDS)[number];

export const isTextKind = (kind: FieldWords["kind"]): kind is TextKind => TEXT_KINDS.some((own) => own === kind);

/** A field as its users know it. */
export interface FieldWords {
  /** On a sheet, with its unit. */
  label: string;
  /** A number of something, text of some kind, or labels for the values that it can take. */
  kind: Quantity | TextKind | [value: string | boolean, label: string][];
  help?: string;
}

export interface Declared extends FieldWords {
  schema: z.ZodType;
}

export const YES_NO: FieldWords["kind"] = [
  [false, "No"],
  [true, "Yes"],
];

export const nameSchema = z.string().min(1).max(LIMITS.nameLength);
export const amountSchema = z.number().min(0).max(1e12);
export const sizeSchema = z.number().positive().max(1e12);

export const schemasOf = <T extends Record<string, Declared>>(fields: T): { [K in keyof T]: T[K]["schema"] } =>
  Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema])) as never;

/**
 * The same fields, with those that are named first. A workbook knows the scenario of a running job by a digest of its
 * JSON, so released fields must keep their order.
 */
export const inReleasedOrder = <T extends object>(released: (keyof T)[], shape: T): T => ({
  ...Object.fromEntries(released.map((key) => [key, undefined])),
  ...shape,
});

export interface Setting extends Declared {
  /** The scenario's field that holds it, if it is not one of the scenario's own. */
  within?: "area" | "wind" | "daily";
  /** Under Settings, and not folded away under More settings. */
  isMain?: true;
  /** The other methods refuse it. */
  needsTimetable?: true;
  /** On the command line. A flag with no `value` is a switch. */
  flag?: { name: string; value?: string; help: string };
}

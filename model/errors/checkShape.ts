/** Turns the schema's findings into sentences for people who are not programmers. */
import type * as z from "zod";
import { figure, listed } from "../basics/words";
import type { Issue, Path } from "./inputError";

const KINDS: Record<string, string> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

function shown(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value);
}

function outOfRange(name: string, issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): string {
  const [end, inclusive, exclusive] =
    issue.code === "too_big" ? [issue.maximum, "at most", "less than"] : [issue.minimum, "at least", "more than"];
  const rule = `${issue.inclusive === false ? exclusive : inclusive} ${Number(end).toLocaleString("en-US")}`;
  if (typeof issue.input === "number") return `${name} is ${issue.input}, but it must be ${rule}.`;
  const length = figure((issue.input as string | unknown[]).length);
  return `${name} has ${length} ${issue.origin === "string" ? "characters" : "entries"}, but it must have ${rule}.`;
}

function worded(issue: z.core.$ZodIssue): Issue[] {
  const path = issue.path as Path;
  const last = path.at(-1) ?? "The input";
  const name = typeof last === "string" ? last : `Entry ${last + 1}`;
  const says = (message: string): Issue[] => [{ path, message }];
  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: `${key} is not a known field. Check its spelling.`,
      }));
    case "invalid_type":
      if (issue.input === undefined) return says(`${name} is missing.`);
      return says(`${name} is ${shown(issue.input)}, but it must be ${KINDS[issue.expected] ?? issue.expected}.`);
    case "invalid_union":
      return says(`${name} is ${shown(issue.input)}, but it must be a number of km, 0 or more.`);
    case "too_big":
    case "too_small":
      return says(outOfRange(name, issue));
    case "invalid_value":
      if (name === "version") return says(`This is format version ${shown(issue.input)}. Update Sweepgrid to open it.`);
      return says(`${name} is ${shown(issue.input)}, but the choices are ${listed(issue.values.map(String))}.`);
    default:
      return says(`${name}: ${issue.message}.`);
  }
}

/** The checked value, or what is wrong with it. */
export function checkAgainst<T>(schema: z.ZodType<T>, input: unknown): { value?: T; issues: Issue[] } {
  const result = schema.safeParse(input, { reportInput: true });
  return result.success ? { value: result.data, issues: [] } : { issues: result.error.issues.flatMap(worded) };
}

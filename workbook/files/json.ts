import { messageOf } from "../../planner/errors";
import { problemError } from "../problems";

/** JSON.parse keeps the last of two equal keys and says nothing. */
function repeatedKey(text: string): RegExpExecArray | undefined {
  const open: Set<string>[] = [];
  for (const token of text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token[0] === "{") open.push(new Set());
    else if (token[0] === "}") open.pop();
    else if (token[2] && open[open.length - 1].has(token[1])) return token;
    else if (token[2]) open[open.length - 1].add(token[1]);
  }
  return undefined;
}

export function parseJson(name: string, text: string): unknown {
  const lineAt = (offset: number): string => `line ${text.slice(0, offset).split("\n").length}`;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error).replace(
      /(?: in JSON)? at position (\d+).*/s,
      (_, offset: string) => ` on ${lineAt(Number(offset))}`,
    );
    throw problemError(`It is not valid JSON: ${cause}.`, name);
  }
  const repeated = repeatedKey(text);
  if (repeated)
    throw problemError(`${repeated[1]} is given twice, the second time on ${lineAt(repeated.index)}.`, name);
  return value;
}

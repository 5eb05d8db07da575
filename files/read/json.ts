import { messageOf } from "../../model";
import { problemError, quoted } from "../../workbook";
import { MAX_DEPTH, tooDeep } from "./maps/mapFile";

/** JSON.parse keeps the last of two equal keys and says nothing. */
function repeatedKey(text: string): RegExpExecArray | undefined {
  const open: Set<string>[] = [];
  for (const token of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token[0] === "{") open.push(new Set());
    else if (token[0] === "}") open.pop();
    else if (token[2] && open[open.length - 1].has(token[1])) return token;
    else if (token[2]) open[open.length - 1].add(token[1]);
  }
  return undefined;
}

/** JSON.parse gives no position for a stray token. It ends the shortest start of the text that has one. */
function strayTokenAt(text: string): number {
  let [low, high] = [0, text.length];
  while (low + 1 < high) {
    const middle = (low + high) >> 1;
    try {
      JSON.parse(text.slice(0, middle));
      low = middle;
    } catch (error) {
      if (/Unexpected token/.test(messageOf(error))) high = middle;
      else low = middle;
    }
  }
  return low;
}

function checkDepth(name: string, text: string): void {
  for (let i = 0, depth = 0, isInText = false; i < text.length; i++) {
    const character = text[i];
    if (character === '"') isInText = !isInText;
    else if (isInText) i += Number(character === "\\");
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > MAX_DEPTH) throw tooDeep(name);
  }
}

export function parseJson(name: string, text: string): unknown {
  checkDepth(name, text);
  const lineAt = (offset: number): string => `line ${text.slice(0, offset).split("\n").length}`;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const offset = /end of/.test(message)
      ? text.length
      : Number(/ at position (\d+)/.exec(message)?.[1] ?? strayTokenAt(text));
    const cause =
      offset >= text.trimEnd().length
        ? "it is cut short"
        : `${quoted(text.slice(offset, offset + 12).split("\n")[0])} is out of place`;
    throw problemError(`It is not valid JSON: ${cause} on ${lineAt(offset)}.`, name);
  }
  const repeated = repeatedKey(text);
  if (repeated)
    throw problemError(`${repeated[1]} is given twice, the second time on ${lineAt(repeated.index)}.`, name);
  return value;
}

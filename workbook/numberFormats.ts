/** Excel turns "1-2" into a date and "20%" into 0.2, and shows 90 as "90 min". Only the number format tells. */
import type { Cell } from "./cells";

const LITERAL = /"[^"]*"|\\.|[°º′″']/g;
/** Padding, colours, locales and conditions. */
const LAYOUT = /("[^"]*"|\\.)|[_*].|\[(?![hms]+\])[^\]]*\]/gi;

const wordsIn = (part: string): string =>
  (part.match(LITERAL) ?? [])
    .map((text) => text.replace(/^\\|^"|"$/g, ""))
    .join("")
    .replace(/[$€£()]|^-$/g, "");

export function numberCell(value: number, format: string): Cell {
  if (format === "General") return value;
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0)
    return { raw: value, text: String(value).padStart(format.length, "0") };
  const sections = format.replace(LAYOUT, "$1").match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [""];
  const hasOwnSign = value < 0 && sections.length > 1;
  const section = sections[Number(hasOwnSign)].replace(
    /("[^"]*"|\\.)|general|standard/gi,
    (_, literal?: string) => literal ?? "0",
  );
  const codes = section.replace(LITERAL, (text) => " ".repeat(text.length));
  if (/[dmyhs]/i.test(codes)) {
    const isLength = /[hs]|\[m/i.test(codes) && !/[dy]|[ap]\/?m/i.test(codes);
    return {
      raw: value,
      text: String(value),
      problem: "a date or time",
      ...(isLength && { hours: Number((24 * value).toPrecision(12)) }),
    };
  }
  if (codes.includes("%")) return { raw: value, text: `${Number((100 * value).toPrecision(15))}%` };
  const [first, end] = [codes.search(/[0#?]/), codes.search(/[^0#?]*$/)];
  if (first < 0) return value;
  if (/[^\s,.'-]/.test(wordsIn(section.slice(first, end))))
    return { raw: value, text: String(value), problem: `${value}, which its number format shows as something else` };
  const [before, after] = [wordsIn(section.slice(0, first)), wordsIn(section.slice(end))];
  // Each comma after the digits divides what is shown by a thousand.
  const thousands = /^,*/.exec(codes.slice(end))?.[0].length ?? 0;
  if (!/[\p{L}°]/u.test(before + after))
    return thousands > 0
      ? { raw: value, text: String(value), problem: `${value}, which its number format shows in thousands` }
      : value;
  const isLettered = hasOwnSign && /^[\s°]*[SW][\s°]*$/i.test(before + after);
  const shown = Number(((isLettered ? -value : value) / 1000 ** thousands).toPrecision(15));
  return { raw: value, text: `${before.replace("-", "")}${shown}${after}` };
}

/** CSV, TSV and their relatives, as a sheet of text cells. */
import Papa from "papaparse";
import { maxOf } from "../../model";
import { checkExtent, hasHeaders, isBlank, problemError, type SheetData, textOf } from "../../workbook";

/** A comma may also be a decimal mark, and a space may be in a name, so the others go first. */
const DELIMITERS = ["\t", ";", "|", ",", " "];
const SAMPLE_ROWS = 200;

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  const spaced = delimiter === " " ? text.replace(/ +/g, " ").replace(/^ | $/gm, "") : text;
  // People type a space after the separator, which would hide an opening quote.
  const tidy = spaced.replace(new RegExp(`("[^"]*")|([${delimiter.replace(/[\\\]^]/, "\\$&")}]) +(?=")`, "g"), "$1$2");
  return Papa.parse<string[]>(tidy, { delimiter, newline: "\n", preview });
}

function delimiterOf(text: string): string {
  const samples = DELIMITERS.map((delimiter) => {
    const rows = parse(text, delimiter, SAMPLE_ROWS).data;
    return { delimiter, headed: hasHeaders({ name: "", rows }), parted: rows.filter((row) => row.length > 1).length };
  });
  const likely = samples.filter(({ parted }) => parted > maxOf(samples, (sample) => sample.parted) / 2);
  const chosen = likely.find(({ headed, delimiter }) => headed && delimiter !== " ") ?? likely[0];
  // One column of positions such as MGRS has spaces that separate nothing.
  return !chosen || (chosen.delimiter === " " && !chosen.headed && /[A-Z]{2} ?\d|°/i.test(text))
    ? "\t"
    : chosen.delimiter;
}

export function readDelimited(name: string, given: string): { sheet: SheetData; delimiter: string } {
  const declared = /^"?sep=(.)"?\s*[\r\n]/i.exec(given);
  // The declaration's line stays, blank, so that row numbers match the file's.
  const text = (declared ? given.replace(/^[^\r\n]*/, "") : given).replace(/\r\r\n|\r\n?/g, "\n").trimEnd();
  checkExtent(name, text.split("\n").length, 0);
  const delimiter = declared?.[1] ?? delimiterOf(text.slice(0, 200_000).replace(/\bSRID=\d+;/gi, ""));
  const { data, errors } = parse(text, delimiter);
  const [broken] = errors;
  if (broken)
    throw problemError(
      `Row ${(broken.row ?? 0) + 1} has a quote that is not closed, or text after a closing quote.`,
      name,
    );
  checkExtent(
    name,
    0,
    maxOf(data, (row) => row.length),
  );
  // Excel's way to keep leading zeros in a CSV file is ="007".
  return {
    sheet: {
      name,
      rows: data.map((row) =>
        row.map((cell) => cell.replace(/^="(.*)"$/, "$1").replace(/^\s*SRID=4326;\s*(?=POINT)/i, "")),
      ),
    },
    delimiter,
  };
}

/** A text file that was pasted into one column, as a table. Undefined if the sheet is anything else. */
export function partedCells(sheet: SheetData): { sheet: SheetData; delimiter: string } | undefined {
  const lines = Array.from(sheet.rows, (row = []) => row.filter((cell) => !isBlank(cell)).map(textOf));
  // Two parts are a position, which is read as it is.
  const header = lines.find(({ length }) => length > 0)?.[0] ?? "";
  if (lines.some(({ length }) => length > 1) || header.split(/[,;|]/).length < 3) return undefined;
  const parted = readDelimited(sheet.name, lines.join("\n"));
  return hasHeaders(parted.sheet) && parted.sheet.rows.some(({ length }) => length > 2) ? parted : undefined;
}

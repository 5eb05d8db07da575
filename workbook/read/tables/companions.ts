/** Finds the columns that hold part of a coordinate: its minutes, seconds, hemisphere or UTM zone. */
import { type Companion, type Header, headerOf, headerWords } from "./headers";
import { type Cells, valuesIn } from "./tableCells";

const MINUTES = /(^|[\s_(])(m|mm|mins?|minut\w+|['′’])[).]?$|[a-z]Min(utes)?$/i;
const SECONDS = /(^|[\s_(])(s|ss|se[ck]s?|se[ckg][uo]nd\w*|["″”]|'')[).]?$|[a-z]Sec(onds)?$/i;
/** "Height (m)" and "Hover (s)" give the unit of something else. */
const OTHER_QUANTITY = /\p{L}{2}.*\(\w+\)$/u;
const SIDES = {
  lat: /^(n|s|north|south|nord|süd|sud|norte|sur)$/i,
  lon: /^(e|w|o|east|west|ost|est|ouest|este|oeste|ovest)$/i,
};

export const isPartOfAngle = (text: string): boolean => MINUTES.test(text) || SECONDS.test(text);

/** `free` are the columns that nothing has claimed. */
export function companionsOf(table: Cells, columns: Header[], free: number[]): Header[] {
  const { texts } = table;
  const found: Header[] = [];
  const claim = (role: Companion, column: number | undefined): boolean => {
    if (
      column === undefined ||
      [...columns, ...found].some((header) => header.role === role || header.column === column)
    )
      return false;
    return found.push({ role, column, rank: 0, text: texts[column] ?? "" }) > 0;
  };
  const all = (column: number, test: (text: string) => boolean): boolean => {
    const values = valuesIn(table, column);
    return values.length > 0 && values.every(test);
  };
  const isSixtieth = (text: string): boolean => /^[0-5]?\d([.,]\d+)?$/.test(text);
  for (const which of ["lat", "lon"] as const) {
    const own = columns.find(({ role }) => role === which);
    if (!own) continue;
    let last = own.column;
    for (const [part, pattern] of [
      ["Minutes", MINUTES],
      ["Seconds", SECONDS],
    ] as const) {
      const isNamed = (column: number): boolean => pattern.test(texts[column] ?? "");
      const named = free.find((column) => isNamed(column) && headerOf(texts[column], column)?.role === which);
      const isPart = (column: number): boolean =>
        texts[column] ? isNamed(column) && !OTHER_QUANTITY.test(texts[column]) : all(column, isSixtieth);
      const next = free.includes(last + 1) && isPart(last + 1) ? last + 1 : undefined;
      const isWhole = all(last, (text) => /^[-−+NSEW ]*\d+([.,]0+)? ?[°'′]?[NSEW]?$/i.test(text));
      if (!isWhole || !claim(`${which}${part}`, named ?? next)) break;
      last = (named ?? next) as number;
    }
    const isBeside = (column: number): boolean => column === last + 1 || column === own.column - 1;
    const isLabelled = (column: number): boolean => /hemi|\b[NE] ?\/? ?[SW]\b|lat|lon/i.test(texts[column] ?? "");
    const isPlain = (column: number): boolean => /^(|dir\w*|ref|side)$/i.test(texts[column] ?? "");
    claim(
      `${which}Side`,
      free.find(
        (column) =>
          all(column, (text) => SIDES[which].test(text)) &&
          (isLabelled(column) || (isBeside(column) && isPlain(column))),
      ),
    );
  }
  if (columns.some(({ role }) => role === "x")) {
    const isZone = (column: number): boolean =>
      /\b(zone|utm|fuseau|huso|fuso|zona|gzd)\b/.test(headerWords(texts[column] ?? "").join(" ")) &&
      all(column, (text) => /^\d\d? ?([C-X]|north|south)?$/i.test(text));
    const eastings = valuesIn(table, columns.find(({ role }) => role === "x")?.column ?? 0);
    if (
      eastings.every((text) => /^\d[\d ,.]{2}/.test(text) && !(Number(text) < 100)) &&
      claim("utmZone", free.find(isZone))
    )
      claim(
        "latSide",
        free.find(
          (column) => /hemi|N ?\/ ?S|band/i.test(texts[column] ?? "") && all(column, (text) => SIDES.lat.test(text)),
        ),
      );
  }
  return found;
}

/**
 * Long rings as text, so that thousands of corners take a row or two of a scenario sheet. docs/formats.md has the form.
 * The text lies in the hidden columns of the shape's own rows, so deleting or copying those rows does what it seems to.
 */
import { counted, isGeographic, type Place, range, sumOf } from "../model";
import type { Cell } from "./cells";
import { chunked, digestOf, HIDDEN, unchunked } from "./record";

export interface PackedRing {
  ring: Place[];
  isHole: boolean;
}

export const PACKED = { column: HIDDEN.mark, cells: HIDDEN.end - HIDDEN.mark } as const;

/** A tenth of a millimetre in degrees. */
const MAX_DECIMALS = 9;
const STORED = /^[\d,]+ corners, stored \((\w+)\)$/;
export const CONTINUED = "(continued)";

const pairOf = ({ x = 0, y = 0, lat, lon = 0 }: Place): number[] => (lat === undefined ? [x, y] : [lat, lon]);

function textOfRings(rings: PackedRing[]): string {
  const values = rings.flatMap(({ ring }) => ring.flatMap(pairOf));
  const isExact = (decimals: number): boolean =>
    values.every((value) => Math.round(value * 10 ** decimals) / 10 ** decimals === value);
  const decimals = range(MAX_DECIMALS).find(isExact) ?? MAX_DECIMALS;
  const last = [0, 0];
  const step = (value: number, axis: number): string => {
    const [from, to] = [last[axis], Math.round(value * 10 ** decimals)];
    last[axis] = to;
    return (to - from).toString(36);
  };
  const lines = rings.map(({ ring, isHole }) => [
    isHole ? "hole" : "ring",
    ...ring.flatMap((place) => pairOf(place).map(step)),
  ]);
  return [[isGeographic(rings[0].ring[0]) ? "degrees" : "km", decimals], ...lines]
    .map((line) => line.join(" "))
    .join(";");
}

/** What the first row shows, and the hidden cells of each row. */
export function packed(rings: PackedRing[]): { label: string; rows: string[][] } {
  const text = textOfRings(rings);
  const cells = chunked(text).flat();
  return {
    label: `${counted(
      sumOf(rings, ({ ring }) => ring.length),
      "corner",
    )}, stored (${digestOf(text)})`,
    rows: range(Math.ceil(cells.length / PACKED.cells)).map((row) =>
      range(PACKED.cells).map((i) => cells[row * PACKED.cells + i] ?? ""),
    ),
  };
}

export const isPackedLabel = (text: string): boolean => STORED.test(text);
export const isPackedCell = (cell: Cell): boolean => typeof cell === "string" && /^\|.*\|$/.test(cell);

/** Undefined if the cells are not those that the label was made for. */
export function unpacked(label: string, cells: string[]): PackedRing[] | undefined {
  const text = unchunked(cells.map((cell) => [cell]));
  if (digestOf(text) !== STORED.exec(label)?.[1]) return undefined;
  const [[unit, decimals], ...lines] = text.split(";").map((line) => line.split(" "));
  const last = [0, 0];
  return lines.map(([kind, ...steps]) => {
    const values = steps.map((step, i) => (last[i % 2] += parseInt(step, 36)) / 10 ** Number(decimals));
    const ring = range(values.length >> 1).map((i): Place =>
      unit === "km" ? { x: values[2 * i], y: values[2 * i + 1] } : { lat: values[2 * i], lon: values[2 * i + 1] },
    );
    return { ring, isHole: kind === "hole" };
  });
}

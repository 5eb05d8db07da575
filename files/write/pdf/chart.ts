/** A sheet's chart, drawn as lines and text. Its axes must have fixed ends, as a map's do. */
import { type Position, range, turned } from "../../../model";
import {
  cellAt,
  type Chart,
  type Label,
  LABEL_FONT_SIZE,
  MUTED,
  type Scale,
  type Series,
  type SheetData,
} from "../../../workbook";
import type { Pen } from "./pen";

const TEXT = { size: LABEL_FONT_SIZE };
const BESIDE = 6;
const KEY = { sample: 16, gap: 12, line: 14 };
const MARKER_CORNERS = { circle: 12, square: 4, diamond: 4, x: 4, triangle: 3 };

function mark(pen: Pen, at: Position, { marker, colour }: Series): void {
  if (!marker) return;
  const { shape, size } = marker;
  const corners = range(MARKER_CORNERS[shape])
    .map((i) =>
      turned(
        { x: 0, y: -size / (shape === "triangle" ? 1.6 : 2) },
        (360 * i) / MARKER_CORNERS[shape] + (shape === "square" || shape === "x" ? 45 : 0),
      ),
    )
    .map(({ x, y }) => ({ x: at.x + x, y: at.y + y }));
  if (shape !== "x") return pen.fill(corners, colour);
  for (const i of [0, 1]) pen.line([corners[i], corners[i + 2]], colour, { width: 1.5 });
}

function label(pen: Pen, { text, position }: Omit<Label, "index">, { x, y }: Position, colour: string): void {
  const [dx, dy] = { center: [0, 0], right: [1, 0], left: [-1, 0], top: [0, -2], bottom: [0, 2] }[position];
  pen.text(
    text,
    { x: x + BESIDE * dx, y: y + BESIDE * dy },
    { ...TEXT, colour, align: dx > 0 ? "left" : dx < 0 ? "right" : "center" },
  );
}

function key(pen: Pen, series: Series[], top: number, width: number): void {
  let [x, y] = [0, top];
  for (const own of series.filter(({ inLegend }) => inLegend)) {
    const needed = KEY.sample + 4 + pen.widthOf(own.name, TEXT);
    if (x > 0 && x + needed > width) [x, y] = [0, y + KEY.line];
    if (own.line)
      pen.line(
        [x, x + KEY.sample].map((end) => ({ x: end, y })),
        own.colour,
        own.line,
      );
    mark(pen, { x: x + KEY.sample / 2, y }, own);
    pen.text(own.name, { x: x + KEY.sample + 4, y }, TEXT);
    x += needed + KEY.gap;
  }
}

/** `top` is where on the page it starts. */
export function drawChart(pen: Pen, data: SheetData, chart: Chart, top: number): void {
  const { plot } = chart;
  const [xs, ys] = [chart.x.scale, chart.y.scale] as Scale[];
  const place = (x: number, y: number): Position => ({
    x: plot.left + (plot.width * (x - xs.min)) / (xs.max - xs.min),
    y: top + plot.top + (plot.height * (ys.max - y)) / (ys.max - ys.min),
  });
  const ticks = ({ min, max, step }: typeof xs): number[] =>
    range(1 + Math.floor((max - min) / step + 1e-9)).map((i) => Number((min + i * step).toFixed(9)) + 0);
  const bottom = top + plot.top + plot.height;
  pen.text(chart.title, { x: chart.width / 2, y: top + plot.top / 2 }, { size: 13, bold: true, align: "center" });
  if (!chart.x.hidden) {
    pen.line([place(xs.min, ys.max), place(xs.min, ys.min), place(xs.max, ys.min)], MUTED, { width: 0.5 });
    for (const x of ticks(xs)) label(pen, { text: String(x), position: "bottom" }, place(x, ys.min), MUTED);
    for (const y of ticks(ys)) label(pen, { text: String(y), position: "left" }, place(xs.min, y), MUTED);
    pen.text(
      chart.x.title ?? "",
      { x: plot.left + plot.width / 2, y: bottom + 29 },
      { ...TEXT, colour: MUTED, align: "center" },
    );
    pen.uprightText(
      chart.y.title ?? "",
      { x: plot.left - 40, y: bottom - plot.height / 2 },
      { ...TEXT, colour: MUTED },
    );
  }
  for (const series of chart.series) {
    const points = range(series.x.rows).map((i) => {
      const [x, y] = [series.x, series.y].map(({ row, column }) => cellAt(data, row + i, column));
      return typeof x === "number" && typeof y === "number" ? place(x, y) : undefined;
    });
    const lines: Position[][] = [[]];
    for (const point of points)
      if (point) lines[lines.length - 1].push(point);
      else lines.push([]);
    for (const line of lines) if (series.line) pen.line(line, series.colour, series.line);
    for (const point of lines.flat()) mark(pen, point, series);
    for (const own of series.labels ?? []) label(pen, own, points[own.index] as Position, series.colour);
  }
  key(pen, chart.series, bottom + 50, chart.width);
}

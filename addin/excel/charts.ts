/** Draws native charts. The data goes first; the looks follow in batches of their own, since some hosts refuse some. */
import {
  areaAt,
  type Axis,
  type Chart,
  CHART_PREFIX,
  FAINT,
  INK,
  LABEL_FONT_SIZE,
  MUTED,
  type Series,
} from "../../workbook";
import { ifPossible, patiently } from "./batch";
import { rangeAt } from "./cells";

const SHAPES = { circle: "Circle", square: "Square", diamond: "Diamond", x: "X", triangle: "Triangle" } as const;
const POSITIONS = { center: "Center", right: "Right", left: "Left", top: "Top", bottom: "Bottom" } as const;

function addChart(sheet: Excel.Worksheet, { name, title, row, column, width, height, series }: Chart): void {
  // With "Auto", Excel on the web parts the series differently.
  const chart = sheet.charts.add("XYScatterLines", rangeAt(sheet, series[0].y), "Columns");
  chart.name = name;
  chart.setPosition(rangeAt(sheet, areaAt(row, column)));
  Object.assign(chart, { width, height, plotVisibleOnly: false, displayBlanksAs: "NotPlotted" });
  chart.title.text = title;
}

/** Excel may or may not make a series of the seed range, so all that it made are replaced. */
async function fillCharts(sheet: Excel.Worksheet, charts: Chart[]): Promise<void> {
  const lists = charts.map(({ name }) => sheet.charts.getItem(name).series.load("items/name"));
  await sheet.context.sync();
  for (const [i, list] of lists.entries()) {
    for (const guessed of [...list.items].reverse()) guessed.delete();
    for (const { name, x, y } of charts[i].series) {
      const added = list.add(name);
      added.setXAxisValues(rangeAt(sheet, x));
      added.setValues(rangeAt(sheet, y));
    }
  }
}

function scaleAxis(axis: Excel.ChartAxis, { scale }: Axis): void {
  if (scale) axis.minimum = scale.min;
  if (scale?.max !== undefined) axis.maximum = scale.max;
  if (scale?.step !== undefined) axis.majorUnit = scale.step;
}

function dressAxis(axis: Excel.ChartAxis, { title, format, gridlines = false, hidden }: Axis): void {
  axis.majorGridlines.visible = gridlines;
  if (gridlines) axis.majorGridlines.format.line.color = FAINT;
  if (hidden) return void (axis.visible = false);
  if (title) axis.title.text = title;
  if (format) axis.numberFormat = format;
  Object.assign(axis.format.font, { size: 9, color: MUTED });
  axis.tickLabelPosition = "Low";
}

function drawLine(series: Excel.ChartSeries, { colour, line }: Series): void {
  if (!line) return void (series.format.line.lineStyle = "None");
  Object.assign(series.format.line, {
    color: colour,
    lineStyle: line.dashed ? "Dash" : "Continuous",
    weight: Math.max(1, Math.round(line.width)),
  });
}

function drawMarkers(series: Excel.ChartSeries, { colour, marker }: Series): void {
  series.markerStyle = marker ? SHAPES[marker.shape] : "None";
  if (!marker) return;
  Object.assign(series, { markerSize: marker.size, markerForegroundColor: colour });
  // A filled cross is a square.
  if (marker.shape !== "x") series.markerBackgroundColor = colour;
}

function drawLabels(series: Excel.ChartSeries, { colour, labels = [] }: Series): void {
  for (const { index, text, position } of labels) {
    const point = series.points.getItemAt(index);
    point.hasDataLabel = true;
    // A label that starts with "=" would become a link to a cell.
    Object.assign(point.dataLabel, { text: text.replace(/^=/, " ="), position: POSITIONS[position] });
    Object.assign(point.dataLabel.format.font, { size: LABEL_FONT_SIZE, color: colour });
  }
}

type Look = (chart: Excel.Chart, spec: Chart) => void;

const onAxes =
  (apply: typeof scaleAxis): Look =>
  ({ axes }, { x, y }) => {
    apply(axes.categoryAxis, x);
    apply(axes.valueAxis, y);
  };

const onSeries =
  (apply: typeof drawLine): Look =>
  (chart, { series }) =>
    series.forEach((own, i) => apply(chart.series.getItemAt(i), own));

/** By what the user would miss. The plot area comes last, since titles and legends move it. */
const LOOKS: [string, Look][] = [
  ["lines", onSeries(drawLine)],
  ["markers", onSeries(drawMarkers)],
  ["labels", onSeries(drawLabels)],
  ["axis titles", onAxes(dressAxis)],
  ["axis lines", onAxes((axis) => (axis.position = "Minimum"))],
  [
    "legends",
    ({ legend, title }, { series }) => {
      Object.assign(title.format.font, { size: 12, bold: true, color: INK });
      Object.assign(legend, { visible: true, position: "Bottom" });
      // Hiding an entry may renumber those after it.
      for (const i of [...series.keys()].reverse())
        if (!series[i].inLegend) legend.legendEntries.getItemAt(i).visible = false;
    },
  ],
  [
    "true scale",
    (chart, spec) => {
      onAxes(scaleAxis)(chart, spec);
      const { left, top, width, height } = spec.plot;
      Object.assign(chart.plotArea, {
        position: "Custom",
        insideLeft: left,
        insideTop: top,
        insideWidth: width,
        insideHeight: height,
      });
    },
  ],
];

/** Replaces Sweepgrid's charts on a sheet, and leaves the user's. Returns the looks that Excel refused. */
export async function drawCharts(sheetName: string, charts: Chart[]): Promise<string[]> {
  await patiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    const old = sheet.charts.load("items/name");
    await context.sync();
    for (const chart of old.items) if (chart.name.startsWith(CHART_PREFIX)) chart.delete();
    for (const chart of charts) addChart(sheet, chart);
    await fillCharts(sheet, charts);
  });
  const refused: string[] = [];
  for (const [name, look] of charts.length > 0 ? LOOKS : []) {
    const drawn = await ifPossible(({ workbook }) => {
      for (const chart of charts) look(workbook.worksheets.getItem(sheetName).charts.getItem(chart.name), chart);
    });
    if (!drawn) refused.push(name);
  }
  return refused;
}

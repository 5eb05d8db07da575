/** Draws native charts. Each gets its data by itself, and its looks follow. */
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
import { failingCall, patiently } from "./batch";
import { rangeAt } from "./cells";
import { applyLooks, look, type Look, type Refused } from "./looks";

const SHAPES = { circle: "Circle", square: "Square", diamond: "Diamond", x: "X", triangle: "Triangle" } as const;
const POSITIONS = { center: "Center", right: "Right", left: "Left", top: "Top", bottom: "Bottom" } as const;

/** Excel may or may not make a series of the seed range, so all that it made are replaced. */
const addChart = (sheetName: string, { name, series }: Chart): Promise<void> =>
  patiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    // With "Auto", Excel on the web parts the series differently.
    const chart = sheet.charts.add("XYScatterLines", rangeAt(sheet, series[0].y), "Columns");
    try {
      chart.name = name;
      const list = chart.series.load("items/name");
      await context.sync();
      for (const guessed of [...list.items].reverse()) guessed.delete();
      for (const { name: own, x, y } of series) {
        const added = list.add(own);
        added.setXAxisValues(rangeAt(sheet, x));
        added.setValues(rangeAt(sheet, y));
      }
      await context.sync();
    } catch (error) {
      // A chart with only some of its data would mislead.
      chart.delete();
      await context.sync().catch(() => undefined);
      throw error;
    }
  });

type ChartIn = (sheet: Excel.Worksheet) => Excel.Chart;

function axisLooks(
  axisIn: (sheet: Excel.Worksheet) => Excel.ChartAxis,
  { title, format, gridlines = false, hidden, scale }: Axis,
): Look[] {
  const { min, max, step } = scale ?? {};
  const dress = look(
    "axis titles",
    axisIn,
    title && ((axis) => (axis.title.text = title)),
    format && ((axis) => (axis.numberFormat = format)),
    (axis) => Object.assign(axis.format.font, { size: LABEL_FONT_SIZE, color: MUTED }),
    (axis) => (axis.tickLabelPosition = "Low"),
  );
  return [
    look(
      "gridlines",
      axisIn,
      (axis) => (axis.majorGridlines.visible = gridlines),
      gridlines && ((axis) => (axis.majorGridlines.format.line.color = FAINT)),
    ),
    hidden ? look("axis titles", axisIn, (axis) => (axis.visible = false)) : dress,
    look("axis lines", axisIn, (axis) => (axis.position = "Minimum")),
    look(
      "true scale",
      axisIn,
      min !== undefined && ((axis) => (axis.minimum = min)),
      max !== undefined && ((axis) => (axis.maximum = max)),
      step !== undefined && ((axis) => (axis.majorUnit = step)),
    ),
  ];
}

function seriesLooks(chartIn: ChartIn, { colour, line, marker, labels = [] }: Series, i: number): Look[] {
  const seriesIn = (sheet: Excel.Worksheet): Excel.ChartSeries => chartIn(sheet).series.getItemAt(i);
  const labelled = (series: Excel.ChartSeries): void => {
    for (const { index, text, position } of labels) {
      const point = series.points.getItemAt(index);
      point.hasDataLabel = true;
      // A label that starts with "=" would become a link to a cell.
      Object.assign(point.dataLabel, { text: text.replace(/^=/, " ="), position: POSITIONS[position] });
      Object.assign(point.dataLabel.format.font, { size: LABEL_FONT_SIZE, color: colour });
    }
  };
  return [
    look(
      "lines",
      (sheet) => seriesIn(sheet).format.line,
      line && ((own) => (own.color = colour)),
      (own) => (own.lineStyle = !line ? "None" : line.dashed ? "Dash" : "Continuous"),
      line && ((own) => (own.weight = Math.max(1, Math.round(line.width)))),
    ),
    look(
      "markers",
      seriesIn,
      (series) => (series.markerStyle = marker ? SHAPES[marker.shape] : "None"),
      marker && ((series) => (series.markerSize = marker.size)),
      marker && ((series) => (series.markerForegroundColor = colour)),
      // A filled cross is a square.
      marker && marker.shape !== "x" && ((series) => (series.markerBackgroundColor = colour)),
    ),
    ...(labels.length > 0 ? [{ ...look("labels", seriesIn, labelled), size: 3000 * labels.length }] : []),
  ];
}

/** The plot area comes last, since titles and legends move it. */
function chartLooks({ name, title, row, column, width, height, plot, x, y, series }: Chart): Look[] {
  const chartIn: ChartIn = (sheet) => sheet.charts.getItem(name);
  // Hiding a legend's entry may renumber those after it.
  const unlisted = [...series.keys()].filter((i) => !series[i].inLegend).reverse();
  return [
    look(
      "placing of charts",
      (sheet) => sheet,
      (sheet) => chartIn(sheet).setPosition(rangeAt(sheet, areaAt(row, column))),
      (sheet) => Object.assign(chartIn(sheet), { width, height }),
    ),
    look("charting of hidden cells", chartIn, (chart) => (chart.plotVisibleOnly = false)),
    look("gaps between lines", chartIn, (chart) => (chart.displayBlanksAs = "NotPlotted")),
    look(
      "chart titles",
      chartIn,
      (chart) => (chart.title.text = title),
      (chart) => Object.assign(chart.title.format.font, { size: 13, bold: true, color: INK }),
    ),
    ...series.flatMap((own, i) => seriesLooks(chartIn, own, i)),
    ...axisLooks((sheet) => chartIn(sheet).axes.categoryAxis, x),
    ...axisLooks((sheet) => chartIn(sheet).axes.valueAxis, y),
    look(
      "legends",
      (sheet) => chartIn(sheet).legend,
      (legend) => Object.assign(legend, { visible: true, position: "Bottom" }),
      ...unlisted.map((i) => (legend: Excel.ChartLegend) => (legend.legendEntries.getItemAt(i).visible = false)),
    ),
    look("true scale", chartIn, (chart) =>
      Object.assign(chart.plotArea, {
        position: "Custom",
        insideLeft: plot.left,
        insideTop: plot.top,
        insideWidth: plot.width,
        insideHeight: plot.height,
      }),
    ),
  ];
}

/** Replaces Sweepgrid's charts on a sheet, and leaves the user's. */
export async function drawCharts(sheetName: string, charts: Chart[]): Promise<Refused[]> {
  const refusals: Refused[] = [];
  const refused =
    (name: string): ((error: unknown) => void) =>
    (error) =>
      void refusals.push({ name, call: failingCall(error) ?? "A call" });
  await patiently(async (context) => {
    const old = context.workbook.worksheets.getItem(sheetName).charts.load("items/name");
    await context.sync();
    for (const chart of old.items) if (chart.name.startsWith(CHART_PREFIX)) chart.delete();
  }).catch(refused("removal of old charts"));
  const drawn: Chart[] = [];
  for (const chart of charts) await addChart(sheetName, chart).then(() => drawn.push(chart), refused("charts"));
  return [...refusals, ...(await applyLooks(sheetName, drawn.flatMap(chartLooks)))];
}

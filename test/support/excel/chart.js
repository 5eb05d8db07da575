const { ExcelError, between, font, isColour, isFlag, isNumber, isText, itemAt, oneOf, settable } = require("./members");

const MAX_SERIES = 255;
let lastId = 0;

const line = () =>
  settable({ Color: isColour, LineStyle: oneOf("None", "Continuous", "Dash"), Weight: Number.isInteger });
const title = () => settable({ Text: isText }, { Format: { Font: font() } });

const axis = () =>
  settable(
    {
      Minimum: isNumber,
      Maximum: isNumber,
      MajorUnit: between(1e-12, Infinity),
      NumberFormat: isText,
      Visible: isFlag,
      TickLabelPosition: oneOf("Low"),
      Position: oneOf("Minimum"),
    },
    {
      Title: title(),
      Format: { Font: font() },
      MajorGridlines: settable({ Visible: isFlag }, { Format: { Line: line() } }),
    },
  );

function addSeries(list, Name) {
  if (list.length === MAX_SERIES) throw new ExcelError("InvalidOperation", "A chart holds at most 255 series");
  const points = new Map();
  const point = () => {
    const DataLabel = settable(
      { Text: isText, Position: oneOf("Center", "Right", "Left", "Top", "Bottom") },
      { Format: { Font: font() } },
    );
    return settable({ HasDataLabel: isFlag }, { DataLabel });
  };
  const series = settable(
    {
      MarkerStyle: oneOf("None", "Circle", "Square", "Diamond", "X", "Triangle"),
      MarkerSize: between(2, 72),
      MarkerForegroundColor: isColour,
      MarkerBackgroundColor: isColour,
    },
    {
      Name,
      points,
      Format: { Line: line() },
      SetXAxisValues: (range) => void (series.x = range),
      SetValues: (range) => void (series.y = range),
      Delete: () => void list.splice(list.indexOf(series), 1),
      Points: {
        GetItemAt(index) {
          if (index >= series.y.RowCount) throw new ExcelError("ItemNotFound", `There is no point ${index}`);
          return points.get(index) ?? points.set(index, point()).get(index);
        },
      },
    },
  );
  list.push(series);
  return series;
}

function addChart(sheet, type, source, seriesBy) {
  sheet.checkUnprotected();
  if (type !== "XYScatterLines" || seriesBy !== "Columns")
    throw new Error(`A ${type} chart by ${seriesBy} is not modelled`);
  const [series, legend] = [[], []];
  addSeries(series, "Series1").y = source;
  const legendEntry = (index) => itemAt(series, index) && (legend[index] ??= settable({ Visible: isFlag }));
  const chart = settable(
    {
      Name: isText,
      Width: between(1, 1e4),
      Height: between(1, 1e4),
      PlotVisibleOnly: isFlag,
      DisplayBlanksAs: oneOf("NotPlotted"),
    },
    {
      Id: `{chart-${++lastId}}`,
      series,
      legend,
      Title: title(),
      Axes: { CategoryAxis: axis(), ValueAxis: axis() },
      Legend: settable({ Visible: isFlag, Position: oneOf("Bottom") }, { LegendEntries: { GetItemAt: legendEntry } }),
      PlotArea: settable({
        Position: oneOf("Custom"),
        InsideLeft: isNumber,
        InsideTop: isNumber,
        InsideWidth: isNumber,
        InsideHeight: isNumber,
      }),
      Series: { items: series, Add: (name) => addSeries(series, name), GetItemAt: (index) => itemAt(series, index) },
      SetPosition: (range) => void (chart.anchor = range.area),
      Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
    },
  );
  chart.Name = `Chart ${lastId}`;
  sheet.charts.push(chart);
  return chart;
}

module.exports = { addChart };

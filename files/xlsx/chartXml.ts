/** A chart's description as DrawingML. The order of the elements is fixed by the format. */
import { range } from "../../model";
import {
  absoluteRangeOf,
  type Area,
  type Axis,
  cellAt,
  type Chart,
  FAINT,
  INK,
  type Label,
  LABEL_FONT_SIZE,
  MUTED,
  type Series,
  type SheetData,
  sheetPrefix,
} from "../../workbook";
import { DRAWING_NS, element, escapeXml, RELATIONS_NS } from "./xml";

const EMU_PER_POINT = 12_700;
const POSITIONS: Record<Label["position"], string> = { center: "ctr", right: "r", left: "l", top: "t", bottom: "b" };

const c = (name: string, ...children: Parameters<typeof element>[2][]): string => element(`c:${name}`, {}, ...children);
const val = (name: string, value: string | number | boolean): string => element(`c:${name}`, { val: value });
const emu = (points: number): number => Math.round(points * EMU_PER_POINT);
const solid = (colour: string): string => element("a:solidFill", {}, element("a:srgbClr", { val: colour.slice(1) }));
const NO_LINE = "<a:ln><a:noFill/></a:ln>";

const line = (colour: string, width: number, dashed = false): string =>
  element(
    "a:ln",
    { w: emu(width), cap: "flat" },
    solid(colour),
    dashed && '<a:prstDash val="dash"/>',
    '<a:miter lim="800000"/>',
  );

const font = (tag: string, size: number, colour: string, bold = false): string =>
  element(tag, { sz: 100 * size, b: bold }, solid(colour));

const textStyle = (size: number, colour: string): string =>
  c(
    "txPr",
    "<a:bodyPr/>",
    element("a:p", {}, element("a:pPr", {}, font("a:defRPr", size, colour)), '<a:endParaRPr lang="en-US"/>'),
  );

function richText(text: string, size: number, colour: string, bold = false, body = '<a:bodyPr wrap="none"/>'): string {
  const run = element("a:r", {}, font("a:rPr", size, colour, bold), element("a:t", {}, escapeXml(text)));
  return c("tx", c("rich", body, element("a:p", {}, element("a:pPr", {}, font("a:defRPr", size, colour, bold)), run)));
}

const shown = (value: boolean): string[] => [
  val("showLegendKey", false),
  val("showVal", value),
  ...["showCatName", "showSerName", "showPercent", "showBubbleSize"].map((name) => val(name, false)),
];

/** With the values cached, so that viewers that do not calculate still draw it. */
function reference(sheet: SheetData, area: Area): string {
  const points = range(area.rows).map((idx) => {
    const value = cellAt(sheet, area.row + idx, area.column);
    return typeof value === "number" ? `<c:pt idx="${idx}"><c:v>${value}</c:v></c:pt>` : "";
  });
  const cache = c("numCache", c("formatCode", "General"), val("ptCount", area.rows), points);
  return c("numRef", c("f", escapeXml(sheetPrefix(sheet.name) + absoluteRangeOf(area))), cache);
}

function seriesXml(sheet: SheetData, series: Series, index: number): string {
  const { name, colour, line: stroke, marker, labels = [] } = series;
  const label = ({ index: idx, text, position }: Label): string =>
    c(
      "dLbl",
      val("idx", idx),
      richText(text, LABEL_FONT_SIZE, colour),
      val("dLblPos", POSITIONS[position]),
      shown(true),
    );
  const look =
    marker &&
    c("spPr", marker.shape === "x" ? "<a:noFill/>" : solid(colour), line(colour, marker.shape === "x" ? 1.5 : 0.25));
  return c(
    "ser",
    val("idx", index),
    val("order", index),
    c("tx", c("v", escapeXml(name))),
    c("spPr", stroke ? line(colour, stroke.width, stroke.dashed) : NO_LINE),
    c("marker", val("symbol", marker?.shape ?? "none"), marker && val("size", marker.size), look),
    labels.length > 0 && c("dLbls", labels.map(label), shown(false)),
    c("xVal", reference(sheet, series.x)),
    c("yVal", reference(sheet, series.y)),
    val("smooth", false),
  );
}

function axisXml({ title, scale, format = "General", gridlines, hidden = false }: Axis, side: "b" | "l"): string {
  const turned = side === "l" ? '<a:bodyPr rot="-5400000" vert="horz"/>' : undefined;
  return c(
    "valAx",
    val("axId", side === "b" ? 1 : 2),
    c(
      "scaling",
      val("orientation", "minMax"),
      scale?.max !== undefined && val("max", scale.max),
      scale && val("min", scale.min),
    ),
    val("delete", hidden),
    val("axPos", side),
    gridlines && c("majorGridlines", c("spPr", line(FAINT, 0.5))),
    title && c("title", richText(title, LABEL_FONT_SIZE, MUTED, false, turned), val("overlay", false)),
    element("c:numFmt", { formatCode: format, sourceLinked: false }),
    val("majorTickMark", "out"),
    val("minorTickMark", "none"),
    val("tickLblPos", "low"),
    c("spPr", line("#B8B8B8", 0.5)),
    textStyle(LABEL_FONT_SIZE, MUTED),
    val("crossAx", side === "b" ? 2 : 1),
    val("crosses", "min"),
    val("crossBetween", "midCat"),
    scale?.step !== undefined && val("majorUnit", scale.step),
  );
}

export function chartXml(sheet: SheetData, chart: Chart): string {
  const { plot, width, height, series } = chart;
  const shares = { x: plot.left / width, y: plot.top / height, w: plot.width / width, h: plot.height / height };
  const layout = c(
    "manualLayout",
    val("layoutTarget", "inner"),
    val("xMode", "edge"),
    val("yMode", "edge"),
    Object.entries(shares).map(([name, share]) => val(name, share)),
  );
  const lines = series.map((own, index) => seriesXml(sheet, own, index));
  const scatter = c(
    "scatterChart",
    val("scatterStyle", "lineMarker"),
    val("varyColors", false),
    lines,
    val("axId", 1),
    val("axId", 2),
  );
  const unlisted = series.flatMap(({ inLegend }, idx) =>
    inLegend ? [] : c("legendEntry", val("idx", idx), val("delete", true)),
  );
  return element(
    "c:chartSpace",
    { "xmlns:c": `${DRAWING_NS}/chart`, "xmlns:a": `${DRAWING_NS}/main` },
    val("roundedCorners", false),
    c(
      "chart",
      c("title", richText(chart.title, 13, INK, true), val("overlay", false)),
      val("autoTitleDeleted", false),
      c(
        "plotArea",
        c("layout", layout),
        scatter,
        axisXml(chart.x, "b"),
        axisXml(chart.y, "l"),
        c("spPr", "<a:noFill/>"),
      ),
      c("legend", val("legendPos", "b"), unlisted, val("overlay", false), textStyle(LABEL_FONT_SIZE, INK)),
      val("plotVisOnly", false),
      val("dispBlanksAs", "gap"),
    ),
    c("spPr", solid("#FFFFFF"), NO_LINE),
  );
}

/** Each chart is pinned by one corner, so that it keeps its size and a map stays true to scale. */
export function drawingXml(charts: Chart[], relationIds: string[]): string {
  const anchors = charts.map(({ name, altText, row, column, width, height }, i) => {
    const from = Object.entries({ col: column, colOff: 0, row, rowOff: 0 }).map(
      ([tag, n]) => `<xdr:${tag}>${n}</xdr:${tag}>`,
    );
    const link = element("c:chart", {
      "xmlns:c": `${DRAWING_NS}/chart`,
      "xmlns:r": RELATIONS_NS,
      "r:id": relationIds[i],
    });
    const frame = element(
      "xdr:graphicFrame",
      { macro: "" },
      element(
        "xdr:nvGraphicFramePr",
        {},
        element("xdr:cNvPr", { id: i + 2, name, descr: altText }),
        "<xdr:cNvGraphicFramePr/>",
      ),
      '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
      element("a:graphic", {}, element("a:graphicData", { uri: `${DRAWING_NS}/chart` }, link)),
    );
    return element(
      "xdr:oneCellAnchor",
      {},
      element("xdr:from", {}, from),
      element("xdr:ext", { cx: emu(width), cy: emu(height) }),
      frame,
      "<xdr:clientData/>",
    );
  });
  return element(
    "xdr:wsDr",
    { "xmlns:xdr": `${DRAWING_NS}/spreadsheetDrawing`, "xmlns:a": `${DRAWING_NS}/main` },
    anchors,
  );
}

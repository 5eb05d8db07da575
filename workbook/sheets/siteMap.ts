/**
 * Puts the map on a scenario sheet. The points and bases are read from their own cells, so they follow the user's edits.
 * The shapes and the scale are a copy, kept in the sheet's last section, and a formula says when that is out of date.
 */
import { maxOf, range, type Rect, SETTINGS, sumOf } from "../../model";
import { absoluteRangeOf, type Area, areaAt, cellAt, rawOf, type SheetData, textOf } from "../cells";
import { siteChart } from "../charts/site";
import {
  type Block,
  type Chart,
  CHART_PREFIX,
  type Content,
  type Formula,
  ROW_HEIGHT,
  type Series,
} from "../description";
import { readSiteMap } from "../edit/features";
import { PACKED } from "../packed";
import { ProblemError } from "../problems";
import { tableIn } from "../read/fields";
import { saysLabel } from "../read/labels";
import { Reading } from "../read/reading";
import { sectionsOf } from "../read/scenarioSheet";
import { INK, NAVY, SIGNS } from "../theme";

/** The chart's place beside the settings. Its caption is in the first row, over it. */
export const SITE_MAP = { column: 6, width: 318, height: 20 * ROW_HEIGHT };
/** Two for each kind of shape, past the UAV types' columns and those of stored text. */
export const MAP_COLUMNS = { first: PACKED.column + PACKED.cells, count: 6 };
/** None is blank, since a plan counts its scenario's filled cells, and drawing the map must not put it out of date. */
const CAPTIONS = {
  notYet: "Solve draws a map of the site here.",
  none: "A site across the 180th meridian has its map on the plan alone.",
  fresh: "The map below is to scale.",
  stale: `${SIGNS.caution} The site has changed. Solve draws this map again.`,
};

const MARKED = {
  points: { name: "Points", colour: INK, marker: { shape: "circle", size: 5 } },
  bases: { name: "Bases", colour: NAVY, marker: { shape: "triangle", size: 8 } },
} as const;

export interface SiteMapDrawing {
  /** The caption, and the shapes' corners with blanks over any that were there before. */
  blocks: Block[];
  charts: Chart[];
}

const numbersIn = (sheet: SheetData, { row, column, rows, columns }: Area): number[] =>
  range(rows)
    .flatMap((r) => range(columns).map((c) => rawOf(cellAt(sheet, row + r, column + c))))
    .filter((value) => typeof value === "number");

/** The cells that give the outline, the zones and the area's size. */
function shapeCells(sheet: SheetData): Area[] {
  const { outline, noFly, zones, corners } = sectionsOf(sheet);
  const sizes = SETTINGS.filter(({ within }) => within === "area").map(({ label }) =>
    sheet.rows.findIndex((row) => row && saysLabel(row[0], label)),
  );
  return [
    ...[outline, noFly, zones, corners].flatMap((own) =>
      own ? areaAt(own.heading + 1, 1, own.end - own.heading - 1, 3) : [],
    ),
    ...sizes.flatMap((row) => (row >= 0 ? areaAt(row, 1) : [])),
  ];
}

function captionOf(sheet: SheetData, marked: Series[], view: Rect): Formula {
  const areas = shapeCells(sheet);
  const list = areas.map(absoluteRangeOf).join();
  const total = sumOf(
    areas.flatMap((area) => numbersIn(sheet, area)),
    Number,
  );
  const filled = sumOf(areas, ({ row, column, rows, columns }) =>
    sumOf(range(rows), (r) => range(columns).filter((c) => cellAt(sheet, row + r, column + c) !== "").length),
  );
  const pastAxes = (["x", "y"] as const).flatMap((axis) => {
    const [cells, low, high] = [
      marked.map((series) => absoluteRangeOf(series[axis])),
      view[`${axis}0`],
      view[`${axis}1`],
    ];
    return [`ABS(MIN(${[...cells, low]})-${low})`, `ABS(MAX(${[...cells, high]})-${high})`];
  });
  const changes = [`ABS(SUM(${list})-${Number(total.toFixed(9))})`, `ABS(COUNTA(${list})-${filled})`, ...pastAxes];
  return {
    formula: `=IF(IFERROR(${changes.join("+").replaceAll("--", "+")},1)>0.000001,"${CAPTIONS.stale}","${CAPTIONS.fresh}")`,
    result: CAPTIONS.fresh,
  };
}

function markedOn(sheet: SheetData, kind: keyof typeof MARKED): Series[] {
  const section = sectionsOf(sheet)[kind];
  const table = tableIn(new Reading(sheet), section);
  const [x, y] = [
    ["x", "lon"],
    ["y", "lat"],
  ].map((roles) => table?.columns.find(({ role }) => roles.includes(role))?.column);
  if (!section || !table || x === undefined || y === undefined) return [];
  const body = areaAt(table.headerRow + 1, x, section.end - table.headerRow - 2);
  const isUsed = kind === "points" || numbersIn(sheet, body).length > 0;
  return isUsed && body.rows > 0 ? [{ ...MARKED[kind], x: body, y: { ...body, column: y }, inLegend: true }] : [];
}

const captioned = (caption: Content): Block => ({ row: 0, column: SITE_MAP.column, cells: [[caption]] });

/** @throws ProblemError if a place cannot be read. */
export function siteMapOn(sheet: SheetData): SiteMapDrawing {
  const { settings, map } = sectionsOf(sheet);
  const { site } = readSiteMap(sheet);
  const drawn = settings && map && siteChart(site, SITE_MAP.width, SITE_MAP.height);
  if (!drawn) return { blocks: [captioned(site.features.length > 0 ? CAPTIONS.none : CAPTIONS.notYet)], charts: [] };
  const { view, shapes, ...frame } = drawn;
  const first = map.heading + 1;
  const cells = range(
    Math.max(
      map.end - first,
      maxOf(shapes, ({ points }) => points.length),
    ),
  ).map((row): Content[] => shapes.flatMap(({ points }) => [points[row]?.x ?? "", points[row]?.y ?? ""]));
  const lines = shapes.flatMap(({ points, ...look }, i): Series[] => {
    const x = areaAt(first, MAP_COLUMNS.first + 2 * i, points.length);
    return points.length > 0 ? [{ ...look, x, y: { ...x, column: x.column + 1 } }] : [];
  });
  const marked = [...markedOn(sheet, "points"), ...markedOn(sheet, "bases")];
  const series = [...marked, ...lines];
  const chart = { name: `${CHART_PREFIX}points`, title: "The site", altText: "A map of the tables on this sheet." };
  return {
    blocks: [
      captioned(captionOf(sheet, marked, view)),
      ...(cells.length > 0 ? [{ row: first, column: MAP_COLUMNS.first, cells }] : []),
    ],
    charts: series.length > 0 ? [{ ...chart, ...SITE_MAP, ...frame, row: settings.heading, series }] : [],
  };
}

/** Undefined if the sheet's map is up to date or cannot be drawn, or if its cells have been typed over. */
export function freshSiteMap(sheet: SheetData): SiteMapDrawing | undefined {
  const { map } = sectionsOf(sheet);
  const caption = cellAt(sheet, 0, SITE_MAP.column);
  if (!map || !Object.values(CAPTIONS).includes(textOf(caption))) return undefined;
  const held = sheet.rows
    .slice(map.heading + 1, map.end)
    .map((row = []) => range(MAP_COLUMNS.count).map((i) => row[MAP_COLUMNS.first + i] ?? ""));
  if (held.flat().some((cell) => cell !== "" && typeof cell !== "number")) return undefined;
  try {
    const drawing = siteMapOn(sheet);
    const [, { cells = [] } = {}] = drawing.blocks;
    const isSame = caption === CAPTIONS.fresh && JSON.stringify(cells) === JSON.stringify(held);
    return isSame ? undefined : drawing;
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

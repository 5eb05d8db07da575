/** The map on a crew's brief: its routes with their direction and the way home, north, a scale, and a grid of degrees. */
import {
  type AnyPlan,
  between,
  centreOf,
  closed,
  cornersOf,
  DEGREE,
  distance,
  eastwardDeg,
  entryTest,
  figure,
  type Flight,
  fromFrame,
  type GeographicFrame,
  grown,
  heightOf,
  isOnEarth,
  isTimetable,
  type LatLon,
  planView,
  type Position,
  range,
  type Rect,
  turned,
  unproject,
  widthOf,
} from "../../model";
import { CHART_PREFIX, type Label } from "../description";
import { INK } from "../theme";
import { type ChartDraft, roundStep, type Scale, type SeriesDraft } from "./draft";
import { lineSeries } from "./ground";
import { mapChart } from "./map";
import { mapFrameOf } from "./mapFrame";

/** In points on the chart. */
const ARROW = { length: 5, every: 110 };
const NORTH_POINTS = 30;
const WIND_POINTS = 42;
/** Room round the routes for the grid's figures and the scale, as a share of the longer side. */
const BORDER_SHARE = 0.1;

type Note = Omit<Label, "index"> & { at: Position };

/** An arrowhead at `at` that points along `from` to `to`. */
function arrowAt(at: Position, from: Position, to: Position, km: number): Position[] {
  const degrees = Math.atan2(to.y - from.y, to.x - from.x) / DEGREE;
  return [0.6, 0, -0.6]
    .map((side) => turned({ x: side === 0 ? 0 : -km, y: side * km }, degrees))
    .map(({ x, y }) => ({ x: at.x + x, y: at.y + y }));
}

function arrowsAlong(line: Position[], dotKm: number): Position[][] {
  const arrows: Position[][] = [];
  let ahead = (ARROW.every * dotKm) / 2;
  for (const [i, to] of line.slice(1).entries()) {
    const km = distance(line[i], to);
    for (; ahead < km; ahead += ARROW.every * dotKm)
      arrows.push(arrowAt(between(line[i], to, ahead / km), line[i], to, ARROW.length * dotKm));
    ahead -= km;
  }
  return arrows;
}

/** A timetable's route has one. A station's depends on the sortie, so the straight one from the path's start is shown, if it is open. */
function wayHome(plan: AnyPlan, { track, legs }: Flight, launch: Position): Position[] {
  const last = legs[legs.length - 1];
  if (isTimetable(plan))
    return [...track.filter(({ hours }) => hours >= last.startHours + last.km / last.speedKmh - 1e-9), launch];
  return (plan.noFly ?? []).some((zone) => entryTest(zone)(track[0], launch, 0)) ? [] : [track[0], launch];
}

/** Over a crew's ground, parallels and meridians are straight to within a line's width. */
function graticule(frame: GeographicFrame, view: Rect): { lines: Position[][]; notes: Note[] } {
  const degreesAt = (place: Position): LatLon => unproject(frame.centre, place);
  const middle = degreesAt(centreOf(view));
  const [southWest, southEast, northEast, northWest] = cornersOf(view);
  const marks = (["lat", "lon"] as const).flatMap((axis) => {
    const valueAt = (place: Position): number =>
      axis === "lat" ? degreesAt(place).lat : middle.lon + eastwardDeg(middle, degreesAt(place));
    const sides =
      axis === "lat"
        ? [
            [southWest, northWest],
            [southEast, northEast],
          ]
        : [
            [southWest, southEast],
            [northWest, northEast],
          ];
    const ends = sides.map((side) => side.map(valueAt));
    const [low, high] = [Math.max(ends[0][0], ends[1][0]), Math.min(ends[0][1], ends[1][1])];
    if (!(high > low)) return [];
    const step = roundStep(high - low, axis === "lat" ? 6 : 5);
    return range(Math.floor(high / step) - Math.floor(low / step)).map((i) => {
      const value = (Math.floor(low / step) + 1 + i) * step;
      const line = sides.map(([from, to], k) => between(from, to, (value - ends[k][0]) / (ends[k][1] - ends[k][0])));
      const signed = ((value + 540) % 360) - 180;
      const text = `${Math.abs(signed).toFixed(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))}° ${(axis === "lat" ? "NS" : "EW")[Number(signed < 0)]}`;
      return { line, note: { at: line[0], text, position: axis === "lat" ? "left" : "bottom" } as Note };
    });
  });
  return { lines: marks.map(({ line }) => line), notes: marks.map(({ note }) => note) };
}

const withBorder = (flown: Rect): Rect => grown(flown, BORDER_SHARE * Math.max(widthOf(flown), heightOf(flown)));

/** The ground that a crew's map of this size shows. */
export const crewView = (plan: AnyPlan, flown: Rect, width: number, height: number): Rect =>
  mapFrameOf(plan, withBorder(flown), width, height).seen;

/** `plan` is only the crew's part, and `flown` the box round what it flies. */
export function crewMap(plan: AnyPlan, crew: string, flown: Rect, width: number, height: number): ChartDraft {
  const { frame } = plan;
  const chart = mapChart(plan, [], width, true, height, withBorder(flown));
  const [x, y] = [chart.x.scale, chart.y.scale] as Scale[];
  const [view, dotKm] = [{ x0: x.min, y0: y.min, x1: x.max, y1: y.max }, (x.max - x.min) / chart.plot.width];
  const upright = (line: Position[]): Position[] => line.map((place) => fromFrame(frame, place));
  const routes = planView(plan)
    .routes.filter(({ partOf }) => !partOf)
    .map(({ flight, launch }) => ({ flight: flight(dotKm / 4), launch: launch as Position }));
  const grid = isOnEarth(frame) ? graticule(frame, view) : undefined;
  const barKm = roundStep(widthOf(view), 6);
  // The wind's arrow has first choice of a corner.
  const wind = chart.series.find(({ name }) => name === "Wind")?.points[0];
  const leftAt = (y: number): number =>
    view.x0 + (wind && distance(wind, { x: view.x0, y }) < WIND_POINTS * dotKm ? WIND_POINTS * dotKm : 0);
  const bar = [0, barKm].map((km) => ({ x: leftAt(view.y0) + 8 * dotKm + km, y: view.y0 + 9 * dotKm }));
  const north = [NORTH_POINTS, 6].map((points) => ({ x: leftAt(view.y1) + 12 * dotKm, y: view.y1 - points * dotKm }));
  const notes: Note[] = [
    ...(grid?.notes ?? []),
    { at: bar[1], text: barKm < 1 ? `${figure(1000 * barKm)} m` : `${figure(barKm)} km`, position: "right" },
    { at: between(north[0], north[1], 0.5), text: "N", position: "right" },
  ];
  const unlisted = (series: SeriesDraft): SeriesDraft => ({ ...series, inLegend: false });
  return {
    ...chart,
    ...(grid && { x: { scale: x, hidden: true }, y: { scale: y, hidden: true } }),
    name: `${CHART_PREFIX}brief ${crew}`,
    title: `The ${isTimetable(plan) ? "routes" : "path"} of ${crew}`,
    altText: `A map of what ${crew} flies, its launch place and the no-fly zones near it.`,
    series: [
      unlisted(lineSeries("Grid", "#C8C8C8", 0.5, grid ? [...grid.lines, closed(cornersOf(view))] : [])),
      ...chart.series,
      unlisted(
        lineSeries(
          "Direction",
          INK,
          1,
          routes.flatMap(({ flight }) => arrowsAlong(upright(flight.track), dotKm)),
        ),
      ),
      lineSeries(
        "Way home",
        INK,
        1.5,
        routes.map(({ flight, launch }) => upright(wayHome(plan, flight, launch))).filter(({ length }) => length > 1),
        true,
      ),
      unlisted(lineSeries("Scale and north", INK, 2, [bar, north, arrowAt(north[1], north[0], north[1], 7 * dotKm)])),
      {
        name: "Figures",
        colour: INK,
        inLegend: false,
        points: notes.map(({ at }) => at),
        labels: notes.map(({ text, position }, index) => ({ index, text, position })),
      },
    ],
  };
}

/** The ground, zones, paths and wind of a flown plan as series. A chart cannot fill a shape, so shapes are hatched. */
import { type AnyPlan, between, groupBy, type Position, range, type Ring, turned } from "../../model";
import type { Drawing } from "../drawing";
import { routeKeyOf } from "../subregions";
import { CONTOUR_COLOUR, INK, NAVY, NO_FLY_COLOUR, UNSEEN_COLOUR, URGENT_COLOUR } from "../theme";
import { type SeriesDraft, strokes } from "./draft";

const HATCH_POINTS = 5;

/** Parallel strokes across the inside of some rings. */
function hatched(rings: Ring[], degrees: number, gapKm: number): Position[][] {
  const crossings = rings.flatMap((given) => {
    const ring = given.map((corner) => turned(corner, -degrees));
    return ring.flatMap((to, i) => {
      const from = ring.at(i - 1) as Position;
      const [first, end] = [from.y, to.y].map((y) => Math.ceil(y / gapKm)).sort((a, b) => a - b);
      return range(end - first).map((k) => ({
        line: first + k,
        at: between(from, to, ((first + k) * gapKm - from.y) / (to.y - from.y)),
      }));
    });
  });
  return [...groupBy(crossings, ({ line }) => line).values()].flatMap((own) => {
    const ends = own
      .map(({ at }) => at)
      .sort((a, b) => a.x - b.x)
      .map((at) => turned(at, degrees));
    return range(ends.length >> 1).map((i) => ends.slice(2 * i, 2 * i + 2));
  });
}

export const lineSeries = (
  name: string,
  colour: string,
  width: number,
  all: Position[][],
  dashed = false,
): SeriesDraft => ({
  name,
  colour,
  line: { width, dashed },
  inLegend: true,
  points: strokes(all),
});

export function groundSeries(plan: AnyPlan, drawing: Drawing, pointsPerKm: number, withPaths: boolean): SeriesDraft[] {
  const { edges, noFly, unseen, unseenMarks, tracks, wind } = drawing;
  const shaded = (rings: Ring[], degrees: number): Position[][] => [
    ...rings,
    ...hatched(rings, degrees, HATCH_POINTS / pointsPerKm),
  ];
  const paths = routeKeyOf(plan).map(({ name, colour, routes }) =>
    lineSeries(
      name,
      colour,
      0.75,
      withPaths ? tracks.filter(({ route }) => routes.includes(route)).map(({ line }) => line) : [],
    ),
  );
  return [
    ...(drawing.contours
      ? [lineSeries(`Contours, every ${drawing.contours.everyM} m`, CONTOUR_COLOUR, 0.5, drawing.contours.lines)]
      : []),
    lineSeries("Outline", INK, 1.25, edges),
    lineSeries(
      "No-fly zones",
      NO_FLY_COLOUR,
      0.75,
      noFly.filter(({ isFence }) => !isFence).flatMap(({ rings }) => shaded(rings, 45)),
    ),
    lineSeries(
      "Fence",
      NO_FLY_COLOUR,
      1.5,
      noFly.filter(({ isFence }) => isFence).flatMap(({ rings }) => rings),
      true,
    ),
    lineSeries(
      "Urgent ground",
      URGENT_COLOUR,
      1.5,
      drawing.urgent.flatMap(({ rings }) => rings),
    ),
    ...paths,
    lineSeries("Never seen", UNSEEN_COLOUR, 1, shaded(unseen, -45)),
    {
      name: "Specks never seen",
      colour: UNSEEN_COLOUR,
      marker: { shape: "diamond", size: 5 },
      inLegend: false,
      points: unseenMarks,
    },
    lineSeries("Wind", NAVY, 1.5, wind ? [wind.arrow] : []),
  ];
}

/** The map of a scenario, true to scale, in the units of its own cells. */
import {
  boxAround,
  centreOf,
  closed,
  DEGREE,
  grown,
  heightOf,
  type Place,
  type Position,
  range,
  type Rect,
  thinned,
  widthOf,
} from "../../model";
import type { Chart, Series } from "../description";
import type { FeatureKind, SiteFeature, SiteMap } from "../edit/features";
import { INK, NO_FLY_COLOUR, URGENT_COLOUR } from "../theme";
import { MARGINS, plotIn, roundStep, scaleOver, strokes } from "./draft";

const KM_PER_DEGREE = 111.2;
/** In points on the chart. */
const [LEAST_SIDE, STRAY, TICK_GAP] = [90, 0.4, 60];
/** Round a lone point. */
const LEAST_KM = 1;

export type ShapeSeries = Omit<Series, "x" | "y"> & { points: (Position | null)[] };

export interface SiteChart extends Pick<Chart, "plot" | "x" | "y"> {
  /** Between the ends of the axes. */
  view: Rect;
  shapes: ShapeSeries[];
}

const onAxes = ({ x = 0, y = 0, lat = y, lon = x }: Place): Position => ({ x: lon, y: lat });

/** Undefined if nothing has been placed yet, or the site lies across the 180th meridian, where its longitudes jump. */
export function siteChart({ isOnEarth, box, features }: SiteMap, width: number, height: number): SiteChart | undefined {
  const places = [...(box ?? []), ...features.flatMap(({ corners }) => corners)].map(onAxes);
  if (places.length === 0 || (isOnEarth && widthOf(boxAround(places)) > 180)) return undefined;
  const squeeze = Math.max(0.01, Math.cos(centreOf(boxAround(places)).y * DEGREE));
  const unit = isOnEarth ? { x: squeeze * KM_PER_DEGREE, y: KM_PER_DEGREE } : { x: 1, y: 1 };
  const inKm = (place: Place): Position => ({ x: onAxes(place).x * unit.x, y: onAxes(place).y * unit.y });
  const ringOf = ({ corners, radiusKm }: SiteFeature): Position[] => {
    const [{ x, y }, km] = [inKm(corners[0]), radiusKm ?? 0];
    return corners.length > 1
      ? corners.map(inKm)
      : range(km > 0 ? 36 : 1).map((i) => ({
          x: x + km * Math.cos(10 * i * DEGREE),
          y: y + km * Math.sin(10 * i * DEGREE),
        }));
  };
  const ringsOfKinds = (...kinds: FeatureKind[]): Position[][] =>
    features.filter(({ kind }) => kinds.includes(kind)).map(ringOf);

  const room = plotIn(width, height);
  const tight = boxAround([...(box ?? []).map(inKm), ...features.flatMap(ringOf)]);
  const bounds = grown(tight, widthOf(tight) + heightOf(tight) > 0 ? 0 : LEAST_KM / 2);
  const roughly = Math.min(room.width / widthOf(bounds), room.height / heightOf(bounds));
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const [low, high] = [bounds[`${axis}0`], bounds[`${axis}1`]];
    const extra = Math.max(0, LEAST_SIDE / roughly - (high - low)) / 2;
    const step = roundStep(TICK_GAP / roughly / unit[axis], axis === "x" && isOnEarth ? 1 : 2);
    // Ticks count from the lower end, so only that must be a round figure.
    const max = Number(((high + extra + 4 / roughly) / unit[axis]).toPrecision(10));
    return { ...scaleOver((low - extra) / unit[axis], max, step), max };
  });
  const size = { x: (x.max - x.min) * unit.x, y: (y.max - y.min) * unit.y };
  const pointsPerKm = Math.min(room.width / size.x, room.height / size.y);
  const lines = (name: string, colour: string, rings: Position[][]): ShapeSeries => ({
    name,
    colour,
    line: { width: 1.25 },
    inLegend: true,
    points: strokes(
      rings.map((ring) =>
        thinned(closed(ring), STRAY / pointsPerKm).map((corner) => ({
          x: Number((corner.x / unit.x).toFixed(6)),
          y: Number((corner.y / unit.y).toFixed(6)),
        })),
      ),
    ),
  });
  const formatOf = (step: number): string => (0).toFixed(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const ground = ringsOfKinds("outline", "hole");
  return {
    view: { x0: x.min, y0: y.min, x1: x.max, y1: y.max },
    plot: {
      left: MARGINS.left + (room.width - pointsPerKm * size.x) / 2,
      top: MARGINS.top,
      width: pointsPerKm * size.x,
      height: pointsPerKm * size.y,
    },
    x: { title: isOnEarth ? "Longitude" : "x (km)", scale: x, format: formatOf(x.step), gridlines: true },
    y: { title: isOnEarth ? "Latitude" : "y (km)", scale: y, format: formatOf(y.step), gridlines: true },
    shapes: [
      lines("Outline", INK, ground.length === 0 && box ? [box.map(inKm)] : ground),
      lines("No-fly zones", NO_FLY_COLOUR, ringsOfKinds("noFly")),
      lines("Urgent zones", URGENT_COLOUR, ringsOfKinds("zones")),
    ],
  };
}

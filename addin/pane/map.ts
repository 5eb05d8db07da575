/** The pane's map: filled subregions, lanes and points, the right way up and true to scale. */
import {
  type AnyPlan,
  areaOf,
  centreOf,
  cornersOf,
  depthIn,
  fromFrame,
  heightOf,
  isFlownPlan,
  isPatrol,
  isTimetable,
  planView,
  type Position,
  type Rect,
  ringsOf,
  sumOf,
  toFrame,
  widthOf,
} from "../../model";
import {
  colourOf,
  drawingOf,
  labelPlacesOf,
  LabelRoom,
  MAX_DRAWN_LANES,
  routeColourOf,
  routeKeyOf,
  type Shade,
  shadesOf,
  type Subregion,
  uprightBounds,
  windArrow,
  windInWords,
} from "../../workbook";
import { svg } from "./dom";

/** The map's own units, about pixels in a narrow pane. */
const WIDTH = 300;
const MAX_HEIGHT = 360;
const PADDING = 5;
/** The wind has a strip of its own under the map, where it can cross nothing. */
const WIND_STRIP = 24;
const SQUARE = 3;
const MAX_LABELS = 300;

export interface View {
  width: number;
  height: number;
  scale: number;
  /** What it shows, the right way up. */
  seen: Rect;
  toMap(inPlan: Position): Position;
  toPlan(onMap: Position): Position;
}

export function viewOf(plan: AnyPlan): View {
  const { frame } = plan;
  const bounds = uprightBounds(plan);
  const scale = Math.min((WIDTH - 2 * PADDING) / widthOf(bounds), MAX_HEIGHT / heightOf(bounds));
  const height = Math.ceil(scale * heightOf(bounds) + 2 * PADDING);
  const centre = centreOf(bounds);
  return {
    width: WIDTH,
    height: height + (plan.wind?.speedKmh ? WIND_STRIP : 0),
    scale,
    seen: {
      x0: centre.x - WIDTH / 2 / scale,
      x1: centre.x + WIDTH / 2 / scale,
      y0: centre.y - height / 2 / scale,
      y1: centre.y + height / 2 / scale,
    },
    toMap(position) {
      const { x, y } = fromFrame(frame, position);
      return { x: WIDTH / 2 + scale * (x - centre.x), y: height / 2 - scale * (y - centre.y) };
    },
    toPlan: ({ x, y }) =>
      toFrame(frame, { x: centre.x + (x - WIDTH / 2) / scale, y: centre.y - (y - height / 2) / scale }),
  };
}

function pathOf(view: View, positions: Position[]): string {
  return `M${positions
    .map(view.toMap)
    .map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`)
    .join("L")}`;
}

export const borderPathOf = (view: View, subregion: Subregion): string =>
  (subregion.ground ? ringsOf(subregion.ground) : [cornersOf(subregion)])
    .map((ring) => `${pathOf(view, ring)}Z`)
    .join("");

function windMarks({ height }: View, { wind }: AnyPlan): SVGElement[] {
  if (!wind?.speedKmh) return [];
  const middle = height - WIND_STRIP / 2;
  const arrow = windArrow(wind, { x: WIND_STRIP / 2, y: 0 }, WIND_STRIP - 6);
  return [
    svg("path", { class: "wind", d: `M${arrow.map(({ x, y }) => `${x} ${middle - y}`).join("L")}` }),
    svg("text", { class: "wind", x: WIND_STRIP + 2, y: middle }, windInWords(wind)),
  ];
}

/** What lies under the subregions, and what over them. */
function groundLayers(view: View, plan: AnyPlan): [SVGElement[], SVGElement[]] {
  if (!isFlownPlan(plan)) return [[], []];
  const { outline, noFly, urgent, unseen, unseenMarks, tracks, contours } = drawingOf(plan, view.seen, 1 / view.scale);
  const inFrame = (place: Position): Position => toFrame(plan.frame, place);
  const shape = (className: string, lines: Position[][], title?: string): SVGElement =>
    svg(
      "path",
      { class: className, d: lines.map((line) => pathOf(view, line.map(inFrame))).join("") },
      ...(title ? [svg("title", {}, title)] : []),
    );
  const paths = tracks.map(({ route, line }) =>
    svg("path", { class: "track", stroke: routeColourOf(plan, route), d: pathOf(view, line.map(inFrame)) }),
  );
  return [
    [shape("outline", outline), shape("contours", contours?.lines ?? [])],
    [
      ...noFly.map(({ id, isFence, rings }) => shape(isFence ? "fence" : "no-fly", rings, id)),
      ...urgent.map(({ rings }) => shape("urgent", rings)),
      ...paths,
      shape("unseen-ground", unseen),
      shape(
        "unseen-marks",
        unseenMarks.map((mark) => [mark, mark]),
      ),
      ...windMarks(view, plan),
    ],
  ];
}

/** The largest subregions choose first. A name stays inside its own, and clear of the points and of other names. */
function labelsOf(view: View, plan: AnyPlan, subregions: Subregion[], pointRadius: number): SVGElement[] {
  const room = new LabelRoom([...plan.points, ...planView(plan).launchPlaces].map(view.toMap), 2 * pointRadius);
  if (isTimetable(plan))
    return routeKeyOf(plan)
      .flatMap(({ routes }) => routes)
      .slice(0, MAX_LABELS)
      .flatMap((route) => {
        const at = labelPlacesOf(route)
          .map(view.toMap)
          .find((own) => room.claim(route.id, own, "center", () => true));
        return at ? svg("text", { ...at }, route.id) : [];
      });
  return subregions
    .toSorted((a, b) => areaOf(b) - areaOf(a))
    .slice(0, MAX_LABELS)
    .flatMap((subregion) => {
      const middle = view.toMap(centreOf(subregion));
      const isInside = (box: Rect): boolean =>
        isPatrol(subregion) || cornersOf(box).every((corner) => depthIn(subregion, view.toPlan(corner)) >= 0);
      const at = [0, 10, -10]
        .map((dy) => ({ x: middle.x, y: middle.y + dy }))
        .find((own) => room.claim(subregion.id, own, "center", isInside));
      return at ? svg("text", { ...at }, subregion.id) : [];
    });
}

/** Shades the ground by its revisit time, or stops doing so. Returns the shades, for the key. */
export function shadeMap(map: SVGElement, view: View, plan: AnyPlan, isOn: boolean): Shade[] {
  const shades = isOn ? shadesOf(plan, view.seen, SQUARE / view.scale) : [];
  const square = (middle: Position): string => {
    const { x, y } = view.toMap(toFrame(plan.frame, middle));
    return `M${(x - SQUARE / 2).toFixed(1)} ${(y - SQUARE / 2).toFixed(1)}h${SQUARE}v${SQUARE}h-${SQUARE}z`;
  };
  map.classList.toggle("shaded", isOn);
  map
    .querySelector(".squares")
    ?.replaceChildren(
      ...shades.map(({ colour, middles }) => svg("path", { fill: colour, d: middles.map(square).join("") })),
    );
  return shades;
}

export function drawMap(map: SVGElement, view: View, plan: AnyPlan, subregions: Subregion[]): void {
  const group = (className: string, children: SVGElement[]): SVGElement => {
    const element = svg("g", { class: className });
    for (const child of children) element.append(child);
    return element;
  };
  const fills = subregions.map((s) =>
    svg(
      "path",
      {
        d: borderPathOf(view, s),
        fill: colourOf(plan, s.uav),
        "data-id": s.id,
        class: s.meetsLimit ? "" : "missed",
      },
      svg("title", {}, `${s.id}: ${s.uav ?? "not watched"}`),
    ),
  );
  // Lanes closer together than this would only darken the map.
  const visible = subregions
    .flatMap(({ strips }) => strips)
    .filter(({ route }) => route && route.swathKm * view.scale >= 1.5);
  const lanes =
    sumOf(visible, (region) => region.lanes.length) > MAX_DRAWN_LANES ? [] : visible.flatMap((region) => region.lanes);
  const laneLines = lanes.map(([x0, y0, x1, y1]) =>
    pathOf(view, [
      { x: x0, y: y0 },
      { x: x1, y: y1 },
    ]),
  );
  const r = plan.points.length > 400 ? 0.8 : plan.points.length > 60 ? 1.6 : 2.6;
  const labels = labelsOf(view, plan, subregions, r);
  const points = plan.points.map((point) => {
    const { x, y } = view.toMap(point);
    return svg("circle", { cx: x, cy: y, r, class: point.meetsLimit ? "" : "missed" }, svg("title", {}, point.id));
  });
  const bases = planView(plan).launchPlaces.map((base) => {
    const { x, y } = view.toMap(base);
    return svg("path", { d: `M${x} ${y - 5}l5 9h-10z` }, svg("title", {}, base.id));
  });
  map.setAttribute("viewBox", `0 0 ${view.width} ${view.height}`);
  map.classList.toggle("crowded", subregions.length > 200);
  map.classList.toggle("flown", isFlownPlan(plan));
  const [under, over] = groundLayers(view, plan);
  map.replaceChildren(
    ...under,
    group("squares", []),
    group("subregions", fills),
    group("over", over),
    svg("path", { class: "lanes", d: laneLines.join("") }),
    group("points", [...points, ...bases]),
    group("labels", labels),
    svg("path", { class: "picked" }),
  );
}

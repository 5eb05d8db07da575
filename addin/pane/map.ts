/** The pane's map: filled subregions, lanes and points, the right way up and true to scale. */
import {
  boundsOf,
  centreOf,
  cornersOf,
  dot,
  fromFrame,
  heightOf,
  type Plan,
  type Position,
  rectOf,
  sumOf,
  toFrame,
  widthOf,
} from "../../model";
import { colourOf, MAX_DRAWN_LANES, type Subregion } from "../../workbook";
import { svg } from "./dom";

/** The map's own units, about pixels in a narrow pane. */
const WIDTH = 300;
const MAX_HEIGHT = 360;
const PADDING = 5;

export interface View {
  width: number;
  height: number;
  scale: number;
  toMap(inPlan: Position): Position;
  toPlan(onMap: Position): Position;
}

export function viewOf({ area, frame, bases }: Plan): View {
  const bounds = boundsOf([...cornersOf(rectOf(area)), ...bases].map((corner) => dot(fromFrame(frame, corner))));
  const scale = Math.min((WIDTH - 2 * PADDING) / widthOf(bounds), MAX_HEIGHT / heightOf(bounds));
  const height = Math.ceil(scale * heightOf(bounds) + 2 * PADDING);
  const centre = centreOf(bounds);
  return {
    width: WIDTH,
    height,
    scale,
    toMap(position) {
      const { x, y } = fromFrame(frame, position);
      return { x: WIDTH / 2 + scale * (x - centre.x), y: height / 2 - scale * (y - centre.y) };
    },
    toPlan: ({ x, y }) =>
      toFrame(frame, { x: centre.x + (x - WIDTH / 2) / scale, y: centre.y - (y - height / 2) / scale }),
  };
}

export function pathOf(view: View, positions: Position[]): string {
  return `M${positions
    .map(view.toMap)
    .map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`)
    .join("L")}`;
}

export function drawMap(map: SVGElement, view: View, plan: Plan, subregions: Subregion[]): void {
  const group = (className: string, children: SVGElement[]): SVGElement => {
    const element = svg("g", { class: className });
    for (const child of children) element.append(child);
    return element;
  };
  const fills = subregions.map((s) =>
    svg(
      "path",
      {
        d: `${pathOf(view, cornersOf(s))}Z`,
        fill: colourOf(plan, s.uav),
        "data-id": s.id,
        class: s.meetsLimit ? "" : "missed",
      },
      svg("title", {}, `${s.id}: ${s.uav ?? "not watched"}`),
    ),
  );
  // Lanes closer together than this would only darken the map.
  const visible = plan.regions.filter(({ route }) => route && route.swathKm * view.scale >= 1.5);
  const lanes =
    sumOf(visible, (region) => region.lanes.length) > MAX_DRAWN_LANES ? [] : visible.flatMap((region) => region.lanes);
  const laneLines = lanes.map(([x0, y0, x1, y1]) =>
    pathOf(view, [
      { x: x0, y: y0 },
      { x: x1, y: y1 },
    ]),
  );
  const labels = subregions
    .filter(
      (s) =>
        widthOf(s) * view.scale > 7 * s.id.length + 2 && heightOf(s) * view.scale > (plan.frame.rotationDeg ? 24 : 13),
    )
    .map((s) => svg("text", { ...view.toMap(centreOf(s)) }, s.id));
  const r = plan.points.length > 400 ? 0.8 : plan.points.length > 60 ? 1.6 : 2.6;
  const points = plan.points.map((point) => {
    const { x, y } = view.toMap(point);
    return svg("circle", { cx: x, cy: y, r, class: point.meetsLimit ? "" : "missed" }, svg("title", {}, point.id));
  });
  const bases = plan.bases.map((base) => {
    const { x, y } = view.toMap(base);
    return svg("path", { d: `M${x} ${y - 5}l5 9h-10z` }, svg("title", {}, base.id));
  });
  map.setAttribute("viewBox", `0 0 ${view.width} ${view.height}`);
  map.classList.toggle("crowded", subregions.length > 200);
  map.replaceChildren(
    group("subregions", fills),
    svg("path", { class: "lanes", d: laneLines.join("") }),
    group("points", [...points, ...bases]),
    group("labels", labels),
    svg("path", { class: "picked" }),
  );
}

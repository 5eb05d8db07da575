/** The map: true to scale and the right way up, with only the labels that have room. */
import {
  type AnyPlan,
  areaOf,
  centreOf,
  closed,
  cornersOf,
  counted,
  depthIn,
  dot,
  fromFrame,
  heightOf,
  isFlownPlan,
  isPatrol,
  isTimetable,
  planView,
  type Position,
  type Rect,
  rectOf,
  ringsOf,
  ringsWithin,
  sidesOf,
  thinned,
  type Timetable,
  turned,
  wholeRoutesOf,
  widthOf,
} from "../../model";
import { CHART_PREFIX, type Label, LABEL_FONT_SIZE } from "../description";
import { drawingOf, labelPlacesOf, uprightBounds } from "../drawing";
import { colourOf, routeKeyOf, type Subregion, typesIn } from "../subregions";
import { BAD, INK, NAVY } from "../theme";
import { type ChartDraft, type SeriesDraft, strokes } from "./draft";
import { groundSeries } from "./ground";
import { LabelRoom } from "./labels";
import { mapFrameOf } from "./mapFrame";

const MAX_REGION_LABELS = 150;
const MAX_LABELLED_POINTS = 40;

/** Neighbours share a border, so each outline is drawn just inside its own. */
function outline(rect: Rect, insetKm: number): Position[] {
  const [dx, dy] = [widthOf(rect), heightOf(rect)].map((km) => Math.min(insetKm, km / 4));
  return cornersOf({ x0: rect.x0 + dx, y0: rect.y0 + dy, x1: rect.x1 - dx, y1: rect.y1 - dy });
}

/** Whether a box on the chart lies in a rectangle of the plan, so that no border runs through it. */
const holds = (rect: Rect, box: Rect, { frame }: AnyPlan, pointsPerKm: number): boolean =>
  cornersOf(box).every(
    ({ x, y }) => depthIn(rect, turned({ x: x / pointsPerKm, y: y / pointsPerKm }, -frame.rotationDeg)) >= 0,
  );

type RegionLabel = Omit<Label, "index"> & { at: Position };

/** The largest subregions choose first. */
function subregionLabels(plan: AnyPlan, subregions: Subregion[], room: LabelRoom, pointsPerKm: number): RegionLabel[] {
  const { rotationDeg } = plan.frame;
  const labels: RegionLabel[] = [];
  for (const subregion of subregions.toSorted((a, b) => areaOf(b) - areaOf(a))) {
    const { id, uav } = subregion;
    const inside = (box: Rect): boolean => holds(subregion, box, plan, pointsPerKm);
    const at = centreOf(subregion);
    const { x, y } = turned(at, rotationDeg);
    const texts = subregions.length > 60 || isFlownPlan(plan) ? [id] : [`${id} ${uav ?? "not watched"}`, id];
    // A patrol has no inside, so its name goes beside its first place.
    const position = isPatrol(subregion) ? "bottom" : "center";
    const text = texts.find((option) =>
      room.claim(
        option,
        { x: x * pointsPerKm, y: y * pointsPerKm },
        position,
        (box) => isPatrol(subregion) || inside(box),
      ),
    );
    if (text && labels.push({ at, text, position }) === MAX_REGION_LABELS) break;
  }
  return labels;
}

function routeLabels(plan: Timetable, room: LabelRoom, onChart: (place: Position) => Position): RegionLabel[] {
  return routeKeyOf(plan)
    .flatMap(({ routes }) => routes)
    .slice(0, MAX_REGION_LABELS)
    .flatMap((route) => {
      const at = labelPlacesOf(route).find((place) => room.claim(route.id, onChart(place), "center", () => true));
      return at ? { at, text: route.id, position: "center" } : [];
    });
}

/** `bounds` are for a map of only part of the plan. */
export function mapChart(
  plan: AnyPlan,
  subregions: Subregion[],
  width: number,
  withLanes: boolean,
  mostHeight: number,
  bounds?: Rect,
): ChartDraft {
  const { frame } = plan;
  const { launchPlaces } = planView(plan);
  const upright = (position: Position): Position => fromFrame(frame, position);
  const crowding = subregions.length > 400 ? 2 : subregions.length > 60 ? 1 : 0;
  const { chart, seen, pointsPerKm } = mapFrameOf(plan, bounds ?? uprightBounds(plan), width, mostHeight);

  const onChart = (position: Position): Position => {
    const { x, y } = turned(position, frame.rotationDeg);
    return { x: x * pointsPerKm, y: y * pointsPerKm };
  };
  const markerSize = plan.points.length > 400 ? 2 : plan.points.length > 60 ? 4 : 6;
  const room = new LabelRoom([...plan.points, ...launchPlaces].map(onChart), markerSize, LABEL_FONT_SIZE);
  const regionLabels = isTimetable(plan)
    ? routeLabels(plan, room, onChart)
    : subregionLabels(plan, subregions, room, pointsPerKm);
  const isClear = (box: Rect): boolean =>
    bounds !== undefined ||
    isTimetable(plan) ||
    subregions.some((subregion) => holds(subregion, box, plan, pointsPerKm)) ||
    cornersOf(box).every((corner) => !holds(rectOf(plan.area), dot(corner), plan, pointsPerKm));
  const marked = (
    name: string,
    places: AnyPlan["bases"],
    colour: string,
    marker: SeriesDraft["marker"],
    named: boolean,
  ): SeriesDraft => ({
    name,
    colour,
    marker,
    inLegend: true,
    points: places.map(upright),
    labels: (named ? places : []).flatMap(({ id: text, ...at }, index): Label[] => {
      const fits = (side: Label["position"]): boolean => room.claim(text, onChart(at), side, isClear);
      const position = text.length <= 24 ? (["right", "top", "left", "bottom"] as const).find(fits) : undefined;
      return position ? [{ index, text, position }] : [];
    }),
  });

  const lineWidth = [1.5, 1, 0.5][crowding];
  const drawing = isFlownPlan(plan) ? drawingOf(plan, seen, 1 / pointsPerKm) : undefined;
  const hasPaths = withLanes && drawing !== undefined;
  const borderOf = (s: Subregion, insetKm: number): Position[][] =>
    ringsWithin(
      (s.ground ? ringsOf(s.ground) : [outline(s, insetKm)]).map((ring) => ring.map(upright)),
      sidesOf(seen),
    ).map((ring) => (s.ground ? thinned(closed(ring), 0.3 / pointsPerKm) : closed(ring)));
  const borders: SeriesDraft = {
    name: "Subregion borders",
    colour: "#9A9A9A",
    line: { width: 0.5, dashed: true },
    inLegend: true,
    points: strokes(
      hasPaths && !(isTimetable(plan) && subregions.length < 2) ? subregions.flatMap((s) => borderOf(s, 0)) : [],
    ),
  };
  const outlines = typesIn(plan)
    .filter((uav) => !hasPaths || uav === null)
    .map((uav): SeriesDraft => ({
      name: uav ?? "Not watched",
      colour: colourOf(plan, uav),
      line: { width: lineWidth, dashed: uav === null },
      inLegend: true,
      points: strokes(subregions.filter((s) => s.uav === uav).flatMap((s) => borderOf(s, lineWidth / 2 / pointsPerKm))),
    }));
  const lanes = withLanes && !drawing && !isTimetable(plan) ? plan.regions.flatMap((region) => region.lanes) : [];
  const laneLines = lanes.map(([x0, y0, x1, y1]) => [upright({ x: x0, y: y0 }), upright({ x: x1, y: y1 })]);
  const few = plan.points.length <= MAX_LABELLED_POINTS;
  const missed = plan.points.filter((point) => !point.meetsLimit);
  return {
    name: `${CHART_PREFIX}map`,
    title: `${isTimetable(plan) ? "The routes" : hasPaths ? "Subregions and their paths" : "Subregions and their UAV types"}${drawing?.wind ? `. ${drawing.wind.text}` : ""}`,
    altText: `A map of ${isTimetable(plan) ? counted(wholeRoutesOf(plan).length, "route") : counted(subregions.length, "subregion")} and ${counted(plan.points.length, "point")}. The tables below list them.`,
    ...chart,
    series: [
      { name: "Lanes", colour: "#B8B8B8", line: { width: 0.5 }, inLegend: true, points: strokes(laneLines) },
      borders,
      ...outlines,
      ...(drawing ? groundSeries(plan, drawing, pointsPerKm, withLanes) : []),
      marked(
        bounds || plan.bases.length === 0 ? "Launch place" : "Bases",
        launchPlaces,
        NAVY,
        { shape: "triangle", size: 9 },
        true,
      ),
      marked(
        "Points that miss their limit",
        missed,
        BAD.colour,
        { shape: "x", size: markerSize + 2 },
        missed.length <= MAX_LABELLED_POINTS,
      ),
      marked(
        "Points",
        plan.points.filter((point) => point.meetsLimit),
        INK,
        { shape: "circle", size: markerSize },
        few,
      ),
      {
        name: "Subregion names",
        colour: NAVY,
        inLegend: false,
        points: regionLabels.map(({ at }) => upright(at)),
        labels: regionLabels.map(({ text, position }, index) => ({ index, text, position })),
      },
    ],
  };
}

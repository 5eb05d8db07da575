/** What the maps of a flown plan show, in the workbook and the pane alike: the right way up, and no finer than is seen. */
import {
  type AnyPlan,
  between,
  boxAround,
  centreOf,
  closed,
  cornersOf,
  depthIn,
  figure,
  fromFrame,
  grown,
  isTimetable,
  leastBy,
  minOf,
  nearestIn,
  type PlanUrgentZone,
  planView,
  type Polygon,
  type Position,
  type Rect,
  type Ring,
  ringAround,
  ringKm2,
  ringsOf,
  ringsWithin,
  type RouteView,
  sidesOf,
  thinned,
  turned,
  type Wind,
} from "../model";
import { contoursOf } from "./charts/contours";

export interface Drawing {
  outline: Ring[];
  /** The outline as lines, without the false edges that it has where the view cuts it. */
  edges: Position[][];
  noFly: { id: string; isFence: boolean; rings: Ring[] }[];
  contours?: { everyM: number; lines: Position[][] };
  /** Urgent zones, and where points may drift. */
  urgent: { id: string; rings: Ring[] }[];
  unseen: Ring[];
  /** A mark for each of the largest unseen patches, which may be too small to show. */
  unseenMarks: Position[];
  tracks: { route: RouteView; line: Position[] }[];
  wind?: { arrow: Position[]; text: string };
}

const MAX_UNSEEN_MARKS = 50;

export const urgentGroundOf = ({ zones = [], points }: AnyPlan): PlanUrgentZone[] => [
  ...zones,
  ...points.flatMap(({ id, x, y, driftKm, revisitHours, limitHours, meetsLimit }) =>
    driftKm
      ? {
          id,
          revisitHours,
          limitHours,
          meetsLimit,
          ground: [{ ring: ringAround({ centre: { x, y }, radiusKm: driftKm }), holes: [] }],
        }
      : [],
  ),
];

/** Around the area, the bases and all that is flown. */
export function uprightBounds(plan: AnyPlan): Rect {
  const { area, frame, points } = plan;
  const { isFlown, outline, routes, launchPlaces } = planView(plan);
  const strayKm = (area.width + area.height) / 1000;
  const tracks = isFlown ? routes.flatMap(({ flight }) => flight(strayKm).track) : [];
  const ground = [...ringsOf([...outline, ...(plan.zones ?? []).flatMap((zone) => zone.ground)]).flat(), ...points];
  return boxAround([...ground, ...launchPlaces, ...tracks].map((place) => fromFrame(frame, place)));
}

export const windInWords = ({ speedKmh, fromDeg }: Wind): string =>
  `Wind ${figure(speedKmh)} km/h from ${figure(fromDeg)}°`;

/** An arrow of this length about a place, pointing where the wind blows to. */
export function windArrow({ fromDeg }: Wind, centre: Position, km: number): Position[] {
  return [
    [0, 0.5],
    [0, -0.5],
    [0.15, -0.2],
    [0, -0.5],
    [-0.15, -0.2],
  ]
    .map(([x, y]) => turned({ x: x * km, y: y * km }, -fromDeg))
    .map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y }));
}

/** In the corner of the view that is furthest from all that is drawn. */
function windMark(view: Rect, wind: Wind, km: number, drawn: Position[]): Drawing["wind"] {
  const centre = leastBy(
    cornersOf(grown(view, -0.7 * km)).reverse(),
    (corner) => -minOf(drawn, (place) => Math.hypot(corner.x - place.x, corner.y - place.y)),
  );
  return { arrow: windArrow(wind, centre, km), text: windInWords(wind) };
}

function edgesIn(view: Rect, ring: Ring, dotKm: number): Position[][] {
  const hair = dotKm / 100;
  const cut = closed(ringsWithin([ring], sidesOf(grown(view, 2 * hair)))[0] ?? []);
  const lines = [cut.slice(0, 1)];
  for (const [i, to] of cut.slice(1).entries())
    if (depthIn(view, between(cut[i], to, 0.5)) < -hair) lines.push([to]);
    else lines[lines.length - 1].push(to);
  return lines
    .filter((line) => line.length > 1)
    .map((line) => thinned(line, dotKm / 3).map((corner) => nearestIn(view, corner)));
}

/** `dotKm` is the size of one unit of the map, about a pixel. */
export function drawingOf(plan: AnyPlan, view: Rect, dotKm: number, withTracks = true): Drawing {
  const upright = (line: Position[]): Position[] => line.map((place) => fromFrame(plan.frame, place));
  const plain = (polygons: Polygon[] = []): Ring[] =>
    ringsWithin(ringsOf(polygons).map(upright), sidesOf(view)).map((ring) => thinned(closed(ring), dotKm / 3));
  const { outline: ground, routes } = planView(plan);
  const tracks = routes
    .filter(({ partOf }) => withTracks && !partOf)
    .map((route) => {
      const { track } = route.flight(dotKm / 8);
      return {
        route,
        line: upright(isTimetable(plan) && route.launch ? [route.launch, ...track, route.launch] : track),
      };
    });
  const [outline, patches] = [plain(ground), (plan.unseen ?? []).map(({ ring }) => ring)];
  const isSmall = (ring: Ring): boolean => ringKm2(ring) < (8 * dotKm) ** 2;
  const drawn = [
    ...outline,
    ...(plan.noFly ?? []).flatMap(({ withMargin }) => plain(withMargin)),
    ...tracks.map(({ line }) => line),
  ].flat();
  return {
    outline,
    edges: ringsOf(ground).flatMap((ring) => edgesIn(view, upright(ring), dotKm)),
    noFly: (plan.noFly ?? [])
      .map(({ id, outside, withMargin }) => ({ id, isFence: outside, rings: plain(withMargin) }))
      .filter(({ rings }) => rings.length > 0),
    urgent: urgentGroundOf(plan).map(({ id, ground }) => ({ id, rings: plain(ground) })),
    unseen: plain(plan.unseen),
    unseenMarks: upright(
      patches
        .filter(isSmall)
        .sort((a, b) => ringKm2(b) - ringKm2(a))
        .slice(0, MAX_UNSEEN_MARKS)
        .map((ring) => centreOf(boxAround(ring))),
    ),
    tracks,
    contours: withTracks ? contoursOf(plan, view) : undefined,
    wind: plan.wind?.speedKmh ? windMark(view, plan.wind, 24 * dotKm, drawn) : undefined,
  };
}

export const MAX_DRAWN_LANES = 10_000;

/** Where to write a route's name: the middles of its lanes, those half way through it first. */
export function labelPlacesOf({ flight }: RouteView): Position[] {
  const { legs } = flight(Infinity);
  const middle = legs.length >> 1;
  return [...legs.slice(middle, middle + 5), ...legs.slice(0, 5)].map(({ from, to }) => between(from, to, 0.5));
}

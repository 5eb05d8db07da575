/** A plan as shapes on the Earth, for the map formats. */
import {
  cornersOf,
  distance,
  type GeographicFrame,
  isOnEarth,
  type LatLon,
  latLonOf,
  type Plan,
  type PlanRegion,
  type Position,
  range,
} from "../../model";
import { colourOf, INK, NAVY, problemError } from "../../workbook";

/** Map programs join vertices straight in degrees. Over this length that strays from the plan by metres at most. */
const MAX_SEGMENT_KM = 10;

export interface Shape {
  kind: "region" | "route" | "point" | "base";
  name: string;
  colour: string;
  /** One place, a path, or a closed anticlockwise ring. */
  places: LatLon[];
  properties: Record<string, string | number | boolean | null>;
}

export function earthFrameOf({ frame }: Plan): GeographicFrame {
  if (isOnEarth(frame)) return frame;
  throw problemError(
    "This plan's points are x and y in km, so it has no place on a map. Give latitudes and longitudes to export it.",
  );
}

/** Both ends of every lane, in flying order. */
export const waypointsOf = ({ lanes }: PlanRegion): Position[] =>
  lanes.flatMap(([x0, y0, x1, y1]) => [
    { x: x0, y: y0 },
    { x: x1, y: y1 },
  ]);

function closedPath(frame: GeographicFrame, stops: Position[]): LatLon[] {
  const path = stops.flatMap((from, i) => {
    const to = stops[(i + 1) % stops.length];
    const steps = Math.ceil(distance(from, to) / MAX_SEGMENT_KM);
    return range(steps).map((s) =>
      latLonOf(frame, { x: from.x + ((to.x - from.x) * s) / steps, y: from.y + ((to.y - from.y) * s) / steps }),
    );
  });
  return [...path, path[0]];
}

export function shapesOf(plan: Plan): Shape[] {
  const frame = earthFrameOf(plan);
  const ofRegion = (kind: Shape["kind"], region: PlanRegion, stops: Position[]): Shape => {
    const { id, uav, revisitHours, meetsLimit, sorties, airframes, altitudeOffsetM } = region;
    const properties = { uav, revisitHours, meetsLimit, sorties, airframes, altitudeOffsetM };
    return { kind, name: id, colour: colourOf(plan, uav), places: closedPath(frame, stops), properties };
  };
  return [
    ...plan.regions.map((region) => ofRegion("region", region, cornersOf(region))),
    ...plan.regions
      .filter(({ lanes }) => lanes.length > 0)
      .map((region) => ofRegion("route", region, waypointsOf(region))),
    ...plan.points.map(({ id, revisitHours, limitHours, meetsLimit, ...at }): Shape => {
      return {
        kind: "point",
        name: id,
        colour: INK,
        places: [latLonOf(frame, at)],
        properties: { revisitHours, limitHours, meetsLimit },
      };
    }),
    ...plan.bases.map((base): Shape => ({
      kind: "base",
      name: base.id,
      colour: NAVY,
      places: [latLonOf(frame, base)],
      properties: {},
    })),
  ];
}

/** Seven decimals are a centimetre. */
export const rounded = (degrees: number): number => Number(degrees.toFixed(7)) + 0;

/**
 * On a slope, the ground uphill comes nearer to the camera and the swath narrows. An aircraft makes up for that by flying
 * higher. Where the ceiling leaves no room to, its lanes are laid closer together instead.
 */
import {
  maxOf,
  minOf,
  type PlanType,
  type Position,
  range,
  type Scenario,
  swathOf,
  type Terrain,
  terrainOf,
} from "../../model";
import type { Site } from "./site";

/** Of the whole swath. Closer lanes than these would take too long to be of use. */
const SHARES = [0.9, 0.8, 0.7, 0.6, 0.5, 0.4];
const SAMPLES_ACROSS = 60;
const DIRECTIONS = range(8).map((i) => ({ x: Math.cos((i * Math.PI) / 8), y: Math.sin((i * Math.PI) / 8) }));
/** Of the room under the ceiling, for legs that cannot follow every bump. */
const SPARE_SHARE = 0.25;

/** For each direction of lanes, the most that an aircraft must rise above its altitude to see a share of its swath. */
function liftsM(terrain: Terrain, spots: Position[], { swathKm, altitudeM = 0 }: PlanType, share: number): number[] {
  const asideKm = (share * swathKm) / 2;
  return DIRECTIONS.map(({ x, y }) =>
    maxOf(spots, (spot) => {
      const edgeM = maxOf([asideKm, -asideKm], (km) => terrain.highNear({ x: spot.x + km * x, y: spot.y + km * y }));
      return Math.max(0, edgeM - terrain.lowAt(spot) - altitudeM * (1 - share)) || 0;
    }),
  );
}

/** Each type with the swath that its lanes are spaced for. Only one that could not keep the ceiling otherwise is changed. */
export function spacedFleet(scenario: Scenario, { frame, area, ground }: Site): PlanType[] {
  const { ceilingM, placesOnly } = scenario;
  const fleet = scenario.fleet.map((type) => ({ ...type, swathKm: swathOf(type) }));
  const terrain = terrainOf(scenario, frame);
  if (!terrain || ceilingM === undefined || placesOnly) return fleet;
  const spots = range(SAMPLES_ACROSS ** 2)
    .map((i) => ({
      x: area.x0 + ((area.x1 - area.x0) * ((i % SAMPLES_ACROSS) + 0.5)) / SAMPLES_ACROSS,
      y: area.y0 + ((area.y1 - area.y0) * (Math.floor(i / SAMPLES_ACROSS) + 0.5)) / SAMPLES_ACROSS,
    }))
    .filter((spot) => ground?.holds(spot));
  return fleet.map((type) => {
    const roomM = ceilingM - (type.altitudeM ?? 0);
    if (roomM <= 0 || minOf(liftsM(terrain, spots, type, 1), Number) <= roomM) return type;
    const share = SHARES.find((own) => maxOf(liftsM(terrain, spots, type, own), Number) <= (1 - SPARE_SHARE) * roomM);
    return share ? { ...type, swathKm: share * type.swathKm, levelSwathKm: type.swathKm } : type;
  });
}

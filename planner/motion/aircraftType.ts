/** A scenario's aircraft type, with every default resolved. */
import { type Frame, type OverTerrain, type Scenario, stockOf, swathOf, type Terrain, terrainOf } from "../../model";

export type AircraftType = Scenario["fleet"][number] & {
  swathKm: number;
  /** If its lanes are closer than that, for the slopes. */
  levelSwathKm?: number;
  radiusKm: number;
  stock: number;
  /** The longest that one sortie may take. */
  sortieHours: number;
  /** Its sorties can be exported, so they are planned with what an autopilot needs. */
  isPiloted: boolean;
  /** The ground that it flies over, unless that is taken as level. */
  terrain?: Terrain;
};

/** `reservePercent` is given for a flown scenario. */
export const aircraftTypeOf = (
  type: Scenario["fleet"][number],
  frame: Frame,
  reservePercent?: number,
  over: OverTerrain = {},
): AircraftType => ({
  ...type,
  swathKm: swathOf(type),
  radiusKm: type.radiusKm ?? Infinity,
  stock: stockOf(type) ?? Infinity,
  sortieHours: type.enduranceHours * (1 - (reservePercent ?? 0) / 100),
  ...(over.terrain && { terrain: terrainOf(over, frame) }),
  isPiloted: reservePercent !== undefined && frame.centre !== undefined && type.altitudeM !== undefined,
});

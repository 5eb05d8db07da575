/** The ground's heights at positions in a plan's frame, in metres above the sea. */
import { remembered } from "../basics/lists";
import { inputError, type InputError } from "../errors/inputError";
import type { Frame } from "../plan/plan";
import { type GeographicFrame, isOnEarth, latLonOf, placeWords, toFrame } from "../space/frame";
import { distance, type Position } from "../space/geometry";
import { project } from "../space/projection";
import { decodeHeights, DEFAULT_CLEARANCE_M, type HeightGrid, type Heights } from "./heightGrid";

/** A flight keeps its clearance above all ground this near to its track. */
export const CLEARANCE_ASIDE_KM = 0.03;
/** Near the launch place it need keep only so many metres for each km past the first part. */
const TAPER = { metresPerKm: 50, freeKm: 0.2 };

export class Terrain {
  readonly cellKm: number;
  /** Of all the ground that is known. */
  readonly highestM: number;
  private readonly heights: Heights;
  /** The grid's column and row at the frame's origin, and their change for a km along each of its axes. */
  private readonly origin: Position;
  private readonly axes: Position[];

  /** @throws InputError if the heights are damaged. */
  constructor(
    private readonly grid: HeightGrid,
    frame: GeographicFrame,
    readonly clearanceM = DEFAULT_CLEARANCE_M,
  ) {
    const heights = decodeHeights(grid);
    if (!heights) throw inputError(["terrain"], "The stored heights are damaged. Read the elevation file again.");
    [this.heights, this.cellKm] = [heights, grid.cellKm];
    this.highestM = heights.high.reduce((most, metres) => (metres > most ? metres : most), 0);
    // The two maps have nearly the same centre, so one is the other shifted and turned, to well within a metre.
    const middle = toFrame(frame, project(frame.centre, grid.centre));
    this.axes = [
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ].map((step) => {
      const { x, y } = project(grid.centre, latLonOf(frame, { x: middle.x + step.x, y: middle.y + step.y }));
      return { x: x / grid.cellKm, y: y / grid.cellKm };
    });
    const [east, north] = this.axes;
    this.origin = {
      x: grid.columns / 2 - middle.x * east.x - middle.y * north.x,
      y: grid.rows / 2 - middle.x * east.y - middle.y * north.y,
    };
  }

  private onGrid({ x, y }: Position): Position {
    const { origin, axes } = this;
    return { x: origin.x + x * axes[0].x + y * axes[1].x, y: origin.y + x * axes[0].y + y * axes[1].y };
  }

  private valueIn(layer: Float32Array, column: number, row: number): number {
    const { columns, rows } = this.grid;
    return column >= 0 && row >= 0 && column < columns && row < rows
      ? layer[Math.floor(row) * columns + Math.floor(column)]
      : NaN;
  }

  /** The ground at a spot is no lower than this. NaN if it is not known. */
  lowAt(spot: Position): number {
    const { x, y } = this.onGrid(spot);
    return this.valueIn(this.heights.low, x, y);
  }

  /** No ground within `km` of a spot is higher than this. NaN if some of it is not known. */
  highNear(spot: Position, km = 0): number {
    const [{ x, y }, reach] = [this.onGrid(spot), km / this.cellKm];
    let highest = -Infinity;
    for (let row = Math.floor(y - reach); row <= y + reach; row++) {
      const across = Math.sqrt(Math.max(0, reach ** 2 - Math.max(0, row - y, y - row - 1) ** 2));
      for (let column = Math.floor(x - across); column <= x + across; column++)
        highest = Math.max(highest, this.valueIn(this.heights.high, column, row));
    }
    return highest;
  }

  /** The clearance that is needed so far from the launch place. It is 0 or less where none is. */
  clearanceAt = (kmFromLaunch: number): number =>
    Math.min(this.clearanceM, TAPER.metresPerKm * (kmFromLaunch - TAPER.freeKm));

  /** The least height above the sea that keeps the clearance anywhere within `km` of a spot. */
  floorNear(spot: Position, km: number, launch: Position): number {
    const clearanceM = this.clearanceAt(distance(spot, launch) + km);
    return clearanceM > 0 ? this.highNear(spot, CLEARANCE_ASIDE_KM + km) + clearanceM : -Infinity;
  }
}

/** A scenario or a plan. */
export interface OverTerrain {
  terrain?: HeightGrid;
  clearanceM?: number;
}

const known = new WeakMap<HeightGrid, Map<string, Terrain>>();

/** Undefined if the ground is taken as level. */
export function terrainOf({ terrain, clearanceM }: OverTerrain, frame: Frame): Terrain | undefined {
  if (!terrain || !isOnEarth(frame)) return undefined;
  const own = known.get(terrain) ?? new Map<string, Terrain>();
  known.set(terrain, own);
  return remembered(own, JSON.stringify([frame, clearanceM]), () => new Terrain(terrain, frame, clearanceM));
}

export const noHeightError = (frame: Frame, spot: Position): InputError =>
  inputError(
    ["terrain"],
    `The ground's height is not known at ${placeWords({ frame }, spot)}, where a UAV would fly. Read elevation files that cover it, again if the site has changed. Or give a Missing height (--missing-height) to take where they have none, such as 0 for the sea.`,
  );

/** Loads the map grids only for a file that turns out to need one. */
import type { Grid } from "../../workbook";

const NEEDS_GRIDS = new Error("The grids are not loaded");

/** `read` may be run twice. */
export async function withGrids<T>(read: (gridOf: (crs: string) => Grid) => T): Promise<T> {
  try {
    return read(() => {
      throw NEEDS_GRIDS;
    });
  } catch (error) {
    if (error !== NEEDS_GRIDS) throw error;
    return read((await import(/* webpackChunkName: "grids" */ "./grids")).gridOf);
  }
}

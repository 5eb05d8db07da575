import { halfPerimeter, type Rect, sumOf } from "../../model";
import { type Column, columnOf, costOfColumn, type Grid, gridOf, type Problem, rectOfColumn } from "./grid";
import { tileAlike } from "./model";

/** A gap this small, in typical region sides, is rounding. */
const PROVEN_WITHIN = 1e-7;

export interface Solution {
  regions: Rect[];
  /** No partition's half perimeters add up to less. */
  boundKm: number;
  proven: boolean;
}

/** The best partition of a problem and the best bound so far, in its grid's unit. */
export class Incumbent {
  readonly grid: Grid;
  readonly keepCount: boolean;
  columns: Column[];
  cost: number;
  private bound = 0;

  constructor(problem: Problem) {
    this.grid = gridOf(problem);
    this.keepCount = problem.keepCount;
    this.columns = problem.start.map((region) => columnOf(this.grid, region));
    this.cost = this.costOf(this.columns);
  }

  private costOf(columns: Column[]): number {
    return sumOf(columns, (column) => costOfColumn(this.grid, column));
  }

  /** Takes the columns if they are a partition, and a better one. */
  offer(columns: Column[]): void {
    if (this.keepCount && columns.length !== this.columns.length) return;
    const cost = this.costOf(columns);
    if (cost < this.cost - 1e-9 && tileAlike(this.grid, columns, this.columns)) Object.assign(this, { columns, cost });
  }

  raise(bound: number): void {
    this.bound = Math.min(this.cost, Math.max(this.bound, bound));
  }

  get proven(): boolean {
    return this.cost - this.bound <= PROVEN_WITHIN;
  }

  get solution(): Solution {
    const regions = this.columns.map((column) => rectOfColumn(this.grid, column));
    const boundKm = this.proven ? sumOf(regions, halfPerimeter) : this.bound * this.grid.unitKm;
    return { regions, boundKm, proven: this.proven };
  }
}

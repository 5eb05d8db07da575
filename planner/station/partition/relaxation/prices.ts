/** The relaxation's dual values. */
export interface Prices {
  nodes: Float64Array;
  /** Taken off every rectangle, when the number of regions is fixed. */
  region: number;
}

/**
 * One step of the primal-dual hybrid gradient method, over the columns and rows that are awake.
 *
 * The arrays are constants, since V8 then compiles their addresses and lengths into the loops, which run about twice as
 * fast. Only the parts in use take memory. They hold one run of `iterate` at a time, which writes before it reads.
 */

/** Of columns, and of rows. Any more stay asleep, which can only weaken a bound. */
export const MOST_AWAKE = 2 ** 18;
/** The row that counts regions. */
export const COUNT_ROW = 0;

/** Four for each column, in the order of its corners. */
export const rowsOfColumns = new Int32Array(4 * MOST_AWAKE);
/** At the first prices. */
export const reducedCosts = new Float64Array(MOST_AWAKE);
export const shares = new Float64Array(MOST_AWAKE);
export const firstShares = new Float64Array(MOST_AWAKE);

export const dualSteps = new Float64Array(MOST_AWAKE);
/** How far each row's price has moved. */
export const rises = new Float64Array(MOST_AWAKE);
/** Supply less demand. */
export const excess = new Float64Array(MOST_AWAKE);

/** Adds the columns' supply to `excess`. `pull` is how far the step goes back towards the start. */
export function moveShares(columns: number, primalStep: number, pull: number): void {
  const regionRise = rises[COUNT_ROW];
  let regions = 0;
  for (let c = 0; c < columns; c++) {
    const a = rowsOfColumns[4 * c];
    const b = rowsOfColumns[4 * c + 1];
    const d = rowsOfColumns[4 * c + 2];
    const e = rowsOfColumns[4 * c + 3];
    const share = shares[c];
    const moved = share - primalStep * (reducedCosts[c] - regionRise - (rises[a] + rises[b]) + (rises[d] + rises[e]));
    // With the new share at max(moved, 0), this is twice the new share less the old.
    const reflected = moved + Math.abs(moved) - share;
    shares[c] = reflected + pull * (firstShares[c] - reflected);
    excess[a] += reflected;
    excess[b] += reflected;
    excess[d] -= reflected;
    excess[e] -= reflected;
    regions += reflected;
  }
  excess[COUNT_ROW] += regions;
}

/** Uses `excess` up, and leaves it at 0. */
export function movePrices(rows: number, pull: number): void {
  for (let row = 0; row < rows; row++) {
    rises[row] = (1 - pull) * (rises[row] - 2 * dualSteps[row] * excess[row]);
    excess[row] = 0;
  }
}

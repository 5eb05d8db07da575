/**
 * The thesis's own sheet layout (Appendix A). Each row is a node of the grid through the points: x, y and a type,
 * sorted by y and then x. The last row gives the number of x lines, the number of y lines, and 0.
 */

export const NODE_TYPES = { terminal: 1, boundary: 2, steiner: 3 };

export const gridTangleCsv = (rows: number[][]): string => rows.map((row) => `${row.join()}\r\n`).join("");

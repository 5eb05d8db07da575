const [MAX_ROWS, MAX_COLUMNS] = [1_048_576, 16_384];

/** "B2", "$B$2:$C$9", "A:C" or "2:9". */
function areaOf(address) {
  const [, top, bottom] = /^(\d+):(\d+)$/.exec(address) ?? [];
  if (top) return { row: top - 1, column: 0, rows: bottom - top + 1, columns: MAX_COLUMNS };
  const ends = address
    .replaceAll("$", "")
    .split(":")
    .map((end) => {
      const [, letters, digits] = /^([A-Z]+)(\d*)$/.exec(end);
      return {
        column: [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0) - 1,
        row: digits ? digits - 1 : undefined,
      };
    });
  const [first, last = first] = ends;
  const row = first.row ?? 0;
  return {
    row,
    column: first.column,
    rows: (last.row ?? MAX_ROWS - 1) - row + 1,
    columns: last.column - first.column + 1,
  };
}

const contains = (area, row, column) =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;

const overlap = (a, b) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

function gridOf({ row, column, rows, columns }, at) {
  const grid = [];
  for (let r = 0; r < rows; r++) {
    grid.push([]);
    for (let c = 0; c < columns; c++) grid[r].push(at(row + r, column + c));
  }
  return grid;
}

module.exports = { MAX_ROWS, MAX_COLUMNS, areaOf, contains, overlap, gridOf };

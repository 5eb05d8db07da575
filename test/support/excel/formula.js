// Calculates the few worksheet functions that Sweepgrid's own formulas use, and throws on any other.
const { areaOf } = require("./address");

const TOKEN =
  /"(?:[^"]|"")*"|(?:(?:'(?:[^']|'')+'|#REF)!)?\$?[A-Z]+(?:\$?\d+)?(?::\$?[A-Z]+(?:\$?\d+)?|(?<=\d))|[A-Z]+\(|[\d.]+|\S/g;
const LEVELS = [[">"], ["&"], ["+", "-"], ["*"]];
const OPERATORS = {
  ">": (a, b) => a > b,
  "&": (a, b) => `${a}${b}`,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
};

class CellError extends Error {}

function valuesOf(operand) {
  if (!operand.area) return operand;
  const { row, column, rows, columns } = operand.area;
  const values = [];
  for (let r = row; r < row + rows; r++)
    for (let c = column; c < column + columns; c++) values.push(operand.sheet.valueAt(r, c));
  return values.length === 1 ? values[0] : values;
}

function pairwise(left, right, operator) {
  const [a, b] = [valuesOf(left), valuesOf(right)];
  if (!Array.isArray(a) && !Array.isArray(b)) return operator(a, b);
  if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) throw new CellError("#N/A");
  if (!Array.isArray(a)) return b.map((own) => operator(a, own));
  return Array.isArray(b) ? a.map((own, i) => operator(own, b[i])) : a.map((own) => operator(own, b));
}

function orError(calculate, fallback) {
  try {
    return valuesOf(calculate());
  } catch (error) {
    if (error instanceof CellError) return fallback(error.message);
    throw error;
  }
}

const numbersOf = (args) =>
  args
    .map((arg) => arg())
    .flatMap((own) =>
      own.area ? own.sheet.cellsIn(own.area).map(({ row, column }) => own.sheet.valueAt(row, column)) : own,
    )
    .filter((value) => typeof value === "number");

const FUNCTIONS = {
  IF: (test, yes, no) => (test() ? yes() : no()),
  IFERROR: orError,
  ABS: (value) => Math.abs(value()),
  EXACT: (a, b) => pairwise(a(), b(), (x, y) => x === y),
  SUMPRODUCT: (values) => [values()].flat().reduce((a, b) => a + b, 0),
  SUM: (...args) => numbersOf(args).reduce((a, b) => a + b, 0),
  MIN: (...args) => Math.min(...numbersOf(args)),
  MAX: (...args) => Math.max(...numbersOf(args)),
  COUNTA: (...ranges) => ranges.reduce((count, range) => count + range().sheet.filledIn(range().area).length, 0),
  ROWS: (range) => range().area.rows,
  COLUMNS: (range) => range().area.columns,
  COUNTBLANK: (range) => range().area.rows * range().area.columns - range().sheet.filledIn(range().area).length,
};

function calculate(formula, home) {
  const tokens = formula.slice(1).match(TOKEN);
  const expression = (level = 0) => {
    if (level === LEVELS.length) return operand(tokens.shift());
    let left = expression(level + 1);
    while (LEVELS[level].includes(tokens[0])) {
      const [a, operator, b] = [left, OPERATORS[tokens.shift()], expression(level + 1)];
      left = () => pairwise(a(), b(), operator);
    }
    return left;
  };
  const operand = (token) => {
    if (token.startsWith('"')) return () => token.slice(1, -1);
    if (token === "-")
      return (
        (value) => () =>
          -value()
      )(operand(tokens.shift()));
    if (/^\d/.test(token)) return () => Number(token);
    if (token.endsWith("(")) {
      const args = [];
      do args.push(expression());
      while (tokens.shift() === ",");
      return () => FUNCTIONS[token.slice(0, -1)](...args);
    }
    const [, name, address] = /^(?:'?(.*?)'?!)?([^!]*)$/.exec(token);
    return () => {
      const sheet = name === undefined ? home : home.book.find(name.replaceAll("''", "'"));
      if (!sheet) throw new CellError("#REF!");
      return { sheet, area: areaOf(address) };
    };
  };
  return orError(expression(), (code) => code);
}

module.exports = { calculate };

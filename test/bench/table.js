/** Prints a Markdown table's head, and returns a function that prints a row. */
function table(...headers) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headers);
  row(...headers.map(() => "---"));
  return row;
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
const median = (values) => quantile(values, 0.5);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const seconds = (value) => `${Number(value.toPrecision(2))} s`;
const percent = (share) => `${Number((100 * share).toPrecision(2))}%`;
const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

module.exports = { table, quantile, median, mean, seconds, percent, seeds };

// Makes the calls of a command fail, one at a time. By default that is the first call of each kind, and every write of a solve's values.
// EVERY_CALL=1 tries them all.
const { remembering, useAddin } = require("../support/addinTests");

const { withScenario } = useAddin();

const STATUS = 16_384;
const cloned = (cells) => new Map([...cells].map(([key, cell]) => [key, { ...cell }]));
const copyOf = (book) =>
  book.sheets.map((sheet) => ({
    sheet,
    cells: cloned(sheet.cells),
    formats: [...sheet.formats],
    charts: [...sheet.charts],
  }));
const valuesOf = ({ cells }) =>
  JSON.stringify([...cells].map(([key, { value, formula }]) => [key, value, formula]).sort((a, b) => a[0] - b[0]));

function restore(book, copy, active) {
  book.sheets.splice(0, Infinity, ...copy.map(({ sheet }) => sheet));
  for (const { sheet, cells, formats, charts } of copy) {
    Object.assign(sheet, { cells: cloned(cells), formats: [...formats] });
    sheet.charts.splice(0, Infinity, ...charts);
  }
  book.selection = { sheet: book.sheet(active), area: { row: 0, column: 0, rows: 1, columns: 1 } };
}

test.each([
  ["Generate scenario", "Scenario 2", /Points\n/],
  ["Solve", "Plan 1", /With 1 aircraft/],
  ["Recheck", "Plan 1", /your own choice/],
  ["Compare", "Comparison 1", /The methods/],
])(
  "%s loses no answer and no good sheet, whichever call fails",
  async (command, target, expected) => {
    const addin = await withScenario(1);
    const { book, excel, byId, scenario } = addin;
    // The sheet is read hundreds of times, and most of it is room for more points.
    scenario.deleteBlankRows(scenario.rowOf("Points") + 5, 500);
    addin.network = remembering;
    await addin.click("Solve");
    addin.set("Method", "Fewest aircraft");
    addin.set("Turns", "Timed");
    const copy = copyOf(book);
    const attempt = async (failAt) => {
      // The pane looks at the workbook after each command, and those calls must not be counted as the next one's.
      await addin.settled();
      restore(book, copy, "Plan 1");
      Object.assign(excel, { calls: [], failAt });
      await addin.click(command);
      excel.failAt = -1;
    };
    await attempt(-1);
    const { calls } = excel;
    const isDone = () => expected.test(book.find(target)?.text ?? "");
    const chosen = [...calls.keys()].filter(
      (i) =>
        process.env.EVERY_CALL ||
        calls.indexOf(calls[i]) === i ||
        (/Formulas|Clear|Unmerge/.test(calls[i]) && command === "Solve"),
    );
    for (const i of chosen) {
      await attempt(i);
      const made = excel.calls.slice(0, i + 1);
      const damaged = copy.filter(
        ({ sheet, ...old }) =>
          !book.sheets.includes(sheet) ||
          /not complete/.test(sheet.cells.get(STATUS)?.formula) ||
          (sheet.Name === target && !isDone() && valuesOf(sheet) !== valuesOf(old)),
      );
      expect([made[i], damaged.map(({ sheet }) => sheet.Name)]).toEqual([made[i], []]);
      const wasKept = !byId("unwritten").hidden;
      if (wasKept) {
        byId("write-again").click();
        await addin.idle();
        expect([made[i], addin.problems(), byId("unwritten").hidden]).toEqual([made[i], [], true]);
      }
      // Only a command that failed while it was still reading may end with no answer.
      const hadNoAnswer = !wasKept && addin.problems().length > 0 && !made.some((call) => /^[34] /.test(call));
      expect([made[i], isDone() || hadNoAnswer]).toEqual([made[i], true]);
    }
  },
  process.env.EVERY_CALL ? 3_600_000 : undefined,
);

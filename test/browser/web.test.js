// The pane on the web build of Office.js, under the headers that it is shipped with. No address here is ever reached:
// each is answered from a local file.
const { usePane } = require("../support/browser");
const { until } = require("../support/processes");

const shared = usePane();
let pane;

test("a scenario is made, solved and rechecked", async () => {
  pane = await shared.open({ web: "https://excel.officeapps.live.com" });
  for (const name of ["Generate", "Solve"]) await pane.press(name);
  await pane.page.getByText("Try your own choice").click();
  await pane.press("Recheck");
  expect([
    await pane.page.evaluate("Office.context.platform"),
    await pane.page.locator("#verdict").innerText(),
    await pane.page.locator("#problem-list li").count(),
    pane.book.sheet("Plan 1").charts.length > 1,
  ]).toEqual(["OfficeOnline", expect.stringMatching(/Limits met/), 0, true]);
});

test("on a host that Office.js does not know, its prompt is let through", async () => {
  pane = await shared.open({ web: "https://excel.example", starts: false });
  const frames = () => pane.page.page().frames();
  await until(() => frames().some((frame) => /^https:\/\/appsforoffice.*AgaveErrorUX/.test(frame.url())));
  expect(pane.excel.batches).toBe(0);
});

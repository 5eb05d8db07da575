// `click` returns only when the command has completed its event, so every test here shows that it does.
const { solve } = require("../../planner");
const { firstPointRow, snapshotOf, useAddin } = require("../support/addinTests");
const { until } = require("../support/processes");

const { open, withScenario, withPlan } = useAddin();

/** Solves again after `spoil`, and expects messages in a visible pane and the previous plan whole. */
async function expectRefusal(spoil, ...messages) {
  const addin = await withPlan();
  await spoil(addin);
  const before = snapshotOf(addin.plan);
  addin.excel.paneShown = false;
  await addin.click("Solve");
  expect(addin.problems()).toEqual(messages.map((message) => expect.stringMatching(message)));
  expect([addin.excel.paneShown, snapshotOf(addin.plan), addin.book.names.length]).toEqual([
    true,
    before,
    addin.book.find("Scenario 1") ? 5 : 4,
  ]);
  return addin;
}

const answering =
  (status, body, headers = {}) =>
  (url, init) =>
    url.endsWith("/solve") ? new Response(body, { status, headers }) : fetch(url, init);

test("every bad cell is listed by its address, and a click goes there", async () => {
  const { scenario: blank } = await withScenario();
  const [type, point] = [blank.rowOf("RQ-7 Shadow"), firstPointRow(blank)];
  const { book, byId } = await expectRefusal(
    ({ scenario, set }) => {
      set("Revisit limit (h)", "soon");
      set("Method", "Best");
      scenario.type(`C${scenario.rowOf("RQ-7 Shadow")}`, 0).type(`B${firstPointRow(scenario)}`, [
        ["1-2", 120],
        ["#N/A", 5],
      ]);
    },
    new RegExp(`^Scenario 1!B${blank.rowOf("Revisit limit (h)")}: "soon" is not a number.$`),
    new RegExp(`^Scenario 1!B${blank.rowOf("Method")}: "Best" is not one of the choices`),
    new RegExp(`^Scenario 1!B${point}: This is a date or time`),
    new RegExp(`^Scenario 1!C${point}: y of P1 is 120 km, but the area is 100 km high.$`),
    new RegExp(`^Scenario 1!B${point + 1}: This is the error #N/A`),
    new RegExp(`^Scenario 1!C${type}: Swath is 0, but it must be more than 0.$`),
  );
  byId("problem-list").querySelectorAll("button")[5].click();
  await until(
    () =>
      book.selection.sheet.Name === "Scenario 1" &&
      book.selection.area.row === type - 1 &&
      book.selection.area.column === 2,
  );
});

test("what the service finds wrong is put at its cell too", () =>
  expectRefusal(
    ({ set }) => [set("Area width (km)", 20_000), set("Area height (km)", 20_000), set("Revisit limit (h)", 1)],
    /^Scenario 1!B5: The plan would need more than 10,000 subregions/,
  ));

test.each([
  ["a changed label", ({ scenario }) => scenario.type("A7", "Revisit"), /^Scenario 1!A7: "Revisit" is not a setting/],
  [
    "a lost heading",
    ({ scenario }) => scenario.type(`A${scenario.rowOf("Points")}`, ""),
    /heading "Points" is missing/,
  ],
  ["a newer format", ({ set }) => set("Sheet format", 99), /format version 99\. Update Sweepgrid/],
  [
    "a deleted scenario",
    ({ scenario }) => scenario.Delete(),
    /^Plan 1: The sheet that this one was made from has been deleted/,
  ],
  ["a protected plan", ({ plan }) => (plan.Protection.Protected = true), /^Plan 1: This sheet is protected/],
  [
    "a protected schedule",
    ({ book }) => (book.sheet("Schedule 1").Protection.Protected = true),
    /^Schedule 1: This sheet is protected/,
  ],
  ["a cell being edited", ({ excel }) => excel.editCell(), /^A cell is being edited\. Press Enter or Esc/],
  [
    "a service that is down",
    (addin) => (addin.network = () => Promise.reject(new TypeError("Failed to fetch"))),
    /cannot be reached/,
  ],
  [
    "a gateway's error page",
    (addin) => (addin.network = answering(502, "<h1>Bad gateway</h1>")),
    /not working \(status 502\)/,
  ],
])("%s gets a message, and the previous plan stays whole", (_, spoil, message) => expectRefusal(spoil, message));

test("a service that never answers gets a message, and the previous plan stays whole", () =>
  expectRefusal((addin) => {
    addin.network = (url, init) => {
      if (!url.endsWith("/solve")) return fetch(url, init).finally(() => (addin.speed = 500));
      return new Promise((_, reject) => init.signal.addEventListener("abort", reject));
    };
  }, /did not answer within 78 s/));

test("a busy service is asked again after the delay that it gives", async () => {
  const addin = await withScenario();
  const busy = answering(429, "{}", { "retry-after": "1" });
  addin.network = async (url, init) => {
    if (url.endsWith("/solve")) addin.network = fetch;
    return busy(url, init);
  };
  const clicked = addin.click("Solve");
  await until(() => addin.byId("activity-detail").textContent === "The service is busy. Trying again in 1 s.");
  await clicked;
  expect([addin.problems(), addin.book.names]).toEqual([[], expect.arrayContaining(["Plan 1"])]);
});

/**
 * Clicks Solve, and holds back each answer until the test gives it, so that the machine's speed decides nothing.
 * `draft` is a plan as a search that ran out of time would send it.
 */
async function solvingByHand() {
  const addin = await withScenario();
  const requests = [];
  addin.network = (url, init) => {
    if (!url.endsWith("/solve")) return fetch(url, init);
    return new Promise((resolve, reject) => {
      requests.push({ scenario: JSON.parse(init.body), answer: (plan) => resolve(Response.json(plan)) });
      init.signal.addEventListener("abort", reject);
    });
  };
  const clicked = addin.click("Solve");
  await until(() => requests.length === 1);
  const plan = await solve({ ...requests[0].scenario, timeLimitSeconds: 600 });
  const draft = { ...plan, status: "feasible", stopped: "time-limit", lowerBound: 0.9 * plan.lowerBound };
  const limits = () => requests.map(({ scenario }) => scenario.timeLimitSeconds);
  return { addin, clicked, requests, draft, limits };
}

describe("with no jobs, a cancelled solve", () => {
  test("keeps the plan of its first seconds, though that comes after Cancel", async () => {
    const { addin, clicked, requests, draft, limits } = await solvingByHand();
    addin.byId("cancel").click();
    requests[0].answer(draft);
    await clicked;
    expect([limits(), addin.problems()]).toEqual([[3], []]);
    expect(addin.book.sheet("Plan 1").text).toMatch(/Limits met[^]*The search was cancelled/);
  });

  test("keeps the plan that it has shown as the best so far", async () => {
    const { addin, clicked, requests, draft, limits } = await solvingByHand();
    requests[0].answer(draft);
    await until(() => requests.length === 2);
    expect(addin.byId("activity-detail").textContent).toMatch(
      new RegExp(`^Best so far: ${draft.regions.length} subregions.*within 10% of the best possible`),
    );
    addin.byId("cancel").click();
    await clicked;
    expect([limits(), addin.problems()]).toEqual([[3, 27], []]);
    expect(addin.book.sheet("Plan 1").text).toMatch(/Limits met[^]*The search was cancelled/);
  });

  test("stops waiting for a plan that does not come, and says that there is none", async () => {
    const { addin, clicked } = await solvingByHand();
    addin.speed = 500;
    addin.byId("cancel").click();
    addin.speed = 1;
    await clicked;
    expect([addin.messages(), addin.problems()]).toEqual([["Cancelled before there was a plan to keep."], []]);
    expect(addin.book.names).not.toContain("Plan 1");
  });
});

test("a cell edit or a rename during the solve loses nothing", async () => {
  const addin = await withScenario();
  let finishEditing;
  addin.network = (url, init) => {
    if (url.endsWith("/solve")) finishEditing ??= addin.excel.editCell();
    return fetch(url, init);
  };
  const clicked = addin.click("Solve");
  await until(() => /cell is being edited/.test(addin.byId("activity-detail").textContent));
  addin.set("Mission length (h)", 12);
  addin.book.rename("Scenario 1", "North");
  finishEditing();
  await clicked;
  expect(addin.book.sheet("North plan").text).toMatch(/^Coverage plan for North\n⚠ Out of date/);
});

test("a protected workbook gets a message", async () => {
  const { book, click, problems } = await open();
  book.structureProtected = true;
  await click("Generate scenario");
  expect(problems()).toEqual([expect.stringMatching(/workbook is protected/)]);
});

test("a host that refuses some looks still gets its plan, and is told", async () => {
  const { excel, book, click, problems, messages } = await withScenario();
  excel.refused.add("MarkerSize");
  await click("Solve");
  expect([problems(), messages()[0]]).toEqual([[], expect.stringMatching(/refused the markers on Plan 1/)]);
  expect(book.sheet("Plan 1").charts[0].PlotArea.Position).toBe("Custom");
});

test("an Excel that is too old is told so", async () => {
  const { excel, book, byId, press } = await open({ host: { excelApi: "1.7" } });
  await press("Generate scenario");
  expect([byId("obstacle").textContent, excel.paneShown, book.names]).toEqual([
    expect.stringMatching(/too old/),
    true,
    ["Sheet1"],
  ]);
});

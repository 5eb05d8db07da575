const { pasteSlowPoints, useAddin } = require("../support/addinTests");
const { until } = require("../support/processes");

const { open, withScenario } = useAddin({ jobs: true });

/** Starts a solve that goes on until it is cancelled, and waits for its first progress. */
async function solving() {
  const addin = await withScenario();
  pasteSlowPoints(addin.scenario);
  addin.set("Time limit (s)", 600);
  const pressed = addin.press("Solve");
  await until(() => /^Best so far: 501 subregions/.test(addin.byId("activity-detail").textContent));
  return { ...addin, pressed };
}

test("Solve all solves every good scenario in one job, and lists the bad one", async () => {
  const addin = await withScenario();
  await addin.click("Generate scenario");
  await addin.click("Generate scenario");
  addin.book.sheet("Scenario 2").type("B5", "soon");
  const posts = [];
  addin.network = (url, init) => (init.method === "POST" && posts.push(new URL(url).pathname), fetch(url, init));
  await addin.click("Solve all");
  expect([posts, addin.problems()]).toEqual([["/api/jobs"], ['Scenario 2!B5: "soon" is not a number.']]);
  expect([addin.book.names.filter((name) => name.startsWith("Plan")), addin.book.settings.size]).toEqual([
    ["Plan 1", "Plan 3"],
    0,
  ]);
});

test("Cancel keeps the best plan found", async () => {
  const { book, byId, idle, pressed, problems } = await solving();
  byId("cancel").click();
  await Promise.all([pressed, idle()]);
  expect(problems()).toEqual([]);
  expect(book.sheet("Plan 1").text).toMatch(/Limits met[^]*The search was cancelled/);
});

test("a small scenario is solved directly, and goes on as a job only if it proves slow", async () => {
  const addin = await withScenario();
  const posts = [];
  let slow = false;
  addin.network = async (url, init) => {
    if (init.method === "POST") posts.push(new URL(url).pathname);
    if (!url.endsWith("/solve")) return fetch(url, init);
    // The test says which solve is slow, and the machine does not.
    const body = JSON.stringify({ ...JSON.parse(init.body), timeLimitSeconds: 180 });
    const plan = await (await fetch(url, { ...init, body })).json();
    return Response.json({ ...plan, solveSeconds: 1, ...(slow && { status: "feasible", stopped: "time-limit" }) });
  };
  await addin.click("Solve");
  slow = true;
  await addin.click("Solve");
  expect([posts, addin.problems()]).toEqual([["/api/solve", "/api/solve", "/api/jobs"], []]);
  expect(addin.book.sheet("Plan 1").text).toContain("Proven optimal");
});

test("a site that has no plan within the first few seconds goes on as a job, with its whole time limit", async () => {
  const addin = await withScenario();
  const errors = [{ steps: ["timeLimitSeconds"], detail: "No plan could be made." }];
  let sent;
  addin.network = async (url, init) => {
    if (url.endsWith("/solve")) return Response.json({ status: 400, detail: "No plan.", errors }, { status: 400 });
    if (init.method === "POST") sent = JSON.parse(init.body);
    return fetch(url, init);
  };
  await addin.click("Solve");
  expect([addin.problems(), sent.scenarios[0].timeLimitSeconds]).toEqual([[], 30]);
  expect(addin.book.sheet("Plan 1").text).toContain("Limits met");
});

test.each([
  ["is picked up", () => {}, [], true],
  [
    "is not written if its scenario has been edited",
    (book) => book.sheet("Renamed").type("B5", 5),
    [expect.stringMatching(/^Renamed: It was edited/)],
    false,
  ],
])("after the workbook is reopened, a running job %s", async (_, edit, problems, written) => {
  const { book, excel, close } = await solving();
  expect(excel.startsWithWorkbook).toBe(true);
  close();
  book.rename("Scenario 1", "Renamed");
  edit(book);
  const reopened = await open({ book });
  await until(() => /^Best so far/.test(reopened.byId("activity-detail").textContent));
  reopened.byId("cancel").click();
  await until(() => book.settings.size === 0);
  await reopened.idle();
  expect([reopened.problems(), book.names.includes("Renamed plan")]).toEqual([problems, written]);
});

test("a workbook cannot choose where a request goes, and a job that is not the user's is left to its owner until it is stale", async () => {
  const { book, close } = await withScenario();
  close();
  const pending = (job, since) =>
    book.settings.set("sweepgrid.pending", {
      version: 1,
      kind: "solve",
      since,
      jobs: [job],
      sheets: [{ id: "", digest: "" }],
    });
  pending("../health");
  const ignoring = await open({ book });
  await ignoring.click("Generate scenario");
  expect([ignoring.problems(), ignoring.excel.paneShown]).toEqual([[], false]);
  ignoring.close();
  for (const [days, left] of [
    [1, 1],
    [15, 0],
  ]) {
    pending("00000000-0000-4000-8000-000000000000", Date.now() - days * 86_400_000);
    const coAuthor = await open({ book });
    await until(() => coAuthor.messages().length > 0);
    await coAuthor.idle();
    expect([coAuthor.messages(), book.settings.size]).toEqual([[expect.stringMatching(/or is a co-author's/)], left]);
  }
});

test("a job's record stays until its answer has been written", async () => {
  const { book, excel, idle, byId } = await solving();
  excel.unfocused = true;
  byId("cancel").click();
  await idle();
  expect([book.names.includes("Plan 1"), book.settings.size]).toEqual([false, 1]);
  excel.unfocused = false;
  byId("write-again").click();
  await idle();
  expect([book.names.includes("Plan 1"), book.settings.size]).toEqual([true, 0]);
});

// The built bundle, fed by the local host, on real Azurite.
const { BlobServiceClient } = require("@azure/storage-blob");
const { QueueServiceClient } = require("@azure/storage-queue");
const { generateScenario } = require("../../planner");
const { SERVICE_LIMITS } = require("../../model/service");
const { request } = require("../support/http");
const { startAzurite, startService, until } = require("../support/processes");
const { PARK, unaligned } = require("../support/scenarios");

const example = generateScenario({ seed: 1 });
const long = (timeLimitSeconds) => ({ ...unaligned(600), timeLimitSeconds });
let azurite, service, queue, blobs;

const start = async (settings) =>
  (service = await startService({
    AzureWebJobsStorage: azurite.connectionString,
    SWEEPGRID_LEASE_SECONDS: "2",
    ...settings,
  }));
const restart = (settings) => service.stop("SIGKILL").then(() => start(settings));
const submit = (...scenarios) => request(service, "POST", "/api/jobs", { body: { scenarios } });
const started = async (...scenarios) => (await submit(...scenarios)).json.id;
const status = async (id, query = "") => (await request(service, "GET", `/api/jobs/${id}${query}`)).json;
const once = (id, test) => until(() => status(id).then((job) => test(job) && job));
const ended = (id) => once(id, ({ progress }) => progress.finished === progress.total);
const solving = (id) => once(id, ({ results }) => results.some(({ progress }) => progress));
const send = (message) => queue.sendMessage(Buffer.from(JSON.stringify(message)).toString("base64"));
const drained = () => until(async () => (await queue.getProperties()).approximateMessagesCount === 0);
const blobsOf = async (id) => {
  const found = [];
  for await (const { name, properties } of blobs.listBlobsFlat({ prefix: id }))
    found.push({ name: name.split("/")[1], etag: properties.etag });
  return found;
};

beforeAll(async () => {
  azurite = await startAzurite();
  queue = QueueServiceClient.fromConnectionString(azurite.connectionString).getQueueClient("sweepgrid-solves");
  blobs = BlobServiceClient.fromConnectionString(azurite.connectionString).getContainerClient("sweepgrid-jobs");
});
beforeEach(() => start());
afterEach(async () => {
  await service.stop("SIGKILL");
  await queue.deleteIfExists();
});
afterAll(() => azurite.stop());

test("a batch is solved in order, and bad scenarios do not fail the rest", async () => {
  const tooLarge = { area: { width: 20_000, height: 20_000 }, points: [], maxRevisitHours: 0.1 };
  const {
    status: code,
    headers,
    json,
  } = await submit(example, { points: "none" }, tooLarge, { ...example, method: "thesis" });
  expect([code, headers.location]).toEqual([202, `/api/jobs/${json.id}`]);
  expect(await ended(json.id)).toMatchObject({
    state: "done",
    results: [
      { plan: { method: "fewest-regions" } },
      { error: { errors: [{ path: "points" }] } },
      { error: { status: 400 } },
      { plan: { method: "thesis" } },
    ],
  });
  expect((await status(json.id, "?plans=false")).results.map(Object.keys)).toEqual([[], ["error"], ["error"], []]);
  expect((await request(service, "DELETE", `/api/jobs/${json.id}`)).json.state).toBe("done");
  expect((await ended(await started({}))).state).toBe("failed");
});

test("a running job shows progress and lets direct solves through, and cancelling keeps its best plan", async () => {
  const id = await started(long(600), example);
  expect(await solving(id)).toMatchObject({ state: "running", results: [{ progress: { regions: 601 } }, {}] });
  expect((await request(service, "POST", "/api/solve", { body: example })).status).toBe(200);
  expect((await request(service, "DELETE", `/api/jobs/${id}`)).json.state).toBe("cancelled");
  expect(await ended(id)).toMatchObject({
    state: "cancelled",
    results: [{ plan: { stopped: "cancelled", meetsLimits: true } }, { error: { status: 409 } }],
  });
});

test("a message delivered twice, later or to two workers at once, gives exactly one result", async () => {
  const second = await startService({ AzureWebJobsStorage: azurite.connectionString });
  try {
    const id = await started(long(3));
    await solving(id);
    await send({ version: 1, job: id, index: 0 });
    const { results } = await ended(id);
    const first = (await blobsOf(id)).filter(({ name }) => name.startsWith("result"));
    await send({ version: 1, job: id, index: 0 });
    await drained();
    expect(first).toHaveLength(1);
    expect(await blobsOf(id)).toContainEqual(first[0]);
    expect((await status(id)).results).toEqual(results);
  } finally {
    await second.stop();
  }
});

test("a worker killed mid-solve leaves its message for the next", async () => {
  const id = await started(long(4));
  await solving(id);
  await service.stop("SIGKILL");
  expect((await blobsOf(id)).map(({ name }) => name)).not.toContain("result-0");
  await start();
  expect(await ended(id)).toMatchObject({ state: "done", results: [{ plan: { stopped: "time-limit" } }] });
});

test("a message that fails every time ends as a clear failure, and one that is no ticket is dropped", async () => {
  const blocker = await started(long(600));
  await solving(blocker);
  const id = await started(example);
  await blobs.getBlockBlobClient(`${id}/scenario-0`).upload("{", 1);
  await send("not a ticket");
  await request(service, "DELETE", `/api/jobs/${blocker}`);
  expect(await ended(id)).toMatchObject({
    state: "failed",
    results: [{ error: { detail: expect.stringMatching(/tried five times/) } }],
  });
  await until(() => /not a ticket was dropped/.test(service.output()));
});

test("a job expires, and its blobs are then deleted", async () => {
  const kept = await started(example);
  await restart({ SWEEPGRID_JOB_HOURS: "0.0001" });
  const id = await started(example);
  await until(async () => (await status(id)).status === 404);
  await drained();
  expect(await blobsOf(id)).not.toEqual([]);
  await restart();
  await until(async () => (await blobsOf(id)).length === 0);
  expect((await ended(kept)).state).toBe("done");
});

test("a batch or a backlog past its limit is refused", async () => {
  expect((await submit(...Array(SERVICE_LIMITS.batchScenarios + 1).fill(example))).json.errors).toMatchObject([
    { path: "scenarios" },
  ]);
  await queue.createIfNotExists();
  for (let i = 0; i < SERVICE_LIMITS.queuedScenarios; i++)
    await queue.sendMessage("waiting", { visibilityTimeout: 600 });
  expect(await submit(example)).toMatchObject({ status: 429, headers: { "retry-after": "5" } });
});

test("a job stored in format 1 can be read and finished", async () => {
  await started(example);
  const id = "00000000-0000-4000-8000-000000000001";
  const put = (name, text) => blobs.getBlockBlobClient(`${id}/${name}`).upload(text, text.length);
  await put("job", '{"version":1,"owner":"local","total":1,"expiresAt":"2999-01-01T00:00:00.000Z"}');
  await put("scenario-0", '{"area":{"width":50,"height":40},"points":[{"x":20,"y":15}]}');
  await send({ version: 1, job: id, index: 0 });
  expect((await ended(id)).results).toMatchObject([{ plan: { cutLengthKm: 40 } }]);
});

const SMALL = { ...PARK, daily: undefined, missionHours: 4, maxRevisitHours: 1, timeLimitSeconds: 5 };

test("a what-if's rows go through the queue, and a replan is a job too", async () => {
  const startOne = async (body) => (await request(service, "POST", "/api/jobs", { body })).json;
  const { id } = await startOne({ whatIf: SMALL });
  const [{ whatIf }] = (await ended(id)).results;
  expect(new Set(whatIf.rows.map(({ kind }) => kind))).toEqual(new Set(["as-is", "airframes", "limit", "wind"]));
  expect((await blobsOf(id)).filter(({ name }) => name.startsWith("row-"))).toHaveLength(whatIf.rows.length);

  const replan = { plan: whatIf.rows[0].plan, scenario: SMALL, at: 2 };
  expect((await ended((await startOne({ replan })).id)).results).toMatchObject([{ plan: { replannedHours: 2 } }]);
  expect(await startOne({ whatIf: example })).toMatchObject({ status: 400, errors: [{ path: "method" }] });
});

test("an export is kept for a browser under its name, and is no job", async () => {
  const keep = (name) =>
    fetch(`${service.url}/api/downloads?name=${encodeURIComponent(name)}`, {
      method: "POST",
      body: new Uint8Array(6e6).fill(7),
    });
  const { url } = await (await keep("Süd's plan.zip")).json();
  const file = await fetch(service.url + url);
  expect(file.headers.get("content-disposition")).toBe("attachment; filename*=UTF-8''S%C3%BCd%27s%20plan.zip");
  expect(Buffer.from(await file.arrayBuffer()).equals(Buffer.alloc(6e6, 7))).toBe(true);
  expect((await keep("page.html")).status).toBe(400);
  expect((await status(url.split("/").at(-1))).status).toBe(404);
  expect((await fetch(`${service.url}/api/downloads/${await started(example)}`)).status).toBe(404);
});

test("a direct solve whose caller has gone frees the thread", async () => {
  const leaving = new AbortController();
  const init = { method: "POST", headers: { "content-type": "application/json" }, signal: leaving.signal };
  const left = fetch(`${service.url}/api/solve`, { ...init, body: JSON.stringify(long(180)) }).catch(() => "left");
  setTimeout(() => leaving.abort(), 1500);
  expect(await left).toBe("left");
  // With this limit it may wait 111 s for its turn, which is less than the first would run for.
  expect((await request(service, "POST", "/api/solve", { body: { ...example, timeLimitSeconds: 90 } })).status).toBe(
    200,
  );
});

const { execFileSync } = require("node:child_process");
const { generateScenario, solve } = require("../../planner");
const { SERVICE_LIMITS } = require("../../model/service");
const { request } = require("../support/http");
const { startHeldService, startService } = require("../support/processes");
const { unaligned } = require("../support/scenarios");

const example = generateScenario({ seed: 1 });
let service;
const get = (path, options) => request(service, "GET", path, options);
const post = (body, options) => request(service, "POST", "/api/solve", { body, ...options });

beforeAll(async () => (service = await startService()));
afterAll(() => service.stop());

test("a solve gives the planner's own plan", async () => {
  const { status, json, headers } = await post(example);
  expect([status, headers["cache-control"]]).toEqual([200, "no-store"]);
  expect({ ...json, solveSeconds: 0 }).toEqual(
    JSON.parse(JSON.stringify({ ...(await solve(example)), solveSeconds: 0 })),
  );
  const again = await request(service, "POST", "/api/recheck", { body: { scenario: example, regions: json.regions } });
  expect(again.json).toMatchObject({ rechecked: true, regions: json.regions });
});

test("a connection is kept for as long as its caller wants it", async () => {
  const { headers } = await get("/api/health", { headers: { connection: "keep-alive" } });
  expect([headers.connection, headers["keep-alive"]]).toEqual(["keep-alive", undefined]);
});

test("a plan that misses a limit is still a 200", async () => {
  expect(await post({ ...example, method: "thesis", maxRevisitHours: 0.2 })).toMatchObject({
    status: 200,
    json: { meetsLimits: false },
  });
});

test("bad input is problem details with every field's path, whether the schema or the planner finds it", async () => {
  const { status, headers, json } = await post({ ...example, points: [{ x: 151, y: "a" }], "a/b": 1 });
  expect([status, headers["content-type"], json.status]).toEqual([400, "application/problem+json", 400]);
  expect(json.errors.map(({ path, pointer }) => [path, pointer]).sort()).toEqual([
    ["a/b", "/a~1b"],
    ["points[0].x", "/points/0/x"],
    ["points[0].y", "/points/0/y"],
  ]);
  expect(
    (await post({ area: { width: 20_000, height: 20_000 }, points: [], maxRevisitHours: 0.1 })).json.errors,
  ).toMatchObject([{ path: "maxRevisitHours" }]);
  expect(await post("{")).toMatchObject({ status: 400, json: { detail: expect.stringMatching(/not JSON/) } });
});

test("a body or a time limit past its limit is refused", async () => {
  const body = " ".repeat(SERVICE_LIMITS.bodyBytes + 1);
  const keepOpen = { connection: "keep-alive" };
  expect((await post(body, { headers: keepOpen })).status).toBe(413);
  expect((await post(body, { headers: { ...keepOpen, "transfer-encoding": "chunked" } })).status).toBe(413);
  expect((await post({ ...example, timeLimitSeconds: 181 })).json.errors).toMatchObject([{ path: "timeLimitSeconds" }]);
});

describe("while the solver is busy", () => {
  let busy;
  const solveOn = (options) => request(busy, "POST", "/api/solve", { body: example, ...options });
  beforeEach(async () => (busy = await startHeldService()));
  afterEach(() => busy.stop());

  test("health answers, and past the waiting limit the answer is 429 with a delay", async () => {
    const running = solveOn();
    await busy.held();
    const crowd = Array.from({ length: SERVICE_LIMITS.waitingSolves + 1 }, () => solveOn());
    expect(await Promise.race([running, ...crowd])).toMatchObject({
      status: 429,
      headers: { "retry-after": "5" },
      json: { retryAfterSeconds: 5 },
    });
    expect((await request(busy, "GET", "/api/health")).status).toBe(200);
    busy.release();
    expect((await Promise.all(crowd)).filter(({ status }) => status === 200)).toHaveLength(
      SERVICE_LIMITS.waitingSolves,
    );
    expect((await running).status).toBe(200);
  });

  test("a client that goes away does not block the next", async () => {
    const client = new AbortController();
    const abandoned = solveOn({ signal: client.signal });
    await busy.held();
    client.abort();
    await expect(abandoned).rejects.toThrow(/aborted/);
    busy.release();
    expect((await solveOn()).status).toBe(200);
  });
});

test("running out of memory costs one request, and no coordinates reach the log", async () => {
  const cramped = await startService({ SWEEPGRID_THREAD_MB: "20" });
  try {
    const huge = {
      area: { width: 77.123, height: 100 },
      points: unaligned(4000, 1, 77).points,
      timeLimitSeconds: 60,
      missionHours: 6,
    };
    const failed = await request(cramped, "POST", "/api/solve", { body: huge });
    expect(failed).toMatchObject({ status: 500, json: { detail: expect.stringMatching(/out of memory/) } });
    expect((await request(cramped, "POST", "/api/solve", { body: example })).status).toBe(200);
    expect(cramped.output()).toMatch(/solve failed with 500/);
    expect(cramped.output()).not.toMatch(/\d\.\d{3}/);
  } finally {
    await cramped.stop();
  }
});

test("with no storage, health says that jobs are off, and so do the job routes", async () => {
  expect((await get("/api/health")).json).toMatchObject({ status: "ok", jobs: "off", signIn: null });
  expect(await request(service, "POST", "/api/jobs", { body: { scenarios: [example] } })).toMatchObject({
    status: 503,
    json: { detail: expect.stringMatching(/Jobs are off/) },
  });
});

test("a foreign Host or Origin is refused", async () => {
  const own = service.url;
  expect((await post(example, { headers: { origin: own } })).status).toBe(200);
  for (const headers of [
    { host: "example.test" },
    { host: "localhost.example.test" },
    { origin: "https://example.test" },
    { origin: "null" },
    { origin: "http://127.0.0.1:1" },
  ])
    expect([
      (await post(example, { headers })).status,
      (await get("/addin/taskpane.html", { headers })).status,
    ]).toEqual([403, 403]);
});

test("pages carry a content security policy, and only the add-in's folder is served", async () => {
  const { status, headers } = await get("/addin/taskpane.html");
  expect([status, headers["x-content-type-options"]]).toEqual([200, "nosniff"]);
  expect(headers["content-security-policy"]).toMatch(
    /^default-src 'none';.*connect-src 'self' https:\/\/login.microsoftonline.com;/,
  );
  // WebAssembly may be compiled, but no text may be run as a script.
  expect(headers["content-security-policy"].match(/'[^' ]*unsafe[^' ]*'/g)).toEqual(["'wasm-unsafe-eval'"]);
  for (const name of ["../functions/index.js", "..%2Ffunctions%2Findex.js", "..%5Cfunctions%5Cindex.js", "nothing.js"])
    expect((await get(`/addin/${name}`)).status).toBe(404);
  expect([(await get("/addin/%")).status, (await get("/api/solve")).status]).toEqual([400, 405]);
});

test("the OpenAPI document is valid, and holds the scenario's schema", async () => {
  const { json, text } = await get("/api/openapi.json");
  // The validator is an ES module, which Jest cannot load on Node 20.
  const script = `import { Validator } from "@seriousme/openapi-schema-validator";
    import { json } from "node:stream/consumers";
    console.log(JSON.stringify(await new Validator().validate(await json(process.stdin))));`;
  expect(JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { input: text }))).toEqual({
    valid: true,
  });
  const { properties, additionalProperties } = json.components.schemas.Scenario;
  expect([properties.maxRevisitHours.default, properties.points.maxItems, additionalProperties]).toEqual([
    9,
    5000,
    false,
  ]);
});

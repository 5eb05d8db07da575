const { generateScenario } = require("../../planner");
const { newKey, startEntra } = require("../support/entra");
const { request } = require("../support/http");
const { startAzurite, startService } = require("../support/processes");

const ON_AZURE = { WEBSITE_SITE_NAME: "sweepgrid" };
const example = generateScenario({ seed: 1 });
let entra, azurite, service;

const as = (
  token,
  method = "POST",
  path = "/api/solve",
  body = method === "POST" ? example : undefined,
  target = service,
) =>
  request(target, method, path, {
    body,
    headers: { host: "sweepgrid.example.test", ...(token && { authorization: `Bearer ${token}` }) },
  });

beforeAll(async () => {
  [entra, azurite] = await Promise.all([startEntra(), startAzurite()]);
  service = await startService({ ...ON_AZURE, ...entra.settings, AzureWebJobsStorage: azurite.connectionString });
});
afterAll(() => Promise.all([service.stop(), azurite.stop(), entra.stop()]));

test("a good token is let in, and health needs none", async () => {
  expect((await as(entra.token({ scp: "other access_as_user" }))).status).toBe(200);
  expect((await as(undefined, "GET", "/api/health")).json.signIn.scope).toBe(
    `api://${entra.settings.SWEEPGRID_CLIENT_ID}/access_as_user`,
  );
});

test.each(["POST /api/solve", "POST /api/recheck", "POST /api/jobs", "GET /api/jobs/1", "DELETE /api/jobs/1"])(
  "%s needs a token",
  async (route) => {
    expect(await as(undefined, ...route.split(" "))).toMatchObject({
      status: 401,
      headers: { "www-authenticate": "Bearer" },
    });
  },
);

test.each([
  ["another key's signature", 401, {}, { key: newKey().privateKey }],
  ["no signature", 401, {}, { alg: "none" }],
  ["another issuer", 401, { iss: "https://example.test/v2.0" }],
  ["another tenant", 401, { tid: "33333333-3333-4333-8333-333333333333" }],
  ["another audience", 401, { aud: "another-app" }],
  ["an expiry that has passed", 401, { exp: 1e9 }],
  ["no expiry", 401, { exp: undefined }],
  ["no user", 401, { oid: undefined }],
  ["another scope", 403, { scp: "access_as_user_not" }],
  ["no scope", 403, { scp: undefined }],
])("a token with %s gets %d", async (_, status, claims, signing = undefined) => {
  expect((await as(entra.token(claims, signing))).status).toBe(status);
});

test("a job is visible only to its owner", async () => {
  const [owner, other] = [entra.token(), entra.token({ oid: "second" })];
  const path = `/api/jobs/${(await as(owner, "POST", "/api/jobs", { scenarios: [example] })).json.id}`;
  expect([(await as(other, "GET", path)).status, (await as(other, "DELETE", path)).status]).toEqual([404, 404]);
  expect((await as(owner, "GET", path)).json.state).toMatch(/queued|running|done/);
});

test.each([
  ["no tenant is configured", () => ON_AZURE, /SWEEPGRID_TENANT_ID/],
  [
    "the keys cannot be fetched",
    () => ({ ...ON_AZURE, ...entra.settings, SWEEPGRID_TENANT_ID: "unknown" }),
    /keys could not be fetched/,
  ],
])("on Azure, if %s, nothing is solved and the answer says why", async (_, settings, why) => {
  const unready = await startService(settings());
  try {
    expect(await as(entra.token(), "POST", "/api/solve", example, unready)).toMatchObject({
      status: 503,
      json: { detail: expect.stringMatching(why) },
    });
  } finally {
    await unready.stop();
  }
});

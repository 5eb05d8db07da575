// The dialog's page on the real Office.js and MSAL. The test answers for Microsoft Entra, inside the browser.
const { createHash } = require("node:crypto");
const { launchChromium, newPage } = require("../support/browser");
const { startEntra } = require("../support/entra");
const { startService, until } = require("../support/processes");

const AUTHORITY = "https://entra.test";
let browser, entra, service;

beforeAll(async () => {
  [browser, entra] = await Promise.all([launchChromium(), startEntra()]);
  service = await startService({ ...entra.settings, SWEEPGRID_AUTHORITY: AUTHORITY });
});
afterAll(() => Promise.all([browser.close(), service.stop(), entra.stop()]));

/** `answer` is what Entra sends back to the page once the user has signed in, or has not. */
async function signIn(answer) {
  const [faults, sent, seen] = [[], [], {}];
  const page = await newPage(browser, { dialog: true }, faults);
  await page.exposeFunction("toParent", (message) => sent.push(JSON.parse(message)));
  const tenant = `${AUTHORITY}/${entra.settings.SWEEPGRID_TENANT_ID}`;
  const json = (route, body) => route.fulfill({ json: body, headers: { "access-control-allow-origin": "*" } });
  await page.route(`${tenant}/v2.0/.well-known/openid-configuration`, (route) =>
    json(route, {
      issuer: `${tenant}/v2.0`,
      authorization_endpoint: `${tenant}/authorize`,
      token_endpoint: `${tenant}/token`,
      jwks_uri: `${tenant}/keys`,
    }),
  );
  await page.route(`${tenant}/authorize?*`, (route) => {
    seen.asked = Object.fromEntries(new URL(route.request().url()).searchParams);
    const back = `${seen.asked.redirect_uri}#${new URLSearchParams({ ...answer, state: seen.asked.state })}`;
    return route.fulfill({ contentType: "text/html", body: `<script>location = ${JSON.stringify(back)}</script>` });
  });
  await page.route(`${tenant}/token*`, (route) => {
    seen.redeemed = route.request().postDataJSON();
    return json(route, {
      token_type: "Bearer",
      scope: seen.asked.scope,
      expires_in: 3600,
      access_token: "the access token",
      id_token: entra.token({ nonce: seen.asked.nonce, sub: "first" }),
    });
  });
  await page.goto(`${service.url}/addin/signIn.html`, { waitUntil: "commit" });
  await until(() => sent.length + faults.length > 0);
  await page.context().close();
  expect(faults).toEqual([]);
  return { sent, ...seen };
}

test("the dialog signs in with the service's own settings, and hands the token to the pane", async () => {
  const { sent, asked, redeemed } = await signIn({ code: "the code" });
  expect(sent).toEqual([{ token: { accessToken: "the access token", expiresAt: expect.any(Number) } }]);
  expect(asked).toMatchObject({
    client_id: entra.settings.SWEEPGRID_CLIENT_ID,
    scope: expect.stringContaining("/access_as_user"),
    redirect_uri: `${service.url}/addin/signIn.html`,
    code_challenge: createHash("sha256").update(redeemed.code_verifier).digest("base64url"),
  });
});

test("a refusal is passed on to the pane", async () => {
  const { sent } = await signIn({ error: "access_denied", error_description: "The user is not assigned." });
  expect(sent).toEqual([{ error: expect.stringContaining("The user is not assigned.") }]);
});

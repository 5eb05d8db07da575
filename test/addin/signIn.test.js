// The pane's side of sign-in, with the real MSAL. Office's broker and the dialog's page are played by the test.
const { useAddin } = require("../support/addinTests");
const { startEntra } = require("../support/entra");
const { until } = require("../support/processes");

const [MESSAGE, CLOSED_BY_USER] = [0, 12_006];
let entra;
const { withScenario } = useAddin({ settings: async () => (entra = await startEntra()).settings });
afterAll(() => entra.stop());

async function throughDialog(addin, ...answers) {
  const { excelHost } = addin.window;
  const clicked = addin.click("Solve");
  for (const answer of answers) {
    expect((await until(() => excelHost.dialogs.shift())).url).toMatch(/\/addin\/signIn\.html/);
    excelHost.fromDialog(...answer);
  }
  await clicked;
}

const tokenMessage = (claims) => [
  MESSAGE,
  JSON.stringify({ token: { accessToken: entra.token(claims), expiresAt: Date.now() + 3e6 } }),
];

test("without nested app authentication a dialog gets the token, which is renewed if refused and never stored", async () => {
  const addin = await withScenario();
  await throughDialog(addin, tokenMessage({ exp: 1e9 }), tokenMessage());
  await throughDialog(addin);
  expect([addin.problems(), addin.book.names]).toEqual([[], expect.arrayContaining(["Plan 1"])]);
  expect(JSON.stringify([addin.book.sheets.map(({ cells }) => [...cells]), [...addin.book.settings]])).not.toContain(
    entra.token().slice(0, 30),
  );
});

test("closing the dialog gets a message", async () => {
  const addin = await withScenario();
  await throughDialog(addin, [CLOSED_BY_USER, ""]);
  expect(addin.problems()).toEqual([expect.stringMatching(/Sign-in did not finish: its window was closed/)]);
});

test("with nested app authentication Office gives the token, and no dialog opens", async () => {
  const addin = await withScenario(15, { host: { nestedAppAuth: true } });
  const [listeners, scopes] = [[], []];
  const token = {
    access_token: entra.token(),
    id_token: entra.token({ preferred_username: "user@example.test" }),
    expires_in: 3600,
    authority: "https://example.test/tenant",
  };
  const answers = {
    GetInitContext: { initContext: { sdkName: "test", sdkVersion: "1" } },
    GetToken: { token, account: { environment: "example.test", username: "user@example.test" } },
  };
  let hinted = false;
  addin.window.Office.auth = { getAuthContext: async () => ({ loginHint: (hinted = "user@example.test") }) };
  Object.defineProperty(addin.window, "crypto", { value: crypto });
  addin.window.nestedAppAuthBridge = {
    addEventListener: (_, listener) => listeners.push(listener),
    postMessage(json) {
      const { requestId, method, tokenParams } = JSON.parse(json);
      scopes.push(JSON.stringify(tokenParams));
      setTimeout(() =>
        listeners.forEach((listener) => listener(JSON.stringify({ requestId, success: true, ...answers[method] }))),
      );
    },
  };
  await addin.click("Solve");
  expect([addin.problems(), addin.window.excelHost.dialogs, addin.book.names]).toEqual([
    [],
    [],
    expect.arrayContaining(["Plan 1"]),
  ]);
  expect([scopes.join(), hinted]).toEqual([expect.stringContaining("/access_as_user"), "user@example.test"]);
});

test("where Office has no bridge, the dialog opens at once", async () => {
  const addin = await withScenario(3, { host: { nestedAppAuth: true } });
  const clicked = addin.click("Solve");
  await until(() => addin.window.excelHost.dialogs.shift());
  addin.window.excelHost.fromDialog(...tokenMessage());
  await clicked;
  expect(addin.problems()).toEqual([]);
});

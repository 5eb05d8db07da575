// Opens the built pane in Chromium, on Microsoft's own Office.js, against the stand-in Excel and a running service.
const fs = require("node:fs");
const path = require("node:path");
const axe = require("axe-core");
const { chromium } = require("playwright-core");
const { Excel } = require("./excel");
const { installExternal, officeJsFile } = require("./excel/external");
const { hostAddin } = require("./excel/web");
const { PATIENCE_SECONDS, startAzurite, startService } = require("./processes");

const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];

function launchChromium() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    BROWSERS.map((name) => path.join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(fs.existsSync);
  if (!executablePath) throw new Error("Chromium was not found. Install it, or set CHROMIUM to its path.");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-quic",
      "--disable-gpu",
      "--disable-software-rasterizer",
      "--disable-features=LocalNetworkAccessChecks",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/** A page that can reach only loopback, and gets Office.js from the installed package. Its errors go in `faults`. */
async function newPage(browser, host, faults, contextOptions = {}, isDesktop = true) {
  const page = await (await browser.newContext({ viewport: { width: 320, height: 720 }, ...contextOptions })).newPage();
  page.setDefaultTimeout(1000 * PATIENCE_SECONDS);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on(
    "console",
    (message) => /Content Security Policy/.test(message.text()) && host && faults.push(message.text()),
  );
  await page.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) =>
      officeJsFile(route.request().url())
        ? route.fulfill({ path: officeJsFile(route.request().url()) })
        : route.abort(),
  );
  if (host && isDesktop) await page.addInitScript(installExternal, host);
  return page;
}

/** What axe finds, and anything wider than the page. */
async function flawsOf(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  const overflows = await page.evaluate("document.documentElement.scrollWidth > innerWidth");
  return [
    ...violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
    ...(overflows ? ["wider than the pane"] : []),
  ];
}

/** Frames the pane as Excel on the web at `origin` would. */
async function framed(page, origin, paneUrl) {
  await page.route(`${origin}/`, (route) => route.fulfill({ contentType: "text/html", body: "<body></body>" }));
  await page.goto(origin);
  await page.evaluate(hostAddin, paneUrl);
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  await frame.waitForURL(/taskpane|Agave/, { waitUntil: "commit" });
  return frame;
}

/** With `host: null` there is no Excel, as when the page is opened in a browser. `web` is the address of a web host. */
async function openPane(browser, serviceUrl, { host = {}, web, starts = true, ...contextOptions } = {}) {
  const excel = new Excel();
  const paneUrl = `${serviceUrl}/addin/taskpane.html`;
  const tab = await newPage(browser, host, excel.faults, contextOptions, !web);
  if (host) await tab.exposeFunction("excelBatch", (json, flags) => excel.execute(json, flags));
  const telling = (event) => () => void tab.evaluate(`excelHost.${event}()`).catch(() => {});
  if (host && !web)
    Object.assign(excel.book, { onSelect: telling("selectionChanged"), onType: telling("cellsChanged") });
  const page = web ? await framed(tab, web, paneUrl) : await tab.goto(paneUrl).then(() => tab);
  if (starts)
    await page
      .locator("#generator")
      .or(page.getByText(/only inside Excel|too old/))
      .filter({ visible: true })
      .first()
      .waitFor();

  const idle = () => page.locator("#activity").waitFor({ state: "hidden" });
  return {
    page,
    excel,
    book: excel.book,
    idle,
    close: () => tab.context().close(),
    async press(name) {
      await page.getByRole("button", { name, exact: true }).click();
      await idle();
    },
    flaws: () => flawsOf(page),
  };
}

/** One browser and service for a test file. Each test opens a pane, which must end with no fault. */
function usePane({ jobs = false } = {}) {
  let azurite, pane;
  const shared = {
    open: async (options, from = shared.service) => (pane = await openPane(shared.browser, from.url, options)),
  };
  beforeAll(async () => {
    [shared.browser, azurite] = await Promise.all([launchChromium(), jobs ? startAzurite() : undefined]);
    shared.service = await startService(azurite ? { AzureWebJobsStorage: azurite.connectionString } : {});
  });
  afterAll(() => Promise.all([shared.browser.close(), shared.service.stop(), azurite?.stop()]));
  afterEach(async () => {
    await pane.close();
    expect(pane.excel.faults).toEqual([]);
  });
  return shared;
}

module.exports = { flawsOf, launchChromium, newPage, openPane, usePane };

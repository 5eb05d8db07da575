// Opens the built add-in in jsdom, on Microsoft's own Office.js, against the stand-in Excel and a running service.
const fs = require("node:fs");
const vm = require("node:vm");
const { JSDOM, ResourceLoader, VirtualConsole } = require("jsdom");
const { Excel } = require("./excel");
const { installExternal, officeJsFile } = require("./excel/external");
const { ribbonCommands } = require("./manifest");
const { until } = require("./processes");

/** Looking a global up through jsdom's sandbox is very slow, so the page gets its built-ins as plain constants. */
const BUILT_INS = "Array, Boolean, JSON, Map, Math, Number, Object, Set, String";

/** Nothing but the service and the installed copy of Office.js is ever loaded. */
class LocalResources extends ResourceLoader {
  fetch(url, options) {
    if (officeJsFile(url)) return Object.assign(fs.promises.readFile(officeJsFile(url)), { abort() {} });
    return new URL(url).hostname === "127.0.0.1" ? super.fetch(url, options) : null;
  }
}

/** `network` stands between the add-in and the service, and `speed` makes its timers run faster. */
async function openAddin(serviceUrl, { book, host = {}, before } = {}) {
  const excel = new Excel(book);
  const addin = { excel, book: excel.book, network: fetch, speed: 1 };
  const timers = new Map();
  const virtualConsole = new VirtualConsole().on("jsdomError", (error) => excel.faults.push(error.stack));
  const dom = await JSDOM.fromURL(`${serviceUrl}/addin/taskpane.html`, {
    runScripts: "dangerously",
    pretendToBeVisual: true,
    resources: new LocalResources(),
    virtualConsole,
    beforeParse(page) {
      const { clearTimeout, setTimeout } = page;
      Object.assign(page, { AbortController, Blob, TextDecoder, TextEncoder });
      // jsdom lays nothing out, so nothing ever has a size.
      page.ResizeObserver = class {
        observe() {}
      };
      page.clearTimeout = (id) => (timers.delete(id), clearTimeout(id));
      page.setTimeout = (run, ms = 0) => {
        const fire = () => (page.clearTimeout(id), run());
        const id = setTimeout(fire, ms / addin.speed);
        if (ms <= 1000) timers.set(id, fire);
        return id;
      };
      page.fetch = (url, init) => addin.network(new URL(url, serviceUrl).href, init);
      page.excelBatch = (json, flags) => excel.execute(json, flags);
      before?.(page);
      page.eval(`(${installExternal})(${JSON.stringify(host)})`);
    },
  });
  vm.runInContext(`const { ${BUILT_INS} } = globalThis;`, dom.getInternalVMContext());
  const { window } = dom;
  const byId = (id) => window.document.getElementById(id);
  await until(
    () =>
      window.excelHost.listensForCommands() &&
      (byId("obstacle").hidden || !/^Starting/.test(byId("obstacle").textContent)),
  );
  // With this, a call that the host's version lacks throws, as it would there.
  window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  excel.book.onSelect = () => window.setTimeout(window.excelHost.selectionChanged);

  const texts = (selector) => [...window.document.querySelectorAll(selector)].map((element) => element.textContent);
  return Object.assign(addin, {
    window,
    byId,
    problems: () => texts("#problem-list li"),
    messages: () => texts("#messages p"),
    idle: () => until(() => byId("activity").hidden),
    /** Runs the page's short timers now, and those that they set, until the page has nothing left to do. */
    async settled() {
      do {
        for (const fire of timers.values()) fire();
        await new Promise(setImmediate);
      } while (timers.size > 0);
    },
    /** Clicks a ribbon control by its label, and waits for its event to complete. */
    press: (label) => window.excelHost.click(ribbonCommands()[label]),
    async click(label) {
      await addin.press(label);
      await addin.idle();
    },
    close() {
      excel.book.onSelect = () => {};
      window.excelBatch = window.fetch = () => new Promise(() => {});
      window.close();
    },
  });
}

module.exports = { openAddin };

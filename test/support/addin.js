// Opens the built add-in in jsdom, on Microsoft's own Office.js, against the stand-in Excel and a running service.
const fs = require("node:fs");
const { JSDOM, ResourceLoader, VirtualConsole } = require("jsdom");
const { Excel } = require("./excel");
const { installExternal, officeJsFile } = require("./excel/external");
const { ribbonCommands } = require("./manifest");
const { until } = require("./processes");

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
  const virtualConsole = new VirtualConsole().on("jsdomError", (error) => excel.faults.push(error.stack));
  const { window } = await JSDOM.fromURL(`${serviceUrl}/addin/taskpane.html`, {
    runScripts: "dangerously",
    pretendToBeVisual: true,
    resources: new LocalResources(),
    virtualConsole,
    beforeParse(page) {
      const { setTimeout } = page;
      Object.assign(page, { AbortController, Blob, TextDecoder, TextEncoder });
      // jsdom lays nothing out, so nothing ever has a size.
      page.ResizeObserver = class {
        observe() {}
      };
      page.setTimeout = (run, ms = 0) => setTimeout(run, ms / addin.speed);
      page.fetch = (url, init) => addin.network(new URL(url, serviceUrl).href, init);
      page.excelBatch = (json, flags) => excel.execute(json, flags);
      before?.(page);
      page.eval(`(${installExternal})(${JSON.stringify(host)})`);
    },
  });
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
    idle: () => until(() => byId("activity").hidden, 120),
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

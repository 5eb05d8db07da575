/**
 * Runs in the add-in's page, before Office.js. It supplies the object through which desktop Excel talks to an add-in,
 * passes batches to `window.excelBatch`, and offers `window.excelHost` for what a user does on the ribbon.
 */
function installExternal({ excelApi = "1.9", dark = false, nestedAppAuth = false, dialog = false }) {
  const [SELECTION_CHANGED, DIALOG_MESSAGE, PARENT_MESSAGE, EXCEL_EVENT, COMMAND] = [2, 10, 12, 33, 39];
  const [BATCH, COMMAND_COMPLETED, OPEN_BROWSER] = [93, 94, 102];
  const safe = (value) => (Array.isArray(value) ? { toArray: () => value.map(safe), dimensions: () => 1 } : value);
  const handlers = new Map();
  const completions = new Map();
  const sets = {
    excelapi: excelApi,
    sharedruntime: "1.1",
    delayforcelledit: "1.1",
    dialogapi: "1.2",
    openbrowserwindowapi: "1.1",
    ...(nestedAppAuth && { nestedappauth: "1.1" }),
  };
  const answers = {
    GetAppType: 1,
    GetSolutionRef: "sweepgrid",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 2,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.19000.20000",
    GetSupportedMatrix: JSON.stringify(sets),
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: dark ? 0x262626 : 0xffffff }),
    GetSettings: { Read() {} },
  };
  const context = Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, () => answer]));
  const external = {
    GetHostInfo: () => `Excel$Win32$16.01$en-US$$${dialog ? "isDialog" : ""}$disableLogging$0`,
    MessageParent: (message) => void window.toParent(message),
    MessageChild: (message) => void window.toDialog(message),
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent(id, target, handler, done) {
      setTimeout(() => {
        done(safe([0]));
        handlers.set(id, handler);
        if (id === DIALOG_MESSAGE) window.excelHost.dialogs.push(JSON.parse(target));
      });
    },
    UnregisterEvent: (id, _target, done) => done(safe([handlers.delete(id) ? 0 : 1])),
    Execute(id, params, done) {
      if (id === BATCH) return void window.excelBatch(params[0][4], params[0][6]).then((answer) => done(safe(answer)));
      if (id === COMMAND_COMPLETED) completions.get(params[0])(params[1]);
      if (id === OPEN_BROWSER) window.excelHost.browsed.push(params[1]);
      done?.(safe([0]));
    },
  };
  Object.defineProperty(window, "external", { value: external, writable: true });
  window.excelHost = {
    dialogs: [],
    browsed: [],
    listensForCommands: () => handlers.has(COMMAND),
    /** Resolves when the command completes its event. */
    click: (name) =>
      new Promise((resolve, reject) => {
        const call = `call-${completions.size}`;
        completions.set(call, (status) =>
          status === 0 ? resolve() : reject(new Error(`${name} ended with ${status}`)),
        );
        handlers.get(COMMAND)(COMMAND, safe([call, name, '{"source":{"id":"test"}}']));
      }),
    selectionChanged: () => handlers.get(SELECTION_CHANGED)?.(SELECTION_CHANGED, safe([])),
    cellsChanged: () => handlers.get(EXCEL_EVENT)?.(EXCEL_EVENT, safe([[65_536, 10, "Workbook", "{}"]])),
    fromParent: (content) => handlers.get(PARENT_MESSAGE)(PARENT_MESSAGE, safe([0, content])),
    fromDialog: (type, content) => handlers.get(DIALOG_MESSAGE)(DIALOG_MESSAGE, safe([type, content])),
  };
}

/** The file in @microsoft/office-js for an address on Microsoft's CDN, or undefined. Telemetry is never served. */
function officeJsFile(url) {
  const [, name] =
    /^https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/(?!telemetry)([\w./-]+)(#.*)?$/.exec(url) ?? [];
  return name && require.resolve(`@microsoft/office-js/dist/${name.toLowerCase()}`);
}

module.exports = { installExternal, officeJsFile };

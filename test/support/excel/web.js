/**
 * Runs in a page that stands for Excel on the web. It frames the add-in, answers the messages of Office.js's web
 * build, and passes batches to `window.excelBatch`.
 */
function hostAddin(paneUrl) {
  const [RESPONSE, BATCH] = [1, 93];
  const sets = { excelapi: "1.9", sharedruntime: "1.1", dialogapi: "1.1" };
  const context = {
    _id: "control",
    _appName: 16,
    _appVersion: 16,
    _appUILocale: "en-US",
    _dataLocale: "en-US",
    _docUrl: "",
    _clientMode: 0,
    _settings: [],
    _reason: "inserted",
    _requirementMatrix: JSON.stringify(sets),
  };
  async function answer(action, data) {
    if (action.endsWith("getAppContextAsync")) return context;
    if (data?.DdaMethod?.DispatchId !== BATCH) return { Error: 0, Version: 1 };
    const [error, response] = await window.excelBatch(data.ArrayData[4], data.ArrayData[6]);
    return { Error: error, Version: 1, Data: response };
  }
  window.addEventListener("message", async ({ data, source, origin }) => {
    const request = JSON.parse(data);
    const _data = await answer(request._actionName, request._data);
    source.postMessage(
      JSON.stringify({ ...request, _messageType: RESPONSE, _errorCode: 0, _responseType: 0, _data }),
      origin,
    );
  });
  const name = JSON.stringify({
    hostInfo: "Excel$Web$16.00$en-US$id$$disableLogging$0",
    xdmInfo: `conversation|control|${location.origin}`,
    serializerVersion: 1,
  });
  document.body.append(
    Object.assign(document.createElement("iframe"), { name, src: paneUrl, width: 320, height: 700 }),
  );
}

module.exports = { hostAddin };

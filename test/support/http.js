const http = require("node:http");

/** Unlike fetch, this sends the path and the Host header just as they are given. */
function request(service, method, path, { body, headers = {}, signal } = {}) {
  return new Promise((resolve, reject) => {
    const { port } = new URL(service.url);
    const sent = http.request(
      { host: "127.0.0.1", port, method, path, headers, signal, agent: false },
      async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        const json = /json/.test(response.headers["content-type"]) ? JSON.parse(text) : undefined;
        resolve({ status: response.statusCode, headers: response.headers, text, json });
      },
    );
    sent.on("error", reject).end(typeof body === "object" ? JSON.stringify(body) : body);
  });
}

module.exports = { request };

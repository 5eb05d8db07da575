import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { problemError } from "../../workbook";
import { type Command, numberFlag } from "../command";

const DEFAULT_PORT = 3000;

export const serve: Command = {
  summary: "Run the functions and the add-in on this machine",
  details: "It listens on loopback only. With AzureWebJobsStorage set to a connection string, it runs jobs too.",
  flags: {
    port: { value: "N", help: `${DEFAULT_PORT} by default, as in manifest.xml; 0 picks a free one` },
    http: { help: "plain HTTP, for programs; Excel needs HTTPS" },
  },
  async run(flags) {
    const port = numberFlag(flags, "port") ?? DEFAULT_PORT;
    if (!Number.isInteger(port) || port < 0 || port > 65_535)
      throw problemError(`${port} is not a port from 0 to 65535.`, "--port");
    // Loaded here, so that the other commands start quickly.
    const { listenerFor, loadFunctionApp, localCertificate, startTriggers } = await import(
      /* webpackChunkName: "host" */ "../host"
    );
    const functions = loadFunctionApp(path.join(__dirname, "..", "functions", "index.js"));
    const listener = listenerFor(functions);
    const server = flags.http ? http.createServer(listener) : https.createServer(await localCertificate(), listener);
    // Idle connections stay open. A busy caller would not notice one being closed, and its next request would fail.
    server.keepAliveTimeout = 0;
    await once(server.listen(port, "127.0.0.1"), "listening").catch(({ code }: NodeJS.ErrnoException) => {
      throw problemError(
        `Port ${port} ${code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`}. Choose another.`,
        "--port",
      );
    });
    startTriggers(functions);
    console.log(
      `Sweepgrid is running at ${flags.http ? "http" : "https"}://localhost:${(server.address() as AddressInfo).port}`,
    );
  },
};

/** Passes HTTP requests to the functions whose routes they match. */
import { randomUUID } from "node:crypto";
import type { EventEmitter } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { problem } from "../../functions/http/problem";
import { CALLER_GONE, SERVICE_LIMITS } from "../../model";
import type { HostedFunction } from "./functionApp";

/** The route's parameters, or undefined if the path is not this route's. */
function match(route: string, path: string[]): Record<string, string> | undefined {
  const parts = route.split("/");
  if (parts.length !== path.length || parts.some((part, i) => !part.startsWith("{") && part !== path[i]))
    return undefined;
  return Object.fromEntries(parts.flatMap((part, i) => (part.startsWith("{") ? [[part.slice(1, -1), path[i]]] : [])));
}

/** Stops keeping bytes once there are enough for the function to see that the body is too large. */
function bodyOf(request: IncomingMessage, most: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      if (size > most) return;
      chunks.push(chunk);
      if ((size += chunk.length) > most) resolve(Buffer.concat(chunks));
    });
    request.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
    if (Number(request.headers["content-length"]) > most) resolve(Buffer.alloc(0));
  });
}

function refuse(response: ServerResponse, status: number, detail: string): void {
  response
    .writeHead(status, { "content-type": "application/problem+json" })
    .end(JSON.stringify(problem(status, detail)));
}

async function answer(functions: HostedFunction[], request: IncomingMessage, response: ServerResponse): Promise<void> {
  const url = new URL(`http://localhost${request.url}`);
  const path = url.pathname.slice(1).split("/").map(decodeURIComponent);
  const routed = functions.filter(({ trigger }) => trigger.route && match(trigger.route, path));
  const target = routed.find(({ trigger }) => trigger.methods?.includes(request.method ?? ""));
  if (routed.length === 0)
    return refuse(response, 404, "There is nothing here. The routes are listed at /api/openapi.json.");
  if (!target)
    return refuse(response, 405, `This route takes ${routed.flatMap(({ trigger }) => trigger.methods).join(" or ")}.`);
  const id = (request.headers[CALLER_GONE.header] = randomUUID());
  response.on("close", () => response.writableEnded || (process as EventEmitter).emit(CALLER_GONE.event, id));
  const http = {
    url: url.href,
    method: request.method,
    headers: Object.fromEntries(Object.entries(request.headers).map(([name, value]) => [name, String(value)])),
    params: match(target.trigger.route ?? "", path),
    body: {
      bytes: await bodyOf(
        request,
        target.trigger.route === "api/downloads" ? SERVICE_LIMITS.downloadBytes : SERVICE_LIMITS.bodyBytes,
      ),
    },
  };
  const { statusCode = "500", headers, body } = (await target.invoke({ http })).returnValue?.http ?? {};
  response.writeHead(Number(statusCode), headers).end(body?.bytes);
}

export const listenerFor =
  (functions: HostedFunction[]): RequestListener =>
  (request, response) =>
    void answer(functions, request, response).catch(() => refuse(response, 400, "The request could not be read."));

/** What every HTTP function shares: the access checks, the body's limit, and failures as problem details. */
import { app, type HttpMethod, type HttpRequest, type HttpResponseInit } from "@azure/functions";
import { CALLER_GONE, messageOf, SERVICE_LIMITS } from "../../model";
import { callerOf, checkLocal } from "./access";
import { forLog, problemOf, problemResponse, Refusal } from "./problem";

type Answer = HttpResponseInit | Promise<HttpResponseInit>;

const ALWAYS = { "cache-control": "no-store", "x-content-type-options": "nosniff", "referrer-policy": "no-referrer" };

/** A route that needs no sign-in. It must give away nothing about any scenario. */
export function openRoute(
  name: string,
  method: HttpMethod,
  route: string,
  answer: (request: HttpRequest) => Answer,
): void {
  app.http(name, {
    methods: [method],
    route,
    // A function key would have to ship inside the add-in, so tokens are checked in code instead.
    authLevel: "anonymous",
    async handler(request, context) {
      let response: HttpResponseInit;
      try {
        checkLocal(request);
        response = await answer(request);
      } catch (error) {
        const details = problemOf(error);
        if (details.status >= 500) context.error(`${name} failed with ${details.status}: ${forLog(error)}`);
        response = problemResponse(details);
      }
      return { ...response, headers: { ...ALWAYS, ...response.headers } };
    },
  });
}

export function guardedRoute(
  name: string,
  method: HttpMethod,
  route: string,
  answer: (request: HttpRequest, caller: string) => Answer,
): void {
  openRoute(name, method, route, async (request) => answer(request, await callerOf(request)));
}

export async function bytesOf(request: HttpRequest, most: number): Promise<ArrayBuffer> {
  const tooLarge = new Refusal(413, `The request is larger than ${most / 1e6} MB, which is the limit.`);
  if (Number(request.headers.get("content-length")) > most) throw tooLarge;
  const bytes = await request.arrayBuffer();
  if (bytes.byteLength > most) throw tooLarge;
  return bytes;
}

const callers = new Map<string, AbortController>();
process.on(CALLER_GONE.event, (id: string) => callers.get(id)?.abort());

/** Runs some work with a signal that aborts if the caller goes away. Azure's host never says so, and the local one does. */
export async function whileCallerWaits<T>(request: HttpRequest, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const [id, gone] = [request.headers.get(CALLER_GONE.header), new AbortController()];
  if (id) callers.set(id, gone);
  try {
    return await work(gone.signal);
  } finally {
    callers.delete(id ?? "");
  }
}

export async function bodyOf(request: HttpRequest): Promise<unknown> {
  const bytes = await bytesOf(request, SERVICE_LIMITS.bodyBytes);
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Refusal(400, `The request is not JSON in UTF-8: ${messageOf(error)}`);
  }
}

export const jsonText = (body: string): HttpResponseInit => ({ body, headers: { "content-type": "application/json" } });

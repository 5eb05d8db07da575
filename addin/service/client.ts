/** Calls the service. Its address is always the add-in's own: nothing in a workbook can change where data goes. */
import { type Health, InputError, type ProblemDetails } from "../../model";
import { describeActivity } from "../state";
import { pause } from "./pause";
import { tokenFor } from "./signIn";

const QUICK_SECONDS = 30;
const MAX_TRIES_WHEN_BUSY = 6;

/** The message is for the user. `status` is 0 if there was no answer. */
export class ServiceError extends Error {
  constructor(
    message: string,
    readonly status = 0,
  ) {
    super(message);
  }
}

export class Cancelled extends Error {}

export interface Call {
  body?: unknown;
  /** How long to wait for an answer. */
  seconds?: number;
  signal?: AbortSignal;
}

export const errorOf = ({ errors, detail, status }: ProblemDetails): Error =>
  errors
    ? new InputError(errors.map(({ steps, detail: message }) => ({ path: steps, message })))
    : new ServiceError(detail, status);

async function send(
  method: string,
  route: string,
  { body, seconds = QUICK_SECONDS, signal }: Call,
  token?: string,
): Promise<[Response, unknown]> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, 1000 * seconds);
  signal?.addEventListener("abort", abort);
  try {
    if (signal?.aborted) abort();
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && {
        "content-type": body instanceof Blob ? "application/octet-stream" : "application/json",
      }),
    };
    const response = await fetch(`/api/${route}`, {
      method,
      headers,
      body: body instanceof Blob ? body : JSON.stringify(body),
      signal: stop.signal,
    });
    const text = await response.text();
    return [response, /json/.test(response.headers.get("content-type") ?? "") ? JSON.parse(text) : undefined];
  } catch {
    if (signal?.aborted) throw new Cancelled();
    if (stop.signal.aborted)
      throw new ServiceError(
        `The Sweepgrid service did not answer within ${Math.round(seconds)} s. Nothing was changed. Try again later.`,
      );
    throw new ServiceError(
      "The Sweepgrid service cannot be reached. Nothing was changed. Check your connection, and that the service is running.",
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

async function request<T>(method: string, route: string, call: Call, signIn: Health["signIn"]): Promise<T> {
  for (let tries = 1, renew = false; ; tries++) {
    const [{ ok, status, headers }, answer] = await send(
      method,
      route,
      call,
      signIn ? await tokenFor(signIn, renew) : undefined,
    );
    if (ok && answer) return answer as T;
    const details = answer as ProblemDetails | undefined;
    renew = status === 401 && tries === 1;
    if (status === 429 && tries < MAX_TRIES_WHEN_BUSY) {
      const seconds = Math.min(120, Number(headers.get("retry-after")) || 5);
      describeActivity({ detail: `The service is busy. Trying again in ${seconds} s.` });
      await pause(seconds, call.signal);
    } else if (!renew || !signIn)
      throw details?.detail
        ? errorOf(details)
        : new ServiceError(`The Sweepgrid service is not working (status ${status}). Nothing was changed.`, status);
  }
}

export interface Service {
  hasJobs: boolean;
  signsIn: boolean;
  call<T>(method: string, route: string, call?: Call): Promise<T>;
}

export async function connect(signal?: AbortSignal): Promise<Service> {
  const { jobs, signIn } = await request<Health>("GET", "health", { signal }, null);
  return {
    hasJobs: jobs === "on",
    signsIn: signIn !== null,
    call: (method, route, call = {}) => request(method, route, call, signIn),
  };
}

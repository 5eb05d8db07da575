/** Every failure as RFC 9457 problem details. */
import { STATUS_CODES } from "node:http";
import type { HttpResponseInit } from "@azure/functions";
import { InputError, pathText, type ProblemDetails } from "../../model";
import { Abandoned, Busy, ThreadFailure } from "../thread/solverThread";

const RETRY_AFTER_SECONDS = 5;

/** A request that is refused, with the status to say so by. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail);
  }
}

export const problem = (status: number, detail: string): ProblemDetails => ({
  type: "about:blank",
  title: STATUS_CODES[status] ?? "Error",
  status,
  detail,
  ...(status === 429 && { retryAfterSeconds: RETRY_AFTER_SECONDS }),
});

export function problemOf(error: unknown): ProblemDetails {
  if (error instanceof Refusal) return problem(error.status, error.message);
  if (error instanceof Busy) return problem(429, "The service is busy with other solves. Try again shortly.");
  if (error instanceof Abandoned) return problem(408, "The solve was given up, since its caller had gone.");
  if (error instanceof ThreadFailure) return problem(500, error.message);
  if (!(error instanceof InputError))
    return problem(500, "The service failed. If it happens again, tell its administrator.");
  const errors = error.issues.map(({ path, message }) => ({
    path: pathText(path),
    pointer: path.map((step) => `/${String(step).replaceAll("~", "~0").replaceAll("/", "~1")}`).join(""),
    steps: path,
    detail: message,
  }));
  return { ...problem(400, new InputError(error.issues.slice(0, 10)).message), errors };
}

export const problemResponse = (details: ProblemDetails): HttpResponseInit => ({
  status: details.status,
  headers: {
    "content-type": "application/problem+json",
    ...(details.retryAfterSeconds && { "retry-after": String(details.retryAfterSeconds) }),
    ...(details.status === 401 && { "www-authenticate": "Bearer" }),
  },
  body: JSON.stringify(details),
});

/** An error's kind and where it was thrown. Its message may quote coordinates, so that is never logged. */
export function forLog(error: unknown): string {
  const { name, code, stack, cause } = (error ?? {}) as NodeJS.ErrnoException;
  const frames = (stack ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  return [
    [name, code].filter(Boolean).join(" "),
    ...frames,
    ...(cause instanceof Object ? [`caused by ${forLog(cause)}`] : []),
  ].join("\n");
}

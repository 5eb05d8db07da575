/** What the service and its clients agree on, beyond scenarios and plans. */
import type { Issue } from "./errors/inputError";
import type { Progress } from "./plan/plan";
import type { WhatIf } from "./timetable/decisions";
import type { AnyPlan } from "./timetable/timetable";

export const SERVICE_LIMITS = {
  bodyBytes: 5_000_000,
  batchScenarios: 50,
  /** Azure ends an HTTP request after 230 s. Longer solves go through jobs. */
  directSeconds: 180,
  waitingSolves: 32,
  queuedScenarios: 500,
  /** An export that is kept for a browser to fetch, and for how long. */
  downloadBytes: 50_000_000,
  downloadMinutes: 10,
} as const;

/** RFC 9457. */
export interface ProblemDetails {
  type: "about:blank";
  title: string;
  status: number;
  detail: string;
  /** `path` is for people, `pointer` is RFC 6901, and `steps` is the same place as a list. */
  errors?: { path: string; pointer: string; steps: Issue["path"]; detail: string }[];
  retryAfterSeconds?: number;
}

export interface SignIn {
  authority: string;
  clientId: string;
  scope: string;
}

export const STREET_TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

export interface Health {
  status: "ok";
  jobs: "on" | "off";
  /** Null if no token is needed, or none can be had. */
  signIn: SignIn | null;
  /** The map's tile server, if an administrator has set one. */
  tiles?: { url: string; credit: string };
  /** Whether a user may switch on the public street map. */
  streetMap?: boolean;
  limits: typeof SERVICE_LIMITS;
}

/** Empty while the scenario waits. */
export interface JobEntry {
  plan?: AnyPlan;
  whatIf?: WhatIf;
  error?: ProblemDetails;
  progress?: Progress;
}

export interface JobStatus {
  id: string;
  state: "queued" | "running" | "done" | "failed" | "cancelled";
  progress: { finished: number; total: number };
  expiresAt: string;
  results: JobEntry[];
}

export const isJobId = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);

/** Only the kinds of file that Sweepgrid exports are ever handed to a browser. */
export const isExportName = (name: string): boolean =>
  /^[^/\\\p{Cc}]{1,100}\.(kml|geojson|json|csv|ics|zip|pdf)$/u.test(name);

/** The local host gives each request an id in this header, and emits the event with that id if its caller goes away. */
export const CALLER_GONE = { header: "x-sweepgrid-request", event: "sweepgridCallerGone" };

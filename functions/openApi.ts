/** The API's description, made from the schemas that check its input. */
import * as z from "zod";
import project from "../package.json";
import {
  type Health,
  type JobStatus,
  missionsSchema,
  planSchema,
  type ProblemDetails,
  progressSchema,
  recheckSchema,
  replanSchema,
  scenarioSchema,
  SERVICE_LIMITS,
  timetableRecheckSchema,
  timetableSchema,
  whatIfSchema,
} from "../model";
import { openRoute } from "./http/route";

const [number, text] = [z.number(), z.string()];

const problemSchema = z.object({
  type: z.literal("about:blank"),
  title: text,
  status: number,
  detail: text,
  errors: z
    .array(z.object({ path: text, pointer: text, steps: z.array(z.union([text, number])), detail: text }))
    .optional(),
  retryAfterSeconds: number.optional(),
}) satisfies z.ZodType<ProblemDetails>;

const anyPlanSchema = z.union([planSchema, timetableSchema]);

const jobSchema = z.object({
  id: text,
  state: z.enum(["queued", "running", "done", "failed", "cancelled"]),
  progress: z.object({ finished: number, total: number }),
  expiresAt: text,
  results: z.array(
    z.object({
      plan: anyPlanSchema.optional(),
      whatIf: whatIfSchema.optional(),
      error: problemSchema.optional(),
      progress: progressSchema.optional(),
    }),
  ),
}) satisfies z.ZodType<JobStatus>;

const healthSchema = z.object({
  status: z.literal("ok"),
  jobs: z.enum(["on", "off"]),
  signIn: z.object({ authority: text, clientId: text, scope: text }).nullable(),
  tiles: z.object({ url: text, credit: text }).optional(),
  streetMap: z.boolean().optional(),
  limits: z.record(text, number),
}) satisfies z.ZodType<Omit<Health, "limits">>;

const batchSchema = z.strictObject({ scenarios: z.array(scenarioSchema).min(1).max(SERVICE_LIMITS.batchScenarios) });

const FILE = { "application/octet-stream": {} };

const SCHEMAS = {
  Scenario: scenarioSchema,
  Recheck: recheckSchema,
  Batch: batchSchema,
  Work: z.union([batchSchema, z.strictObject({ replan: replanSchema }), z.strictObject({ whatIf: scenarioSchema })]),
  Download: z.object({ url: text, expiresAt: text }),
  Plan: planSchema,
  Timetable: timetableSchema,
  AnyPlan: anyPlanSchema,
  TimetableRecheck: timetableRecheckSchema,
  AnyRecheck: z.union([recheckSchema, timetableRecheckSchema]),
  Replan: replanSchema,
  WhatIf: whatIfSchema,
  GridTangle: z.array(z.array(number).length(3)),
  Missions: missionsSchema,
  Started: z.object({ id: text }),
  Job: jobSchema,
  Health: healthSchema,
  Problem: problemSchema,
};

type Name = keyof typeof SCHEMAS;

const content = (name: Name, type = "application/json"): object => ({
  [type]: { schema: { $ref: `#/components/schemas/${name}` } },
});

const operation = (
  operationId: string,
  summary: string,
  answer: Name,
  { body, status = 200 }: { body?: Name; status?: number } = {},
): object => ({
  operationId,
  summary,
  ...(body && { requestBody: { required: true, content: content(body) } }),
  responses: {
    [status]: { description: answer, content: content(answer) },
    default: {
      description: "What went wrong. A 429 has Retry-After.",
      content: content("Problem", "application/problem+json"),
    },
  },
});

function document(): object {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { io: "input", uri: (id) => `#/components/schemas/${id}` });
  for (const schema of Object.values(schemas)) delete schema.$id;
  const id = { name: "id", in: "path", required: true, schema: { type: "string", format: "uuid" } };
  const plans = {
    name: "plans",
    in: "query",
    schema: { type: "boolean", default: true },
    description: "false leaves the plans out",
  };
  return {
    openapi: "3.1.0",
    info: {
      title: "Sweepgrid",
      version: project.version,
      description: "Plans UAV coverage of an area. Lengths are km and times are hours.",
    },
    security: [{ entra: [] }],
    paths: {
      "/api/health": { get: { ...operation("health", "What the service offers", "Health"), security: [] } },
      "/api/solve": { post: operation("solve", "Solve one scenario", "AnyPlan", { body: "Scenario" }) },
      "/api/recheck": {
        post: operation("recheck", "Fly given regions, or a timetable's routes, again", "AnyPlan", {
          body: "AnyRecheck",
        }),
      },
      "/api/replan": {
        post: operation("replan", "Plan a timetable again from some hour on", "Timetable", { body: "Replan" }),
      },
      "/api/whatif": {
        post: operation("whatIf", "Try other fleets, limits, bases and winds", "WhatIf", { body: "Scenario" }),
      },
      "/api/gridtangle": {
        post: operation("gridTangle", "A scenario in the thesis's layout", "GridTangle", { body: "Scenario" }),
      },
      "/api/missions": {
        post: operation("missions", "A plan's sorties, as an autopilot's steps", "Missions", { body: "AnyPlan" }),
      },
      "/api/downloads": {
        post: {
          ...operation("keepDownload", "Keep an export for a browser to fetch", "Download", { status: 201 }),
          parameters: [{ name: "name", in: "query", required: true, schema: { type: "string" } }],
          requestBody: { required: true, content: FILE },
        },
      },
      "/api/downloads/{id}": {
        parameters: [id],
        get: {
          operationId: "readDownload",
          summary: "Fetch that export",
          security: [],
          responses: { 200: { description: "The file", content: FILE } },
        },
      },
      "/api/jobs": {
        post: operation("startJob", "Start a batch, a replan or a what-if", "Started", { body: "Work", status: 202 }),
      },
      "/api/jobs/{id}": {
        parameters: [id],
        get: { ...operation("readJob", "A job's progress and results", "Job"), parameters: [plans] },
        delete: operation("cancelJob", "Cancel a job, keeping the best plans so far", "Job"),
      },
    },
    components: { schemas, securitySchemes: { entra: { type: "http", scheme: "bearer", bearerFormat: "JWT" } } },
  };
}

openRoute("openApi", "GET", "api/openapi.json", () => ({ jsonBody: document() }));

/**
 * A job's blobs, under its id: `job`, then for each scenario `scenario-N`, `progress-N` and `result-N`, and `cancel`.
 * A what-if has one scenario, and also `task-N` and `row-N` for each of its rows.
 * Nothing is ever read, changed and written back, so workers need no locks. A result can be created only once.
 */
import type { Answered, RowTask } from "../../planner";
import type { ContainerClient } from "@azure/storage-blob";
import type { JobEntry, JobStatus, Progress } from "../../model";
import { storage } from "./storage";

export interface JobRecord {
  version: 1;
  owner: string;
  /** A batch of solves if left out. */
  kind?: "replan" | "whatIf";
  total: number;
  expiresAt: string;
}

/** A queue message. Scenarios can be larger than one may be, so it only points at one. */
export interface Ticket {
  version: 1;
  job: string;
  index: number;
  /** Of a what-if: which row after the first, and how many of those there are. */
  row?: { index: number; count: number };
}

const hasStatus = (error: unknown, ...codes: number[]): boolean =>
  codes.includes((error as { statusCode?: number }).statusCode ?? 0);

export class Job {
  private constructor(
    readonly id: string,
    readonly record: JobRecord,
    private readonly blobs: ContainerClient,
  ) {}

  static async create(id: string, record: JobRecord): Promise<Job> {
    const job = new Job(id, record, (await storage()).blobs);
    await job.put("job", JSON.stringify(record));
    return job;
  }

  /** Undefined if there is none, or it has expired. */
  static async find(id: string): Promise<Job | undefined> {
    const { blobs } = await storage();
    const record = await readJson<JobRecord>(blobs, `${id}/job`);
    return record && Date.parse(record.expiresAt) > Date.now() ? new Job(id, record, blobs) : undefined;
  }

  private async put(name: string, text: string, options = {}): Promise<void> {
    await this.blobs.getBlockBlobClient(`${this.id}/${name}`).upload(text, Buffer.byteLength(text), options);
  }

  private has(name: string): Promise<boolean> {
    return this.blobs.getBlobClient(`${this.id}/${name}`).exists();
  }

  putScenario = (index: number, scenario: unknown): Promise<void> =>
    this.put(`scenario-${index}`, JSON.stringify(scenario));
  scenario = (index: number): Promise<unknown> => readJson(this.blobs, `${this.id}/scenario-${index}`);
  putProgress = (index: number, progress?: Progress): Promise<void> =>
    this.put(`progress-${index}`, JSON.stringify({ progress }));
  hasStarted = (index: number): Promise<boolean> => this.has(`progress-${index}`);
  hasResult = (index: number): Promise<boolean> => this.has(`result-${index}`);
  putTask = (row: number, task: RowTask): Promise<void> => this.put(`task-${row}`, JSON.stringify(task));
  task = (row: number): Promise<RowTask | undefined> => readJson(this.blobs, `${this.id}/task-${row}`);
  putRow = (row: number, json: string): Promise<void> => this.put(`row-${row}`, json);
  hasRow = (row: number): Promise<boolean> => this.has(`row-${row}`);
  row = (row: number): Promise<Answered | undefined> => readJson(this.blobs, `${this.id}/row-${row}`);
  cancel = (): Promise<void> => this.put("cancel", "{}");
  isCancelled = (): Promise<boolean> => this.has("cancel");

  /** The first result for a scenario stands, and later ones are dropped. */
  async finish(index: number, result: { planJson: string } | Pick<JobEntry, "error">): Promise<void> {
    const [kind, text] =
      "planJson" in result
        ? ["plan", `{"${this.record.kind === "whatIf" ? "whatIf" : "plan"}":${result.planJson}}`]
        : ["error", JSON.stringify(result)];
    try {
      await this.put(`result-${index}`, text, { conditions: { ifNoneMatch: "*" }, metadata: { kind } });
    } catch (error) {
      if (!hasStatus(error, 409, 412)) throw error;
    }
  }

  /** Plans can be large, so a caller that is only watching may leave them out. */
  async status(withPlans: boolean): Promise<JobStatus> {
    const { id, blobs, record } = this;
    const kinds = new Map<string, string | undefined>();
    for await (const blob of blobs.listBlobsFlat({ prefix: `${id}/`, includeMetadata: true }))
      kinds.set(blob.name.slice(id.length + 1), blob.metadata?.kind);
    const outcomes = Array.from({ length: record.total }, (_, i) => kinds.get(`result-${i}`));
    const results = await Promise.all(
      outcomes.map(async (outcome, i): Promise<JobEntry> => {
        const name = `${outcome ? "result" : "progress"}-${i}`;
        const wanted = kinds.has(name) && (withPlans || outcome !== "plan");
        return (wanted && (await readJson<JobEntry>(blobs, `${id}/${name}`))) || {};
      }),
    );
    const finished = outcomes.filter(Boolean).length;
    const started = [...kinds.keys()].some((name) => name.startsWith("progress-"));
    const ended = outcomes.includes("plan") ? "done" : "failed";
    const state = kinds.has("cancel")
      ? "cancelled"
      : finished === record.total
        ? ended
        : started
          ? "running"
          : "queued";
    return { id, state, progress: { finished, total: record.total }, expiresAt: record.expiresAt, results };
  }
}

async function readJson<T>(blobs: ContainerClient, name: string): Promise<T | undefined> {
  try {
    // One request, so that a blob that is rewritten meanwhile is read whole, old or new.
    const { readableStreamBody = [] } = await blobs.getBlobClient(name).download();
    const chunks: Buffer[] = [];
    for await (const chunk of readableStreamBody) chunks.push(chunk as Buffer);
    return JSON.parse(Buffer.concat(chunks).toString()) as T;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}

/** Deletes the blobs of every job that has expired. Returns how many jobs. */
export async function deleteExpired(): Promise<number> {
  const { blobs } = await storage();
  let deleted = 0;
  for await (const folder of blobs.listBlobsByHierarchy("/")) {
    if (await Job.find(folder.name.replace(/\/$/, ""))) continue;
    for await (const blob of blobs.listBlobsFlat({ prefix: folder.name }))
      await blobs.getBlobClient(blob.name).deleteIfExists();
    deleted++;
  }
  return deleted;
}

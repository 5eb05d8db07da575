/**
 * Runs solves one at a time on a reused thread, so that the caller stays responsive and a runaway solve can be ended.
 */
import { Worker } from "node:worker_threads";
import { InputError, type Progress } from "../../model";
import type { Errand, Reply } from "./messages";

/** WebAssembly never gives memory back, so a thread that has worked this long is replaced. */
const RETIRE_AFTER_MS = 5000;

/** The searches make many short-lived objects, and with less room for them a tenth of the time goes on clearing up. */
const YOUNG_MEGABYTES = 96;

/** The thread crashed, ran out of memory or overran. The message is for the user. */
export class ThreadFailure extends Error {}

/** The solve was cancelled, and had no plan to give in the time that its caller would wait. */
export class Abandoned extends Error {}

/** Too many solves are waiting, or this one waited too long. */
export class Busy extends Error {}

export interface ThreadOptions {
  file: string;
  megabytes?: number;
  maxWaiting?: number;
  /** How long past its time limit a solve may run, to start up and to write its plan out. */
  graceSeconds?: number;
}

export interface RunOptions {
  timeLimitSeconds: number;
  maxWaitSeconds?: number;
  /** Aborting it ends the search, and the best plan so far is still returned. */
  signal?: AbortSignal;
  /** How long to wait for that plan, before the thread is ended without it. */
  patienceSeconds?: number;
  onProgress?(progress: Progress): void;
}

export class SolverThread {
  private worker?: Worker;
  private busy = false;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly options: ThreadOptions) {}

  /** The plan, as JSON text. @throws InputError, Busy, Abandoned or ThreadFailure */
  async run(kind: Errand["kind"], input: unknown, options: RunOptions): Promise<string> {
    await this.turn(options.maxWaitSeconds);
    try {
      return await this.runNow(kind, input, options);
    } finally {
      const [next] = this.waiting;
      this.busy = this.waiting.delete(next);
      next?.();
    }
  }

  /** Frees the thread's memory. A later run starts another. */
  close(): void {
    if (this.worker) this.retire(this.worker);
  }

  private turn(maxWaitSeconds = 1e6): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.busy) return resolve(void (this.busy = true));
      if (this.waiting.size >= (this.options.maxWaiting ?? Infinity)) return reject(new Busy());
      const go = (): void => resolve(clearTimeout(timer));
      const timer = setTimeout(() => this.waiting.delete(go) && reject(new Busy()), 1000 * maxWaitSeconds);
      this.waiting.add(go);
    });
  }

  private start(): Worker {
    const worker = new Worker(this.options.file, {
      resourceLimits: {
        maxOldGenerationSizeMb: this.options.megabytes ?? 640,
        maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
      },
    });
    // An error with no listener would end the whole process.
    worker.on("error", () => this.retire(worker)).on("exit", () => this.retire(worker));
    return worker;
  }

  private retire(worker: Worker): void {
    if (this.worker === worker) this.worker = undefined;
    void worker.terminate();
  }

  private runNow(
    kind: Errand["kind"],
    input: unknown,
    { timeLimitSeconds, signal, patienceSeconds, onProgress }: RunOptions,
  ): Promise<string> {
    const worker = (this.worker ??= this.start());
    const errand: Errand = { kind, input, cancel: new SharedArrayBuffer(1) };
    const started = performance.now();
    return new Promise((resolve, reject) => {
      let patience: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        Atomics.store(new Uint8Array(errand.cancel), 0, 1);
        if (patienceSeconds !== undefined)
          patience = setTimeout(() => reject((finish(false), new Abandoned())), 1000 * patienceSeconds);
      };
      const finish = (healthy: boolean): void => {
        clearTimeout(timer);
        clearTimeout(patience);
        signal?.removeEventListener("abort", cancel);
        worker.off("message", onReply).off("error", onError).off("exit", onError).unref();
        if (!healthy || performance.now() - started > RETIRE_AFTER_MS) this.retire(worker);
      };
      const fail = (message: string, cause?: unknown): void =>
        reject((finish(false), new ThreadFailure(message, { cause })));
      const onError = (cause: unknown): void =>
        (cause as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY"
          ? fail("The solver ran out of memory. Try fewer points or a longer revisit limit.", cause)
          : fail("The solver stopped unexpectedly. If it happens again, please report this scenario.", cause);
      const onReply = (reply: Reply): void => {
        if ("progress" in reply) return onProgress?.(reply.progress);
        finish(true);
        if ("issues" in reply) reject(new InputError(reply.issues));
        else resolve(reply.json);
      };
      const allowedSeconds = 1.1 * timeLimitSeconds + (this.options.graceSeconds ?? 15);
      const timer = setTimeout(
        () =>
          fail(
            "The solver ran far past its time limit and was stopped. Raise the time limit, or plan a smaller area, with fewer no-fly zones or a wider swath.",
          ),
        1000 * allowedSeconds,
      );
      worker.on("message", onReply).on("error", onError).on("exit", onError);
      if (signal?.aborted) cancel();
      signal?.addEventListener("abort", cancel);
      worker.postMessage(errand);
    });
  }
}

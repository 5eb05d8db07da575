const fs = require("node:fs");
const path = require("node:path");
const { Abandoned, Busy, SolverThread } = require("../../functions/thread/solverThread");
const { scratchFolder } = require("../support/processes");

const file = path.join(scratchFolder(), "unruly.js");
fs.writeFileSync(
  file,
  `const { parentPort, threadId } = require("node:worker_threads");
  parentPort.on("message", ({ input }) => {
    if (input === "throw") throw new Error("broken");
    if (input === "exit") process.exit(1);
    while (input === "spin");
    parentPort.postMessage({ json: String(threadId) });
  });`,
);
afterAll(() => fs.rmSync(path.dirname(file), { recursive: true }));

const patient = { timeLimitSeconds: 60 };

test.each([
  ["spin", /past its time limit/, 0.2],
  ["throw", /stopped unexpectedly/, 60],
  ["exit", /stopped unexpectedly/, 60],
])(
  "a thread is reused, until a solve that goes on to %s costs one request and has it replaced",
  async (input, message, timeLimitSeconds) => {
    const thread = new SolverThread({ file, graceSeconds: 0 });
    const first = await thread.run("solve", "", patient);
    expect(await thread.run("solve", "", patient)).toBe(first);
    const [failing, waiting] = [thread.run("solve", input, { timeLimitSeconds }), thread.run("solve", "", patient)];
    await expect(failing).rejects.toThrow(message);
    expect(await waiting).not.toBe(first);
  },
);

test("a solve that has waited too long is turned away, and the line moves on", async () => {
  const thread = new SolverThread({ file, graceSeconds: 0 });
  const results = await Promise.allSettled([
    thread.run("solve", "spin", { timeLimitSeconds: 0.5 }),
    thread.run("solve", "", { ...patient, maxWaitSeconds: 0.01 }),
    thread.run("solve", "", patient),
  ]);
  expect(results.slice(1)).toEqual([
    { status: "rejected", reason: expect.any(Busy) },
    { status: "fulfilled", value: expect.any(String) },
  ]);
});

test("a cancelled solve that does not stop is ended, and the next one runs", async () => {
  const thread = new SolverThread({ file });
  const cancelled = thread.run("solve", "spin", { ...patient, signal: AbortSignal.abort(), patienceSeconds: 0.1 });
  await expect(cancelled).rejects.toThrow(Abandoned);
  expect(await thread.run("solve", "", patient)).toMatch(/^\d+$/);
  thread.close();
});

// The built function app on loopback: its speed when warm, and a load that is bounded in count and time.
const { execFileSync } = require("node:child_process");
const { generateScenario } = require("../../dist/planner");
const { startService } = require("../support/processes");
const { median, quantile, seconds, seeds, table } = require("./table");

const [REQUESTS, AT_ONCE, BAD_EVERY, GIVE_UP_MS] = [1000, 20, 10, 600_000];

async function timedSolve(service, body, signal) {
  const start = performance.now();
  const response = await fetch(`${service.url}/api/solve`, { method: "POST", body: JSON.stringify(body), signal });
  return { status: response.status, answer: await response.json(), seconds: (performance.now() - start) / 1000 };
}

async function warm(service) {
  const times = [];
  for (const seed of seeds(45)) times.push((await timedSolve(service, generateScenario({ seed }))).seconds);
  table("15 points, warm function", "Median", "Longest")(
    "40 scenarios",
    seconds(median(times.slice(5))),
    seconds(Math.max(...times.slice(5))),
  );
}

async function load(service) {
  const megabytes = () => Math.round(execFileSync("ps", ["-o", "rss=", "-p", service.child.pid]) / 1024);
  const [waiting, times, memory, signal] = [seeds(REQUESTS), [], [], AbortSignal.timeout(GIVE_UP_MS)];
  const start = performance.now();
  let right = 0;
  const client = async () => {
    for (let seed = waiting.shift(); seed; seed = waiting.shift()) {
      const [scenario, bad] = [generateScenario({ seed }), seed % BAD_EVERY === 0];
      const {
        status,
        answer,
        seconds: time,
      } = await timedSolve(service, bad ? { ...scenario, missionHours: -1 } : scenario, signal);
      // Each answer must be that of its own request.
      right += bad
        ? status === 400
        : status === 200 &&
          scenario.points.every(({ x, y }, i) => answer.points[i].x === x && answer.points[i].y === y);
      if (times.push(time) % (REQUESTS / 5) === 0) memory.push(megabytes());
    }
  };
  await Promise.all(seeds(AT_ONCE).map(client));
  const row = table(
    "Requests",
    "Answered rightly",
    "In all",
    "Median",
    "95th percentile",
    `Memory after each ${REQUESTS / 5}`,
  );
  row(
    REQUESTS,
    right,
    seconds((performance.now() - start) / 1000),
    seconds(median(times)),
    seconds(quantile(times, 0.95)),
    `${memory.join(", ")} MB`,
  );
  if (right < REQUESTS) throw new Error(`${REQUESTS - right} requests were lost or answered wrongly.`);
}

module.exports = async () => {
  const service = await startService();
  try {
    await warm(service);
    await load(service);
  } finally {
    await service.stop();
  }
};

// OUTAGE_SECONDS=300 tries the full five minutes. The default outlasts the five tries that a message gets here.
const net = require("node:net");
const { once } = require("node:events");
const { setTimeout: sleep } = require("node:timers/promises");
const { request } = require("../support/http");
const { startAzurite, startService, until } = require("../support/processes");
const { unaligned } = require("../support/scenarios");

const SECONDS = Number(process.env.OUTAGE_SECONDS ?? 20);

test(
  "a job outlives an outage of blob storage",
  async () => {
    const azurite = await startAzurite();
    const [address, port] = /BlobEndpoint=http:\/\/127\.0\.0\.1:(\d+)/.exec(azurite.connectionString);
    const sockets = new Set();
    let isDown = false;
    const gate = net.createServer((socket) => {
      if (isDown) return socket.destroy();
      const behind = net.connect(port, "127.0.0.1");
      for (const end of [socket, behind]) sockets.add(end.on("error", () => {}));
      socket.pipe(behind).pipe(socket);
    });
    await once(gate.listen(0, "127.0.0.1"), "listening");
    const service = await startService({
      AzureWebJobsStorage: azurite.connectionString.replace(address, address.replace(port, gate.address().port)),
    });
    try {
      const { id } = (
        await request(service, "POST", "/api/jobs", {
          body: { scenarios: [{ ...unaligned(600), timeLimitSeconds: 2 }] },
        })
      ).json;
      const status = async () => (await request(service, "GET", `/api/jobs/${id}`)).json;
      await until(async () => (await status()).state === "running");
      isDown = true;
      for (const socket of sockets) socket.destroy();
      await sleep(1000 * SECONDS);
      isDown = false;
      await until(async () => (await status()).progress?.finished === 1);
      expect([(await status()).state, service.output()]).toEqual([
        "done",
        expect.not.stringContaining("A message from"),
      ]);
    } finally {
      await Promise.all([service.stop(), azurite.stop()]);
      gate.close();
    }
  },
  1000 * (SECONDS + 120),
);

// Azurite, the local stand-in for Azure Storage: on loopback, on free ports, in memory, with no telemetry.
const { randomBytes } = require("node:crypto");
const { startNode } = require("./child");

async function startAzurite() {
  const key = randomBytes(32).toString("base64");
  const start = (kind) => {
    const flags = [
      `--${kind}Host`,
      "127.0.0.1",
      `--${kind}Port`,
      "0",
      "--inMemoryPersistence",
      "--silent",
      "--disableTelemetry",
      "--skipApiVersionCheck",
    ];
    const env = { ...process.env, AZURITE_ACCOUNTS: `sweepgrid:${key}` };
    return startNode([require.resolve(`azurite/dist/src/${kind}/main.js`), ...flags], env, /listens on (http:\S+)/);
  };
  const [blob, queue] = await Promise.all([start("blob"), start("queue")]);
  const endpoints = `BlobEndpoint=${blob.match[1]}/sweepgrid;QueueEndpoint=${queue.match[1]}/sweepgrid`;
  return {
    connectionString: `DefaultEndpointsProtocol=http;AccountName=sweepgrid;AccountKey=${key};${endpoints}`,
    stop: () => Promise.all([blob.stop("SIGKILL"), queue.stop("SIGKILL")]),
  };
}

module.exports = { startAzurite };

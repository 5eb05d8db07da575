const path = require("node:path");
const { startNode } = require("./child");

const CLI = path.join(__dirname, "..", "dist", "cli", "index.js");

/** Runs `sweepgrid serve` with only the given settings, whatever this shell has set. */
async function startService(settings = {}, flags = ["--http", "--port", "0"], cli = CLI) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(AzureWebJobs|SWEEPGRID_|WEBSITE_)/i.test(name));
  const service = await startNode(
    [cli, "serve", ...flags],
    { ...Object.fromEntries(inherited), ...settings },
    /running at (\S+)\n/,
  );
  return { ...service, url: service.match[1].replace("localhost", "127.0.0.1") };
}

module.exports = { CLI, startService };

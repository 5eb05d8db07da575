// npm run bench [-- PART...]. Prints the tables of docs/benchmarks.md. Nothing else should be running.
const os = require("node:os");

const PARTS = {
  partition: "./partition",
  engines: "./engines",
  fleet: "./fleet",
  ground: "./ground",
  timetable: "./timetable",
  strain: "./strain",
  files: "./files",
  sorties: "./sorties",
  service: "./service",
  bundle: "./bundle",
  searches: "./searches",
};

async function main(names) {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    if (!PARTS[name]) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);
    console.log(`\n## ${name}`);
    await require(PARTS[name])();
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});

const { spawn } = require("node:child_process");
const { once } = require("node:events");

/** Starts a Node program and waits until its output matches `ready`. `output()` is all that it has printed. */
function startNode(args, env, ready) {
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "exit");
  let printed = "";
  const stop = async (signal = "SIGTERM") => {
    child.kill(signal);
    await exited;
  };
  return new Promise((resolve, reject) => {
    const onData = (chunk) => {
      const match = ready.exec((printed += chunk));
      if (match) resolve({ child, match, stop, output: () => printed });
    };
    child.stdout.on("data", onData);
    child.stderr.on("data", onData);
    exited.then(() => reject(new Error(printed.trim())), reject);
  });
}

module.exports = { startNode };

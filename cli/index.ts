/** The `sweepgrid` command. It exits 0 with an answer, 2 on bad input, and 1 if Sweepgrid itself fails. */
import { ThreadFailure } from "../functions/thread/solverThread";
import project from "../package.json";
import { InputError } from "../model";
import { ProblemError, problemError } from "../workbook";
import { type Command, helpFor, parseFlags } from "./command";
import { compare } from "./commands/compare";
import { exportPlan } from "./commands/export";
import { generate } from "./commands/generate";
import { gridTangle } from "./commands/gridTangle";
import { recheck } from "./commands/recheck";
import { replan } from "./commands/replan";
import { whatIf } from "./commands/whatIf";
import { serve } from "./commands/serve";
import { solve } from "./commands/solve";
import { say } from "./terminal";

const COMMANDS = new Map<string, Command>(
  Object.entries({
    generate,
    solve,
    compare,
    "what-if": whatIf,
    recheck,
    replan,
    export: exportPlan,
    gridtangle: gridTangle,
    serve,
  }),
);

const OVERVIEW = [
  "Usage: sweepgrid COMMAND [options]\n\nPlans how to keep an area under watch with camera UAVs.\n",
  ...[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}  ${summary}`),
  '\n"sweepgrid COMMAND --help" lists its options. To try it:\n',
  "  sweepgrid generate --out demo.xlsx\n  sweepgrid solve demo.xlsx --out demo.xlsx",
].join("\n");

const isHelp = (arg?: string): boolean => arg === "--help" || arg === "-h";

async function main([name, ...args]: string[]): Promise<void> {
  if (name === "help" && args.length > 0) return main([args[0], "--help"]);
  if (name === undefined || name === "help" || isHelp(name)) return console.log(OVERVIEW);
  if (name === "--version") return console.log(project.version);
  const command = COMMANDS.get(name);
  if (!command) throw problemError(`"${name}" is not a command. See "sweepgrid --help".`);
  if (args.some(isHelp)) return console.log(helpFor(name, command));
  await command.run(...parseFlags(name, command, args));
}

// A reader such as `head` may stop listening early. The file that was asked for must still be written.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

main(process.argv.slice(2)).catch((error: unknown) => {
  const isBadInput = error instanceof ProblemError || error instanceof InputError;
  process.exitCode = isBadInput ? 2 : 1;
  if (isBadInput || error instanceof ThreadFailure) say(error.message);
  if (!isBadInput) console.error(error instanceof ThreadFailure ? (error.cause ?? "") : error);
});

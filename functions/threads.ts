/** Direct solves and jobs have a thread each, so that a long job does not hold up a click. Each starts on first use. */
import path from "node:path";
import { SERVICE_LIMITS } from "../model";
import { settings } from "./settings";
import { SolverThread } from "./thread/solverThread";

const options = { file: path.join(__dirname, "thread.js"), megabytes: settings.threadMegabytes };

export const directThread = new SolverThread({ ...options, maxWaiting: SERVICE_LIMITS.waitingSolves });
export const jobThread = new SolverThread(options);

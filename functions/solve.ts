import { inputError, parseScenario, SERVICE_LIMITS } from "../model";
import { bodyOf, guardedRoute, jsonText } from "./http/route";
import { directThread } from "./threads";

/** Azure ends a request at 230 s. This leaves room for the thread's grace. */
const ANSWER_WITHIN_SECONDS = 210;

guardedRoute("solve", "POST", "api/solve", async (request) => {
  const scenario = parseScenario(await bodyOf(request));
  const { timeLimitSeconds } = scenario;
  const { directSeconds } = SERVICE_LIMITS;
  if (timeLimitSeconds > directSeconds)
    throw inputError(
      ["timeLimitSeconds"],
      `timeLimitSeconds is ${timeLimitSeconds}, but it must be at most ${directSeconds} unless it is run as a job.`,
    );
  const maxWaitSeconds = ANSWER_WITHIN_SECONDS - 1.1 * timeLimitSeconds;
  return jsonText(await directThread.run("solve", scenario, { timeLimitSeconds, maxWaitSeconds }));
});

import { inputError, parseReplan, parseScenario, type Scenario, SERVICE_LIMITS } from "../model";
import { bodyOf, guardedRoute, jsonText, whileCallerWaits } from "./http/route";
import { settings } from "./settings";
import { directThread } from "./threads";

/** Azure ends a request at 230 s. This leaves room for the thread's grace. */
const ANSWER_WITHIN_SECONDS = 210;

/** A route that searches for up to `times` the scenario's time limit. `parse` checks the body, and gives that limit. */
function searchRoute(name: "solve" | "replan" | "whatIf", times: number, parse: (body: unknown) => Scenario): void {
  guardedRoute(name, "POST", `api/${name.toLowerCase()}`, async (request) => {
    const body = await bodyOf(request);
    const { timeLimitSeconds: given } = parse(body);
    const most = SERVICE_LIMITS.directSeconds / times;
    if (given > most)
      throw inputError(
        ["timeLimitSeconds"],
        `timeLimitSeconds is ${given}, but it must be at most ${most}${name === "solve" ? " unless it is run as a job" : ""}.`,
      );
    const timeLimitSeconds = times * given;
    return jsonText(
      await whileCallerWaits(request, (signal) =>
        directThread.run(name, body, {
          signal,
          patienceSeconds: settings.cancelSeconds,
          timeLimitSeconds,
          maxWaitSeconds: ANSWER_WITHIN_SECONDS - 1.1 * timeLimitSeconds,
        }),
      ),
    );
  });
}

searchRoute("solve", 1, parseScenario);
searchRoute("replan", 1, (body) => parseReplan(body).scenario);
searchRoute("whatIf", 2, parseScenario);

import { parseScenario } from "../model";
import { bodyOf, guardedRoute, jsonText } from "./http/route";
import { directThread } from "./threads";

guardedRoute("gridTangle", "POST", "api/gridtangle", async (request) =>
  jsonText(
    await directThread.run("gridTangle", parseScenario(await bodyOf(request)), {
      timeLimitSeconds: 10,
      maxWaitSeconds: 190,
    }),
  ),
);

import { parseRecheck } from "../model";
import { bodyOf, guardedRoute, jsonText } from "./http/route";
import { directThread } from "./threads";

guardedRoute("recheck", "POST", "api/recheck", async (request) =>
  jsonText(
    await directThread.run("recheck", parseRecheck(await bodyOf(request)), {
      timeLimitSeconds: 10,
      maxWaitSeconds: 190,
    }),
  ),
);

import { type Health, SERVICE_LIMITS } from "../model";
import { signIn } from "./http/access";
import { openRoute } from "./http/route";
import { jobsAreOn, settings } from "./settings";

openRoute("health", "GET", "api/health", () => ({
  jsonBody: {
    status: "ok",
    jobs: jobsAreOn ? "on" : "off",
    signIn,
    tiles: settings.tiles,
    streetMap: settings.streetMap,
    limits: SERVICE_LIMITS,
  } satisfies Health,
}));

/** The files that a plan can be exported as, by extension. */
import { strToU8, zipSync } from "fflate";
import type { Missions, Plan } from "../../model";
import { geoJsonOf } from "./geoJson";
import { kmlOf } from "./kml";
import { missionFiles, type MissionOptions } from "./missions";

export const EXPORTS = {
  json: (plan) => strToU8(`${JSON.stringify(plan)}\n`),
  geojson: (plan) => strToU8(geoJsonOf(plan)),
  kml: (plan) => strToU8(kmlOf(plan)),
} satisfies Record<string, (plan: Plan) => Uint8Array>;

export type ExportKind = keyof typeof EXPORTS;

export const missionZip = (plan: Plan, missions: Missions, options?: MissionOptions): Uint8Array =>
  zipSync(
    Object.fromEntries(Array.from(missionFiles(plan, missions, options), ([name, text]) => [name, strToU8(text)])),
    { level: 2 },
  );

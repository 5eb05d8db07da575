/** The files that a plan can be exported as, by extension. */
import { strToU8, zipSync } from "fflate";
import type { Plan } from "../../model";
import { geoJsonOf } from "./geoJson";
import { kmlOf } from "./kml";
import { missionFilesOf } from "./missions";

export const EXPORTS = {
  json: (plan) => strToU8(`${JSON.stringify(plan)}\n`),
  geojson: (plan) => strToU8(geoJsonOf(plan)),
  kml: (plan) => strToU8(kmlOf(plan)),
  zip: (plan) => zipSync(Object.fromEntries(missionFilesOf(plan).map(([name, text]) => [name, strToU8(text)]))),
} satisfies Record<string, (plan: Plan) => Uint8Array>;

export type ExportKind = keyof typeof EXPORTS;

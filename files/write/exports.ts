/** The files that a plan can be exported as, by extension. */
import { strToU8, zipSync } from "fflate";
import type { AnyPlan, Missions } from "../../model";
import type { PrintOptions } from "../../workbook";
import { geoJsonOf } from "./geoJson";
import { kmlOf } from "./kml";
import type { MissionOptions } from "./missions/mission";
import { missionFiles } from "./missions/missionFiles";
import { scheduleCalendar, scheduleCsv } from "./schedule";

export const EXPORTS = {
  json: (plan) => strToU8(`${JSON.stringify(plan)}\n`),
  geojson: (plan) => strToU8(geoJsonOf(plan)),
  kml: (plan) => strToU8(kmlOf(plan)),
  csv: (plan) => strToU8(scheduleCsv(plan)),
  ics: (plan) => strToU8(scheduleCalendar(plan)),
} satisfies Record<string, (plan: AnyPlan) => Uint8Array>;

export type ExportKind = keyof typeof EXPORTS;

export const missionZip = (plan: AnyPlan, missions: Missions, options?: MissionOptions): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Array.from(missionFiles(plan, missions, options), ([name, content]) => [
        name,
        typeof content === "string" ? strToU8(content) : content,
      ]),
    ),
    { level: 2 },
  );

/** The library and its fonts are large, so they are loaded only now. */
export const pdfOf = async (plan: AnyPlan, options?: PrintOptions): Promise<{ bytes: Uint8Array; notes: string[] }> =>
  (await import(/* webpackChunkName: "pdf" */ "./pdf/pdf")).briefsPdf(plan, options);

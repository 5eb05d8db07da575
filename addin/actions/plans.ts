/** The actions on a plan that is already in the workbook. */
import type { ExportKind, MissionOptions } from "../../files";
import { type AnyPlan, gridTangleCsv, isFlownBy, isTimetable, type Missions, whyNoMissions } from "../../model";
import { locating, problemError, readStoredPlan, scenarioSheetBehind, type SheetHead } from "../../workbook";
import { book } from "../excel/book";
import { readSelection } from "../excel/selection";
import { connect } from "../service/client";
import { state, tell } from "../state";
import { handOver } from "./handOver";
import { keeping, run, sheetWork, showPane } from "./run";

export const recheck = (): Promise<void> =>
  run("Rechecking", async () => {
    const { sheet } = await readSelection();
    await showPane();
    const { plan, write } = await (
      await sheetWork()
    ).recheckedFrom(book, sheet, async (body) =>
      (await connect()).call<AnyPlan>("POST", "recheck", { body, seconds: 120 }),
    );
    await keeping(`recheck ${sheet}`, async () => {
      const { name, notes } = await write();
      tell(
        ...notes,
        `${name} now has the times for ${isTimetable(plan) ? "the same routes, flown again" : "your choice of aircraft"}.`,
      );
    });
  });

async function gridTangleFor(planSheet: string): Promise<string> {
  const source = (await sheetWork()).readScenarioSheet(
    await book.read(scenarioSheetBehind(await book.heads(), planSheet)),
  );
  const service = await connect();
  return gridTangleCsv(await locating(source, () => service.call("POST", "gridtangle", { body: source.scenario })));
}

async function contentOf(kind: Download, head: SheetHead, plan: AnyPlan, options: MissionOptions): Promise<Uint8Array> {
  if (kind === "gridTangle") return new TextEncoder().encode(await gridTangleFor(head.name));
  const { EXPORTS, missionZip, pdfOf } = await import(/* webpackChunkName: "exports" */ "./writers");
  if (kind === "pdf") {
    const { bytes, notes } = await pdfOf(plan, {
      ...options,
      ...(await (await sheetWork()).printOptionsOf(book, head)),
    });
    tell(...notes);
    return bytes;
  }
  if (kind !== "zip") return EXPORTS[kind](plan);
  const why = whyNoMissions(plan);
  if (why) throw problemError(why);
  // What only draws the plan is left out, to keep the request small.
  const body = {
    ...plan,
    outline: undefined,
    unseen: undefined,
    zones: undefined,
    ...(isTimetable(plan)
      ? { regions: [], firstGround: undefined }
      : { schedule: undefined, regions: plan.regions.map((region) => ({ ...region, lanes: [] })) }),
  };
  const missions = await (await connect()).call<Missions>("POST", "missions", { body, seconds: 120 });
  tell(...missions.notes.filter((note) => !plan.warnings.includes(note)).map((note) => note.split("\n")[0]));
  return missionZip(plan, missions, options);
}

/** `gridTangle` is the scenario in the thesis's layout. */
export type Download = ExportKind | "zip" | "pdf" | "gridTangle";

export const download = (kind: Download, options: MissionOptions = {}, allowsStale = false): Promise<void> =>
  run("Exporting", async () => {
    const head = (await book.heads()).find(({ name }) => name === state.shown?.sheet);
    if (!head) return;
    const [sheet, plan] = [head.name, await readStoredPlan(book, head)];
    const stale = isFlownBy(kind) ? await (await sheetWork()).whyStale(book, head, plan) : undefined;
    if (stale && !allowsStale) throw problemError(`Nothing was exported. ${stale}`, sheet);
    const name = kind === "gridTangle" ? `${sheet}.csv` : kind === "csv" ? `${sheet} schedule.csv` : `${sheet}.${kind}`;
    await handOver(name, await contentOf(kind, head, plan, { ...options, whyStale: stale }));
  });

/** The actions on a plan that is already in the workbook. */
import type { ExportKind } from "../../files";
import { gridTangleCsv, type Plan } from "../../model";
import { locating, readScenarioSheet, recheckSheet, scenarioSheetBehind } from "../../workbook";
import { book } from "../excel/book";
import { readSelection } from "../excel/selection";
import { connect } from "../service/client";
import { state, tell } from "../state";
import { run, showPane } from "./run";

export const recheck = (): Promise<void> =>
  run("Rechecking", async () => {
    const { sheet } = await readSelection();
    const fly = async (body: unknown): Promise<Plan> =>
      (await connect()).call("POST", "recheck", { body, seconds: 90 });
    await showPane();
    const { name, notes } = await recheckSheet(book, sheet, fly);
    tell(...notes, `${name} now has the times for your choice of aircraft.`);
  });

async function gridTangleFor(planSheet: string): Promise<string> {
  const source = readScenarioSheet(await book.read(scenarioSheetBehind(await book.heads(), planSheet)));
  const service = await connect();
  return gridTangleCsv(await locating(source, () => service.call("POST", "gridtangle", { body: source.scenario })));
}

/** `csv` is the scenario in the thesis's layout. */
export const download = (kind: ExportKind | "csv"): Promise<void> =>
  run("Exporting", async () => {
    if (!state.shown) return;
    const { sheet, plan } = state.shown;
    const { EXPORTS } = await import(/* webpackChunkName: "files" */ "../../files");
    const content = kind === "csv" ? await gridTangleFor(sheet) : (EXPORTS[kind](plan) as BlobPart);
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(new Blob([content])),
      download: `${sheet}.${kind}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    tell(`Downloaded ${link.download}.`);
  });

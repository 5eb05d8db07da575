/** Check this Excel: does all that Sweepgrid needs of a host, on scratch sheets. Its report holds nothing of the user's. */
import { type AnyPlan, comparisonOf, EXAMPLES, parseScenario, range, scenariosToCompare } from "../../model";
import {
  describeComparison,
  describePlan,
  describeScenario,
  describeSchedule,
  FORMAT_VERSION,
  freeName,
  FRESHNESS_ROW,
  HIDDEN,
  type OutputKind,
  Page,
  ProblemError,
  readScenarioSheet,
  readStoredPlan,
  type SheetDescription,
  SIGNS,
  type Stamp,
  unchunked,
  UP_TO_DATE,
} from "../../workbook";
import { failingCall, ifPossible, patiently, supports } from "../excel/batch";
import { bookIn } from "../excel/book";
import { readSelection } from "../excel/selection";
import { connect, ServiceError } from "../service/client";
import { describeActivity } from "../state";
import { addressFor } from "./handOver";

const AWKWARD = ["=1+1", "+41", "-5", "007", "1-2", "20%", "'quoted", "TRUE", "#N/A", "1e5", "ü € 北 🛩"];
const LARGE_EXPORT_BYTES = 8_000_000;
const LONG_CHARACTERS = 100_000;

/** Only what Sweepgrid or Excel's own codes say, since a message may quote a sheet's name. */
const faultOf = (error: unknown): string =>
  failingCall(error) ??
  (error instanceof ServiceError || error instanceof Mismatch
    ? error.message
    : error instanceof ProblemError
      ? "it did not finish"
      : "an unexpected error");

class Mismatch extends Error {}

function expectSame(got: unknown, wanted: unknown, what: string): void {
  if (JSON.stringify(got) !== JSON.stringify(wanted)) throw new Mismatch(`${what} came back changed`);
}

const chartsOn = (name: string): Promise<number[]> =>
  patiently(async (context) => {
    const charts = context.workbook.worksheets.getItem(name).charts.load("items/name");
    await context.sync();
    const lists = charts.items.map((chart) => chart.series.load("items/name"));
    await context.sync();
    return lists.map(({ items }) => items.length);
  });

export async function selfCheck(): Promise<string> {
  const [lines, made, refused] = [[] as string[], [] as string[], new Set<string>()];
  const scratch = bookIn((_, refusals) => refusals.forEach(({ name, call }) => refused.add(`${name} (${call})`)));
  const step = async <T>(title: string, run: () => Promise<T>): Promise<T | undefined> => {
    describeActivity({ detail: title });
    try {
      const result = await run();
      lines.push(`${SIGNS.good} ${title}`);
      return result;
    } catch (error) {
      return void lines.push(`${SIGNS.bad} ${title}: ${faultOf(error)}`);
    }
  };
  const added = async (describe: (name: string) => SheetDescription): Promise<SheetDescription> => {
    const sheet = describe(freeName(await scratch.heads(), (attempt) => `Sweepgrid check ${attempt}`));
    await scratch.add(sheet);
    made.push(sheet.name);
    expectSame(
      await chartsOn(sheet.name),
      sheet.charts.map(({ series }) => series.length),
      "A chart's series",
    );
    return sheet;
  };
  const stamp = (sweepgrid: OutputKind, name: string): Stamp => ({
    sweepgrid,
    version: FORMAT_VERSION,
    name,
    serial: 0,
  });
  const { sheet: active } = await readSelection();

  await step("Awkward text and a long record", async () => {
    const record = "0123456789".repeat(LONG_CHARACTERS / 10);
    const { name } = await added((own) => {
      const page = new Page(own, [120]);
      for (const text of AWKWARD) page.add([text]);
      page.store(HIDDEN.state, record);
      return page.sheet;
    });
    expectSame((await scratch.readStored(name, 0, 1)).flat(), AWKWARD, "The text");
    expectSame(unchunked(await scratch.readStored(name, HIDDEN.state, 1)), record, "The record");
  });
  const scenario = parseScenario({ ...EXAMPLES.coast.make(), timeLimitSeconds: 5 });
  const source = await step("A scenario sheet and its chart", async () =>
    readScenarioSheet(await scratch.read((await added((name) => describeScenario(name, scenario))).name)),
  );
  const service = await step("The service", () => connect());
  const plan =
    service &&
    (await step(service.signsIn ? "Sign-in and a solve" : "A solve, with no sign-in needed", () =>
      service.call<AnyPlan>("POST", "solve", { body: scenario, seconds: 90 }),
    ));
  if (service?.hasJobs)
    await step("A large export, through the service", async () => {
      const address = await addressFor("check.zip", new Uint8Array(LARGE_EXPORT_BYTES));
      expectSame((await (await fetch(address)).arrayBuffer()).byteLength, LARGE_EXPORT_BYTES, "The export");
    });
  else lines.push(`${SIGNS.caution} With no storage, an export over 1.4 MB cannot be passed to a browser.`);
  if (source && plan) {
    const sheet = await step("A plan sheet, its charts, formula and record", async () => {
      const own = await added((name) => describePlan(stamp("plan", name), source, plan));
      await scratch.redraw(own, own.blocks[0].cells.length);
      expectSame(
        (await scratch.readStored(own.name, 0, 1))[FRESHNESS_ROW],
        [UP_TO_DATE],
        "The line that says it is up to date",
      );
      expectSame(
        (await readStoredPlan(scratch, { name: own.name, isProtected: false, isScenario: false })).fleetCost,
        plan.fleetCost,
        "The plan",
      );
      return own.name;
    });
    if (sheet)
      await step("A schedule and its timeline", () =>
        added((name) => describeSchedule(stamp("schedule", name), sheet, source, plan)),
      );
    const comparison = comparisonOf(
      scenario,
      scenariosToCompare(scenario).map(() => ({ plan })),
    );
    await step("A comparison and its curves", () =>
      added((name) => describeComparison(stamp("comparison", name), source, comparison)),
    );
  }
  await step("Removing the scratch sheets", () =>
    patiently(async ({ workbook }) => made.forEach((name) => workbook.worksheets.getItem(name).delete())),
  );
  await ifPossible(({ workbook }) => workbook.worksheets.getItem(active).activate());

  const { platform, version } = Office.context.diagnostics ?? {};
  const level = range(30).findLast((minor) => supports(`1.${minor}`));
  const jobs = service ? `, jobs ${service.hasJobs ? "on" : "off"}` : "";
  return [
    `Excel on ${platform}, version ${version}, ExcelApi 1.${level}${jobs}`,
    ...lines,
    ...(refused.size > 0 ? [...refused].map((words) => `Refused: ${words}`) : ["No look was refused."]),
  ].join("\n");
}

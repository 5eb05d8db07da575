/** What if, Replan, and the scenarios side by side. */
import { isTimetable, type Scenario, SERVICE_LIMITS, type Timetable } from "../../model";
import { checkWritable, locating, outputOf, problemError } from "../../workbook";
import { book } from "../excel/book";
import { checkNotEditing, readSelection } from "../excel/selection";
import { connect } from "../service/client";
import { askWhatIf } from "../service/solving";
import { state, tell, update } from "../state";
import { addAndShow } from "./addScenario";
import { cancellation, keeping, run, sheetWork, showPane } from "./run";
import { activeScenario, checkNothingPending } from "./scenarios";
import { refreshView } from "./view";

/** A replan goes straight to the service, so a longer time limit is cut to what a request allows. */
const within = (scenario: Scenario, seconds: number): Scenario => ({
  ...scenario,
  timeLimitSeconds: Math.min(scenario.timeLimitSeconds, seconds),
});

const PATIENCE_SECONDS = 230;

export const whatIf = (): Promise<void> =>
  run("Trying other fleets, limits, bases and winds", async () => {
    const source = await activeScenario();
    checkWritable(outputOf(await book.heads(), "what-if", source.reading.sheet.name));
    const signal = cancellation();
    await showPane();
    const service = await connect(signal);
    const answer = await locating(source, () => askWhatIf(service, source.scenario, signal));
    await keeping(`what-if ${source.reading.sheet.name}`, async () => {
      const { name, notes } = await (await sheetWork()).publishWhatIf(book, source, answer);
      tell(...notes, `The what-ifs are on ${name}.`);
    });
  });

/** Adds the scenario of the selected row of a what-if sheet. */
export const adoptWhatIf = (): Promise<void> =>
  run("Adding the scenario", async () => {
    const { sheet, area } = await readSelection();
    await addAndShow(await (await sheetWork()).whatIfRowAt(book, sheet, area?.row ?? -1));
  });

/** The ribbon cannot ask questions, so the pane does. */
export const askToReplan = (): Promise<void> =>
  run("Opening Replan", async () => {
    await showPane();
    await refreshView(true);
    if (!state.shown || !isTimetable(state.shown.plan))
      throw problemError("Go to a timetable's plan or schedule to replan it.");
    update({ isAskingToReplan: true });
  });

export const replan = (at: string, lost: string[]): Promise<void> =>
  run("Replanning", async () => {
    checkNothingPending();
    await checkNotEditing();
    const head = (await book.heads()).find(({ name }) => name === state.shown?.sheet);
    if (!head || !state.shown) return;
    const { plan: old } = state.shown;
    const { locatingReplan, publishPlan, readMissed, scenarioBehind } = await sheetWork();
    const [source, missed, signal] = [await scenarioBehind(book, head), await readMissed(book, head), cancellation()];
    const service = await connect(signal);
    const body = { plan: old, scenario: within(source.scenario, SERVICE_LIMITS.directSeconds), at, lost, missed };
    const plan = await locatingReplan(
      source,
      () => undefined,
      () => service.call<Timetable>("POST", "replan", { body, seconds: PATIENCE_SECONDS, signal }),
    );
    await keeping(`replan ${head.name}`, async () => {
      const { name } = await publishPlan(book, source, plan);
      tell(`The new plan is on ${name}. ${head.name} was kept as it is.`);
    });
  });

export const compareScenarios = (): Promise<void> =>
  run("Setting the scenarios side by side", async () => {
    await checkNotEditing();
    const { name, notes } = await (await sheetWork()).publishOverview(book);
    tell(...notes, `The scenarios are side by side on ${name}.`);
  });

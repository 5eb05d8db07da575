/** Keeps the maps in step with the scenario sheet, which is their only store, and writes their changes to it. */
import {
  changeFor,
  describeBlankScenario,
  type MapEdit,
  nextScenarioName,
  problemText,
  readSiteMap,
  sectionsOf,
  type SheetData,
  type SiteFeature,
  type SiteMap,
} from "../../workbook";
import { book } from "../excel/book";
import { changeCells, onCellsChanged, putBack, type Written } from "../excel/edit";
import { checkNotEditing } from "../excel/selection";
import type { MapRequest, MapView } from "../map/messages";
import { state, tell, update, watch } from "../state";
import { problemsIn } from "./run";
import { redrawSiteChart } from "./siteChart";
import { refreshView } from "./view";

const EMPTY: SiteMap = { isOnEarth: true, features: [] };

const viewers = new Set<(view: MapView) => void>();
interface Step {
  edit: MapEdit;
  written: Written[];
  layout: string;
}

/** For each sheet, the map's changes in order. */
const undoable = new Map<string, Step[]>();

/** The rows at which a scenario's sections start. */
const layoutOf = (sheet: SheetData): string =>
  Object.values(sectionsOf(sheet))
    .map(({ heading }) => heading)
    .join();
let queue = Promise.resolve();
let shown: MapView | undefined;
let isWaiting = false;
let isListening = false;

const textOfError = (error: unknown): string =>
  problemsIn(error)
    .slice(0, 3)
    .map((problem) => problemText(problem))
    .join(" ");

async function show(message: string): Promise<void> {
  const sheet = state.method?.sheet;
  let site: SiteMap | undefined = EMPTY;
  try {
    if (sheet !== undefined) site = readSiteMap(await book.read(sheet)).site;
  } catch (error) {
    [site, message] = [undefined, textOfError(error)];
  }
  const isDark = document.documentElement.dataset.theme === "dark";
  shown = { sheet, site, message, isDark, canUndo: Boolean(undoable.get(sheet ?? "")?.length) };
  for (const viewer of viewers) viewer(shown);
}

/** However fast the sheet changes, no more than one reading waits. */
function refresh(): void {
  if (isWaiting || viewers.size === 0) return;
  isWaiting = true;
  queue = queue.then(() => {
    isWaiting = false;
    return show(shown?.site && shown.sheet === state.method?.sheet ? shown.message : "");
  });
}

async function newScenario(): Promise<string> {
  const sheet = describeBlankScenario(nextScenarioName(await book.heads()));
  await book.add(sheet);
  await book.activate(sheet.name);
  return sheet.name;
}

async function edited(sheet: string, edit: MapEdit): Promise<string> {
  const change = changeFor(await book.read(sheet), edit);
  const written = await changeCells(sheet, change);
  const { first = Infinity, count = 0 } = change.inserted ?? {};
  const steps = undoable.get(sheet) ?? [];
  for (const cell of steps.flatMap((step) => step.written)) if (cell.row >= first) cell.row += count;
  undoable.set(sheet, [...steps, { edit, written, layout: layoutOf(await book.read(sheet)) }]);
  const { name } = (edit.after ?? edit.before) as SiteFeature;
  return [`${name} was ${edit.after ? "written to" : "taken off"} ${sheet}.`, ...change.notes].join(" ");
}

/** The same cells get their old contents back if no row has moved. Otherwise the shape is changed back wherever it now is. */
async function undone(sheet: string): Promise<string> {
  const steps = undoable.get(sheet) ?? [];
  const step = steps.pop();
  if (!step) return "There is nothing to undo.";
  const data = await book.read(sheet);
  if (layoutOf(data) !== step.layout) {
    await changeCells(sheet, changeFor(data, { before: step.edit.after, after: step.edit.before }));
    return "The last change was undone.";
  }
  if (!(await putBack(sheet, step.written)))
    return "Those cells have been changed since, so they were left as they are.";
  return "The last change was undone.";
}

async function changed(request: MapRequest): Promise<string> {
  const sheet = shown?.sheet ?? ("edit" in request ? await newScenario() : "");
  const message = await ("edit" in request ? edited(sheet, request.edit) : undone(sheet));
  if (sheet) await redrawSiteChart(await book.read(sheet));
  return message;
}

/** Every change is answered with a new view. */
export function answerMap(request: MapRequest): void {
  if ("hello" in request) return refresh();
  if ("drawing" in request) return update({ drawing: request.drawing ?? undefined });
  queue = queue.then(async () => {
    const message = state.activity
      ? "Sweepgrid is still working, so nothing was changed."
      : await checkNotEditing()
          .then(() => changed(request))
          .catch(textOfError);
    await refreshView();
    await show(message);
  });
}

async function listen(): Promise<void> {
  isListening = true;
  const hasEvents = await onCellsChanged(refresh);
  // Without the event, a move of the selection is the only sign of an edit.
  watch(["method"], () => (!hasEvents || shown?.sheet !== state.method?.sheet) && refresh());
}

/** Returns the way to stop. */
export function followSite(viewer: (view: MapView) => void): () => void {
  viewers.add(viewer);
  if (!isListening) void listen();
  refresh();
  return () => viewers.delete(viewer);
}

export const openLargerMap = (): void =>
  Office.context.ui.displayDialogAsync(
    new URL("map.html", location.href).href,
    { width: 85, height: 85 },
    ({ value: dialog, error }) => {
      if (error) return tell(`The larger map did not open: ${error.message}`);
      const stop = followSite((view) => dialog.messageChild(JSON.stringify(view)));
      dialog.addEventHandler(Office.EventType.DialogEventReceived, () => {
        stop();
        update({ drawing: undefined });
      });
      dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
        if ("message" in event && (!event.origin || event.origin === location.origin))
          answerMap(JSON.parse(event.message) as MapRequest);
      });
    },
  );

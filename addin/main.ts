/** The add-in's one page. It is the task pane, and the runtime that the ribbon's commands share with it. */
import { showObstacle, showPaneContents } from "./pane";
import { report, showPane } from "./actions/run";
import { resume } from "./actions/solve";
import { refreshView } from "./actions/view";
import { associateCommands } from "./commands";
import { supports } from "./excel/batch";
import { state, update } from "./state";

const OUTSIDE_EXCEL =
  "Sweepgrid is an Excel add-in, and works only inside Excel. Open Excel and look for Sweepgrid on the Home tab.";
const TOO_OLD =
  "This version of Excel is too old for Sweepgrid. It needs Microsoft 365, Excel on the web, or Office 2021 or later.";
const NO_OFFICE_JS =
  "Office's own script could not be loaded from Microsoft. Check your connection, then open Sweepgrid again from Excel.";

async function start(): Promise<void> {
  if (document.documentElement.dataset.outdated) return;
  if (typeof Office === "undefined") return showObstacle(NO_OFFICE_JS);
  associateCommands(() => (supports("1.8") ? undefined : showPane));
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return showObstacle(OUTSIDE_EXCEL);
  if (!supports("1.8")) return showObstacle(TOO_OLD);
  showPaneContents();
  Office.context.document.addHandlerAsync(
    Office.EventType.DocumentSelectionChanged,
    () => state.activity || state.isPaneShut || refreshView(),
  );
  const onVisibility = (isPaneShut: boolean): void => {
    update({ isPaneShut });
    if (!isPaneShut && !state.activity) void refreshView();
  };
  document.addEventListener("visibilitychange", () => onVisibility(document.hidden));
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => onVisibility(visibilityMode === Office.VisibilityMode.hidden))
    .catch(() => undefined);
  await refreshView();
  await resume().catch(report);
}

void start();

import { adoptWhatIf, compareScenarios } from "../actions/decisions";
import { report } from "../actions/run";
import { COMMANDS } from "../commands";
import { state, watch } from "../state";
import { byId } from "./dom";
import { showGenerator } from "./generator";
import { showMethod } from "./method";
import { showSiteEditor } from "./site";
import { showStatus } from "./status";
import { followTheme } from "./theme";

export function showObstacle(message: string): void {
  followTheme();
  byId("obstacle").textContent = message;
}

/** Loads a part of the pane once. If that fails, the next use tries again. */
function onFirstUse(load: () => Promise<void>): () => void {
  let loading: Promise<void> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      return report(error);
    });
  };
}

export function showPaneContents(): void {
  followTheme();
  byId("obstacle").hidden = true;
  byId("contents").hidden = false;
  for (const [name, command] of Object.entries(COMMANDS))
    document.querySelector(`[data-command=${name}]`)?.addEventListener("click", () => void command());
  // They stay focusable, so that a keyboard user does not lose their place.
  watch(["activity"], () => {
    for (const button of document.querySelectorAll(".needs-idle"))
      button.setAttribute("aria-disabled", String(Boolean(state.activity)));
  });
  byId("compare-scenarios").onclick = compareScenarios;
  byId("adopt-row").onclick = adoptWhatIf;
  watch(["isOnWhatIf"], () => (byId("adopt-row").hidden = !state.isOnWhatIf));
  showStatus();
  showMethod();
  // Nothing needs the plan's map until there is work or a plan, or the import's form until it is opened.
  const showResult = onFirstUse(async () => (await import(/* webpackChunkName: "result" */ "./result")).showResult());
  watch(["activity", "shown"], () => (state.activity || state.shown) && showResult());
  const showImport = onFirstUse(async () => (await import(/* webpackChunkName: "imports" */ "./preview")).showImport());
  byId("import").addEventListener("toggle", showImport);
  watch(["preview"], () => state.preview && showImport());
  showGenerator();
  showSiteEditor();
}

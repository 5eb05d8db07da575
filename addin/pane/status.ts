/** What Sweepgrid is doing, what it has to say, and the list of problems. */
import { counted } from "../../model";
import { areaAt, parseAddress, placeOf, type Problem, problemText, withoutFlags } from "../../workbook";
import { canOpenBrowser, saveThroughBrowser } from "../actions/handOver";
import { run, writeAgain } from "../actions/run";
import { select } from "../excel/selection";
import { state, tell, update, watch } from "../state";
import { byId, html, paragraphs } from "./dom";

function problemItem(given: Problem): HTMLElement {
  const problem = { ...given, message: withoutFlags(given.message) };
  const { sheet, address, message, details } = problem;
  const fold = details ? [html("details", {}, html("summary", {}, "Details"), details)] : [];
  if (sheet === undefined || address === undefined) return html("li", {}, problemText(problem), ...fold);
  const { row, column } = parseAddress(address);
  const onclick = (): void =>
    void select(sheet, areaAt(row, column)).catch(() => tell(`${placeOf(problem)} cannot be selected just now.`));
  return html(
    "li",
    {},
    html(
      "button",
      { type: "button", className: "problem", onclick },
      html("span", { className: "place" }, placeOf(problem)),
      `: ${message}`,
    ),
  );
}

/** A screen reader speaks every change, so text that has not changed is left alone. */
function setText(id: string, text = ""): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

export function showStatus(): void {
  byId("cancel").onclick = () => state.activity?.cancel?.();
  watch(["activity"], () => {
    const { activity } = state;
    if (!activity?.cancel && document.activeElement === byId("cancel")) byId("solve-button").focus();
    byId("activity").hidden = !activity;
    byId("cancel").hidden = !activity?.cancel;
    setText("activity-title", activity?.title);
    setText("activity-detail", activity?.detail);
    if (activity?.share) byId<HTMLProgressElement>("progress").value = activity.share;
    else byId("progress").removeAttribute("value");
  });
  byId("write-again").onclick = writeAgain;
  watch(["unwritten"], () => (byId("unwritten").hidden = state.unwritten.length === 0));
  byId("through-browser").onclick = () => run("Exporting", saveThroughBrowser);
  watch(["exported"], () => (byId("through-browser").hidden = !state.exported || !canOpenBrowser()));
  watch(["checkReport"], () => {
    const box = Object.assign(byId<HTMLTextAreaElement>("check-report"), { value: state.checkReport ?? "" });
    byId("check").hidden = !state.checkReport;
    if (state.checkReport) box.select();
  });
  watch(["messages"], () => byId("messages").replaceChildren(...paragraphs(state.messages, "notice")));
  watch(["problems"], () => {
    const { problems } = state;
    byId("problems").hidden = problems.length === 0;
    setText("problems-title", problems.length > 0 ? counted(problems.length, "problem") : "");
    byId("problem-list").replaceChildren(...problems.map(problemItem));
  });
  byId("dismiss").onclick = () => {
    update({ messages: [], problems: [] });
    byId("solve-button").focus({ preventScroll: true });
  };
  watch(["messages", "problems"], () => (byId("dismiss").hidden = state.messages.length + state.problems.length === 0));
}

/** Runs one action at a time, and turns whatever goes wrong into something that the user can see and act on. */
import { InputError, messageOf } from "../../model";
import { type Problem, ProblemError } from "../../workbook";
import { excelMessage } from "../excel/batch";
import { Cancelled, ServiceError } from "../service/client";
import { describeActivity, state, tell, update } from "../state";
import { refreshView } from "./view";

function problemsIn(error: unknown): Problem[] {
  if (error instanceof ProblemError) return error.problems;
  if (error instanceof InputError) return error.issues.map(({ message }) => ({ message }));
  if (error instanceof ServiceError) return [{ message: error.message }];
  return [{ message: excelMessage(error) ?? `Sweepgrid failed unexpectedly: ${messageOf(error)}` }];
}

export const showPane = (): Promise<void> => Office.addin.showAsTaskpane().catch(() => undefined);

export async function report(error: unknown): Promise<void> {
  if (error instanceof Cancelled) tell("Cancelled before there was a plan to keep.");
  else update({ problems: [...state.problems, ...problemsIn(error)] });
  await showPane();
}

/** Offers Cancel until the action ends. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  describeActivity({
    cancel() {
      controller.abort();
      describeActivity({ cancel: undefined, detail: "Stopping." });
    },
  });
  return controller.signal;
}

export async function run(title: string, action: () => Promise<void>): Promise<void> {
  if (state.activity) {
    tell("Sweepgrid is still working. Wait for it to finish, or cancel it.");
    return showPane();
  }
  update({ activity: { title }, messages: [], problems: [] });
  await action().catch(report);
  await refreshView(true);
  update({ activity: undefined });
}

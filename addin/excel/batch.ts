/** Running batches in Excel, and saying in plain words why one failed. */
import { describeActivity } from "../state";

const codeOf = (error: unknown): string | undefined =>
  error instanceof OfficeExtension.Error ? error.code : undefined;

const isCellBeingEdited = (error: unknown): boolean => codeOf(error) === "InvalidOperationInCellEditMode";

const EDITING = "A cell is being edited. Press Enter or Esc in it";

/** For work that must not be lost: if a cell is being edited, says so and waits. `batch` must be safe to repeat. */
export async function patiently<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (!isCellBeingEdited(error)) throw error;
    describeActivity({ detail: `${EDITING} to let Sweepgrid go on.` });
    const result = await Excel.run({ delayForCellEdit: true }, batch);
    describeActivity({ detail: undefined });
    return result;
  }
}

/** For looks alone, which some hosts refuse. Returns whether it worked. */
export const ifPossible = (batch: (context: Excel.RequestContext) => void): Promise<boolean> =>
  patiently(async (context) => batch(context)).then(
    () => true,
    () => false,
  );

/** Undefined if the error is not Excel's. */
export function excelMessage(error: unknown): string | undefined {
  const code = codeOf(error);
  if (code === undefined) return undefined;
  if (isCellBeingEdited(error)) return `${EDITING}, then try again.`;
  if (code === "AccessDenied")
    return "Excel refused the change, because the workbook is protected or read-only. Unprotect it on the Review tab.";
  if (code === "InactiveWorkbook")
    return "Excel cannot do that while another workbook is in front. Go back to this one.";
  if (code === "ItemNotFound") return "A sheet was renamed or deleted while Sweepgrid was working on it. Try again.";
  return "Excel refused a change. If another workbook is in front, go back to this one.";
}

/** The call and Excel's code for its fault. It holds nothing from the workbook. */
export const failingCall = (error: unknown): string | undefined =>
  error instanceof OfficeExtension.Error ? `${error.debugInfo?.errorLocation ?? "A batch"}: ${error.code}` : undefined;

export const supports = (version: string): boolean => Office.context.requirements.isSetSupported("ExcelApi", version);

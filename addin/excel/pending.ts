/** The jobs that are running for this workbook, kept in it so that they can be picked up after it is reopened. */
import * as z from "zod";
import { isJobId } from "../../model";
import { ifPossible, patiently } from "./batch";

const KEY = "sweepgrid.pending";

/** A workbook may come from anyone, so this holds ids alone, and they are checked. It can name no address. */
const pendingSchema = z.object({
  version: z.literal(1),
  kind: z.enum(["solve", "compare"]),
  jobs: z.array(z.string().refine(isJobId)).min(1),
  /** `digest` tells whether the scenario is still the one that was sent. */
  sheets: z.array(z.object({ id: z.string(), digest: z.string() })).min(1),
});

export type Pending = z.output<typeof pendingSchema>;

export const readPending = (): Promise<Pending | undefined> =>
  patiently(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY).load("value");
    await context.sync();
    return setting.isNullObject ? undefined : pendingSchema.safeParse(setting.value).data;
  });

/** While a job is pending, the add-in starts with the workbook. A solve goes on even if this cannot be stored. */
export async function keepPending(pending: Pending | undefined): Promise<void> {
  await ifPossible(({ workbook: { settings } }) =>
    pending ? settings.add(KEY, pending) : settings.getItem(KEY).delete(),
  );
  await Office.addin
    .setStartupBehavior(pending ? Office.StartupBehavior.load : Office.StartupBehavior.none)
    .catch(() => undefined);
}

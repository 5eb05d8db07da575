/** The jobs that are running for this workbook, kept in it so that they can be picked up after it is reopened. */
import * as z from "zod";
import { isJobId } from "../../model";
import { ifPossible, patiently } from "./batch";

/** Co-authors share settings, so each record has its own key, which starts with this. */
const KEY = "sweepgrid.pending";

/** A workbook may come from anyone, so this holds ids alone, and they are checked. It can name no address. */
const pendingSchema = z.object({
  version: z.literal(1),
  /** When it was made or, for a record of format 1, first seen. */
  since: z.number().optional(),
  kind: z.enum(["solve", "compare"]),
  jobs: z.array(z.string().refine(isJobId)).min(1),
  /** `digest` tells whether the scenario is still the one that was sent. */
  sheets: z.array(z.object({ id: z.string(), digest: z.string() })).min(1),
});

export type Pending = z.output<typeof pendingSchema> & { key?: string };

const keyOf = ({ key, jobs }: Pending): string => key ?? `${KEY}.${jobs[0]}`;

export const readPending = (): Promise<Pending[]> =>
  patiently(async (context) => {
    const settings = context.workbook.settings.load("items/key,items/value");
    await context.sync();
    return settings.items.flatMap(({ key, value }) => {
      const pending = key.startsWith(KEY) ? pendingSchema.safeParse(value).data : undefined;
      return pending ? { ...pending, key } : [];
    });
  });

const startWithWorkbook = (starts: boolean): Promise<void> =>
  Office.addin
    .setStartupBehavior(starts ? Office.StartupBehavior.load : Office.StartupBehavior.none)
    .catch(() => undefined);

/** While a job is pending, the add-in starts with the workbook. A solve goes on even if this cannot be stored. */
export async function keepPending(pending: Pending): Promise<void> {
  await ifPossible(({ workbook }) =>
    workbook.settings.add(keyOf(pending), { since: Date.now(), ...pending, key: undefined }),
  );
  await startWithWorkbook(true);
}

export async function dropPending(pending: Pending): Promise<void> {
  await ifPossible(({ workbook }) => workbook.settings.getItem(keyOf(pending)).delete());
  await startWithWorkbook((await readPending().catch(() => [pending])).length > 0);
}

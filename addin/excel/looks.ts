/** Looks: all that a sheet has but its values. Some hosts refuse some, so each may fail without taking another with it. */
import { failingCall, patiently } from "./batch";

type Setter = (sheet: Excel.Worksheet) => void;

export interface Look {
  /** What the user would miss. */
  name: string;
  /** About how many characters of a request it takes. */
  size: number;
  apply: Setter;
  /** The same, one call at a time. */
  parts: Setter[];
}

export interface Refused {
  name: string;
  call: string;
}

/** Excel on the web allows 5 MB a request. Most sheets take one. */
const BATCH_SIZE = 2_000_000;
const CALL_SIZE = 600;

/** Setters on one object. Those that are not functions are left out. Each must be safe to repeat. */
export function look<T>(
  name: string,
  target: (sheet: Excel.Worksheet) => T,
  ...given: (((own: T) => unknown) | false | undefined | "" | 0)[]
): Look {
  const setters = given.filter((setter) => typeof setter === "function");
  const applying =
    (some: typeof setters): Setter =>
    (sheet) => {
      const own = target(sheet);
      for (const set of some) set(own);
    };
  return {
    name,
    size: CALL_SIZE * (1 + setters.length),
    apply: applying(setters),
    parts: setters.map((setter) => applying([setter])),
  };
}

export function inBatches<T extends { size: number }>(all: T[]): T[][] {
  const batches: T[][] = [];
  let size = Infinity;
  for (const one of all) {
    if (size >= BATCH_SIZE) {
      batches.push([]);
      size = 0;
    }
    batches[batches.length - 1].push(one);
    size += one.size;
  }
  return batches;
}

export const onSheet = (name: string, setters: Setter[]): Promise<void> =>
  patiently(async ({ workbook }) => {
    const sheet = workbook.worksheets.getItem(name);
    for (const set of setters) set(sheet);
  });

/** A batch stops at its first fault, so one that fails is halved until the calls at fault stand alone. */
export async function applyLooks(sheet: string, looks: Look[]): Promise<Refused[]> {
  const refusals: Refused[] = [];
  const attempt = async (some: Look[]): Promise<void> => {
    try {
      await onSheet(
        sheet,
        some.map(({ apply }) => apply),
      );
    } catch (error) {
      const [{ name, parts }] = some;
      if (some.length > 1)
        for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) await attempt(half);
      else if (parts.length > 1) for (const apply of parts) await attempt([{ name, size: 0, apply, parts: [] }]);
      else refusals.push({ name, call: failingCall(error) ?? "A call" });
    }
  };
  for (const batch of inBatches(looks)) await attempt(batch);
  return refusals;
}

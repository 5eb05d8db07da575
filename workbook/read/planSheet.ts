/** Reads a plan back from its sheet: the plan as it was written, and the aircraft that the user has chosen since. */
import {
  bareRect,
  flightOver,
  type Issue,
  lanesFlown,
  lanesOf,
  parsePlan,
  type Plan,
  type RecheckInput,
  scheduleOf,
} from "../../model";
import { type Book, checkVersion, type SheetHead } from "../book";
import { addressOf, isBlank, textOf } from "../cells";
import { type Problem, ProblemError, problemError } from "../problems";
import { HIDDEN, type Occupant, unchunked } from "../record";
import { subregionsOf } from "../subregions";
import { SUBREGION_HEADERS, UNWATCHED } from "../vocabulary";
import { attempt, quoted, readNumber } from "./numbers";

/** Lanes and sorties follow from the rest, so the sheet does not store them. */
export async function readStoredPlan(book: Book, head: SheetHead): Promise<Plan> {
  checkVersion(head);
  const text = unchunked(await book.readStored(head.name, HIDDEN.state + (head.mark?.shift ?? 0), 1));
  let plan: Plan;
  try {
    plan = parsePlan(JSON.parse(text));
  } catch {
    throw problemError("The plan stored in this sheet's hidden columns is damaged. Solve again.", head.name);
  }
  const regions = plan.regions.map((region) => ({
    ...region,
    lanes: region.route
      ? lanesOf(region, region.route)
      : lanesFlown(flightOver(plan, region, Infinity) ?? { legs: [] }),
  }));
  const schedule = scheduleOf(plan);
  return { ...plan, regions, ...(schedule && { schedule }) };
}

/** The row of each subregion, wherever sorting or inserting has put it. */
export async function subregionRows(
  book: Book,
  sheet: string,
): Promise<Map<string, { row: number; uav: string; aircraft: string }>> {
  const cells = await book.readStored(sheet, 0, SUBREGION_HEADERS.length);
  const header = cells.findIndex((row) => SUBREGION_HEADERS.every((label, column) => row?.[column] === label));
  const rows = new Map<string, { row: number; uav: string; aircraft: string }>();
  for (let row = header + 1; header >= 0 && row < cells.length; row++) {
    const [id, uav, aircraft] = SUBREGION_HEADERS.map((_, column) => textOf(cells[row]?.[column]));
    if (id !== "" && !/^S\d+$/.test(id) && uav === "") break;
    if (!rows.has(id)) rows.set(id, { row, uav, aircraft });
  }
  return rows;
}

export interface Choices {
  regions: RecheckInput["regions"];
  /** Whether a cell is one of those that the choices were read from. */
  carried(cell: Occupant): boolean;
  /** Where to mend what the planner says of `regions`. */
  located(issue: Issue): Problem;
}

export async function readChoices(book: Book, head: SheetHead): Promise<Choices> {
  const sheet = head.name;
  const subregions = subregionsOf(await readStoredPlan(book, head));
  const rows = await subregionRows(book, sheet);
  const problems: Problem[] = [];
  const regions = subregions.map((subregion) => {
    const { id } = subregion;
    const { row = -1, uav = "", aircraft = "" } = rows.get(id) ?? {};
    const unwatched = isBlank(uav) || uav.toLowerCase() === UNWATCHED;
    const count = unwatched || isBlank(aircraft) ? 1 : attempt(() => readNumber(aircraft, "plain"));
    if (row < 0)
      problems.push({
        sheet,
        message: `The row of ${id} is missing from the table of subregions. Undo the change, or solve again.`,
      });
    else if (count === undefined)
      problems.push({ sheet, address: addressOf(row, 2), message: `${quoted(aircraft)} is not a number of aircraft.` });
    // An unwatched row shows 0, which must not overrule a type chosen for it since.
    return {
      id,
      ...bareRect(subregion),
      uav: unwatched ? null : uav,
      aircraft: count === 0 && subregion.uav === null ? 1 : count,
    };
  });
  if (problems.length > 0) throw new ProblemError(problems);
  const used = new Set(subregions.map(({ id }) => rows.get(id)?.row));
  return {
    regions,
    carried: ({ row, column }) => used.has(row) && (column === 1 || column === 2),
    located: ({ path: [, index, key], message }) => {
      const row = rows.get(regions[Number(index)]?.id)?.row;
      return { sheet, address: row === undefined ? undefined : addressOf(row, key === "aircraft" ? 2 : 1), message };
    },
  };
}

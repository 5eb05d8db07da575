/** Reads a plan back from its sheet: the plan as it was written, and the aircraft that the user has chosen since. */
import {
  type AnyPlan,
  bareRect,
  flightOver,
  isFlownPlan,
  type Issue,
  isTimetable,
  lanesFlown,
  lanesOf,
  parseAnyPlan,
  type Plan,
  type RecheckInput,
  scheduleOf,
  sumOf,
  type TimetableRecheckInput,
  timetableToRecheck,
  type Wind,
} from "../../model";
import { type Book, checkVersion, type SheetHead } from "../book";
import { addressOf, isBlank, textOf } from "../cells";
import { type Problem, problemError, ProblemError } from "../problems";
import { HIDDEN, type Occupant, unchunked } from "../record";
import { subregionsOf } from "../subregions";
import { MAIN_SETTINGS, OTHER_WIND, SUBREGION_HEADERS, UNWATCHED } from "../vocabulary";
import { type Fields, readField } from "./fields";
import { Reading } from "./reading";
import { attempt, quoted, readNumber } from "./values/numbers";

export async function readStoredPlan(book: Book, head: SheetHead): Promise<AnyPlan> {
  checkVersion(head);
  const text = unchunked(await book.readStored(head.name, HIDDEN.state + (head.mark?.shift ?? 0), 1));
  let plan: AnyPlan;
  try {
    plan = parseAnyPlan(JSON.parse(text));
  } catch {
    throw problemError("The plan stored in this sheet's hidden columns is damaged. Solve again.", head.name);
  }
  return isTimetable(plan) ? plan : withLanesAndSorties(plan);
}

/** They follow from the rest, so the sheet does not store them. */
function withLanesAndSorties(plan: Plan): Plan {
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
  /** What is to be flown again. */
  kept: Omit<RecheckInput, "scenario"> | Omit<TimetableRecheckInput, "scenario">;
  /** In place of the scenario's. */
  wind?: Wind;
  /** Whether a cell is one of those that the choices were read from. */
  carried(cell: Occupant): boolean;
  /** Where to mend what the planner says of what is kept. */
  located(issue: Issue): Problem;
}

/** Lanes are sent back up to this many, which keeps the request small. */
const MAX_KEPT_LANES = 5000;

/** Its row is -1 on a sheet that has none. */
export async function readOtherWind(book: Book, name: string): Promise<{ row: number; wind?: Wind }> {
  const { label, speedColumn, fromColumn } = OTHER_WIND;
  const reading = new Reading({ name, rows: await book.readStored(name, 0, fromColumn + 1) });
  const row = reading.sheet.rows.findIndex((cells) => cells?.[0] === label);
  const wind: Fields = {};
  const fields = MAIN_SETTINGS.filter(({ within }) => within === "wind");
  for (const [i, column] of [speedColumn, fromColumn].entries())
    readField(reading, wind, fields[i], { path: ["wind"], row, column, mark: "." });
  if (wind.speedKmh === 0) wind.fromDeg ??= 0;
  const given = Object.keys(wind).length > 0 && { wind };
  return { row, wind: reading.checked({ area: { width: 1, height: 1 }, points: [], ...given }).wind };
}

export async function readChoices(book: Book, head: SheetHead): Promise<Choices> {
  const sheet = head.name;
  const plan = await readStoredPlan(book, head);
  const { row: windRow, wind } = await readOtherWind(book, sheet);
  const isWind = ({ row, column }: Occupant): boolean =>
    row === windRow && (column === OTHER_WIND.speedColumn || column === OTHER_WIND.fromColumn);
  if (isTimetable(plan) && plan.replannedHours !== undefined)
    throw problemError("Part of this timetable has been flown. Change the scenario, and use Replan.", sheet);
  if (isTimetable(plan))
    return { kept: timetableToRecheck(plan), wind, carried: isWind, located: ({ message }) => ({ sheet, message }) };
  const subregions = subregionsOf(plan);
  const keepsLanes = isFlownPlan(plan) && sumOf(plan.regions, ({ lanes }) => lanes.length) <= MAX_KEPT_LANES;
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
    else if (unwatched && subregion.uav === null && Number(aircraft) > 0)
      problems.push({
        sheet,
        address: addressOf(row, 1),
        message: `${id} has been given aircraft, but no UAV type. Choose one.`,
      });
    else if (count === undefined)
      problems.push({ sheet, address: addressOf(row, 2), message: `${quoted(aircraft)} is not a number of aircraft.` });
    // An unwatched row shows 0, which must not overrule a type chosen for it since.
    return {
      id,
      ...bareRect(subregion),
      uav: unwatched ? null : uav,
      aircraft: count === 0 && subregion.uav === null ? 1 : count,
      ...(subregion.visits.length > 0 && { visits: subregion.visits }),
      ...(keepsLanes && uav === subregion.uav && subregion.aircraft === 1 && { lanes: subregion.strips[0].lanes }),
    };
  });
  if (problems.length > 0) throw new ProblemError(problems);
  const used = new Set(subregions.map(({ id }) => rows.get(id)?.row));
  return {
    kept: { regions },
    wind,
    carried: (cell) => isWind(cell) || (used.has(cell.row) && (cell.column === 1 || cell.column === 2)),
    located: ({ path: [, index, key], message }) => {
      const row = rows.get(regions[Number(index)]?.id)?.row;
      return { sheet, address: row === undefined ? undefined : addressOf(row, key === "aircraft" ? 2 : 1), message };
    },
  };
}

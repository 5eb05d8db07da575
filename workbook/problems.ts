/** Bad input, by the place where the user can mend it. */
import { figure, InputError, LIMITS, pathText } from "../model";

export interface Problem {
  /** A sheet, or a file's name. */
  sheet?: string;
  /** `C14` */
  address?: string;
  message: string;
  /** For whoever is asked to help: the call that failed. */
  details?: string;
}

export function placeOf({ sheet, address }: Problem): string {
  return [sheet, address].filter(Boolean).join("!");
}

export const problemText = (problem: Problem): string =>
  placeOf(problem) ? `${placeOf(problem)}: ${problem.message}` : problem.message;

/** Lists every fault found, so that they can be mended in one go. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  constructor(readonly problems: Problem[]) {
    super(problems.map(problemText).join("\n"));
  }
}

export const problemError = (message: string, sheet?: string, address?: string): ProblemError =>
  new ProblemError([{ sheet, address, message }]);

/** The largest inputs that are read. Past one, the reader refuses at once. */
export const READ_LIMITS = {
  fileBytes: 25e6,
  unzippedBytes: 250e6,
  corners: 1_000_000,
  rows: 20_000,
  columns: 200,
} as const;

export function checkExtent(sheet: string, rows: number, columns: number): void {
  for (const [count, most, unit] of [
    [rows, READ_LIMITS.rows, "rows"],
    [columns, READ_LIMITS.columns, "columns"],
  ] as const)
    if (count > most)
      throw problemError(
        `It has more than ${most.toLocaleString("en-US")} ${unit}, which is the limit. Copy the points alone to a new sheet.`,
        sheet,
      );
}

export const tooManyPoints = (name: string): ProblemError =>
  problemError(`It has more than ${figure(LIMITS.points)} points, which is the limit.`, name);

/** What the scenario's own check finds, as problems of a file. */
export function inFile<T>(name: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new ProblemError(
      error.issues.map(({ path, message }) => ({ sheet: name, message: `${pathText(path)}: ${message}` })),
    );
  }
}

export const NO_POINTS_FOUND =
  "No points were found. They need two columns headed x and y, or lat and lon, or one headed MGRS.";

/** A message gives a setting's label, and then its flag or its field in brackets. Those mean nothing to a user of Excel. */
export const withoutFlags = (message: string): string =>
  message.replace(/ \((?:(?:\w+, or )?--[a-z][^()]*|maxWindKmh|djiModel|snapKm|merge|(?:method|turns): "\w+")\)/g, "");

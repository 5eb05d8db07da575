export type Path = (string | number)[];

/** One thing wrong with the input: where, and a sentence that says what. */
export interface Issue {
  path: Path;
  message: string;
}

/** `points[2].x` */
export const pathText = (path: Path): string =>
  path.map((step, i) => (typeof step === "number" ? `[${step}]` : i > 0 ? `.${step}` : step)).join("");

/** Input that the user can mend. It lists every fault found. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly issues: Issue[]) {
    super(issues.map(({ path, message }) => (path.length > 0 ? `${pathText(path)}: ${message}` : message)).join("\n"));
  }
}

export const inputError = (path: Path, message: string): InputError => new InputError([{ path, message }]);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

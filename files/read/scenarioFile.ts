/** Any supported file to a scenario. The kind is told from the content, so a wrong extension does no harm. */
import { InputError, listed, parseScenario, pathText, type ScenarioInput } from "../../model";
import {
  isScenarioSheet,
  NO_POINTS_FOUND,
  ProblemError,
  problemError,
  READ_LIMITS,
  readOwnSheet,
  readScenarioSheet,
  scenarioSheetBehind,
  type Source,
} from "../../workbook";
import { isZip, Package } from "../xlsx/package";
import { XlsxReader } from "../xlsx/reader";
import { readDelimited } from "./delimited";
import { isGeoJson, readFeatures, readKml } from "./features";
import { parseJson } from "./json";
import { decode } from "./text";

export interface FileOptions {
  /** Settings that replace the file's own. */
  settings?: Partial<ScenarioInput>;
  /** Which sheet of a workbook. */
  sheet?: string;
  encoding?: string;
}

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > READ_LIMITS.fileBytes)
    throw problemError(`It is larger than ${READ_LIMITS.fileBytes / 1e6} MB, which is the limit.`, name);
}

function fromJson(name: string, text: string, settings?: Partial<ScenarioInput>): Source {
  const value = parseJson(name, text);
  if (isGeoJson(value)) return readFeatures(name, value, settings);
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw problemError('A scenario is an object such as { "points": [...] }.', name);
  if ("regions" in value && "status" in value) throw problemError("This is a plan, not a scenario.", name);
  try {
    return { scenario: parseScenario({ ...value, ...settings }), notes: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new ProblemError(
      error.issues.map(({ path, message }) => ({ sheet: name, message: `${pathText(path)}: ${message}` })),
    );
  }
}

/** The sheet asked for; else the active one, the scenario behind it, or the only one with points. */
async function fromWorkbook(book: XlsxReader, name: string, { sheet, settings }: FileOptions): Promise<Source> {
  const heads = await book.heads();
  const read = async (own: string): Promise<Source | undefined> => {
    const data = await book.read(scenarioSheetBehind(heads, own));
    return isScenarioSheet(data) ? readScenarioSheet(data, settings) : readOwnSheet(data, { settings });
  };
  const first = book.sheetNamed(sheet);
  const source = await read(first);
  if (source || sheet !== undefined) return source ?? Promise.reject(problemError(NO_POINTS_FOUND, first));

  const others = heads.filter((head) => head.name !== first && !head.mark).map((head) => head.name);
  const results = await Promise.allSettled(others.map(read));
  const hopeful = others.filter((_, i) => results[i].status === "rejected" || results[i].value);
  if (hopeful.length === 1) return (await read(hopeful[0])) as Source;
  throw problemError(
    hopeful.length === 0 ? NO_POINTS_FOUND : `${listed(hopeful)} could each hold the points. Say which sheet to read.`,
    name,
  );
}

function fromText(name: string, text: string, { settings }: FileOptions): Source {
  if (text.trim() === "") throw problemError("It is empty.", name);
  if (/^\s*(\{|\[\s*[{["\]])/.test(text) || /\.(geo)?json$/i.test(name)) return fromJson(name, text, settings);
  if (/^\s*<[?!a-z]/i.test(text)) return readKml(name, text, settings);
  const { sheet, delimiter } = readDelimited(name, text);
  const source = isScenarioSheet(sheet)
    ? readScenarioSheet(sheet, settings)
    : readOwnSheet(sheet, { settings, delimiter });
  if (!source) throw problemError(NO_POINTS_FOUND, name);
  return source;
}

/** @throws ProblemError */
export async function readScenarioFile(name: string, bytes: Uint8Array, options: FileOptions = {}): Promise<Source> {
  checkFileSize(name, bytes.length);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw problemError("It is an old .xls workbook, or has a password. Save it as .xlsx with no password.", name);
  const zip = isZip(bytes) ? Package.open(name, bytes) : undefined;
  const kmz = zip?.names().find((part) => part.endsWith(".kml"));
  if (zip && !kmz) return fromWorkbook(new XlsxReader(name, zip), name, options);
  const { text, notes } = decode(name, zip && kmz ? zip.bytes(kmz) : bytes, options.encoding);
  const source = fromText(name, text, options);
  return { ...source, notes: [...source.notes, ...notes] };
}

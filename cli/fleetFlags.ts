/** The flags that give a scenario its aircraft and its bases. */
import path from "node:path";
import { decode, parseJson, readScenarioFile } from "../files";
import {
  CATALOGUE,
  catalogued,
  catalogueNote,
  type LatLon,
  listed,
  parseScenario,
  SMALL_AIRCRAFT_CEILING_M,
} from "../model";
import { problemError, type Source } from "../workbook";
import { atFlags, type Flag, type Flags, textFlag } from "./command";
import { readBytes } from "./disk";
import { isWorkbook } from "./output";

export const FLEET_FLAGS: Record<string, Flag> = {
  uav: {
    value: "NAME[:STOCK]",
    repeats: true,
    help: `fly this type, in place of the file's: ${CATALOGUE.map(({ key }) => key).join(", ")}; may be repeated`,
  },
  fleet: { value: "FILE", help: "take the UAV types from a .json list of them, or from another scenario" },
  base: { value: "LAT,LON", repeats: true, help: "launch from here, in place of the file's bases; may be repeated" },
};

const repeated = (flags: Flags, name: string): string[] => (flags[name] ?? []) as string[];

function pickedType(given: string, notes: string[]): object {
  const [, name, stock] = /^(.*?)(?::(\d+))?$/s.exec(given) as RegExpExecArray;
  const entry = catalogued(name);
  if (!entry)
    throw problemError(
      `"${given}" is not NAME or NAME:STOCK. The names are ${listed(
        CATALOGUE.map(({ key }) => key),
        Infinity,
      )}. For another type, use --fleet.`,
      "--uav",
    );
  notes.push(catalogueNote(entry));
  return { ...entry.type, ...(stock !== undefined && { stock: Number(stock) }) };
}

async function typesIn(file: string): Promise<unknown[]> {
  const [name, bytes] = [path.basename(file), await readBytes(file)];
  if (isWorkbook(file)) return (await readScenarioFile(name, bytes, {})).scenario.fleet;
  const content = parseJson(name, decode(name, bytes).text);
  const types = Array.isArray(content) ? content : (content as { fleet?: unknown } | null)?.fleet;
  if (Array.isArray(types)) return types as unknown[];
  throw problemError('It is not a list of UAV types, and has no "fleet".', name);
}

function baseAt(given: string): LatLon {
  const [, lat, lon] = /^\s*([-+]?\d+(?:\.\d+)?)\s*,\s*([-+]?\d+(?:\.\d+)?)\s*$/.exec(given) ?? [];
  if (lat === undefined)
    throw problemError(`"${given}" is not a latitude and a longitude, such as 46.58,7.96.`, "--base");
  return { lat: Number(lat), lon: Number(lon) };
}

/** @throws ProblemError */
export async function withFleetFlags(source: Source, flags: Flags): Promise<Source> {
  const [file, notes] = [textFlag(flags, "fleet"), [...source.notes]];
  const picked = repeated(flags, "uav").map((given) => pickedType(given, notes));
  const fleet = [...(file ? await typesIn(file) : []), ...picked];
  const bases = repeated(flags, "base").map(baseAt);
  let { scenario } = source;
  if (picked.length > 0 && !file && scenario.ceilingM === undefined) {
    scenario = { ...scenario, ceilingM: SMALL_AIRCRAFT_CEILING_M };
    notes.push(`The ceiling is taken as ${SMALL_AIRCRAFT_CEILING_M} m. To change that, give a Ceiling (--ceiling).`);
  }
  if (file || picked.length > 0)
    scenario = atFlags(
      () => (file ? "fleet" : "uav"),
      () => parseScenario({ ...scenario, fleet }),
    );
  if (bases.length > 0)
    scenario = atFlags(
      () => "base",
      () => parseScenario({ ...scenario, bases }),
    );
  return { ...source, scenario, notes };
}

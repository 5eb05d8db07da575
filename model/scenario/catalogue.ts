/** Aircraft to start from. docs/aircraft.md says where each figure is from. */
import type { ScenarioInput } from "./scenario";

type TypeInput = NonNullable<ScenarioInput["fleet"]>[number];

export interface CatalogueEntry {
  /** What to type on the command line. */
  key: string;
  /** Where its figures are from, for the user. */
  source: string;
  type: TypeInput;
}

/** Small aircraft fly under this in most countries. */
export const SMALL_AIRCRAFT_CEILING_M = 120;
/** Of the flight time that the maker states, which is for still air, no payload and a battery run flat. */
const WORKING_SHARE = 0.75;

/** At 10 m/s it stays within DJI's 15 m/s over the ground in up to 18 km/h of wind. */
const MULTIROTOR = {
  kind: "multirotor",
  speedKmh: 36,
  swathKm: 0.1,
  altitudeM: 90,
  turnMinutes: 0,
  radiusKm: 3,
  cost: 1,
  turnaroundHours: 0.1,
  chargeHours: 1.25,
} as const;

const WING = { swathKm: 0.1, altitudeM: 90, turnMinutes: 0.25, bankDeg: 25, turnaroundHours: 0.25, chargeHours: 2 };

const workingHours = (statedMinutes: number): number => Math.floor((100 * WORKING_SHARE * statedMinutes) / 60) / 100;

const dji = (djiModel: NonNullable<TypeInput["djiModel"]>, name: string, statedMinutes: number): CatalogueEntry => ({
  key: djiModel,
  source: `Its endurance is ${100 * WORKING_SHARE}% of the ${statedMinutes} minutes that DJI states. Its other figures are cautious starting values, and not DJI's.`,
  type: { ...MULTIROTOR, name, djiModel, enduranceHours: workingHours(statedMinutes) },
});

/** A mapping wing that is flown from its maker's own ground station. */
const mapper = (
  key: string,
  statedMinutes: number,
  type: Pick<TypeInput, "name" | "kind" | "speedKmh">,
): CatalogueEntry => ({
  key,
  source: `Its endurance is ${100 * WORKING_SHARE}% of the ${statedMinutes} minutes that its maker states, and its speed is the maker's cruise. Its other figures are starting values. Its own ground station may not load Sweepgrid's mission files.`,
  type: { ...WING, radiusKm: 5, cost: 3, enduranceHours: workingHours(statedMinutes), ...type },
});

const generic = (key: string, type: TypeInput): CatalogueEntry => ({
  key,
  source: "Its figures are starting values, and not any maker's.",
  type,
});

export const CATALOGUE: CatalogueEntry[] = [
  dji("M3E", "Mavic 3E", 45),
  dji("M3T", "Mavic 3T", 45),
  dji("M4E", "Matrice 4E", 42),
  dji("M4T", "Matrice 4T", 42),
  dji("M30", "Matrice 30", 41),
  dji("M30T", "Matrice 30T", 41),
  dji("M300", "Matrice 300 RTK", 55),
  dji("M350", "Matrice 350 RTK", 55),
  mapper("trinity", 59, { name: "Trinity Pro", kind: "vtol", speedKmh: 61 }),
  mapper("wingtra", 59, { name: "WingtraOne GEN II", kind: "vtol", speedKmh: 57 }),
  generic("multirotor", { ...MULTIROTOR, name: "Multirotor", enduranceHours: 0.4 }),
  generic("vtol", { ...WING, name: "VTOL", kind: "vtol", speedKmh: 60, enduranceHours: 1, radiusKm: 8, cost: 3 }),
  generic("wing", {
    ...WING,
    name: "Hand-launched wing",
    kind: "fixed-wing",
    speedKmh: 50,
    enduranceHours: 0.9,
    radiusKm: 5,
    cost: 2,
  }),
];

const plain = (name: string): string => name.toLowerCase().replace(/^dji|[\s-]/g, "");

/** By its key or its name, whatever the case and the spaces. */
export const catalogued = (name: string): CatalogueEntry | undefined =>
  CATALOGUE.find(({ key, type }) => [key, type.name].some((own) => plain(own) === plain(name)));

export const catalogueNote = ({ type, source }: CatalogueEntry): string =>
  `${type.name}: ${source} Check them against your own aircraft and camera.`;

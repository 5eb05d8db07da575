/** What every map format is read into. Positions are still in the file's own grid: x first, or longitude. */
import { figure, isNoFlyLabel, LIMITS, mentionsNoFly, type Position, type Ring } from "../../../model";
import { type DecimalMark, problemError, type ProblemError, READ_LIMITS, tooManyPoints } from "../../../workbook";

export type Geometry =
  | { kind: "point"; at: Position }
  | { kind: "circle"; at: Position; radiusKm: number }
  | { kind: "line"; line: Position[] }
  | { kind: "polygon"; rings: Ring[]; strayKm?: number };

/** The lowest that a zone reaches. Left out where that is the ground, or not known. */
export interface Floor {
  metres: number;
  above: "ground" | "sea" | "pressure";
}

export type ShapeUse = "ground" | "zone" | "ignore";

export interface Feature {
  /** Where it is in the file: "Feature 3", "Line 40". */
  place: string;
  name?: string;
  /** The folders or layers that hold it. */
  folder?: string;
  properties: Record<string, unknown>;
  /** For the numbers among its properties that are text, if it is a row of a table. */
  decimalMark?: DecimalMark;
  geometries: (Geometry & { floor?: Floor })[];
  /** Why it has no shape, if the notes of its file already count it: "has no shape". */
  lack?: string;
  /** As a zone, it is to be stayed inside. */
  isFence?: boolean;
  /** An airspace file says that flight here is free. */
  isFree?: boolean;
  /** What the user says that it is, whatever its name. */
  use?: ShapeUse;
}

export interface MapFile {
  /** The name that it gives itself. */
  title?: string;
  features: Feature[];
  notes: string[];
  /** An EPSG code or a .prj file's text. */
  crs?: string;
  isAirspace?: boolean;
  /** It was given as no-fly zones, so none of its shapes may be passed over. */
  holdsZones?: boolean;
  /** Its lines are recorded tracks, which come with waypoints and are seldom meant. */
  hasTracks?: boolean;
}

export const MAX_DEPTH = 100;
export const tooDeep = (name: string): ProblemError =>
  problemError(`It is nested more than ${MAX_DEPTH} levels deep, which no map or scenario needs.`, name);

const isYes = (value: unknown): boolean => /^(true|yes|y|x|1)$/i.test(String(value));

/** By the user's word, or else by its own name, its folder's, or a property such as `type: "no-fly"` or `no_fly: true`. */
export const isNamedAsZone = ({ name = "", folder = "", properties, use }: Feature): boolean =>
  use
    ? use === "zone"
    : mentionsNoFly(`${folder} / ${name}`) ||
      Object.entries(properties).some(
        ([key, value]) => (typeof value === "string" && isNoFlyLabel(value)) || (isNoFlyLabel(key) && isYes(value)),
      );

export const featureInWords = ({ place, name }: Feature): string => (name ? `${place} (${name.slice(0, 60)})` : place);

/** Refuses a file as soon as it holds more than could be used. */
export class Tally {
  private points = 0;
  private corners = 0;

  constructor(private readonly name: string) {}

  point(): void {
    if (++this.points > LIMITS.points) throw tooManyPoints(this.name);
  }

  add(corners: number): void {
    if ((this.corners += corners) > READ_LIMITS.corners)
      throw problemError(
        `It has more than ${figure(READ_LIMITS.corners)} corners, which is the limit. Export only the part that you need.`,
        this.name,
      );
  }
}

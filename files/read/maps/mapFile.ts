/** What every map format is read into. Positions are still in the file's own grid: x first, or longitude. */
import { figure, LIMITS, type Position, type Ring } from "../../../model";
import { problemError, type ProblemError, READ_LIMITS, tooManyPoints } from "../../../workbook";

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
  geometries: (Geometry & { floor?: Floor })[];
  /** As a zone, it is to be stayed inside. */
  isFence?: boolean;
  /** An airspace file says that flight here is free. */
  isFree?: boolean;
  /** What the user says that it is, whatever its name. */
  use?: ShapeUse;
}

export interface MapFile {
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

const ZONE_WORDS =
  /\bno[\s_-]*(fly|flight|drone)|\bkeep[\s_-]*out|\bexclusion|\bNFZ|\b(restricted|prohibited) (area|zone|airspace)|flugverbot/i;

/** By the user's word, or else by its own name or its folder's. */
export const isNamedAsZone = ({ name = "", folder = "", use }: Feature): boolean =>
  use ? use === "zone" : ZONE_WORDS.test(`${folder} / ${name}`);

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

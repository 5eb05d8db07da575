/** When two sorties would pass one spot too close together in time to share a height. */
import {
  boundsOf,
  boxAround,
  firstAtLeast,
  type Fix,
  type Flight,
  grown,
  meet,
  type Position,
  range,
  type Rect,
  type Scenario,
  turnRadiusOf,
} from "../../model";
import { fixBetween, lagsWithin, sharesWithin, type Stretch } from "./encounters";

/** Two aircraft at one height keep this far apart, or pass at least this long apart. */
export const SPACING = { km: 0.1, hours: 3 / 60 };
/** How closely the tracks given here must follow their turns. */
export const SPACING_STRAY_KM = 0.002;

/** Times are rounded outwards to this, so that the last digits of a path never decide whether two sorties clash. */
const BIN_HOURS = 5 / 3600;
const NEAR_KM = SPACING.km + 2 * SPACING_STRAY_KM;

/** Within this of its launch place, an aircraft is kept apart from others by its crew. */
export const terminalRadiusKm = (type: Scenario["fleet"][number]): number => Math.max(0.3, 5 * turnRadiusOf(type));

type Piece = Rect & Stretch;

/** So many pieces in a row share a box, so that most pairs of pieces are never looked at. */
const RUN_PIECES = 12;

function pieceOf(from: Fix, to: Fix): Piece {
  const { x0, y0, x1, y1 } = grown(boxAround([from, to]), NEAR_KM / 2);
  return { x0, y0, x1, y1, from, to };
}

const lowestClash = (least: number): number => Math.floor(least / BIN_HOURS - 0.01) * BIN_HOURS - SPACING.hours;
const highestClash = (most: number): number => Math.ceil(most / BIN_HOURS + 0.01) * BIN_HOURS + SPACING.hours;

/** The lags at which two tracks clash. It is given those at which they pass one spot together. */
class Lags {
  /** Of spans that do not touch, in order. */
  readonly ends: number[] = [];

  /** Whether adding these would change nothing. */
  hold(least: number, most: number): boolean {
    const i = firstAtLeast(this.ends, highestClash(most));
    return i % 2 === 1 && this.ends[i - 1] <= lowestClash(least);
  }

  add(least: number, most: number): void {
    const { ends } = this;
    const [low, high] = [lowestClash(least), highestClash(most)];
    const first = 2 * Math.floor(firstAtLeast(ends, low) / 2);
    let after = first;
    while (after < ends.length && ends[after] <= high) after += 2;
    const joined = [low, high, ...ends.slice(first, after)];
    ends.splice(first, after - first, Math.min(...joined), Math.max(...joined));
  }
}

/** A track as straight pieces, without its parts near the launch place. */
export class SpacedTrack {
  private readonly runs: (Piece & { pieces: Piece[] })[];
  private readonly box: Rect;
  private readonly known = new WeakMap<SpacedTrack, number[]>();

  constructor({ track }: Flight, launch: Position, exemptKm: number) {
    const pieces = track.slice(1).flatMap((to, i) => {
      const from = track[i];
      const [enters, leaves] = sharesWithin(from, to, launch, exemptKm - SPACING_STRAY_KM) ?? [1, 1];
      return [
        ...(enters > 0 ? [pieceOf(from, fixBetween(from, to, enters))] : []),
        ...(leaves < 1 ? [pieceOf(fixBetween(from, to, leaves), to)] : []),
      ];
    });
    this.runs = range(Math.ceil(pieces.length / RUN_PIECES)).map((i) => {
      const own = pieces.slice(i * RUN_PIECES, (i + 1) * RUN_PIECES);
      const { x0, y0, x1, y1 } = boundsOf(own);
      return { x0, y0, x1, y1, from: own[0].from, to: own[own.length - 1].to, pieces: own };
    });
    this.box = boundsOf(this.runs);
  }

  /** The spans of lag at which the two clash, in order, as a list of their ends. */
  private workOutLags(other: SpacedTrack): number[] {
    const lags = new Lags();
    // Routes that go round many times meet in a great many places, and most of those add no lag that is new.
    const mayAdd = (a: Piece, b: Piece): boolean =>
      meet(a, b) && !lags.hold(a.from.hours - b.to.hours, a.to.hours - b.from.hours);
    for (const mine of this.runs)
      for (const theirs of other.runs)
        if (mayAdd(mine, theirs))
          for (const a of mine.pieces)
            if (mayAdd(a, theirs))
              for (const b of theirs.pieces) {
                const span = mayAdd(a, b) && lagsWithin(a, b, NEAR_KM);
                if (span) lags.add(...span);
              }
    return lags.ends;
  }

  /**
   * If the other path starts `lagHours` after this one and the two come too close, the least lag that they do so at
   * without a break from there. Otherwise undefined.
   */
  clashFrom(other: SpacedTrack, lagHours: number): number | undefined {
    if (!meet(this.box, other.box)) return undefined;
    const lags = this.known.get(other) ?? (this.known.set(other, this.workOutLags(other)).get(other) as number[]);
    const i = firstAtLeast(lags, lagHours);
    return i % 2 === 1 && lagHours > lags[i - 1] + 1e-7 && lagHours < lags[i] - 1e-7 ? lags[i - 1] : undefined;
  }
}

type Height = { altitudeM?: number };

/** A type whose altitude is not given may be at any, so only the offsets keep it apart from another. */
export const shareHeight = (a: Height, offsetA: number, b: Height, offsetB: number, stepM: number): boolean =>
  Math.abs(
    offsetA - offsetB + (a.altitudeM === undefined || b.altitudeM === undefined ? 0 : a.altitudeM - b.altitudeM),
  ) <
  stepM - 1e-6;

/** Launches and landings of different airframes at one place are at least this far apart. */
export const LAUNCH_GAP_HOURS = 1 / 60;

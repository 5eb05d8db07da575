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

const pieceOf = (from: Fix, to: Fix): Piece => ({ ...grown(boxAround([from, to]), NEAR_KM / 2), from, to });

/** A track as straight pieces, without its parts near the launch place. */
export class SpacedTrack {
  private readonly runs: (Rect & { pieces: Piece[] })[];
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
      return { ...boundsOf(own), pieces: own };
    });
    this.box = boundsOf(this.runs);
  }

  /** The spans of lag at which the two clash, in order, as a list of their ends. */
  private workOutLags(other: SpacedTrack): number[] {
    const spans: [number, number][] = [];
    for (const mine of this.runs)
      for (const theirs of other.runs)
        if (meet(mine, theirs))
          for (const a of mine.pieces)
            if (meet(a, theirs))
              for (const b of theirs.pieces) {
                const span = meet(a, b) && lagsWithin(a, b, NEAR_KM);
                if (span) spans.push(span);
              }
    const lags: number[] = [];
    for (const [least, most] of spans.sort((a, b) => a[0] - b[0])) {
      const low = Math.floor(least / BIN_HOURS - 0.01) * BIN_HOURS - SPACING.hours;
      const high = Math.ceil(most / BIN_HOURS + 0.01) * BIN_HOURS + SPACING.hours;
      if (low <= (lags.at(-1) ?? -Infinity)) lags[lags.length - 1] = Math.max(high, lags[lags.length - 1]);
      else lags.push(low, high);
    }
    return lags;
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

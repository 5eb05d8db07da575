/**
 * Shares ground out by peeling bands from its sides. The first dive always takes the band that is best value. Later
 * ones may choose another once, then twice, and so on: a limited discrepancy search.
 */
import { areaOf, LIMITS, longAxisOf, minOf, sumOf } from "../../../../model";
import { capacityKm2 } from "../../fleet";
import type { SearchContext } from "../context";
import type { Price } from "../score";
import { type Band, type Bands, type DraftRegion, type Move, type Stock, stockAfter } from "./bands";
import type { Candidate } from "./calibratedEstimate";

export interface Peeled {
  moves: Move[];
  drafts: DraftRegion[];
  price: number;
}

const MAX_DISCREPANCIES = 6;
const EVENING_STEPS = 5;

function bandsOf(
  bands: Bands,
  { types }: SearchContext,
  candidate: Candidate,
  stock: Stock,
  below: number,
  price: Price,
  isHurried: boolean,
): Band[] {
  const axes = isHurried ? [longAxisOf(candidate.patch.box)] : (["x", "y"] as const);
  const ends =
    isHurried ||
    (candidate.patch.size === 1 &&
      candidate.urgent.length === 0 &&
      areaOf(candidate.patch.box) - candidate.patch.km2 < 1e-9)
      ? [true]
      : [true, false];
  const sides = axes.flatMap((axis) => ends.map((isLow) => ({ axis, isLow })));
  return types
    .filter((type) => price(type) < below && (stock.get(type) ?? 0) > 0)
    .flatMap((type) => sides.flatMap((side) => bands.movesFrom(candidate, side, type, stock)))
    .flatMap((move) => bands.bandFor(candidate, move, stock) ?? [])
    .sort((a, b) => a.price / (a.km2 + 1e-9) - b.price / (b.km2 + 1e-9));
}

/** Once time is up, a plan that has not been finished is given up, if there is another or none is needed. */
export const isGivenUp = ({ solver, toBeat }: SearchContext): boolean =>
  solver.deadline.passed() && (solver.isForAdvice === true || toBeat() < Infinity);

/** The cheapest sharing found that costs less than `below`. */
export function peeled(
  context: SearchContext,
  bands: Bands,
  whole: Candidate,
  given: Stock,
  below: number,
): Peeled | undefined {
  const { task, types, price, effort, solver } = context;
  const end = bands.estimator.work + effort.estimates;
  const isSpent = (): boolean => bands.estimator.work > end || solver.deadline.passed();
  const [cheapest, bestValue] = [minOf(types, price), minOf(types, (type) => price(type) / capacityKm2(type, task))];
  const known = new Map<Candidate, { alone: DraftRegion; next?: Band[] }>();
  let best: Peeled | undefined;
  const bar = (): number => (best?.price ?? below) * (1 - 1e-12);

  const dive = (candidate: Candidate, stock: Stock, taken: Band[], spent: number, discrepancies: number): void => {
    const own = known.get(candidate) ?? {
      alone: candidate.patch.size > 0 ? bands.alone(candidate, stock) : { candidate, airframes: 0 },
    };
    known.set(candidate, own);
    const last = candidate.patch.size > 0 ? [own.alone] : [];
    const total = spent + bands.priceOf(last);
    if (total < bar())
      best = {
        moves: taken.map(({ move }) => move),
        drafts: [...taken.flatMap(({ drafts }) => drafts), ...last],
        price: total,
      };
    if (last.length === 0 || spent + Math.max(cheapest, bestValue * candidate.patch.km2) >= bar()) return;
    if (sumOf(taken, ({ drafts }) => drafts.length) >= LIMITS.regions || taken.length > 1000) return;
    if (isGivenUp(context)) return;
    own.next ??= bandsOf(bands, context, candidate, stock, bar() - spent, price, isSpent());
    const hopeful = own.next.filter((band) => spent + band.price + bestValue * band.rest.patch.km2 < bar());
    for (const [rank, band] of hopeful.entries()) {
      if (rank > 0 && (discrepancies === 0 || isSpent())) return;
      dive(
        band.rest,
        stockAfter(stock, band.drafts),
        [...taken, band],
        spent + band.price,
        discrepancies - Math.min(1, rank),
      );
    }
  };
  for (let most = 0; most <= MAX_DISCREPANCIES && (most === 0 || !isSpent()); most++) dive(whole, given, [], 0, most);
  return best;
}

/** The same moves with as little of the limit, and then of the reach, as will do, so that all have some to spare. */
export function evened(
  context: SearchContext,
  bands: Bands,
  whole: Candidate,
  given: Stock,
  { moves, drafts, price }: Peeled,
): DraftRegion[] {
  const { estimator } = bands;
  const replayed = (): DraftRegion[] | undefined => {
    const all: DraftRegion[] = [];
    let rest = whole;
    for (const move of moves) {
      const band = rest.patch.size > 0 ? bands.bandFor(rest, move, stockAfter(given, all)) : undefined;
      all.push(...(band?.drafts ?? []));
      rest = band?.rest ?? rest;
    }
    if (rest.patch.size > 0) all.push(bands.alone(rest, stockAfter(given, all)));
    return bands.priceOf(all) <= price * (1 + 1e-9) ? all : undefined;
  };
  const { allowance } = estimator;
  let best = drafts;
  for (const key of moves.length > 0 ? (["hours", "reach"] as const) : []) {
    let [low, high] = [0.6 * allowance[key], allowance[key]];
    for (let step = 0; step < EVENING_STEPS && !isGivenUp(context); step++) {
      const middle = (low + high) / 2;
      estimator.allowance = { ...estimator.allowance, [key]: middle };
      const tried = replayed();
      if (tried) [best, high] = [tried, middle];
      else low = middle;
    }
    estimator.allowance = { ...estimator.allowance, [key]: high };
  }
  estimator.allowance = allowance;
  return best;
}

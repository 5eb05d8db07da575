/**
 * Shares ground out by peeling bands from its sides. The first dive always takes the band that is best value. Later
 * ones may choose another once, then twice, and so on: a limited discrepancy search.
 */
import { areaOf, LIMITS, longAxisOf, minOf, sumOf } from "../../../model";
import { capacityKm2 } from "../../fleet";
import type { Price } from "../score";
import type { Brief } from "../search";
import { type Band, type Bands, type Move, type Share, type Stock, stockAfter } from "./bands";
import type { Lot } from "./judge";

export interface Peeled {
  moves: Move[];
  shares: Share[];
  price: number;
}

const MAX_DISCREPANCIES = 6;
const EVENING_STEPS = 5;

function bandsOf(
  bands: Bands,
  { types }: Brief,
  lot: Lot,
  stock: Stock,
  below: number,
  price: Price,
  isHurried: boolean,
): Band[] {
  const axes = isHurried ? [longAxisOf(lot.plot.box)] : (["x", "y"] as const);
  const ends =
    isHurried || (lot.plot.size === 1 && lot.urgent.length === 0 && areaOf(lot.plot.box) - lot.plot.km2 < 1e-9)
      ? [true]
      : [true, false];
  const sides = axes.flatMap((axis) => ends.map((isLow) => ({ axis, isLow })));
  return types
    .filter((type) => price(type) < below && (stock.get(type) ?? 0) > 0)
    .flatMap((type) => sides.flatMap((side) => bands.movesFrom(lot, side, type, stock)))
    .flatMap((move) => bands.bandFor(lot, move, stock) ?? [])
    .sort((a, b) => a.price / (a.km2 + 1e-9) - b.price / (b.km2 + 1e-9));
}

/** The cheapest sharing found that costs less than `below`. */
export function peeled(brief: Brief, bands: Bands, whole: Lot, given: Stock, below: number): Peeled | undefined {
  const { task, types, price, effort, solver } = brief;
  const end = bands.judge.work + effort.guesses;
  const isSpent = (): boolean => bands.judge.work > end || solver.deadline.passed();
  const [cheapest, bestValue] = [minOf(types, price), minOf(types, (type) => price(type) / capacityKm2(type, task))];
  const known = new Map<Lot, { alone: Share; next?: Band[] }>();
  let best: Peeled | undefined;
  const bar = (): number => (best?.price ?? below) * (1 - 1e-12);

  const dive = (lot: Lot, stock: Stock, taken: Band[], spent: number, discrepancies: number): void => {
    const own = known.get(lot) ?? { alone: lot.plot.size > 0 ? bands.alone(lot, stock) : { lot, airframes: 0 } };
    known.set(lot, own);
    const last = lot.plot.size > 0 ? [own.alone] : [];
    const total = spent + bands.priceOf(last);
    if (total < bar())
      best = {
        moves: taken.map(({ move }) => move),
        shares: [...taken.flatMap(({ shares }) => shares), ...last],
        price: total,
      };
    if (last.length === 0 || spent + Math.max(cheapest, bestValue * lot.plot.km2) >= bar()) return;
    if (sumOf(taken, ({ shares }) => shares.length) >= LIMITS.regions || taken.length > 1000) return;
    own.next ??= bandsOf(bands, brief, lot, stock, bar() - spent, price, isSpent());
    const hopeful = own.next.filter((band) => spent + band.price + bestValue * band.rest.plot.km2 < bar());
    for (const [rank, band] of hopeful.entries()) {
      if (rank > 0 && (discrepancies === 0 || isSpent())) return;
      dive(
        band.rest,
        stockAfter(stock, band.shares),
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
export function evened(bands: Bands, whole: Lot, given: Stock, { moves, shares, price }: Peeled): Share[] {
  const { judge } = bands;
  const replayed = (): Share[] | undefined => {
    const all: Share[] = [];
    let rest = whole;
    for (const move of moves) {
      const band = rest.plot.size > 0 ? bands.bandFor(rest, move, stockAfter(given, all)) : undefined;
      all.push(...(band?.shares ?? []));
      rest = band?.rest ?? rest;
    }
    if (rest.plot.size > 0) all.push(bands.alone(rest, stockAfter(given, all)));
    return bands.priceOf(all) <= price * (1 + 1e-9) ? all : undefined;
  };
  const { room } = judge;
  let best = shares;
  for (const key of moves.length > 0 ? (["hours", "reach"] as const) : []) {
    let [low, high] = [0.6 * room[key], room[key]];
    for (let step = 0; step < EVENING_STEPS; step++) {
      const middle = (low + high) / 2;
      judge.room = { ...judge.room, [key]: middle };
      const tried = replayed();
      if (tried) [best, high] = [tried, middle];
      else low = middle;
    }
    judge.room = { ...judge.room, [key]: high };
  }
  judge.room = room;
  return best;
}

/** The one move of the search on real ground: cut a band from one side of a lot, and share it out along its length. */
import {
  areaOf,
  type Axis,
  boundsOf,
  cutAt,
  heightOf,
  leastBy,
  LIMITS,
  maxOf,
  type Rect,
  spanOf,
  sumOf,
  widthOf,
} from "../../../model";
import { capacityKm2 } from "../../fleet";
import { type AircraftType, reachKm } from "../../flight";
import { reachesAll } from "../bound";
import type { Brief } from "../search";
import { type Judge, type Lot, lotIn } from "./judge";

/** A region, and its type if it is watched. */
export interface Share {
  lot: Lot;
  type?: AircraftType;
  airframes: number;
}

export interface Side {
  axis: Axis;
  /** Whether the band is cut from the low end. */
  isLow: boolean;
}

/** With no width, the band is as wide as one aircraft can keep. */
export interface Move extends Side {
  type: AircraftType;
  widthKm?: number;
}

export interface Band {
  move: Move;
  shares: Share[];
  rest: Lot;
  price: number;
  km2: number;
}

/** Airframes left, by type. */
export type Stock = ReadonlyMap<AircraftType, number>;

export const stockAfter = (stock: Stock, shares: Share[]): Stock =>
  new Map(
    [...stock].map(([type, left]) => [
      type,
      left - sumOf(shares, (share) => (share.type === type ? share.airframes : 0)),
    ]),
  );

/** Wider than the speck that stands for a point, so that every cut takes something. */
const LEAST_BAND_KM = 1e-3;

const other = (axis: Axis): Axis => (axis === "x" ? "y" : "x");
const lengthOf = (rect: Rect, axis: Axis): number => (axis === "x" ? widthOf(rect) : heightOf(rect));

/** The rectangle within `km` of one side of the lot's ground, and the rest. */
function cutFrom({ plot }: Lot, { axis, isLow }: Side, wantedKm: number): [Rect, Rect] {
  const km = Math.max(LEAST_BAND_KM, wantedKm);
  const [low, high] = spanOf(plot.box, axis);
  const [from, to] = spanOf(plot.rect, axis);
  const at = km >= high - low ? (isLow ? to : from) : isLow ? low + km : high - km;
  const [first, second] = cutAt(plot.rect, axis, at);
  return isLow ? [first, second] : [second, first];
}

export class Bands {
  /** For each km² left unwatched. Where some ground is out of reach, its last scraps are not worth an aircraft. */
  private readonly unwatchedPrice: number;

  constructor(
    private readonly brief: Brief,
    readonly judge: Judge,
  ) {
    const { task, types, price, solver } = brief;
    const allInReach = types.some((type) => reachesAll(task, type, solver.deadline));
    const dearest = maxOf(
      types,
      (type) => price(type) / Math.min(capacityKm2(type, task), task.flight.groundKm2(task.area) || 1),
    );
    this.unwatchedPrice = (allInReach ? 1e6 : 20) * dearest;
  }

  priceOf = (shares: Share[]): number =>
    sumOf(shares, ({ lot, type }) =>
      type ? this.brief.price(type) : this.unwatchedPrice * Math.max(lot.plot.km2, 1e-3),
    );

  private shareFor(lot: Lot, type: AircraftType, stock: Stock): Share | undefined {
    const airframes = this.judge.airframes(lot, type);
    return airframes !== undefined && airframes <= (stock.get(type) ?? 0) ? { lot, type, airframes } : undefined;
  }

  /** The whole lot as one region: for the cheapest type that can keep it, or else unwatched. */
  alone(lot: Lot, stock: Stock): Share {
    const shares = this.brief.types.flatMap((type) => this.shareFor(lot, type, stock) ?? []);
    return leastBy(shares, (share) => this.priceOf([share]) * (1 + 1e-12 * share.airframes)) ?? { lot, airframes: 0 };
  }

  /** The widest band that one aircraft can keep, by bisection. */
  private widest(lot: Lot, side: Side, type: AircraftType, stock: Stock): { km: number; share: Share } | undefined {
    const length = lengthOf(lot.plot.box, side.axis);
    let [low, high] = [0, Math.min(length, 2 * reachKm(type))];
    let share: Share | undefined;
    for (
      let step = 0, km = high;
      step < 16 && high - low > 0.002 * low && (share || step < 11);
      step++, km = (low + high) / 2
    ) {
      const tried = this.shareFor(lotIn(lot, cutFrom(lot, side, km)[0]), type, stock);
      if (tried) [low, share] = [km, tried];
      else high = km;
    }
    return share && { km: low, share };
  }

  /** Each region in turn takes all that it can. Where position matters, it takes the type that is best value there. */
  private sharedOut(band: Lot, { axis, type }: Move, given: Stock): Share[] {
    const { task, types } = this.brief;
    const side = { axis: other(axis), isLow: true };
    const shares: Share[] = [];
    const choices = band.urgent.length + task.bases.length > 0 ? types : [type];
    for (let [rest, stock] = [band, given]; rest.plot.size > 0 && shares.length <= LIMITS.regions;) {
      const options = choices.flatMap((own) => this.widest(rest, side, own, stock) ?? []);
      const best = leastBy(options, ({ share }) => this.priceOf([share]) / (share.lot.plot.km2 + 1e-9));
      // Ground out of reach is stepped over, in case there is more beyond it.
      const km = best?.km ?? (task.bases.length > 0 ? lengthOf(band.plot.box, side.axis) / 16 : Infinity);
      const [near, far] = cutFrom(rest, side, km);
      const last = shares.at(-1);
      if (best) stock = stockAfter(stock, [best.share]);
      if (best || !last || last.type) shares.push(best?.share ?? { lot: lotIn(rest, near), airframes: 0 });
      else last.lot = lotIn(band, boundsOf([last.lot.plot.rect, near]));
      rest = lotIn(rest, far);
    }
    return shares;
  }

  bandFor(lot: Lot, move: Move, stock: Stock): Band | undefined {
    const one = move.widthKm === undefined ? this.widest(lot, move, move.type, stock) : undefined;
    const km = one?.km ?? move.widthKm;
    if (km === undefined) return undefined;
    const [near, far] = cutFrom(lot, move, km);
    const shares = one ? [one.share] : this.sharedOut(lotIn(lot, near), move, stock);
    return {
      move,
      shares,
      rest: lotIn(lot, far),
      price: this.priceOf(shares),
      km2: sumOf(shares, (share) => share.lot.plot.km2),
    };
  }

  /** One aircraft's band, bands whose regions are about square, and a narrow one for the nearest urgent point. */
  movesFrom(lot: Lot, side: Side, type: AircraftType, stock: Stock): Move[] {
    const { task } = this.brief;
    const { box, km2 } = lot.plot;
    const sideKm = (limitHours: number): number =>
      Math.min(
        Math.SQRT2 * reachKm(type),
        Math.sqrt((task.flight.capacityKm2(type, task.area, limitHours) * areaOf(box)) / (km2 || 1e-9)),
      );
    const across = other(side.axis);
    const [low, high] = spanOf(box, across);
    const count = Math.round((high - low) / sideKm(task.limitHours));
    const widths = [count, count + 1].flatMap((cells) => {
      if (cells < 2) return [];
      const [from, to] = [-0.5, 0.5].map((half) => (low + high) / 2 + (half * (high - low)) / cells);
      const middle = lotIn({ ...lot, urgent: [] }, cutAt(cutAt(lot.plot.rect, across, from)[1], across, to)[0]);
      return (
        0.995 * ((middle.plot.size > 0 && this.widest(middle, side, type, stock)?.km) || sideKm(task.limitHours) / 2)
      );
    });
    const edge = spanOf(box, side.axis)[side.isLow ? 0 : 1];
    const point = leastBy(lot.urgent, (own) => Math.abs(own[side.axis] - edge));
    if (point && Math.abs(point[side.axis] - edge) < sideKm(point.limitHours))
      widths.push(...[0.3, 0.7].map((share) => Math.abs(point[side.axis] - edge) + share * sideKm(point.limitHours)));
    return [undefined, ...widths].map((widthKm) => ({ ...side, type, widthKm }));
  }
}

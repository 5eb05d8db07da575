/**
 * Plans for real ground. The ground is shared out on guesses, true paths are planned for the shares, and what those
 * take corrects the next guesses. A share that fails is shared out again by itself.
 */
import { cutAt, grown, intersection, type Rect } from "../../../model";
import { airframesOf, isBlind, isTimely, optionsFor, postingFor, postingOf, serves, type Watch } from "../../fleet";
import type { Plot } from "../../flight";
import { better, scored } from "../score";
import type { Brief } from "../search";
import { Bands, type Share, type Stock } from "./bands";
import { Judge, type Lot, lotIn } from "./judge";
import { evened, peeled } from "./peeling";

/** No more corrections are made once paths have taken this much work. */
const MAX_WORK = 1.5;
const MAX_REPAIRS = 4;
/** Each time that a share is shared out again, this much less of the limit and of the reach is trusted. */
const CAUTION = 0.97;

class GroundSearch {
  private readonly judge: Judge;
  private readonly bands: Bands;

  constructor(private readonly brief: Brief) {
    this.judge = new Judge(brief.task);
    this.bands = new Bands(brief, this.judge);
  }

  private stockLeftBy = (watches: Watch[]): Stock =>
    new Map(this.brief.types.map((type) => [type, type.stock - airframesOf(watches, type)]));

  shares(lot: Lot, others: Watch[], below: number): Share[] | undefined {
    const stock = this.stockLeftBy(others);
    const found = peeled(this.brief, this.bands, lot, stock, below);
    return found && evened(this.bands, lot, stock, found);
  }

  private rectOf = ({ plot }: Lot): Rect => intersection(plot.rect, grown(plot.box, 1e-4));

  /** With `improves`, a late path is worked on. Either way the judge learns what to expect. */
  flown({ lot, type }: Share, improves: boolean): Watch {
    const { task, effort, solver, toBeat } = this.brief;
    const rect = this.rectOf(lot);
    // Once time is up, a plan that has not been finished is given up, if there is another.
    if (!type || (solver.deadline.passed() && toBeat() < Infinity)) return { rect };
    const quick = task.flight.sweep(rect, type, false);
    const posting = improves ? postingOf(task, rect, type) : quick && postingFor(task, rect, type, quick);
    const { hours, reachKm } = lot.plot.guess(type);
    if (!posting) this.judge.learn(lot.plot, type, hours, 1.15 * reachKm);
    else if (!posting.sweep.isCutOff) {
      const { revisitHours, hopeHours, reachKm: trueKm } = posting.sweep;
      const mayGain = effort.corrections > 0 && lot.urgent.length === 0;
      this.judge.learn(lot.plot, type, mayGain ? (2 * revisitHours + hopeHours) / 3 : revisitHours, trueKm);
    }
    return { rect, posting };
  }

  /** Whether it is in radius and in stock, whatever its times. */
  isAllowed = ({ posting }: Watch, others: Watch[]): boolean =>
    posting !== undefined &&
    posting.sweep.withinRadius &&
    posting.airframes <= posting.type.stock - airframesOf(others, posting.type);

  keeps = ({ lot }: Share, watch: Watch, others: Watch[]): boolean =>
    this.isAllowed(watch, others) &&
    isTimely(this.brief.task, watch) &&
    lot.urgent.every((point) => serves(this.brief.task, watch, point));

  /** A type that turns tighter or sees wider may reach what this one cannot. */
  private sighted(share: Share, watch: Watch, others: Watch[]): Watch {
    const { task } = this.brief;
    const { rect, posting } = watch;
    if (!posting || !isBlind(task, rect, posting)) return watch;
    const better = optionsFor(task, rect).find(
      (option) => !isBlind(task, rect, option) && this.keeps(share, { rect, posting: option }, others),
    );
    return better ? { rect, posting: better } : watch;
  }

  /** Smaller shares for one that failed: either side of a gap that zones may have made, or by the corrected guesses. */
  private smaller({ lot }: Share, { posting }: Watch, others: Watch[]): Share[] {
    const isParted = posting && (posting.sweep.isCutOff || posting.sweep.revisitHours > 1.5 * this.judge.limitOf(lot));
    const gap = isParted ? lot.plot.widestGap() : undefined;
    const lots = gap ? cutAt(lot.plot.rect, gap.axis, gap.at).map((rect) => lotIn(lot, rect)) : [lot];
    return lots.flatMap((own) => this.shares(own, others, Infinity) ?? []);
  }

  /** True paths for the shares, within the stock that `others` leave. */
  watches(shares: Share[], others: Watch[], improves: boolean, repairs = 0): Watch[] {
    const { task, solver, toBeat } = this.brief;
    const tried = shares
      .filter(({ lot }) => task.flight.hasWork(this.rectOf(lot)))
      .map((share) => ({ share, watch: this.flown(share, improves) }));
    const taken = [...others];
    const failed = tried.filter(({ share, watch }) => {
      if (share.type && !this.keeps(share, watch, taken)) return true;
      return taken.push(this.sighted(share, watch, taken)) < 0;
    });
    for (const { share, watch } of failed) {
      const kept = this.isAllowed(watch, taken) ? watch : { rect: watch.rect };
      const { room } = this.judge;
      this.judge.room = { hours: CAUTION * room.hours, reach: CAUTION * room.reach };
      const pieces =
        repairs < MAX_REPAIRS && !(solver.deadline.passed() && toBeat() < Infinity)
          ? this.watches(this.smaller(share, watch, taken), taken, false, repairs + 1)
          : [kept];
      this.judge.room = room;
      const own = { ...task, urgent: share.lot.urgent };
      taken.push(...better(scored(own, "cost", [kept]), scored(own, "cost", pieces)).watches);
    }
    return taken.slice(others.length);
  }
}

export function* groundPlans(brief: Brief, plot: Plot): Generator<Watch[]> {
  const { task, effort, solver, toBeat } = brief;
  const search = new GroundSearch(brief);
  const whole = { plot, urgent: task.urgent };
  const end = task.flight.workDone() + MAX_WORK;
  const mayGoOn = (): boolean => !solver.deadline.passed() && task.flight.workDone() < end;
  const seen = new Set<string>();
  for (let round = 0; round <= effort.corrections && (round === 0 || mayGoOn()); round++) {
    const shares = search.shares(whole, [], toBeat());
    const key = JSON.stringify(shares?.map(({ lot, type }) => [lot.plot.rect, type?.name]));
    if (!shares && round === 0 && effort.corrections > 0 && toBeat() < Infinity) {
      // The guesses may be too gloomy. The paths of a dearer plan will show.
      for (const share of search.shares(whole, [], Infinity) ?? []) search.flown(share, false);
      continue;
    }
    if (!shares || seen.has(key)) return;
    seen.add(key);
    yield search.watches(shares, [], effort.corrections > 0);
  }
}

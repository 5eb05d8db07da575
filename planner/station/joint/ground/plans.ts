/**
 * Plans for real ground. The ground is divided by estimates, true paths are planned for the regions, and their times
 * correct the next estimates. If a region's true path misses the limit, that region alone is divided again.
 */
import { cutAt, grown, intersection, type Rect } from "../../../../model";
import {
  airframesOf,
  type AssignedRegion,
  assignmentFor,
  assignmentOf,
  isBlind,
  isTimely,
  optionsFor,
  serves,
} from "../../fleet";
import type { GroundPatch } from "../../rules";
import type { SearchContext } from "../context";
import { better, scored } from "../score";
import { Bands, type DraftRegion, type Stock } from "./bands";
import { CalibratedEstimate, type Candidate, candidateIn } from "./calibratedEstimate";
import { evened, isGivenUp, peeled } from "./peeling";

/** No more corrections are made once paths have taken this much work. */
const MAX_WORK = 1.5;
const MAX_REPAIRS = 4;
/** Each time that a region is divided again, this much less of the limit and of the reach is trusted. */
const CAUTION = 0.97;

class GroundSearch {
  private readonly estimator: CalibratedEstimate;
  private readonly bands: Bands;

  constructor(private readonly context: SearchContext) {
    this.estimator = new CalibratedEstimate(context.task);
    this.bands = new Bands(context, this.estimator);
  }

  private stockLeftBy = (assignedRegions: AssignedRegion[]): Stock =>
    new Map(this.context.types.map((type) => [type, type.stock - airframesOf(assignedRegions, type)]));

  drafts(candidate: Candidate, others: AssignedRegion[], below: number): DraftRegion[] | undefined {
    const stock = this.stockLeftBy(others);
    const found = peeled(this.context, this.bands, candidate, stock, below);
    return found && evened(this.context, this.bands, candidate, stock, found);
  }

  private rectOf = ({ patch }: Candidate): Rect => intersection(patch.rect, grown(patch.box, 1e-4));

  /** With `improves`, a late path is worked on. Either way its time corrects later estimates. */
  flown({ candidate, type }: DraftRegion, improves: boolean): AssignedRegion {
    const { task, effort } = this.context;
    const rect = this.rectOf(candidate);
    if (!type || isGivenUp(this.context)) return { rect };
    const quick = task.flight.sweep(rect, type, false);
    const assignment = improves ? assignmentOf(task, rect, type) : quick && assignmentFor(task, rect, type, quick);
    const { hours, reachKm } = candidate.patch.estimate(type);
    if (!assignment) this.estimator.calibrate(candidate.patch, type, hours, 1.15 * reachKm);
    else if (!assignment.sweep.isCutOff) {
      const { revisitHours, optimisticHours, reachKm: trueKm } = assignment.sweep;
      const mayGain = effort.corrections > 0 && candidate.urgent.length === 0;
      this.estimator.calibrate(
        candidate.patch,
        type,
        mayGain ? (2 * revisitHours + optimisticHours) / 3 : revisitHours,
        trueKm,
      );
    }
    return { rect, assignment };
  }

  /** Whether it is in radius and in stock, whatever its times. */
  isAllowed = ({ assignment }: AssignedRegion, others: AssignedRegion[]): boolean =>
    assignment !== undefined &&
    assignment.sweep.withinRadius &&
    assignment.airframes <= assignment.type.stock - airframesOf(others, assignment.type);

  keeps = ({ candidate }: DraftRegion, assigned: AssignedRegion, others: AssignedRegion[]): boolean =>
    this.isAllowed(assigned, others) &&
    isTimely(this.context.task, assigned) &&
    candidate.urgent.every((point) => serves(this.context.task, assigned, point));

  /** A type that turns tighter or sees wider may reach what this one cannot. */
  private sighted(draft: DraftRegion, assigned: AssignedRegion, others: AssignedRegion[]): AssignedRegion {
    const { task } = this.context;
    const { rect, assignment } = assigned;
    if (!assignment || !isBlind(task, rect, assignment)) return assigned;
    const better = optionsFor(task, rect).find(
      (option) => !isBlind(task, rect, option) && this.keeps(draft, { rect, assignment: option }, others),
    );
    return better ? { rect, assignment: better } : assigned;
  }

  /** Smaller regions for one that failed: either side of a gap that zones may have made, or by the corrected estimates. */
  private smaller({ candidate }: DraftRegion, { assignment }: AssignedRegion, others: AssignedRegion[]): DraftRegion[] {
    const isParted =
      assignment &&
      (assignment.sweep.isCutOff || assignment.sweep.revisitHours > 1.5 * this.estimator.limitOf(candidate));
    const gap = isParted ? candidate.patch.widestGap() : undefined;
    const candidates = gap
      ? cutAt(candidate.patch.rect, gap.axis, gap.at).map((rect) => candidateIn(candidate, rect))
      : [candidate];
    return candidates.flatMap((own) => this.drafts(own, others, Infinity) ?? []);
  }

  /** True paths for the draft regions, within the stock that `others` leave. */
  assignedRegions(drafts: DraftRegion[], others: AssignedRegion[], improves: boolean, repairs = 0): AssignedRegion[] {
    const { task, solver } = this.context;
    const tried = drafts
      .filter(({ candidate }) => task.flight.hasWork(this.rectOf(candidate)))
      .map((draft) => ({ draft, assigned: this.flown(draft, improves) }));
    const taken = [...others];
    const failed = tried.filter(({ draft, assigned }) => {
      if (draft.type && !this.keeps(draft, assigned, taken)) return true;
      taken.push(this.sighted(draft, assigned, taken));
      return false;
    });
    for (const { draft, assigned } of failed) {
      const kept = this.isAllowed(assigned, taken) ? assigned : { rect: assigned.rect };
      const { allowance } = this.estimator;
      this.estimator.allowance = { hours: CAUTION * allowance.hours, reach: CAUTION * allowance.reach };
      const pieces =
        repairs < MAX_REPAIRS && !isGivenUp(this.context) && !solver.lastCall?.passed()
          ? this.assignedRegions(this.smaller(draft, assigned, taken), taken, false, repairs + 1)
          : [kept];
      this.estimator.allowance = allowance;
      const own = { ...task, urgent: draft.candidate.urgent };
      taken.push(...better(scored(own, "cost", [kept]), scored(own, "cost", pieces)).assignedRegions);
    }
    return taken.slice(others.length);
  }
}

export function* groundPlans(context: SearchContext, patch: GroundPatch): Generator<AssignedRegion[]> {
  const { task, effort, solver, toBeat } = context;
  const search = new GroundSearch(context);
  const whole = { patch, urgent: task.urgent };
  const end = task.flight.workDone() + MAX_WORK;
  const mayGoOn = (): boolean => !solver.deadline.passed() && task.flight.workDone() < end;
  const seen = new Set<string>();
  for (let round = 0; round <= effort.corrections && (round === 0 || mayGoOn()); round++) {
    const drafts = search.drafts(whole, [], toBeat());
    if (isGivenUp(context)) return;
    const key = JSON.stringify(drafts?.map(({ candidate, type }) => [candidate.patch.rect, type?.name]));
    if (!drafts && round === 0 && effort.corrections > 0 && toBeat() < Infinity) {
      // The estimates may be too long. The paths of a dearer plan will show.
      for (const draft of search.drafts(whole, [], Infinity) ?? []) search.flown(draft, false);
      continue;
    }
    if (!drafts || seen.has(key)) return;
    seen.add(key);
    yield search.assignedRegions(drafts, [], effort.corrections > 0);
  }
}

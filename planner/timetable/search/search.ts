/** The search over designs: a quick draft of each that might win, and then rounds of improvement for the best. */
import { compareScores, leastBy, sumOf, type Timetable } from "../../../model";
import { type Deadline, earlierBy, type Timekeeper } from "../../engines";
import type { AircraftType } from "../../motion";
import type { Crews, RouteSearch } from "../routes";
import type { Rota } from "../schedule";
import { leastAirborne, lookingHours, type TimetableTask } from "../task";
import type { Design } from "./design";
import { type Draft, Drafter } from "./drafter";
import { type Evaluation, Evaluator, meetsAll } from "./evaluate";

export interface Candidate extends Evaluation {
  /** Left out if it came from another method's plan. */
  draft?: Draft;
}

/** For the square of the lanes, and for one search in all. A second of work is about 5e6. */
const WORK = { quick: { each: 700, most: 8e5 }, round: { each: 7e3, most: 2e7 } };
const MAX_FIRST_CHOICES = 4;
/** A round that saves less than this share of the hours is idle, and so many idle rounds end the search. */
const IDLE = { share: 0.0015, rounds: 2 };
/** A small site has had all that it can use after so many rounds, and gets one more for each so many lanes. */
const ROUNDS = { least: 3, lanes: 10 };
/** The share of its hours that improvement is likely to leave a draft. */
const HOPED_SHARE = { quick: 0.92, improved: 0.985 };

/** Judging the last routes, scheduling the whole mission and checking it take about as long as so many schedules. */
const SCHEDULES_TO_FINISH = 3;
/** Nothing has been timed before the first draft, so it leaves this share of the time limit to be flown and scheduled. */
const FIRST_DRAFT_SPARE_SHARE = 0.25;

const workOf =
  ({ each, most }: { each: number; most: number }) =>
  ({ laneCount }: RouteSearch): number =>
    Math.min(most, each * laneCount ** 2);

export class TimetableSearch {
  /** The best first. */
  readonly candidates: Candidate[] = [];
  private readonly drafts = new Map<string, Draft | undefined>();
  private readonly improved = new Map<string, number>();
  private readonly quickened = new WeakSet<RouteSearch>();
  private readonly drafter: Drafter;
  private readonly evaluator: Evaluator;
  private readonly deadline: Deadline;
  /** Whether the first draft was cut short. Later ones build on its routes. */
  private wasHurried = false;

  constructor(
    private readonly task: TimetableTask,
    readonly crews: Crews,
    until: Deadline,
    private readonly time: Timekeeper,
    private readonly onBest: (best: Candidate) => void,
    earlier?: Timetable,
  ) {
    this.deadline = earlierBy(until, () =>
      Math.max(
        SCHEDULES_TO_FINISH * this.evaluator.longestSeconds,
        this.candidates.length === 0 ? FIRST_DRAFT_SPARE_SHARE * task.scenario.timeLimitSeconds : 0,
      ),
    );
    this.drafter = new Drafter(task, crews, this.deadline, earlier);
    this.evaluator = new Evaluator(task, this.deadline);
  }

  get best(): Candidate {
    return this.candidates[0];
  }

  /** Those of the best design's routes that were made for the limits as they are given. */
  get rotasAtLimits(): Rota[] | undefined {
    const design = this.best.draft?.design;
    const draft = design && this.drafts.get(this.keyOf({ ...design, stretch: 1, usesSpares: false }));
    return draft?.missed === this.best.draft?.missed ? draft?.choices[0] : undefined;
  }

  private get costToBeat(): number {
    if (this.task.scenario.goal === "most-often") return Infinity;
    return this.candidates.length > 0 && meetsAll(this.best) && !this.best.usesSpares ? this.best.fleetCost : Infinity;
  }

  private keep(candidate: Candidate): void {
    if (this.candidates.length === 0) this.wasHurried = this.deadline.passed();
    const at = this.candidates.findIndex(({ score }) => compareScores(candidate.score, score) < 0);
    this.candidates.splice(at < 0 ? this.candidates.length : at, 0, candidate);
    this.candidates.length = Math.min(this.candidates.length, 6);
    if (this.best === candidate) this.onBest(candidate);
  }

  offer(rotas: Rota[]): void {
    const own = this.evaluator.withinLimits(rotas, 0);
    if (own) this.keep(own);
  }

  private keyOf = (design: Design): string =>
    JSON.stringify({ ...design, types: design.types[0].name, urgentTypes: design.urgentTypes[0].name });

  /** Once there is a candidate, one that runs on far past the deadline is dropped. Nothing is drafted after that. */
  private evaluate(design: Design, workFor: (search: RouteSearch) => number): Draft | undefined {
    const work = (): Draft | undefined => this.drafted(design, workFor);
    return this.candidates.length > 0 ? this.time.improving(this.deadline, work) : this.time.needed(work);
  }

  private drafted(design: Design, workFor: (search: RouteSearch) => number): Draft | undefined {
    const draft = this.drafter.draft(design, workFor);
    this.drafts.set(this.keyOf(design), draft);
    if (!draft) return undefined;
    const { choices, missed } = draft;
    const within = choices.flatMap(
      (rotas, i) => ((i === 0 || !this.deadline.passed()) && this.evaluator.withinLimits(rotas, missed)) || [],
    );
    const mayWin =
      this.candidates.length === 0 ||
      missed < this.best.score[0] ||
      (missed === this.best.score[0] && this.best.score[1] * this.best.score[2] > 1);
    for (const own of within.length === 0 && mayWin ? [this.evaluator.stretched(choices[0], missed)] : within)
      this.keep({ ...own, draft });
    return draft;
  }

  /** A design that has not been drafted gets a quick search. Once time is up, only the first does. */
  private consider(design: Design): Draft | undefined {
    if (this.drafts.has(this.keyOf(design)) || (this.deadline.passed() && this.candidates.length > 0))
      return this.drafts.get(this.keyOf(design));
    return this.evaluate(design, (search) =>
      this.quickened.has(search) ? 0 : this.quickened.add(search) && workOf(WORK.quick)(search),
    );
  }

  /** No fleet with this type as its first choice is likely to cost less. */
  private leastCostWith(type: AircraftType): number {
    return (
      type.cost *
      Math.max(
        1,
        leastAirborne(this.task, type) *
          (this.task.calendar.missionHours > 3 * type.sortieHours ? 1 + type.turnaroundHours / type.sortieHours : 1),
      )
    );
  }

  /** More launch places, for as long as they are likely to save an airframe or, among bases, some hours. */
  private tryMorePlaces(draft: Draft): void {
    const { design, loads } = draft;
    const [type] = design.types;
    const own = this.drafter.sitingFor(type, design);
    const load = sumOf([...loads], ([crew, share]) => (crew.type === type ? share : 0));
    for (
      let more = 1, taken = 0;
      own && own.crews.length + more <= Math.min(type.stock, Math.ceil(load)) && taken < 2;
      more = Math.ceil(1.5 * more)
    ) {
      const next = { ...design, morePlaces: design.morePlaces + more };
      const siting = this.drafter.sitingFor(type, next);
      if (!siting) return;
      const share = siting.overhead / own.overhead;
      // Each crew rounds its airframes up.
      const saves =
        Math.ceil(share * load + 0.15 * more) <
        sumOf([...loads], ([crew, part]) => (crew.type === type ? Math.ceil(part) : 0));
      const mayHelp = saves || this.costToBeat === Infinity || (this.task.site.bases.length > 0 && share < 0.995);
      if (mayHelp && this.consider(next)) taken++;
    }
  }

  private tryNeighbours(draft: Draft): void {
    if (this.deadline.passed()) return;
    const { design, loads } = draft;
    const [type] = design.types;
    this.tryMorePlaces(draft);
    const load = sumOf([...loads], ([crew, share]) => (crew.type === type ? share : 0));
    const others = design.types
      .slice(1)
      .filter((other) => other.cost * Math.max(1, (leastAirborne(this.task, other) * (load % 1)) / load) < type.cost);
    for (const other of load > 1 && !design.isRoundedDown ? others.slice(0, 2) : [])
      this.consider({
        ...design,
        isRoundedDown: true,
        types: [type, other, ...design.types.filter((own) => own !== type && own !== other)],
      });
    if (!design.isPacked && (this.task.calendar.isDaily || design.rates === "urgent first"))
      this.consider({ ...design, isPacked: true });
  }

  /** When the limits cannot be met, the routes and the shares of the types are made for the stretch that can be. */
  private tryStretches(): void {
    const { best } = this;
    if (best.draft && best.score[0] > 0) this.consider({ ...best.draft.design, usesSpares: true, stretch: Infinity });
    for (let tries = 0, tried = best.draft?.design.stretch ?? 1; tries < 5 && this.costToBeat === Infinity; tries++) {
      const { draft, stretch } = this.best;
      tried = Number(
        (tries === 0 && tried === 1
          ? 1
          : Math.sqrt(Math.min(tried, stretch.ground) * stretch.ground) * 0.99 ** tries
        ).toPrecision(3),
      );
      if (draft && stretch.ground < 1)
        this.consider({
          ...draft.design,
          usesSpares: false,
          stretch: Number((stretch.ground * 0.8 ** (tries % 3)).toPrecision(2)),
        });
      else if (draft) this.consider({ ...draft.design, usesSpares: true, stretch: Math.max(1, tried) });
    }
  }

  /** Leaves at least one candidate, whatever the deadline. */
  start(given: AircraftType[]): void {
    const types = given.toSorted((a, b) => this.leastCostWith(a) - this.leastCostWith(b));
    const { length } = this.task.layers;
    const rates: Design["rates"][] = [
      "apart",
      ...(length > 2 ? (["urgent together"] as const) : []),
      ...(length > 1 ? (["urgent first", "all together"] as const) : []),
    ];
    const led = (type: AircraftType): AircraftType[] => [type, ...types.filter((other) => other !== type)];
    for (const [rank, type] of types.entries()) {
      if (this.leastCostWith(type) > this.costToBeat || (rank >= MAX_FIRST_CHOICES && this.costToBeat < Infinity))
        continue;
      const design: Design = {
        types: led(type),
        urgentTypes: led(type),
        morePlaces: 0,
        rates: "apart",
        isRoundedDown: false,
        isPacked: false,
        usesSpares: false,
        stretch: 1,
      };
      const isWorthIt = (own: Design["rates"]): boolean =>
        own !== "all together" ||
        (type.cost * sumOf(this.task.layers, (layer) => lookingHours(layer, type))) / this.task.layers[0].limitHours <=
          Math.min(this.costToBeat, type.cost * type.stock);
      const drafts = rates.flatMap((own) => (isWorthIt(own) && this.consider({ ...design, rates: own })) || []);
      for (const other of length > 1 ? types.toSorted((a, b) => a.cost - b.cost).slice(0, MAX_FIRST_CHOICES) : [])
        if (other.cost + type.cost <= this.costToBeat) this.consider({ ...design, urgentTypes: led(other) });
      for (const draft of drafts)
        if (this.hopedCostOf(draft) <= this.costToBeat * 1.3 || draft === this.best.draft) this.tryNeighbours(draft);
    }
    this.tryStretches();
  }

  private hopedCostOf({ design, loads }: Draft): number {
    const share = this.improved.has(this.keyOf(design)) ? HOPED_SHARE.improved : HOPED_SHARE.quick;
    return sumOf([...loads], ([{ type }, load]) => type.cost * Math.ceil(share * load));
  }

  /** The design that leads, or now and then one that may yet need a cheaper fleet. */
  private nextToImprove(round: number): Draft | undefined {
    const drafts = [...this.drafts.values()].filter((draft): draft is Draft => draft?.missed === this.best.score[0]);
    const hopeful = drafts.filter(
      (draft) =>
        this.hopedCostOf(draft) < this.best.fleetCost && (this.improved.get(this.keyOf(draft.design)) ?? 0) < 2,
    );
    const leader = this.candidates.find(({ draft }) => draft)?.draft;
    const rival = this.costToBeat < Infinity ? leastBy(hopeful, (draft) => this.hopedCostOf(draft)) : undefined;
    return (
      (round % 2 === 1 || leader !== this.best.draft ? rival : undefined) ??
      (leader === this.best.draft ? leader : undefined)
    );
  }

  /** It stops once it no longer gains, or has a fleet that costs `enoughCost` or less. False if time cut any step short. */
  improve(enoughCost = -Infinity): boolean {
    for (let round = 0, idle = 0; !this.deadline.passed(); round++) {
      const draft = this.nextToImprove(round);
      if (
        !draft ||
        this.costToBeat <= enoughCost ||
        idle >= IDLE.rounds ||
        round >= ROUNDS.least + Math.floor(Math.max(0, draft.laneCount - 20) / ROUNDS.lanes)
      )
        return !this.wasHurried;
      const [before, key] = [this.best.score, this.keyOf(draft.design)];
      const wasLeading = draft === this.best.draft;
      this.improved.set(key, (this.improved.get(key) ?? 0) + 1);
      const next = this.evaluate(draft.design, workOf(WORK.round));
      if (next) {
        // The designs that share its routes are drafted again from the better ones.
        for (const [own, other] of this.drafts)
          if (other?.design.isRoundedDown && own !== key && !next.design.isRoundedDown) this.drafts.delete(own);
        this.tryNeighbours(next);
      }
      this.tryStretches();
      const gains = compareScores(this.best.score, before.with(-1, (1 - IDLE.share) * before[before.length - 1])) < 0;
      idle = gains ? 0 : idle + Number(wasLeading);
    }
    return false;
  }
}

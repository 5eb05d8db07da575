/** The steps of the method `timetable`. */
import type { Frame, Plan, Scenario, Timetable } from "../../model";
import { failedCheck, timetableFaults } from "../check";
import {
  type Clock,
  type Deadline,
  deadlineAt,
  deadlineIn,
  progressReporter,
  type SolveContext,
  Timekeeper,
  whyStopped,
} from "../engines";
import { fleetCostBound, leastStationCost } from "./bound";
import { withRouteProfiles } from "./missions";
import { shortfallOf, timetableOf, timetableRemarks, withAirframes } from "./report";
import { Crews } from "./routes";
import { type Schedule, scheduleRotas } from "./schedule";
import {
  type Candidate,
  type Evaluation,
  Evaluator,
  meetsAll,
  resourcesOf,
  rotasFromStations,
  TimetableSearch,
} from "./search";
import { type TimetableTask, timetableTaskOf } from "./task";
import { typesWithinLimits } from "./tooLarge";

/** The share of the time limit by which each step must end. The rest is for the last schedule and its check. */
const ENDS = { bound: 0.1, stations: 0.5, search: 0.88, polish: 0.95 };

/** If the first drafts were slow, the plan on station still gets this share, since the timetable must not lose to it. */
const LEAST_STATIONS_SHARE = 0.2;

/** A plan that keeps aircraft on station, found within so many seconds. Undefined if there is none. */
export type StationPlanner = (seconds: number) => Plan | undefined;

/** The search judged a shorter mission, so the whole one may yet need more. */
function finished(task: TimetableTask, candidate: Candidate, deadline: Deadline): Timetable {
  const { scenario, calendar } = task;
  const scheduleAs = ({ rotas, stretch, usesSpares, mayDrop }: Evaluation): Schedule | undefined =>
    scheduleRotas(rotas, calendar, stretch, resourcesOf(scenario, usesSpares), scenario.altitudeStepM, {
      isFinal: true,
      deadline,
      mayDrop,
    }) ??
    scheduleRotas(rotas, calendar, stretch, resourcesOf(scenario, usesSpares), scenario.altitudeStepM, { mayDrop });
  const evaluator = new Evaluator(task, deadline, false);
  const schedule =
    scheduleAs(candidate) ??
    scheduleAs(evaluator.withinLimits(candidate.rotas, 0) ?? evaluator.stretched(candidate.rotas, 0));
  return timetableOf(task, withAirframes(schedule as Schedule));
}

/** The first candidate whose plan does what the search believed, or else the best of all. */
function chosen(
  task: TimetableTask,
  candidates: Candidate[],
  deadline: Deadline,
): { plan: Timetable; candidate?: Candidate } {
  let first: { plan: Timetable; candidate: Candidate } | undefined;
  for (const candidate of candidates) {
    if (first && !meetsAll(candidate)) break;
    const plan = finished(task, candidate, deadline);
    first ??= { plan, candidate };
    if (plan.meetsLimits) return { plan, candidate };
    if (deadline.passed()) break;
  }
  return first ?? { plan: timetableOf(task, []) };
}

/** Gives the search the paths of a plan on station, if they might win. */
function offered(search: TimetableSearch, task: TimetableTask, stations?: Plan): Plan | undefined {
  const mayWin =
    stations?.meetsLimits && (!meetsAll(search.best) || (stations.fleetCost ?? 0) < 1.5 * search.best.fleetCost);
  const rotas = mayWin ? rotasFromStations(task, search.crews, stations) : undefined;
  const places = new Set(rotas?.map(({ crew: { place } }) => `${place.x} ${place.y}`));
  if (rotas && places.size <= (task.scenario.maxBases ?? Infinity)) search.offer(rotas);
  return stations;
}

interface Searched {
  task: TimetableTask;
  search: TimetableSearch;
  /** On the fleet's cost. */
  bound: number;
  /** False if more time could change the plan. */
  isDone: boolean;
}

function searched(
  task: TimetableTask,
  context: SolveContext,
  time: Timekeeper,
  planStations: StationPlanner,
): Searched {
  const { scenario } = task;
  const { engine, clock } = context;
  const until = (share: number): Deadline => deadlineAt(clock, share * scenario.timeLimitSeconds);
  const types = typesWithinLimits(task);
  const bound = time.needed(() =>
    fleetCostBound(task, {
      engine,
      deadline: deadlineIn(Math.max(0.2, ENDS.bound * scenario.timeLimitSeconds)),
    }),
  );
  const report = progressReporter("timetable", context);
  const [crews, deadline] = [new Crews(task), until(ENDS.search)];
  const search = new TimetableSearch(
    task,
    crews,
    deadline,
    time,
    (best) =>
      report({
        regions: new Set(best.rotas.map(({ crew }) => crew)).size,
        best: best.fleetCost,
        lowerBound: meetsAll(best) ? Math.min(bound, best.fleetCost) : 0,
      }),
    context.earlier,
  );
  let isDone = true;
  if (types.length > 0 && task.layers.length > 0) {
    search.start(types);
    const mayLose = !meetsAll(search.best) || search.best.fleetCost > Math.max(bound, leastStationCost(task));
    const seconds = Math.max(
      until(ENDS.stations).secondsLeft(),
      Math.min(LEAST_STATIONS_SHARE * scenario.timeLimitSeconds, deadline.secondsLeft() / 2),
    );
    const isWorthIt =
      mayLose && bound < Infinity && !scenario.daily && !scenario.placesOnly && scenario.goal !== "most-often";
    const stations =
      isWorthIt && seconds > 0
        ? time.improving(deadline, () => offered(search, task, planStations(seconds)))
        : undefined;
    isDone = search.improve(context.enoughCost) && !stations?.stopped && seconds > 0;
  }

  return { task, search, bound, isDone };
}

function checked({ task, search, bound, isDone }: Searched, clock: Clock): Timetable {
  const deadline = deadlineAt(clock, ENDS.polish * task.scenario.timeLimitSeconds);
  const { plan: level, candidate } = chosen(task, search.candidates, deadline);
  const plan = withRouteProfiles(level);
  for (const fault of timetableFaults(plan)) throw failedCheck(fault);
  const { notes, warnings } = timetableRemarks(plan, task);
  const isShort =
    candidate && !plan.meetsLimits && (candidate.mayDrop || candidate.stretch.ground * candidate.stretch.urgent > 1);
  return {
    ...plan,
    lowerBound: plan.meetsLimits ? Math.min(bound, plan.fleetCost) : 0,
    ...(!isDone && { stopped: whyStopped(clock) }),
    notes,
    warnings: isShort ? warnings.toSpliced(1, 0, shortfallOf(task, search.rotasAtLimits ?? candidate.rotas)) : warnings,
    solveSeconds: Math.round(1000 * clock.elapsedSeconds()) / 1000,
  };
}

/** `kept` is the frame of a plan that is being replanned. */
export function planTimetable(
  scenario: Scenario,
  context: SolveContext,
  planStations: StationPlanner,
  kept?: Frame,
): Timetable {
  const time = new Timekeeper(scenario, context);
  const found = searched(
    time.needed(() => timetableTaskOf(scenario, kept)),
    context,
    time,
    planStations,
  );
  return time.checking(() => checked(found, context.clock));
}

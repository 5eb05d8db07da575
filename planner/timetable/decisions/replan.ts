/**
 * Plans again from some hour on. What is left of the old timetable is kept if it still serves. Otherwise the scenario is
 * solved afresh, and that timetable is slid in time until it joins what has been flown with the least wait.
 */
import {
  boxAround,
  compareScores,
  Edges,
  flownLanesOf,
  fromFrame,
  heightOf,
  isOnEarth,
  latLonOf,
  type PlanType,
  planView,
  range,
  type Replan,
  type Scenario,
  stillToFly,
  sumOf,
  swathOf,
  type Timetable,
  type TimetableRoute,
  turnRadiusOf,
  waitAt,
  widthOf,
  type Wind,
} from "../../../model";
import { timetableFaults } from "../../check";
import { type Deadline, deadlineAt, type SolveContext } from "../../engines";
import { withRouteProfiles } from "../missions";
import { timetableAnswers } from "../recheck";
import { type Flying, timetableFrom, timetableRemarks, unjudged } from "../report";
import { planTimetable } from "../solve";
import { type TimetableTask, timetableTaskOf } from "../task";
import { changesOf } from "./changes";
import { freshFutures, keptFutures } from "./futures";
import { type Flown, flownIn, grafted, type Situation } from "./graft";

/** The share of the time limit that the fresh solve may take. */
const SOLVE_SHARE = 0.7;
const SPOTS_ACROSS = 24;
/** How many options are surveyed in full: a few, or more while they seem to meet the limits. */
const SURVEYS = { least: 3, most: 12 };

/** Routes that were flown in another wind, or by a type that has since been changed, keep what they were flown with. */
function asFlown(plan: Timetable, { scenario }: TimetableTask): TimetableRoute[] {
  return plan.routes.map((route) => {
    const [was, is] = [plan.fleet, scenario.fleet].map(
      (fleet) => fleet.find(({ name }) => name === route.uav) as PlanType,
    );
    const flight = (type: PlanType, wind: Wind | undefined): string =>
      JSON.stringify([
        type.speedKmh,
        swathOf(type),
        type.altitudeM,
        turnRadiusOf(type),
        wind?.speedKmh ? [wind.speedKmh, wind.fromDeg] : 0,
      ]);
    const isSame =
      flight(was, plan.wind) === flight(is, scenario.wind) && plan.terrain?.heights === scenario.terrain?.heights;
    return isSame ? route : { flownWith: { speedKmh: was.speedKmh, swathKm: was.swathKm, wind: plan.wind }, ...route };
  });
}

/** A quick measure of the longest wait over its limit, from some spots. Unseen ones count most. It stops once it is past `most`. */
function stretchSampler(task: TimetableTask): (plan: Timetable, most?: number) => number {
  const spots = task.layers.flatMap(({ rings, points, limitHours }) => {
    const [box, edges] = [boxAround(rings.flat()), new Edges(rings)];
    const lattice = range(rings.length > 0 ? SPOTS_ACROSS ** 2 : 0).map((i) => ({
      x: box.x0 + (widthOf(box) * ((i % SPOTS_ACROSS) + 0.5)) / SPOTS_ACROSS,
      y: box.y0 + (heightOf(box) * (Math.floor(i / SPOTS_ACROSS) + 0.5)) / SPOTS_ACROSS,
    }));
    return [...lattice.filter((spot) => edges.enclose(spot)), ...points].map((spot) => ({ spot, limitHours }));
  });
  return (plan, most = Infinity) => {
    const lanes = flownLanesOf(plan);
    let [unseen, worst] = [0, 1 + 1e-6];
    for (const { spot, limitHours } of spots) {
      const own = waitAt(spot, lanes, plan, limitHours) / limitHours;
      if (own === Infinity) unseen += 1e3;
      else worst = Math.max(worst, own);
      if (unseen + worst > most) break;
    }
    return unseen + worst;
  };
}

/** With what the unit still has, from the launch places that it is at, and long enough to be slid earlier. */
function freshScenario({ task: { scenario, site }, old, lost, atHours, past }: Situation): Scenario {
  const lostOf = (type: Scenario["fleet"][number]): number =>
    lost.filter((name) => type.tailNumbers?.includes(name) ?? name.replace(/ \d+$/, "") === type.name).length;
  const lostCost = sumOf(scenario.fleet, (type) => type.cost * lostOf(type));
  const assumed = scenario.bases.length === 0 && past.length > 0 ? planView(old).launchPlaces : [];
  const hours = scenario.missionHours - atHours;
  return {
    ...scenario,
    fleet: scenario.fleet.map((type) => ({
      ...type,
      tailNumbers: undefined,
      stock: type.stock && Math.max(0, type.stock - lostOf(type)),
    })),
    ...(scenario.budget !== undefined && { budget: Math.max(0, scenario.budget - lostCost) }),
    ...(assumed.length > 0 && {
      bases: assumed.map((place) =>
        isOnEarth(site.frame) ? latLonOf(site.frame, place) : fromFrame(site.frame, place),
      ),
    }),
    missionHours: scenario.daily
      ? scenario.missionHours
      : hours + Math.max(2 * scenario.maxRevisitHours, Math.min(hours, 24)),
    timeLimitSeconds: SOLVE_SHARE * scenario.timeLimitSeconds,
  };
}

/** The launch places that were assumed are no bases of the user's. */
const withOwnBases = (fresh: Timetable, { site }: TimetableTask): Timetable =>
  site.bases.length > 0 ? fresh : { ...fresh, routes: fresh.routes.map(({ base: _, ...route }) => route) };

const scoreOf = (plan: Timetable): number[] => [
  Number(!plan.meetsLimits),
  Math.round((1e3 * (plan.unseenKm2 ?? 0)) / (plan.groundKm2 || 1)),
  plan.points.filter(({ revisitHours }) => revisitHours === null).length,
  Math.max(1, Math.round(100 * plan.stretch) / 100),
];

/** The best of those that can be flown. Undefined if none can. */
function bestOf(
  situation: Situation,
  futures: Flown[][],
  deadline: Deadline,
  dropsLast: boolean,
): Timetable | undefined {
  const { task } = situation;
  const sampled = stretchSampler(task);
  const options: { plan: Timetable; score: number[] }[] = [];
  for (const future of futures) {
    if (options.length > 0 && deadline.passed()) break;
    const flying = grafted(situation, future);
    const plan = flying && unjudged(task, flying);
    // An option that so many others beat is unlikely to be surveyed, so its exact figure does not matter.
    const most = options.map(({ score }) => score[0]).sort((a, b) => a - b)[SURVEYS.most] + 1e-3 || Infinity;
    if (plan) options.push({ plan, score: [Number(sampled(plan, most).toFixed(3)), plan.fleetCost, plan.flightHours] });
  }
  const surveyed: Timetable[] = [];
  for (const { plan } of options.sort((a, b) => compareScores(a.score, b.score))) {
    if (surveyed.at(-1)?.meetsLimits || (surveyed.length > 0 && deadline.passed())) break;
    if (surveyed.length >= SURVEYS.least && (surveyed.length >= SURVEYS.most || sampled(plan) > 1.001)) break;
    if (timetableFaults(plan).length === 0) surveyed.push(timetableFrom(task, plan));
  }
  let [best] = surveyed.sort((a, b) => compareScores(scoreOf(a), scoreOf(b)));
  // The fresh timetable was made for a longer mission, so its last sorties may not be needed.
  while (dropsLast && best?.meetsLimits && !deadline.passed() && stillToFly(best).schedule.length > 0) {
    const schedule = best.schedule.slice(0, -1);
    const shorter = timetableFrom(task, {
      ...best,
      schedule,
      routes: best.routes.filter(({ id }) => schedule.some(({ route }) => route === id)),
    });
    if (!shorter.meetsLimits) break;
    best = shorter;
  }
  return best;
}

/** @throws InputError */
export function replanTimetable(asked: Replan, context: SolveContext): Timetable {
  const { plan: given, scenario, atHours, missed } = asked;
  const task = timetableTaskOf(scenario, given.frame);
  const old = { ...given, routes: asFlown(given, task) };
  const all = flownIn(old);
  const past = all.filter(({ launchHours }, i) => launchHours < atHours && !missed.includes(i + 1));
  const situation = { task, old, atHours, past, lost: [...new Set([...(given.lostAirframes ?? []), ...asked.lost])] };
  const deadline = deadlineAt(context.clock, scenario.timeLimitSeconds);
  const left = all.filter(({ launchHours }) => launchHours >= atHours);
  const kept = bestOf(
    situation,
    keptFutures(
      situation,
      left,
      missed.map((number) => all[number - 1]),
    ),
    deadline,
    false,
  );
  const isUnchanged = missed.length + asked.lost.length === 0 && timetableAnswers(given, scenario);
  const fresh =
    kept && (kept.meetsLimits || isUnchanged)
      ? undefined
      : planTimetable(
          freshScenario(situation),
          { ...context, earlier: stillToFly(old), enoughCost: given.fleetCost },
          () => undefined,
          given.frame,
        );
  const joined = fresh && bestOf(situation, freshFutures(situation, left, withOwnBases(fresh, task)), deadline, true);
  const [best = timetableFrom(task, grafted(situation, []) as Flying)] = [kept ?? [], joined ?? []]
    .flat()
    .sort((a, b) => compareScores(scoreOf(a), scoreOf(b)));
  const plan = withRouteProfiles(best);
  const { notes, warnings } = timetableRemarks(plan, task);
  return {
    ...plan,
    changes: changesOf(situation, plan, asked),
    ...(fresh?.stopped && { stopped: fresh.stopped }),
    notes,
    warnings: [...warnings, ...(fresh?.warnings.filter((warning) => warning.endsWith("the limits can be met.")) ?? [])],
    solveSeconds: Math.round(1000 * context.clock.elapsedSeconds()) / 1000,
  };
}

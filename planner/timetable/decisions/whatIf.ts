/** The questions of the thesis's §4.3.1, each as a scenario of its own. */
import {
  baseId,
  compareScores,
  duration,
  figure,
  flightAlong,
  leastBy,
  type PlanType,
  planView,
  range,
  roundTripHours,
  type Scenario,
  sumOf,
  type Timetable,
  typeOver,
  type WhatIf,
  type WhatIfRow,
  type Wind,
  WIND_DIRECTIONS,
  windIn,
} from "../../../model";
import { timetableFaults } from "../../check";
import { withRouteProfiles } from "../missions";
import { timetableFrom, timetableRemarks, unjudged } from "../report";
import { timetableTaskOf } from "../task";

export type Question = Omit<WhatIfRow, "plan">;
type Type = Scenario["fleet"][number];

/** The wind that is asked about is this much stronger. */
const MORE_WIND_KMH = 10;
/** Exactly so many airframes fly: none is kept as a spare. */
function withStock(type: Type, stock: number): Type {
  const names = type.tailNumbers;
  return {
    ...type,
    stock,
    spares: 0,
    tailNumbers: names && range(stock).map((i) => names[i] ?? `Extra ${type.name} ${i + 1 - names.length}`),
  };
}

function airframeQuestions(scenario: Scenario, plan: Timetable): Question[] {
  const flying = ({ name }: Type): number =>
    sumOf(plan.order, ({ uav, airframes, spare }) => (uav === name ? airframes - spare : 0));
  const ask = (label: string, changed?: Type, by = 0): Question => ({
    kind: "airframes",
    label,
    scenario: {
      ...scenario,
      goal: "most-often",
      budget: undefined,
      fleet: scenario.fleet.map((type) => withStock(type, flying(type) + (type === changed ? by : 0))),
    },
  });
  const cheapest = leastBy(scenario.fleet.filter(flying), ({ cost }) => cost);
  return [
    ...(sumOf(scenario.fleet, flying) > 1 ? [ask(`One ${cheapest.name} fewer`, cheapest, -1)] : []),
    ...(cheapest ? [ask("The same airframes, flown as often as they can")] : []),
    ...scenario.fleet.map((type) => ask(`One more ${type.name}`, type, 1)),
  ];
}

/** The direction in which the plan's own routes would take longest. */
function worstWind(scenario: Scenario, plan: Timetable): Wind {
  const speedKmh = (scenario.wind?.speedKmh ?? 0) + MORE_WIND_KMH;
  const tracks = plan.routes.map((route) => ({
    type: typeOver(plan, route) as PlanType,
    track: flightAlong(plan, route, 0.05).track,
  }));
  const winds = range(WIND_DIRECTIONS).map((i) => ({ speedKmh, fromDeg: (360 * i) / WIND_DIRECTIONS }));
  return leastBy(winds, (wind) => {
    const own = windIn(plan.frame, wind);
    return -sumOf(tracks, ({ type, track }) =>
      type.speedKmh > speedKmh
        ? sumOf([...track.keys()].slice(1), (i) => roundTripHours(track[i - 1], track[i], type.speedKmh, own))
        : 0,
    );
  });
}

/** `plan` is the scenario's own. */
export function questionsAbout(scenario: Scenario, plan: Timetable): Question[] {
  const wind = worstWind(scenario, plan);
  return [
    ...airframeQuestions(scenario, plan),
    ...[0.5, 2].map((factor): Question => {
      const maxRevisitHours = factor * scenario.maxRevisitHours;
      return {
        kind: "limit",
        label: `A limit of ${duration(maxRevisitHours)}`,
        scenario: { ...scenario, maxRevisitHours },
      };
    }),
    ...(scenario.bases.length > 1 ? scenario.bases : []).map((base, i): Question => ({
      kind: "base",
      label: `Without the base ${baseId(base, i)}`,
      scenario: {
        ...scenario,
        bases: scenario.bases.map((own, k) => ({ ...own, id: baseId(own, k) })).toSpliced(i, 1),
      },
    })),
    {
      kind: "wind",
      label: `A wind of ${figure(wind.speedKmh)} km/h from ${wind.fromDeg}°`,
      scenario: { ...scenario, wind },
    },
  ];
}

/** Less is better, by the scenario's own goal. */
const scoreOf = (plan: Timetable): number[] => [
  Math.round((1e3 * (plan.unseenKm2 ?? 0)) / (plan.groundKm2 || 1)),
  plan.goal === "most-often" || !plan.meetsLimits ? plan.stretch : 0,
  plan.fleetCost,
];

/** Another row's sorties, if they can be flown in this row's scenario and do better there. That makes the rows agree. */
function bettered(row: WhatIfRow, others: WhatIfRow[]): WhatIfRow {
  const task = timetableTaskOf(row.scenario);
  let { plan } = row;
  for (const other of others) {
    const own = unjudged(task, other.plan);
    const mayWin = other.plan.fleetCost < plan.fleetCost || !plan.meetsLimits || plan.goal === "most-often";
    const hasNames = planView(own)
      .sorties()
      .every((sortie) => typeOver(own, sortie)?.tailNumbers?.includes(sortie.airframe) !== false);
    if (other === row || !mayWin || !hasNames || timetableFaults(own).length > 0) continue;
    const judged = withRouteProfiles(timetableFrom(task, other.plan));
    if (compareScores(scoreOf(judged), scoreOf(plan)) < 0)
      plan = {
        ...judged,
        lowerBound: judged.meetsLimits ? Math.min(plan.lowerBound, judged.fleetCost) : 0,
        solveSeconds: plan.solveSeconds,
        ...timetableRemarks(judged, task),
      };
  }
  return { ...row, plan };
}

/** A question with its plan, or with why it has none. */
export type Answered = Question & ({ plan: Timetable } | { why: string });

/** The first row is the scenario as it is. */
export function whatIfOf(answered: Answered[]): WhatIf {
  const rows = answered.filter((row) => "plan" in row);
  const alike = rows.filter(({ kind }) => kind !== "base" && kind !== "wind");
  return {
    version: 1,
    rows: rows.map((row) => (alike.includes(row) ? bettered(row, alike) : row)),
    notes: answered.flatMap((row) => ("why" in row ? `${row.label}: ${row.why}` : [])),
  };
}

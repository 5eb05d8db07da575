/** Schedules some rotas with what the unit has. If that cannot meet the limits, it finds the least stretch that it can. */
import { type DailyCalendar, groupBy, maxOf, minOf, type Scenario, sumOf, WHOLE_MISSION_HOURS } from "../../../model";
import { type Deadline, startClock } from "../../engines";
import { hoursToFly, type Resources, type Rota, type Schedule, scheduleRotas, type Stretch } from "../schedule";
import type { TimetableTask } from "../task";

export interface Evaluation {
  rotas: Rota[];
  stretch: Stretch;
  usesSpares: boolean;
  /** Some rotas did not fit at any stretch, and are left out. */
  mayDrop: boolean;
  fleetCost: number;
  /** Less is better. */
  score: number[];
}

const UNSTRETCHED: Stretch = { ground: 1, urgent: 1 };
/** A stretch is found to within this factor. */
const PRECISION = 1.003;
const LEAST_STRETCH = 1e-4;
/** While searching, a long mission is judged by so many of its rounds or days. */
const SAMPLED = { rounds: 12, days: 4 };

export const resourcesOf = (
  { maxAirborne = Infinity, budget = Infinity }: Scenario,
  usesSpares: boolean,
): Resources => ({
  airframes: ({ stock, spares }) => stock - (usesSpares ? 0 : spares),
  batteries: ({ batteries = Infinity }) => batteries,
  airborne: maxAirborne,
  budget,
});

export const fleetCostOf = ({ airframes }: Schedule): number =>
  sumOf([...airframes], ([{ type }, count]) => type.cost * count);

/** A shorter mission that is as hard to keep, so that the search's time barely grows with the days. */
function sampleOf(calendar: DailyCalendar, rotas: Rota[], { ground, urgent }: Stretch): DailyCalendar {
  const { isDaily, periods, partial, missionHours } = calendar;
  if (isDaily) {
    if (periods.length <= SAMPLED.days || rotas.some(({ limitHours }) => limitHours >= WHOLE_MISSION_HOURS))
      return calendar;
    const byLength = periods.filter((period) => !partial.has(period)).sort((a, b) => a[1] - a[0] - b[1] + b[0]);
    const kept = [periods[0], periods[1], byLength[0], byLength.at(-1), periods.at(-1)];
    return { ...calendar, periods: periods.filter((period) => kept.includes(period)) };
  }
  const roundHours = maxOf(rotas, (rota) => {
    const turns = rota.turnsFor(({ limitHours, isUrgent }) => limitHours * (isUrgent ? urgent : ground)) ?? [];
    return sumOf(turns, ({ stepHours }) => stepHours);
  });
  const longest = maxOf(rotas, ({ crew }) => crew.type.sortieHours);
  const spare = Math.floor((missionHours - 4 * longest) / roundHours) - SAMPLED.rounds;
  const hours = spare > SAMPLED.rounds ? missionHours - spare * roundHours : missionHours;
  return { ...calendar, missionHours: hours, periods: [[0, hours]] };
}

/** The least factor from 1 to `most` at which `holds`, given that it holds at `most`. */
function leastFactor(most: number, holds: (factor: number) => boolean, deadline: Deadline): number {
  let [low, high] = [1, most];
  for (let steps = 0; high > low * PRECISION && (steps < 5 || !deadline.passed()); steps++) {
    const middle = Math.min(Math.sqrt(low * high), 2 * low);
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export class Evaluator {
  /** The longest that one schedule has taken to make. */
  longestSeconds = 0;

  constructor(
    private readonly task: TimetableTask,
    private readonly deadline: Deadline,
    private readonly isSampled = true,
  ) {}

  private tried(
    rotas: Rota[],
    missed: number,
    stretch: Stretch,
    usesSpares: boolean,
    mayDrop = false,
  ): Evaluation | undefined {
    const { scenario, site } = this.task;
    const calendar = this.isSampled ? sampleOf(this.task.calendar, rotas, stretch) : this.task.calendar;
    const clock = startClock();
    const schedule = scheduleRotas(
      rotas,
      calendar,
      stretch,
      resourcesOf(scenario, usesSpares),
      scenario.altitudeStepM,
      { mayDrop },
    );
    this.longestSeconds = Math.max(this.longestSeconds, clock.elapsedSeconds());
    if (!schedule) return undefined;
    const { bookings, airframes } = schedule;
    const fleetCost = fleetCostOf(schedule);
    const places =
      site.bases.length > 0 ? 0 : new Set([...airframes.keys()].map(({ place }) => `${place.x} ${place.y}`)).size;
    const hourCost = sumOf(
      [...groupBy(bookings, ({ route }) => route.crew.type)],
      ([type, own]) => ((type.hourCost ?? type.cost) + 1e-6) * hoursToFly(own, calendar),
    );
    const flown = new Set(bookings.map(({ route }) => route));
    const dropped = mayDrop
      ? 30 +
        1 /
          (1 +
            sumOf(
              [...flown],
              ({ lanes, crew }) => sumOf(lanes, ({ hours }) => hours) * crew.type.swathKm * crew.type.speedKmh,
            ))
      : 0;
    const score = [
      Math.max(missed, dropped),
      stretch.urgent,
      stretch.ground,
      Number(usesSpares),
      fleetCost,
      places,
      hourCost / sumOf(calendar.periods, ([from, to]) => to - from),
    ];
    return { rotas, stretch, usesSpares, mayDrop, fleetCost, score };
  }

  /** Undefined unless the rotas meet the limits. */
  withinLimits(rotas: Rota[], missed: number): Evaluation | undefined {
    const hasSpares = rotas.some(({ crew: { type } }) => type.spares > 0 && type.stock < Infinity);
    const own = this.tried(rotas, missed, UNSTRETCHED, false);
    if (own && this.task.scenario.goal === "most-often") return this.mostOften(rotas, missed);
    return own ?? (hasSpares ? this.tried(rotas, missed, UNSTRETCHED, true) : undefined);
  }

  /** Every limit shrinks alike, for as long as the spares can stay on the ground. */
  private mostOften(rotas: Rota[], missed: number): Evaluation {
    const at = (factor: number): Evaluation | undefined =>
      this.tried(rotas, missed, { ground: factor, urgent: factor }, false);
    let holding = 1;
    while (holding > LEAST_STRETCH && at(holding / 2)) holding /= 2;
    return at(
      (holding / 2) * leastFactor(2, (factor) => at((holding / 2) * factor) !== undefined, this.deadline),
    ) as Evaluation;
  }

  /** Urgent places keep their limits for as long as all the ground can still be seen. */
  stretched(rotas: Rota[], missed: number): Evaluation {
    const { task, deadline } = this;
    const holds = (ground: number, urgent: number): boolean =>
      this.tried(rotas, missed, { ground, urgent }, true) !== undefined;
    const most = Math.max(1, task.calendar.missionHours / minOf(task.layers, ({ limitHours }) => limitHours));
    if (!holds(most, most)) return this.tried(rotas, missed, { ground: most, urgent: most }, true, true) as Evaluation;
    const urgent =
      !rotas.some(({ isUrgent }) => isUrgent) || holds(most, 1)
        ? 1
        : leastFactor(most, (factor) => holds(most, factor), deadline);
    const ground = holds(1, urgent) ? 1 : leastFactor(most, (factor) => holds(factor, urgent), deadline);
    return this.tried(rotas, missed, { ground, urgent }, true) as Evaluation;
  }
}

export const meetsAll = ({ score }: Evaluation): boolean => score[0] === 0 && score[1] <= 1 && score[2] <= 1;

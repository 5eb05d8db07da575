/** Books all the rotas, crew by crew, each with the fewest airframes that are found to do. */
import { type Calendar, type DailyCalendar, groupBy, leastBy, maxOf, mostAtOnce, range, sumOf } from "../../../model";
import type { Deadline } from "../../engines";
import type { AircraftType } from "../../motion";
import type { Crew } from "../routes";
import { affordable, type Layer } from "../task";
import { bookRota, type Pacing, type Rota, type Stint, stintsOf, type Turn } from "./rota";
import { shortenEnds } from "./shorten";
import { type Allowance, type Booking, Timeline } from "./timeline";

/** How much longer than their limits the ground and the urgent places may wait, as factors. */
export interface Stretch {
  ground: number;
  urgent: number;
}

/** What the unit has. */
export interface Resources {
  airframes(type: AircraftType): number;
  batteries(type: AircraftType): number;
  airborne: number;
  budget: number;
}

export interface Schedule {
  bookings: Booking[];
  airframes: Map<Crew, number>;
}

export interface ScheduleOptions {
  /** Also tries for fewer heights and whole minutes, and shortens the first and last sorties. */
  isFinal?: boolean;
  /** Once it has passed, fewer heights and whole minutes are not tried for. */
  deadline?: Deadline;
  /** A rota that does not fit is left out, in place of failing. */
  mayDrop?: boolean;
}

interface Work {
  turns: Turn[];
  stint: Stint;
}

/** The hours in the air, less those that shortening the first and last sorties will save. */
export const hoursToFly = (bookings: Booking[], { missionHours }: Calendar): number =>
  sumOf(
    bookings,
    ({ launchHours, landingHours }) =>
      landingHours - launchHours - 0.9 * (Math.max(0, -launchHours) + Math.max(0, landingHours - missionHours)),
  );

class CrewScheduler {
  constructor(
    private readonly timeline: Timeline,
    private readonly calendar: DailyCalendar,
    private readonly stepM: number,
    /** For each rota, its turns in each stint. */
    private readonly rotas: Work[][],
    private readonly crew: Crew,
  ) {}

  /** The bookings, which are not left on the timeline. */
  private attempt(allowance: Allowance, pacing: Pacing, mayDrop = false): Booking[] | undefined {
    const { timeline } = this;
    const before = timeline.bookings.length;
    const ready = new Map<number, number>();
    const fits = this.rotas.every((stints) => {
      const booked = timeline.bookings.length;
      const isBooked = stints.every(({ turns, stint }) => {
        const own = bookRota(timeline, turns, stint, allowance, pacing, this.stepM, ready.get(stint.to));
        return own !== undefined && ready.set(stint.to, own);
      });
      if (!isBooked && mayDrop) timeline.rollBack(booked);
      return isBooked || mayDrop;
    });
    const bookings = timeline.rollBack(before);
    return fits ? bookings : undefined;
  }

  /** The best of the ways to pace the sorties. */
  private best(allowance: Allowance, tryAll: boolean): Booking[] | undefined {
    const { calendar } = this;
    const pacings = (this.rotas.length > 1 ? [false, true] : [false]).flatMap((isChained) =>
      (calendar.isDaily ? [true, false] : [false]).map((isEven) => ({ isChained, isEven })),
    );
    let best: Booking[] | undefined;
    for (const pacing of pacings) {
      const own = this.attempt(allowance, pacing);
      if (own && (!best || hoursToFly(own, calendar) < hoursToFly(best, calendar) - 1e-6)) best = own;
      if (best && !tryAll && pacing.isEven === false) break;
    }
    return best;
  }

  /** No fewer airframes could do the work, and with the most each rota could have its own. */
  private airframeRange(): [least: number, most: number] {
    const { turnaroundHours } = this.crew.type;
    const busyHours = ({ route }: Turn): number =>
      route.flight.cycleHours + sumOf(this.crew.terminalHours(0), Number) + turnaroundHours;
    const longest = this.rotas.map((stints) => leastBy(stints, ({ stint }) => stint.from - stint.to));
    const loads = longest.map(({ turns, stint: { from, to } }) => {
      const cycleHours = sumOf(turns, ({ stepHours }) => stepHours);
      const [busy, lengthHours] = [sumOf(turns, busyHours), to - from + 2 * maxOf(turns, busyHours)];
      return {
        least: (Math.max(1, Math.floor((to - from) / cycleHours)) * busy) / lengthHours,
        most: Math.ceil(maxOf(turns, (turn) => busyHours(turn) / turn.stepHours)),
      };
    });
    return [Math.max(1, Math.ceil(sumOf(loads, ({ least }) => least))), sumOf(loads, ({ most }) => most) + 1];
  }

  /** Books the crew's sorties, and returns how many airframes they may need. */
  book(
    resources: Omit<Allowance, "heightCount" | "isOnTheMinute">,
    { isFinal = false, mayDrop, deadline }: ScheduleOptions,
  ): number | undefined {
    const { timeline, calendar } = this;
    const { heightCount } = this.crew.flyer;
    const [least, most] = this.airframeRange();
    let allowance: Allowance = { ...resources, heightCount, isOnTheMinute: false };
    let bookings: Booking[] | undefined;
    for (let airframes = least; !bookings && airframes <= Math.min(most, resources.airframes); airframes++) {
      timeline.hasWaitedForAirframe = false;
      bookings = this.best((allowance = { ...allowance, airframes }), isFinal);
      if (!timeline.hasWaitedForAirframe) break;
    }
    if (!bookings && mayDrop && resources.airframes > 0) {
      allowance = { ...allowance, airframes: Math.min(most, resources.airframes) };
      bookings = this.attempt(allowance, { isChained: false, isEven: false }, true);
    } else if (bookings && isFinal && bookings.length < MAX_POLISHED) {
      const hours = hoursToFly(bookings, calendar);
      const take = (tried: Allowance): boolean => {
        const own = deadline?.passed() ? undefined : this.best(tried, true);
        if (!own || hoursToFly(own, calendar) > (1 + NICETY_SHARE) * hours) return false;
        [allowance, bookings] = [tried, own];
        return true;
      };
      const used = 1 + Math.round(maxOf(bookings, ({ offsetM }) => offsetM) / this.stepM);
      range(Math.min(used, heightCount - 1)).some((fewer) => take({ ...allowance, heightCount: fewer + 1 }));
      take({ ...allowance, isOnTheMinute: true });
    }
    for (const booking of bookings ?? []) timeline.book(booking);
    if (bookings && isFinal && !calendar.isDaily) shortenEnds(timeline, bookings, calendar.missionHours, allowance);
    return bookings || mayDrop ? allowance.airframes : undefined;
  }
}

/** Fewer heights and whole minutes may cost this share more hours in the air. */
const NICETY_SHARE = 0.001;
/** Past this many sorties, those are not tried for. */
const MAX_POLISHED = 10_000;

/** Undefined if the rotas cannot all be kept with these resources. */
export function scheduleRotas(
  rotas: Rota[],
  calendar: DailyCalendar,
  stretch: Stretch,
  resources: Resources,
  stepM: number,
  options: ScheduleOptions = {},
): Schedule | undefined {
  const stretched = ({ limitHours, isUrgent }: Pick<Layer, "limitHours" | "isUrgent">): number =>
    limitHours * (isUrgent ? stretch.urgent : stretch.ground);
  const all = rotas.map((rota) => ({
    rota,
    stints: stintsOf(calendar, rota.limitHours, stretched(rota)).map((stint) => ({
      stint,
      turns: rota.turnsFor((layer) => Math.min(stretched(layer), stint.to - stint.from)) ?? [],
    })),
  }));
  const works = all.filter(({ stints }) => stints.every(({ turns }) => turns.length > 0));
  if (works.length < all.length && !options.mayDrop) return undefined;
  const hoursOf = ({ stints }: (typeof works)[number]): number => stints[0].turns[0].route.flight.cycleHours;
  // The most urgent and then the longest go first, since they are the hardest to fit.
  works.sort((a, b) => stretched(a.rota) - stretched(b.rota) || hoursOf(b) - hoursOf(a));
  const timeline = new Timeline(Math.max(0.25, sumOf(works, hoursOf) / (works.length || 1)), stepM);
  const airframes = new Map<Crew, number>();
  for (const [crew, own] of groupBy(works, ({ rota }) => rota.crew)) {
    const { type } = crew;
    const left = Math.min(
      resources.airframes(type) - sumOf([...airframes], ([other, count]) => (other.type === type ? count : 0)),
      affordable(resources.budget - sumOf([...airframes], ([other, count]) => other.type.cost * count), type),
    );
    const scheduler = new CrewScheduler(
      timeline,
      calendar,
      stepM,
      own.map(({ stints }) => stints),
      crew,
    );
    if (
      scheduler.book(
        { airframes: left, batteries: resources.batteries(type), airborne: resources.airborne },
        options,
      ) === undefined
    )
      return undefined;
    const spans = timeline.bookings.flatMap(({ route, launchHours, landingHours }): [number, number][] =>
      route.crew === crew ? [[launchHours, landingHours + type.turnaroundHours]] : [],
    );
    if (spans.length > 0) airframes.set(crew, mostAtOnce(spans.map(([from, to]) => [from, to - 1e-8])));
  }
  return { bookings: timeline.bookings.toSorted((a, b) => a.launchHours - b.launchHours), airframes };
}

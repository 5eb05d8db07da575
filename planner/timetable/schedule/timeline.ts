/** The sorties booked so far, and the next time at which another would break no rule. */
import { distance } from "../../../model";
import { LAUNCH_GAP_HOURS, shareHeight, SpacedTrack, SPACING, terminalRadiusKm } from "../../check";
import type { FlownRoute } from "../routes";

export interface Booking {
  route: FlownRoute;
  launchHours: number;
  landingHours: number;
  /** From the launch to the start of the path. */
  climbHours: number;
  offsetM: number;
}

/** What one crew's sorties may use. */
export interface Allowance {
  airframes: number;
  /** Of its type, shared with other crews. */
  batteries: number;
  airborne: number;
  heightCount: number;
  isOnTheMinute: boolean;
}

const ROUNDING_HOURS = 1e-9;
const tracks = new WeakMap<FlownRoute, SpacedTrack>();

function trackOf(route: FlownRoute): SpacedTrack {
  if (!tracks.has(route))
    tracks.set(route, new SpacedTrack(route.flight, route.crew.place, terminalRadiusKm(route.crew.type)));
  return tracks.get(route) as SpacedTrack;
}

/**
 * Each of `others` holds one of `count` things from its launch until `afterHours` past its landing. If they leave none
 * free at some moment of `mine`, this is when one of them comes free. Otherwise it is -Infinity.
 */
function nextFree(mine: Booking, others: Booking[], afterHours: number, count: number): number {
  if (others.length < count) return -Infinity;
  const [from, to] = [mine.launchHours + ROUNDING_HOURS, mine.landingHours + afterHours - ROUNDING_HOURS];
  const held = others.filter(({ launchHours, landingHours }) => launchHours < to && landingHours + afterHours > from);
  let free = -Infinity;
  for (const { launchHours } of held.length < count ? [] : held) {
    const moment = Math.max(from, launchHours) + ROUNDING_HOURS;
    let [busy, soonest] = [0, Infinity];
    for (const other of held)
      if (other.launchHours <= moment && other.landingHours + afterHours > moment) {
        busy++;
        soonest = Math.min(soonest, other.landingHours + afterHours);
      }
    if (busy >= count) free = Math.max(free, soonest);
  }
  return free;
}

export class Timeline {
  readonly bookings: Booking[] = [];
  /** Whether a sortie has had to wait for an airframe. */
  hasWaitedForAirframe = false;
  /** Each booking is in the slots from its launch until all that it holds is free again. */
  private readonly slots = new Map<number, Booking[]>();

  constructor(
    private readonly slotHours: number,
    private readonly stepM: number,
  ) {}

  private slotsOf({
    launchHours,
    landingHours,
    route: {
      crew: { type },
    },
  }: Booking): [first: number, last: number] {
    const afterHours = Math.max(type.turnaroundHours, type.chargeHours ?? 0, 2 * SPACING.hours);
    return [Math.floor(launchHours / this.slotHours), Math.floor((landingHours + afterHours) / this.slotHours)];
  }

  book(booking: Booking): void {
    this.bookings.push(booking);
    for (let [slot, last] = this.slotsOf(booking); slot <= last; slot++)
      (this.slots.get(slot) ?? (this.slots.set(slot, []).get(slot) as Booking[])).push(booking);
  }

  cancel(booking: Booking): void {
    const without = (list: Booking[] = []): unknown => list.splice(list.lastIndexOf(booking), 1);
    without(this.bookings);
    for (let [slot, last] = this.slotsOf(booking); slot <= last; slot++) without(this.slots.get(slot));
  }

  /** Cancels all but the first so many. */
  rollBack(count: number): Booking[] {
    const cancelled = this.bookings.slice(count);
    for (const booking of cancelled.toReversed()) this.cancel(booking);
    return cancelled;
  }

  private around(booking: Booking): Booking[] {
    const [first, last] = this.slotsOf(booking);
    const near = [...(this.slots.get(first) ?? [])];
    for (let slot = first + 1; slot <= last; slot++)
      for (const other of this.slots.get(slot) ?? [])
        if (Math.floor(other.launchHours / this.slotHours) === slot) near.push(other);
    return near;
  }

  /** The next launch time at which the sortie may be clear of the others' launches and landings. */
  private clearOfLaunches(
    { launchHours, landingHours, route: { crew } }: Booking,
    near: Booking[],
    airframes: number,
  ): number {
    let next = -Infinity;
    const clearOf = (mine: number, hours: number): number =>
      Math.abs(mine - hours) < LAUNCH_GAP_HOURS - ROUNDING_HOURS
        ? launchHours + hours + LAUNCH_GAP_HOURS - mine
        : -Infinity;
    for (const other of near) {
      const clear = Math.max(
        clearOf(launchHours, other.launchHours),
        clearOf(launchHours, other.landingHours),
        clearOf(landingHours, other.launchHours),
        clearOf(landingHours, other.landingHours),
      );
      const { crew: theirs } = other.route;
      if (clear > next && (theirs === crew ? airframes !== 1 : distance(theirs.place, crew.place) <= 0.02))
        next = clear;
    }
    return next;
  }

  /** Gives the sortie the lowest height that is clear. If none is, returns the next launch time at which one may be. */
  private settleHeight(mine: Booking, near: Booking[], heightCount: number): number {
    const start = mine.launchHours + mine.climbHours;
    let soonest = Infinity;
    for (let level = 0; level < heightCount; level++) {
      mine.offsetM = level * this.stepM;
      let next = -Infinity;
      for (const other of near) {
        const isApart =
          other.launchHours > mine.landingHours + SPACING.hours ||
          mine.launchHours > other.landingHours + SPACING.hours;
        if (
          isApart ||
          (!mine.route.crew.type.terrain &&
            !shareHeight(mine.route.crew.type, mine.offsetM, other.route.crew.type, other.offsetM, this.stepM))
        )
          continue;
        const theirs = other.launchHours + other.climbHours;
        const lag = trackOf(mine.route).clashFrom(trackOf(other.route), theirs - start);
        if (lag !== undefined) next = Math.max(next, theirs - lag - mine.climbHours);
      }
      soonest = Math.min(soonest, next);
      if (soonest === -Infinity) break;
    }
    return soonest;
  }

  /** The first sortie on a route that could be launched from `earliest` to `latest`. It is not booked. */
  firstFree(route: FlownRoute, earliest: number, latest: number, allowance: Allowance): Booking | undefined {
    const { crew } = route;
    const { type } = crew;
    const [climbHours, landHours] = crew.terminalHours((allowance.heightCount - 1) * this.stepM);
    for (let wanted = earliest; ;) {
      const launchHours = allowance.isOnTheMinute ? Math.ceil(60 * wanted - 1e-9) / 60 + 0 : wanted;
      if (launchHours > latest + ROUNDING_HOURS) return undefined;
      const mine = {
        route,
        launchHours,
        landingHours: launchHours + climbHours + route.flight.cycleHours + landHours,
        climbHours,
        offsetM: 0,
      };
      const near = this.around(mine);
      const airframe = nextFree(
        mine,
        near.filter((other) => other.route.crew === crew),
        type.turnaroundHours,
        allowance.airframes,
      );
      const battery =
        near.length < allowance.batteries
          ? -Infinity
          : nextFree(
              mine,
              near.filter((other) => other.route.crew.type === type),
              type.chargeHours ?? 0,
              allowance.batteries,
            );
      this.hasWaitedForAirframe ||= airframe > -Infinity;
      wanted = Math.max(
        airframe,
        battery,
        nextFree(mine, near, 0, allowance.airborne),
        this.clearOfLaunches(mine, near, allowance.airframes),
      );
      if (wanted === -Infinity) wanted = this.settleHeight(mine, near, allowance.heightCount);
      if (wanted === -Infinity) return mine;
      wanted = Math.max(wanted, launchHours + ROUNDING_HOURS);
    }
  }
}

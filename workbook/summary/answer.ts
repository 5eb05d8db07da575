/** A plan's answer in words. The sheet, the pane and the command line all say it this way. */
import {
  type AnyPlan,
  counted,
  DEFAULT_CLEARANCE_M,
  duration,
  figure,
  figuresOf,
  greatestHeightM,
  groundCaveat,
  hasSubregions,
  idsListed,
  isAboveCeiling,
  isTimetable,
  leastBy,
  listed,
  MAX_UNSEEN_SHARE,
  MISSION_LIMITS,
  momentInWords,
  placeWords,
  type Plan,
  type Timetable,
  typeOver,
  WHOLE_MISSION_HOURS,
} from "../../model";
import { subregionsOf } from "../subregions";
import { percent } from "./claims";

export interface Verdict {
  good: boolean;
  text: string;
}

const unseenShareOf = (plan: AnyPlan): number => (plan.unseenKm2 ?? 0) / (plan.groundKm2 || 1);

const groundInWords = (plan: AnyPlan): string =>
  unseenShareOf(plan) > 0 ? `all but ${percent(unseenShareOf(plan))} of the ground` : "all ground";

/** The aircraft on station or, for a timetable, the airframes that fly. */
export const fleetInWords = (plan: AnyPlan): string =>
  listed(
    plan.order.map((line) => `${figure(isTimetable(plan) ? line.airframes - line.spare : line.flying)} × ${line.uav}`),
    12,
  ) || "None";

const flyingInWords = (plan: Timetable): string =>
  `${fleetInWords(plan)}, ${counted(plan.schedule.length, "sortie")}, ${duration(plan.flightHours)} in the air`;

function missesInWords(plan: AnyPlan): string {
  const kinds = { subregion: subregionsOf(plan), point: plan.points, "urgent zone": plan.zones ?? [] };
  const missed = Object.entries(kinds).flatMap(([kind, items]) => {
    const count = items.filter((item) => !item.meetsLimit).length;
    return count > 0 ? counted(count, kind) : [];
  });
  const share = unseenShareOf(plan);
  if (missed.length === 0 && isAboveCeiling(plan)) return "Revisit limits met, but above the ceiling.";
  if (missed.length === 0 && share <= MAX_UNSEEN_SHARE)
    return "This plan cannot be flown as it stands. The warnings say why.";
  const unseen = share > MAX_UNSEEN_SHARE ? ` ${percent(Math.min(1, share))} of the ground is never seen.` : "";
  const hurried = plan.stopped ? " The search was cut short, so more time may help." : "";
  return `Limits not met${missed.length > 0 ? ` in ${listed(missed)}` : ""}.${unseen}${hurried}`;
}

function timetableVerdict(plan: Timetable): Verdict {
  if (plan.faults) return { good: false, text: `Do not fly this timetable: ${plan.faults[0]}. Solve again.` };
  if (!plan.meetsLimits)
    return {
      good: false,
      text: `${missesInWords(plan)}${plan.schedule.length > 0 ? ` It has ${flyingInWords(plan)}.` : ""}`,
    };
  const wait = duration(figuresOf(plan).worstRevisitHours ?? 0);
  const isByDay = plan.daily !== undefined && plan.maxRevisitHours < WHOLE_MISSION_HOURS;
  return {
    good: true,
    text: `Limits met with ${flyingInWords(plan)}. ${isByDay ? "In the daily hours, " : "Throughout, "}${hasSubregions(plan) ? groundInWords(plan) : "every place"} is seen at least every ${wait}.`,
  };
}

export function verdictOf(plan: AnyPlan): Verdict {
  if (isTimetable(plan)) return timetableVerdict(plan);
  if (!plan.meetsLimits) return { good: false, text: missesInWords(plan) };
  const short = plan.order.filter(({ airframes, stock = Infinity }) => airframes > stock);
  if (short.length > 0)
    return {
      good: false,
      text: `Not enough airframes: it needs ${listed(short.map(({ uav, airframes, stock }) => `${airframes} of ${uav}, with ${stock} in stock`))}.`,
    };
  const { aircraft, worstRevisitHours, withinRadius } = figuresOf(plan);
  const far = subregionsOf(plan).filter((subregion) => !subregion.withinRadius).length;
  return {
    good: withinRadius,
    text: withinRadius
      ? `Limits met. With ${counted(aircraft, "aircraft", "aircraft")} on station, ${groundInWords(plan)} is seen at least every ${duration(worstRevisitHours ?? 0)}.`
      : `Revisit limits met, but ${counted(far, "subregion is", "subregions are")} beyond the UAV's radius.`,
  };
}

/** What goes with the verdict: the fleet and its cost, then the greatest height if that is known. */
export function fleetLinesOf(plan: AnyPlan): string[] {
  const { runningCost, ceilingM, profiles = [] } = plan;
  const running = runningCost === undefined ? "" : ` Running cost: ${figure(runningCost)}.`;
  const extras = plan.order.flatMap(({ uav, spare, batteries }) => [
    ...(spare > 0 ? [`${counted(spare, "spare")} of ${uav}`] : []),
    ...(batteries ? [`${counted(batteries, "battery", "batteries")} for ${uav}`] : []),
  ]);
  const heightM = greatestHeightM(plan);
  const [lowest, highest] = [
    leastBy(profiles, (own) => own.leastClearanceM),
    leastBy(profiles, (own) => -own.greatestHeightM),
  ];
  const overHills = lowest
    ? ` It is on ${highest.route}, at ${placeWords(plan, highest.greatestAt)}. Least clearance: ${figure(lowest.leastClearanceM)} m, on ${lowest.route} at ${placeWords(plan, lowest.leastAt)}${lowest.leastClearanceM < (plan.clearanceM ?? DEFAULT_CLEARANCE_M) ? ", near the launch place, where less is allowed" : ""}.`
    : "";
  return [
    isTimetable(plan)
      ? `At most ${counted(plan.mostAirborne, "UAV is", "UAVs are")} in the air at once.${extras.length > 0 ? ` Also take ${listed(extras)}.` : ""} Fleet cost: ${figure(plan.fleetCost)}.${running}`
      : `On station: ${fleetInWords(plan)}. Relative cost: ${figure(plan.cost)}.${running}`,
    ...(heightM === undefined
      ? []
      : [
          `Greatest height: ${figure(heightM)} m${ceilingM === undefined ? "" : `, against a ceiling of ${figure(ceilingM)} m`}.${overHills} ${groundCaveat(plan)}`,
        ]),
  ];
}

export const clockInWords = ({ start, timeZone }: AnyPlan): string =>
  start
    ? `Times are by the clock in ${timeZone}.`
    : "Times are hours and minutes from the start. Give a Start to get them by the clock.";

/** What a replan changed. */
export const changeLinesOf = (plan: AnyPlan): string[] =>
  isTimetable(plan) && plan.changes
    ? [
        `Replanned from ${momentInWords(plan, plan.replannedHours ?? 0)}.${plan.changes.length === 0 ? " Nothing changes for the crews." : ""}`,
        ...plan.changes,
      ]
    : [];

/** A timetable says this among its own notes. */
export const assumedLaunchesOf = (plan: AnyPlan): string[] =>
  !isTimetable(plan) && plan.bases.length === 0 && plan.order.length > 0
    ? [
        "No bases were given, so each subregion is assumed to have a launch place of its own. Add bases to launch from places that you know.",
      ]
    : [];

/** A station's sorties are this much shorter than the battery allows only where an autopilot's list cuts them. */
const CUT_SHORT_SHARE = 0.85;

export function shortSortiesOf(plan: Plan, regions = plan.regions): string[] {
  const cut = regions.filter((region) => {
    const usableHours = (typeOver(plan, region)?.enduranceHours ?? 0) * (1 - (plan.reservePercent ?? 0) / 100);
    return (
      region.path && region.sorties > 1 && region.onStationHours + region.transitHours < CUT_SHORT_SHARE * usableHours
    );
  });
  return cut.length > 0
    ? [
        `The sorties of ${idsListed(cut)} are shorter than the endurance allows, since an autopilot holds only ${MISSION_LIMITS.items} items.`,
      ]
    : [];
}

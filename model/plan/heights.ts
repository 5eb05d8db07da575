/** How high a plan flies. Heights are in metres above the ground. */
import { leastBy, maxOf } from "../basics/lists";
import { figure, listed } from "../basics/words";
import { placeWords } from "../space/frame";
import type { Profile } from "../terrain/profile";
import { thinAirWarnings } from "../terrain/thinAir";
import { type AnyPlan, isTimetable } from "../timetable/timetable";
import { typeOver } from "./path";
import { planView } from "./view";

/** What is known of the ground, which goes wherever heights are given. */
export const groundCaveat = ({ terrain }: AnyPlan): string =>
  terrain
    ? `The ground's heights are from ${terrain.source}. They hold no trees, masts or wires: check those.`
    : "The ground is taken as level. Hills, trees, masts and wires are not known: check them.";

interface Stacked {
  uav: string | null;
  altitudeOffsetM: number;
}

/** Undefined if the type's own height was not given. */
export function flyingHeightM(plan: Pick<AnyPlan, "fleet">, { uav, altitudeOffsetM }: Stacked): number | undefined {
  const altitudeM = typeOver(plan, { uav })?.altitudeM;
  return altitudeM === undefined ? undefined : altitudeM + altitudeOffsetM;
}

const stackedIn = (plan: AnyPlan): Stacked[] =>
  isTimetable(plan) ? planView(plan).sorties() : plan.regions.filter(({ uav }) => uav !== null);

/** Undefined if no type that flies has a height. */
export function greatestHeightM(plan: AnyPlan): number | undefined {
  const greatest = plan.profiles
    ? maxOf(plan.profiles, (profile) => profile.greatestHeightM)
    : maxOf(stackedIn(plan), (one) => flyingHeightM(plan, one) ?? -Infinity);
  return greatest > 0 ? greatest : undefined;
}

export const isAboveCeiling = (plan: AnyPlan): boolean =>
  (greatestHeightM(plan) ?? 0) > (plan.ceilingM ?? Infinity) + 1e-9;

/** Less of a route than this may be hidden without a warning. */
const HIDDEN_SHARE = 0.01;

function terrainWarnings(plan: AnyPlan, profiles: Profile[]): string[] {
  const highest = leastBy(profiles, (profile) => -profile.greatestHeightM);
  const hidden = profiles.filter(({ hiddenShare }) => hiddenShare >= HIDDEN_SHARE);
  return [
    ...(isAboveCeiling(plan)
      ? [
          `${highest.route} flies ${figure(highest.greatestHeightM)} m above the ground at ${placeWords(plan, highest.greatestAt)}, above the ceiling of ${figure(plan.ceilingM ?? 0)} m. To keep clear of the hills it cannot fly lower there. Lower its Altitude, give faster Climb and Descent rates, or fly slower.`,
        ]
      : []),
    ...(hidden.length > 0
      ? [
          `Hills hide ${listed(hidden.map(({ route, hiddenShare }) => `${Math.ceil(100 * hiddenShare)}% of ${route}`))} from the launch place, so the radio link may drop there.`,
        ]
      : []),
    ...plan.fleet.flatMap(({ name, swathKm, levelSwathKm }) =>
      levelSwathKm && plan.order.some(({ uav }) => uav === name)
        ? `Under the ceiling, the slopes leave ${name} a swath of ${figure(1000 * swathKm)} m, and not ${figure(1000 * levelSwathKm)} m. Its lanes, and all the figures and bounds here, are for that. A higher ceiling would save flying.`
        : [],
    ),
    ...thinAirWarnings(plan),
    ...(!isTimetable(plan) && profiles.length > 1
      ? [
          'Each path follows the ground, so the altitude step may not keep neighbours apart. The method "Timetable" keeps them apart in time.',
        ]
      : []),
  ];
}

export function heightWarnings(plan: AnyPlan): string[] {
  if (plan.profiles) return terrainWarnings(plan, plan.profiles);
  const raised = stackedIn(plan).filter((one) => one.altitudeOffsetM > 0 && flyingHeightM(plan, one) !== undefined);
  if (raised.length === 0) return [];
  const highest = leastBy(raised, (one) => -(flyingHeightM(plan, one) as number));
  const stacking = `To keep aircraft apart, ${highest.uav} flies as high as ${figure(flyingHeightM(plan, highest) as number)} m`;
  if (plan.ceilingM === undefined)
    return [
      `${stacking}, which is ${figure(highest.altitudeOffsetM)} m above its Altitude. No ceiling is set: give one if the law or your permit has one.`,
    ];
  return isAboveCeiling(plan)
    ? [
        `${stacking}, above the ceiling of ${figure(plan.ceilingM)} m. Lower its Altitude or the altitude step, or use the method "Timetable", which keeps aircraft apart in time too.`,
      ]
    : [];
}

/** What a crew must know of the heights of some routes over terrain. */
export const terrainInWords = (profiles: Profile[]): string =>
  `They follow the ground, up to ${figure(maxOf(profiles, (own) => own.aboveLaunchM))} m above the launch place. Set the return height to ${figure(maxOf(profiles, (own) => own.returnHeightM))} m above it, so that a lost link does not fly into a hill.`;

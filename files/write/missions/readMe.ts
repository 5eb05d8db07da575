/** The note for the crews that goes with the mission files. */
import {
  aircraftKindOf,
  type AnyPlan,
  type Autopilot,
  figure,
  groundCaveat,
  isTimetable,
  listed,
  maxOf,
  type PlanType,
  terrainInWords,
} from "../../../model";
import { takesH20T } from "./dji";
import { DJI_MAX_SPEED_MS, MAX_LATE_SECONDS } from "./djiRoute";
import type { Mission, MissionOptions } from "./mission";

const NAMES: Record<Autopilot, string> = { ardupilot: "ArduPilot", px4: "PX4", dji: "DJI Pilot 2" };
/** PX4 holds a multirotor to this unless MPC_XY_VEL_MAX is raised. */
const PX4_MAX_SPEED_MS = 12;

function* autopilotNotes(autopilot: Autopilot, missions: Mission[], plan: AnyPlan): Generator<string> {
  const types = [...new Set(missions.map(({ type }) => type))];
  const named = (some: PlanType[]): string => listed(some.map(({ name }) => name));
  if (autopilot === "dji") {
    yield `The .kmz files are for ${named(types)}. Take off from the launch place itself, since heights count from where the aircraft really starts. Its own height limit must be at least the greatest height.`;
    yield "A DJI route has no fence. If the link is lost, the aircraft finishes its route and lands, since the straight way home may cross a no-fly zone.";
    if (maxOf(types, ({ speedKmh }) => speedKmh) + (plan.wind?.speedKmh ?? 0) > 3.6 * DJI_MAX_SPEED_MS)
      yield `Legs with the wind are held to DJI's ${DJI_MAX_SPEED_MS} m/s over the ground, so a sortie may land up to ${MAX_LATE_SECONDS} s later than listed.`;
    if (types.some(takesH20T))
      yield `A Zenmuse H20T was assumed on ${named(types.filter(takesH20T))}. With another camera, change the payload in Pilot 2.`;
    return;
  }
  yield "The fence is in the .plan file alone. A .waypoints file holds the same mission without it. A return to launch flies straight, and may cross a no-fly zone.";
  const isRotor = (type: PlanType): boolean => aircraftKindOf(type) === "multirotor";
  if (autopilot === "ardupilot")
    yield `On ArduPilot, set FENCE_ENABLE to 1.${types.some((type) => aircraftKindOf(type) === "fixed-wing") ? " ArduPlane needs RTL_AUTOLAND above 0 to arm with a landing pattern." : ""}`;
  const fastestMs = (maxOf(types.filter(isRotor), ({ speedKmh }) => speedKmh) + (plan.wind?.speedKmh ?? 0)) / 3.6;
  if (autopilot === "px4" && types.some(isRotor) && fastestMs > PX4_MAX_SPEED_MS)
    yield `Set MPC_XY_VEL_MAX to at least ${Math.ceil(fastestMs)} m/s. Otherwise PX4 holds a multirotor to ${PX4_MAX_SPEED_MS} m/s, and the sorties take longer than planned.`;
  if (!types.every(isRotor) && !plan.terrain)
    yield "A wing's speed in these files is for air at sea level. At 2,000 m above the sea it flies 10% faster and turns 22% wider, so on high ground import the ground's heights and solve again.";
}

export const staleWarning = (why: string): string =>
  `OUT OF DATE: these files were exported from a plan that no longer matches its workbook, and may enter a no-fly zone. ${why}`;

export function readMe(
  plan: AnyPlan,
  byAutopilot: Map<Autopilot, Mission[]>,
  notes: string[],
  { followsTerrain, whyStale }: MissionOptions,
): string {
  const greatestM = maxOf([...byAutopilot.values()].flat(), ({ steps }) =>
    maxOf(steps, (step) => ("heightM" in step ? step.heightM : 0)),
  );
  return [
    ...(whyStale ? [staleWarning(whyStale)] : []),
    `Sorties for ${listed([...byAutopilot.keys()].map((autopilot) => NAMES[autopilot]))}. sorties.csv gives each one's file, and its times in hours from the start of the watch.`,
    "No file that Sweepgrid writes has been loaded into a ground station or flown by its makers. Check every mission before flight.",
    followsTerrain
      ? `Heights are above the terrain, so the autopilot needs terrain data. Take-off and landing heights are above the launch place. The greatest is ${figure(greatestM)} m. Sweepgrid knows no terrain or obstacles.`
      : `Heights are above the launch place, and the greatest is ${figure(greatestM)} m. ${groundCaveat(plan)}`,
    ...(plan.profiles ?? []).map((profile) => `Heights of ${profile.route}: ${terrainInWords([profile])}`),
    `The files hold for the plan's wind. ${
      isTimetable(plan)
        ? "Aircraft are kept apart by their times as well as their heights, so launch on time."
        : "A relief joins the path up to a minute ahead of the UAV that it relieves, at the same height, so launch on time. The ways out and back are not kept apart from other subregions' paths."
    }`,
    ...[...byAutopilot].flatMap(([autopilot, missions]) => [...autopilotNotes(autopilot, missions, plan)]),
    ...notes,
    "",
  ].join("\n\n");
}

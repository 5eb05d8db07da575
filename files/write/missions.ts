/** Sorties as QGroundControl plans and `QGC WPL 110` lists, with a table of them and a note for the crews. */
import Papa from "papaparse";
import {
  type Autopilot,
  DEGREE,
  type Fence,
  type GeographicFrame,
  latLonOf,
  type Missions,
  type MissionStep,
  type Plan,
  type Position,
  type Ring,
  ringKm2,
  scheduleOf,
  sortieFile,
  sortieHeightM,
  turnRadiusOf,
  typeOver,
} from "../../model";
import { problemError } from "../../workbook";
import { earthFrameOf, rounded } from "./shapes";

export interface MissionOptions {
  autopilot?: Autopilot;
  /** Heights above the terrain, which ArduPilot can follow, in place of above the launch place. */
  followsTerrain?: boolean;
}

/** MAVLink's numbers. */
const COMMAND = {
  waypoint: 16,
  land: 21,
  takeOff: 22,
  circle: 31,
  repeat: 177,
  speed: 178,
  approach: 189,
  camera: 206,
};
const FRAME = { global: 0, mission: 2, aboveHome: 3, aboveTerrain: 10 };
const FIRMWARE = { ardupilot: 3, px4: 12 };
const VEHICLE = { fixedWing: 1, quadrotor: 2 };
const TAKE_OFF_PITCH_DEG = 12;
/** Of a picture's length, shared with the next. */
const FORWARD_OVERLAP = 0.3;

type Type = Plan["fleet"][number];

interface Item {
  command: number;
  frame: number;
  /** Always seven. */
  params: number[];
}

/** With no camera given, a picture is taken to be two thirds as long as the swath is wide. */
function pictureEveryM({ swathKm, altitudeM = 0, fieldOfViewDeg, fieldOfViewAlongDeg = fieldOfViewDeg }: Type): number {
  const lengthM = fieldOfViewAlongDeg
    ? 2 * altitudeM * Math.tan((fieldOfViewAlongDeg * DEGREE) / 2)
    : (2000 * swathKm) / 3;
  return Math.max(1, Math.floor((1 - FORWARD_OVERLAP) * lengthM));
}

const metres = (km: number): number => Math.round(10_000 * km) / 10;
const airspeedOf = ({ speedKmh }: Type): number => Number((speedKmh / 3.6).toFixed(3));

function pairAt(frame: GeographicFrame, position: Position): number[] {
  const { lat, lon } = latLonOf(frame, position);
  return [rounded(lat), rounded(lon)];
}

function itemOf(step: MissionStep, frame: GeographicFrame, type: Type, { followsTerrain }: MissionOptions): Item {
  const command = COMMAND[step.kind];
  const order = (...params: number[]): Item => ({
    command,
    frame: FRAME.mission,
    params: [...params, 0, 0, 0, 0, 0, 0, 0].slice(0, 7),
  });
  if (step.kind === "speed") return order(0, airspeedOf(type), -1);
  if (step.kind === "camera") return order(step.isOn ? pictureEveryM(type) : 0, 0, 1);
  if (step.kind === "repeat") return order(step.from + 1, step.times);
  if (step.kind === "approach") return order();
  const own =
    step.kind === "waypoint"
      ? [0, Math.ceil(1000 * step.acceptKm), 0, 0]
      : step.kind === "circle"
        ? [1, metres(step.radiusKm), 0, 1]
        : [step.kind === "takeOff" && turnRadiusOf(type) > 0 ? TAKE_OFF_PITCH_DEG : 0, 0, 0, 0];
  const isOnGround = step.kind === "takeOff" || step.kind === "land";
  return {
    command,
    frame: followsTerrain && !isOnGround ? FRAME.aboveTerrain : FRAME.aboveHome,
    params: [...own, ...pairAt(frame, step), Math.floor(10 * step.heightM) / 10],
  };
}

function geoFenceOf(frame: GeographicFrame, { within, rings, circles }: Fence): object {
  const polygon = (ring: Ring, inclusion: boolean): object => ({
    version: 1,
    inclusion,
    polygon: (ringKm2(ring) > 0 ? ring.toReversed() : ring).map((corner) => pairAt(frame, corner)),
  });
  return {
    version: 2,
    polygons: [polygon(within, true), ...rings.map((ring) => polygon(ring, false))],
    circles: circles.map(({ centre, radiusKm }) => ({
      version: 1,
      inclusion: false,
      circle: { center: pairAt(frame, centre), radius: metres(radiusKm) },
    })),
  };
}

const qgcPlan = (
  home: number[],
  items: Item[],
  geoFence: object,
  type: Type,
  { autopilot = "ardupilot" }: MissionOptions,
): string =>
  JSON.stringify({
    fileType: "Plan",
    version: 1,
    groundStation: "Sweepgrid",
    geoFence,
    rallyPoints: { version: 2, points: [] },
    mission: {
      version: 2,
      firmwareType: FIRMWARE[autopilot],
      vehicleType: turnRadiusOf(type) > 0 ? VEHICLE.fixedWing : VEHICLE.quadrotor,
      cruiseSpeed: airspeedOf(type),
      hoverSpeed: airspeedOf(type),
      plannedHomePosition: [...home, 0],
      items: items.map(({ command, frame, params }, i) => ({
        type: "SimpleItem",
        autoContinue: true,
        doJumpId: i + 1,
        command,
        frame,
        params,
      })),
    },
  });

function waypointList(home: number[], items: Item[]): string {
  const all = [{ command: COMMAND.waypoint, frame: FRAME.global, params: [0, 0, 0, 0, ...home, 0] }, ...items];
  const decimal = (value: number): string => (Number.isInteger(value) ? `${value}.0` : value.toFixed(7));
  const rows = all.map(
    ({ command, frame, params }, i) =>
      `${i}\t${Number(i === 0)}\t${frame}\t${command}\t${params.map(decimal).join("\t")}\t1`,
  );
  return ["QGC WPL 110", ...rows, ""].join("\n");
}

function sortieTable(plan: Plan, { regions }: Missions): string {
  const rows = regions.flatMap(({ region }) =>
    (scheduleOf({ ...plan, regions: [region] }) ?? []).map(
      ({ airframe, launchHours, onStationHours, reliefHours, landingHours }, i) => [
        region.id,
        i + 1,
        `${sortieFile(region, i)}.plan`,
        airframe,
        ...[launchHours, onStationHours, reliefHours, landingHours].map((time) => Number(time.toFixed(4))),
        sortieHeightM(region, i, plan.altitudeStepM),
        region.uav,
      ],
    ),
  );
  const fields = [
    "region",
    "sortie",
    "file",
    "airframe",
    "launch_h",
    "on_station_h",
    "relief_h",
    "landing_h",
    "height_m",
    "uav",
  ];
  return `\ufeff${Papa.unparse({ fields, data: rows }, { escapeFormulae: true })}\r\n`;
}

const readMe = ({ notes }: Missions, { autopilot = "ardupilot", followsTerrain }: MissionOptions): string =>
  [
    `Sorties for ${autopilot === "px4" ? "PX4" : "ArduPilot"}. sorties.csv gives each one's file, and its times in hours from the start of the watch.`,
    "No file that Sweepgrid writes has been loaded into a ground station or flown by its makers. Check every mission before flight.",
    followsTerrain
      ? "Heights are above the terrain, so the autopilot needs terrain data. Take-off and landing heights are above the launch place. Sweepgrid knows no terrain or obstacles."
      : "Heights are above the launch place. Sweepgrid knows no terrain or obstacles: check them, above all on the climb and the approach.",
    "The files hold for the plan's wind. Climbs and descents are taken at under 5 degrees, or 2 m/s for a type that turns on the spot. Every other sortie flies a little higher, since a relief meets the UAV that it relieves. The ways out and back are not kept apart from other subregions' paths.",
    "The fence is in the .plan file alone. A .waypoints file holds the same mission without it. A return to launch flies straight, and may cross a no-fly zone.",
    ...(autopilot === "px4"
      ? []
      : ["On ArduPilot, set FENCE_ENABLE to 1. ArduPlane needs RTL_AUTOLAND above 0 to arm with a landing pattern."]),
    ...notes,
    "",
  ].join("\n\n");

/** File names and their text. @throws ProblemError */
export function* missionFiles(
  plan: Plan,
  missions: Missions,
  options: MissionOptions = {},
): Generator<[string, string]> {
  const frame = earthFrameOf(plan);
  if (options.followsTerrain && options.autopilot === "px4")
    throw problemError("PX4 missions cannot follow terrain. Choose ArduPilot, or heights above the launch place.");
  yield ["README.txt", readMe(missions, options)];
  yield ["sorties.csv", sortieTable(plan, missions)];
  for (const { region, fences, sorties } of missions.regions) {
    const [type, home] = [typeOver(plan, region) as Type, pairAt(frame, region.launch as Position)];
    const geoFences = fences.map((fence) => geoFenceOf(frame, fence));
    for (const [i, steps] of sorties.entries()) {
      const items = steps.map((step) => itemOf(step, frame, type, options));
      yield [`${sortieFile(region, i)}.plan`, qgcPlan(home, items, geoFences[i] ?? geoFences[0], type, options)];
      yield [`${sortieFile(region, i)}.waypoints`, waypointList(home, items)];
    }
  }
}

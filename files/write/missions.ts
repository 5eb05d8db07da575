/** One sortie over each region, for an autopilot: as a QGroundControl plan and as a `QGC WPL 110` list. */
import { centreOf, flightOf, type LatLon, latLonOf, listed, type Plan, type PlanRegion } from "../../model";
import { problemError } from "../../workbook";
import { earthFrameOf, rounded, waypointsOf } from "./shapes";

/** MAVLink's numbers. */
const COMMAND = { waypoint: 16, returnToLaunch: 20, takeOff: 22, jump: 177, changeSpeed: 178 };
const FRAME = { global: 0, mission: 2, aboveHome: 3 };
const GROUND_SPEED = 1;
const GENERIC_AUTOPILOT = 0;

interface Item {
  command: number;
  frame: number;
  /** Always seven. */
  params: number[];
}

interface Mission {
  home: LatLon;
  metresPerSecond: number;
  /** Numbered from 1. */
  items: Item[];
}

function missionOf(plan: Plan, region: PlanRegion): Mission {
  const frame = earthFrameOf(plan);
  const type = plan.fleet.find(({ name }) => name === region.uav) as Plan["fleet"][number];
  const home = latLonOf(frame, plan.bases.find(({ id }) => id === region.base) ?? centreOf(region));
  const metresPerSecond = Number((type.speedKmh / 3.6).toFixed(3));
  const flyTo = (command: number, { lat, lon }: LatLon): Item => ({
    command,
    frame: FRAME.aboveHome,
    params: [0, 0, 0, 0, rounded(lat), rounded(lon), region.altitudeM ?? 0],
  });
  const order = (command: number, ...params: number[]): Item => ({
    command,
    frame: FRAME.mission,
    params: [...params, 0, 0, 0, 0, 0, 0, 0].slice(0, 7),
  });
  const start = [flyTo(COMMAND.takeOff, home), order(COMMAND.changeSpeed, GROUND_SPEED, metresPerSecond, -1)];
  const repeats = Math.floor(region.onStationHours / flightOf(region.lanes, type).cycleHours) - 1;
  const items = [
    ...start,
    ...waypointsOf(region).map((waypoint) => flyTo(COMMAND.waypoint, latLonOf(frame, waypoint))),
    ...(repeats > 0 ? [order(COMMAND.jump, start.length + 1, repeats)] : []),
    order(COMMAND.returnToLaunch),
  ];
  return { home: { lat: rounded(home.lat), lon: rounded(home.lon) }, metresPerSecond, items };
}

const qgcPlan = ({ home, metresPerSecond, items }: Mission): string =>
  JSON.stringify({
    fileType: "Plan",
    version: 1,
    groundStation: "Sweepgrid",
    geoFence: { version: 2, circles: [], polygons: [] },
    rallyPoints: { version: 2, points: [] },
    mission: {
      version: 2,
      firmwareType: GENERIC_AUTOPILOT,
      cruiseSpeed: metresPerSecond,
      hoverSpeed: metresPerSecond,
      plannedHomePosition: [home.lat, home.lon, 0],
      items: items.map((item, i) => ({ type: "SimpleItem", autoContinue: true, doJumpId: i + 1, ...item })),
    },
  });

function waypointList({ home, items }: Mission): string {
  const all = [
    { command: COMMAND.waypoint, frame: FRAME.global, params: [0, 0, 0, 0, home.lat, home.lon, 0] },
    ...items,
  ];
  const rows = all.map(({ command, frame, params }, i) =>
    [i, Number(i === 0), frame, command, ...params.map((p) => p.toFixed(7)), 1].join("\t"),
  );
  return ["QGC WPL 110", ...rows, ""].join("\n");
}

function readMe(plan: Plan, flown: PlanRegion[]): string {
  const long = flown.filter((region) => (region.revisitHours ?? 0) > region.onStationHours).map(({ id }) => id);
  return [
    "Each file flies one subregion's route, repeats it as often as fits in one sortie, and returns to launch.",
    "Heights are above the launch site. Terrain, airspace and wind are not allowed for: check every mission before flight.",
    ...(long.length > 0
      ? [
          `One round takes longer than one sortie in ${listed(long, Infinity)}. There, each UAV must be recalled at its relief time, and the next must start at the waypoint it reached.`,
        ]
      : []),
    ...plan.warnings,
    "",
  ].join("\n\n");
}

/** File names and their text. */
export function missionFilesOf(plan: Plan): [string, string][] {
  earthFrameOf(plan);
  if (plan.outline) throw problemError("Mission files can be made only from a timed plan.");
  const flown = plan.regions.filter((region) => region.uav !== null);
  const unknown = [
    ...new Set(flown.filter((region) => region.altitudeM === undefined).map((region) => region.uav ?? "")),
  ];
  if (unknown.length > 0)
    throw problemError(
      `A mission needs a flying height. Give Altitude (altitudeM) for ${listed(unknown)}, and solve again.`,
    );
  const files = flown.flatMap((region): [string, string][] => {
    const [mission, name] = [missionOf(plan, region), region.id.replace(/[^\w-]/g, "_")];
    return [
      [`${name}.plan`, qgcPlan(mission)],
      [`${name}.waypoints`, waypointList(mission)],
    ];
  });
  return [["README.txt", readMe(plan, flown)], ...files];
}

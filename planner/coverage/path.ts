/** A round of lanes as the steps of a plan's path. */
import { DEGREE, type FlightPath, leastBy } from "../../model";
import type { Aircraft, Pose, Router, Word } from "../motion";
import { spanAlong } from "./cells";
import { NO_WAY_HOURS } from "./order/laneOrder";
import type { Pass } from "./lanes";
import type { TourBuilder } from "./tourBuilder";

/** Degrees to the right, from radians to the left. */
const rightDeg = (turn: number): number => -turn / DEGREE + 0;

/** Builds a path from its lanes and the links between them. */
export class PathWriter {
  readonly path: FlightPath;

  constructor(
    private readonly aircraft: Aircraft,
    { x, y, heading }: Pose,
  ) {
    this.path = { x, y, headingDeg: (rightDeg(heading) + 810) % 360, steps: [] };
  }

  lane({ from, to, hours, steps }: Pass): void {
    this.path.steps.push(...(steps ?? [[hours - this.aircraft.helpHours(from, to), 0, true]]));
  }

  link({ arcs }: Word, looks = false): void {
    const { steps } = this.path;
    for (const { km, turn } of arcs) {
      if (km < 1e-12 && Math.abs(turn) < 1e-12) continue;
      const [[lastHours, lastDeg, looked] = [0, 0, false], turnDeg, hours] = [
        steps.at(-1),
        rightDeg(turn),
        km / this.aircraft.speedKmh,
      ];
      // Turns are all as tight as they can be, so two in a row to one side are one.
      const goesOn =
        looked === looks &&
        lastDeg !== 0 &&
        turnDeg !== 0 &&
        (km === 0 || lastDeg > 0 === turnDeg > 0) &&
        Math.abs(lastDeg + turnDeg) < 720;
      if (goesOn) steps[steps.length - 1] = [lastHours + hours, lastDeg + turnDeg, looks];
      else steps.push([hours, turnDeg, looks]);
    }
  }
}

export function pathThrough(router: Router, tour: Pass[]): FlightPath {
  const writer = new PathWriter(router.aircraft, tour[0].from);
  for (const [i, pass] of tour.entries()) {
    writer.lane(pass);
    writer.link(router.way(pass.to, tour[(i + 1) % tour.length].from) as Word);
  }
  return writer.path;
}

/** A lone lane is better flown out and back, side by side: the turns are shorter, and the ground is seen twice. */
export function outAndBack(builder: TourBuilder, { line }: Pass): Pass[] | undefined {
  const { aircraft, lanes, links } = builder;
  const [low, high] = spanAlong(builder.ground, -line.dy, line.dx);
  const asideKm = Math.max(0, Math.min(aircraft.turnKm, (aircraft.swathKm - (high - low)) / 2));
  const [out, home] = [-1, 1].map((side) => lanes.along({ ...line, left: (low + high) / 2 + side * asideKm }));
  if (out.length !== 1 || home.length !== 1) return undefined;
  const tour = leastBy(
    [
      [out[0], home[0].back],
      [home[0], out[0].back],
    ],
    (own) => links.cycleHours(own),
  );
  return links.cycleHours(tour) < NO_WAY_HOURS && lanes.unseenBy(tour, builder.ground).length === 0 ? tour : undefined;
}

/** What a timetable's sorties see of its true ground, and how long that waits. */
import {
  boxAround,
  combined,
  type FlownLane,
  flownLanesOf,
  footprintRing,
  groupBy,
  halfPerimeter,
  inBoth,
  joinedByHalves,
  lanesSeeing,
  leastBy,
  MAX_UNSEEN_SHARE,
  maxOf,
  type Ring,
  ringsKm2,
  ringsOf,
  sumOf,
  surveyWaits,
  type Timetable,
  type TimetableRegion,
  waitAt,
  within,
} from "../../model";
import { closedKm2Of, driftOf, type Ground } from "../site";
import { judged } from "./sight";

/** Each region has the ground that its own lanes see and no earlier region's do. What none sees comes last. */
function sharedOut(
  plan: Timetable,
  lanes: FlownLane[],
  rings: Ring[],
): Pick<TimetableRegion, "id" | "uav" | "ground">[] {
  const crews = [...groupBy(plan.routes, ({ region }) => region)].sort(([a], [b]) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  const byRegion = groupBy(lanes, ({ region }) => region);
  let left = combined(rings);
  const regions = crews.map(([id, [{ uav }]], i) => {
    const [before, seen] = [left, joinedByHalves((byRegion.get(id) ?? []).map((lane) => footprintRing(lane)))];
    left = combined(ringsOf(before), seen);
    // Specks beside no-fly zones are not a region of their own.
    const takesRest = i === crews.length - 1 && ringsKm2(ringsOf(left)) <= MAX_UNSEEN_SHARE * ringsKm2(rings);
    if (takesRest) left = [];
    return { id, uav, ground: takesRest ? before : inBoth(ringsOf(before), seen) };
  });
  return left.length > 0 ? [...regions, { id: `S${crews.length + 1}`, uav: null, ground: left }] : regions;
}

/** The plan with its regions, and with times for those and for its points and zones. */
export function withWaits(plan: Timetable, ground: Ground, watchesGround: boolean): Timetable {
  const { maxRevisitHours: limit } = plan;
  const lanes = flownLanesOf(plan);
  const hoursOver = (rings: Ring[], limitHours: number): number => {
    const { worstHours, unseen } = surveyWaits(rings, lanes, plan, limitHours);
    return unseen.length > 0 ? Infinity : worstHours;
  };
  const unseen: Ring[] = [];
  const regions = (watchesGround ? sharedOut(plan, lanes, ground.rings) : []).map((region): TimetableRegion => {
    const rings = ringsOf(region.ground);
    const groundKm2 = ringsKm2(rings);
    const survey = region.uav === null ? { worstHours: 0, unseen: [rings] } : surveyWaits(rings, lanes, plan, limit);
    // Sharing out rounds corners to the millimetre, which can leave a thread outside the outermost lane.
    const lost = survey.unseen
      .filter((piece) => region.uav === null || ringsKm2(piece) > 3e-6 * halfPerimeter(boxAround(piece.flat())))
      .flat();
    unseen.push(...lost);
    const revisitHours = survey.worstHours || null;
    return {
      ...region,
      revisitHours,
      meetsLimit: groundKm2 === 0 || within(revisitHours ?? Infinity, limit),
      groundKm2,
      unseenKm2: Math.max(0, ringsKm2(lost)),
    };
  });
  const points = plan.points.map((point) => {
    const hours = Math.max(
      waitAt(point, lanes, plan, point.limitHours),
      point.driftKm ? hoursOver(driftOf(point, ground.noFly), point.limitHours) : 0,
    );
    return {
      ...point,
      ...judged(hours, point.limitHours),
      region: leastBy(lanesSeeing(lanes, point), ({ times }) => -times.length)?.region ?? null,
    };
  });
  const zones = ground.zones.map((zone) => ({
    ...zone,
    ...(zone.ground.length > 0
      ? judged(hoursOver(ringsOf(zone.ground), zone.limitHours), zone.limitHours)
      : { revisitHours: null, meetsLimit: true }),
  }));
  const [groundKm2, unseenKm2] = [
    watchesGround ? ringsKm2(ground.rings) : 0,
    sumOf(regions, (region) => region.unseenKm2),
  ];
  const all = [...regions.map((region) => ({ ...region, limitHours: limit })), ...points, ...zones];
  return {
    ...plan,
    meetsLimits:
      all.every(({ meetsLimit }) => meetsLimit) &&
      unseenKm2 <= (ground.noFly.length > 0 ? MAX_UNSEEN_SHARE * groundKm2 : 0),
    stretch: Math.max(
      0,
      maxOf(all, ({ revisitHours, limitHours }) => (revisitHours ?? 0) / limitHours),
    ),
    groundKm2,
    unseenKm2,
    ...(watchesGround && { closedKm2: closedKm2Of(ground) }),
    regions,
    points,
    ...(zones.length > 0 && { zones }),
    unseen: combined(unseen),
  };
}

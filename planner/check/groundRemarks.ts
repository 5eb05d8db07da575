/** What real ground, zones and wind keep a plan from doing, and what would help. */
import {
  type AnyPlan,
  boxAround,
  centreOf,
  counted,
  distance,
  Edges,
  entryTest,
  figure,
  hasSubregions,
  idsListed,
  isOrAre,
  isPatrol,
  isTimetable,
  leastBy,
  listed,
  MAX_UNSEEN_SHARE,
  minOf,
  nearestOn,
  placeWords,
  type Plan,
  planView,
  type PlanZone,
  type Position,
  ringKm2,
  ringsOf,
  ringsWithin,
  roundedUp,
  type Scenario,
  sidesOf,
  sumOf,
  touches,
  whereIn,
  whyGrounded,
} from "../../model";

const DOUBTFUL_CLOSED_SHARE = 0.2;

type Remarks = Pick<Plan, "notes" | "warnings">;

const kmTo = ({ withMargin }: PlanZone, spot: Position): number =>
  minOf(ringsOf(withMargin), (ring) =>
    minOf([...ring.keys()], (i) => distance(spot, nearestOn(ring.at(i - 1) as Position, ring[i], spot))),
  );

/** Of the regions that have an aircraft. The others have a warning of their own. */
function unseenGround(plan: AnyPlan, remarks: Remarks): void {
  const { groundKm2 = 0, unseen = [], noFly = [] } = plan;
  const { subregions } = planView(plan);
  const blind = subregions.filter((region) => region.uav !== null && region.unseenKm2);
  const km2 = sumOf(blind, (region) => region.unseenKm2 ?? 0);
  // Sharing the ground out leaves threads along the edge of a part that has no aircraft, and that part is warned of.
  if (km2 === 0 || (isTimetable(plan) && km2 < 1e-4 * groundKm2 && subregions.some(({ uav }) => uav === null))) return;
  const patches = blind.flatMap((region) => unseen.flatMap((patch) => ringsWithin([patch.ring], sidesOf(region))));
  const largest = leastBy(patches, (ring) => -ringKm2(ring));
  const spot = largest && centreOf(boxAround(largest));
  const where =
    spot && noFly.length > 0
      ? ` The largest patch is around ${placeWords(plan, spot)}, beside ${leastBy(noFly, (zone) => kmTo(zone, spot)).id}.`
      : "";
  const amount = `${figure(roundedUp(km2))} km² (${figure(roundedUp((100 * km2) / groundKm2))}% of the ground) in ${idsListed(blind)}`;
  const text = `${amount} is never seen, because no path to it was found that keeps out of the no-fly zones.${where}`;
  if (noFly.length === 0) remarks.warnings.push(`${amount} is never seen, or not in every period.`);
  else if (km2 <= MAX_UNSEEN_SHARE * groundKm2) remarks.notes.push(text);
  else remarks.warnings.push(`${text} Add a UAV type that turns tighter or sees wider, or ease that zone.`);
}

function pointsOffGround(plan: AnyPlan, remarks: Remarks): void {
  const { points, noFly = [], outline = [] } = plan;
  if (points.length === 0) return;
  const left = new Set(points);
  for (const zone of noFly) {
    const enters = entryTest(zone);
    const inside = [...left].filter((point) => enters(point, point, 0) && left.delete(point));
    const [hidden, seen] = [true, false].map((is) => inside.filter((point) => (point.region === null) === is));
    if (seen.length > 0)
      remarks.notes.push(`${idsListed(seen)} ${isOrAre(seen)} ${whereIn(zone)}, but in view from its edge.`);
    if (hidden.length > 0)
      remarks.warnings.push(
        `${idsListed(hidden)} ${isOrAre(hidden)} ${whereIn(zone)}, and never seen. Add a UAV type with a wider swath, or take the point out.`,
      );
  }
  const edges = new Edges(ringsOf(outline));
  const outside = [...left].filter(
    (point) => outline.length > 0 && !edges.enclose(point) && !edges.nearer(point, point, 0.001),
  );
  if (outside.length > 0)
    remarks.notes.push(`${idsListed(outside)} ${isOrAre(outside)} outside the outline, but still to be watched.`);
  const unwatched = planView(plan).subregions.filter((region) => region.uav === null);
  const missed = [...left].filter(
    (point) => point.region === null && !unwatched.some((region) => touches(region, point)),
  );
  if (missed.length > 0)
    remarks.warnings.push(
      `${idsListed(missed)} ${isOrAre(missed)} never seen, because no path there was found. Add a UAV type that turns tighter or sees wider.`,
    );
}

function urgentRemarks(plan: AnyPlan, remarks: Remarks): void {
  const { zones = [], points, noFly = [], maxRevisitHours } = plan;
  const empty = zones.filter(({ ground }) => ground.length === 0);
  if (empty.length > 0)
    remarks.warnings.push(
      `No ground to watch lies in the urgent zone ${idsListed(empty)}. Check that it is inside the outline, and not in a no-fly zone.`,
    );
  const slow = zones.filter(({ limitHours }) => limitHours > maxRevisitHours);
  if (slow.length > 0 && hasSubregions(plan))
    remarks.notes.push(`The area's limit is tighter than that of ${idsListed(slow)}, and holds there too.`);
  const tests = points.some(({ driftKm }) => driftKm) ? noFly.map(entryTest) : [];
  const shut = points.filter(
    (point) => point.driftKm && tests.some((enters) => enters(point, point, point.driftKm ?? 0)),
  );
  if (shut.length > 0)
    remarks.warnings.push(`${idsListed(shut)} may drift into a no-fly zone. The time given holds only outside it.`);
  const patrols = isTimetable(plan) ? [] : plan.regions.filter(isPatrol);
  if (patrols.length > 0)
    remarks.notes.push(
      `${idsListed(patrols)} ${patrols.length > 1 ? "are patrols" : "is a patrol"}, with urgent places to visit and no ground to sweep.`,
    );
}

export function groundRemarks(plan: AnyPlan): Remarks {
  const remarks: Remarks = { notes: [], warnings: [] };
  const whyEach = (limits: Pick<Scenario, "wind" | "ceilingM">): string[] =>
    plan.fleet.flatMap((type) => (whyGrounded(type, limits) ? `${type.name} ${whyGrounded(type, limits)}` : []));
  const [blown, high] = [whyEach({ wind: plan.wind }), whyEach({ ceilingM: plan.ceilingM })];
  if (blown.length > 0)
    remarks.warnings.push(
      `The wind is ${figure(plan.wind?.speedKmh ?? 0)} km/h, but ${listed(blown)}. Wait for less wind, or raise the Wind limit (maxWindKmh) if the maker allows it.`,
    );
  if (high.length > 0)
    remarks.warnings.push(
      `${listed(high)}, and so ${high.length > 1 ? "they are" : "it is"} not used. Lower the Altitude, or raise the Ceiling if you may.`,
    );
  const closedShare = (plan.closedKm2 ?? 0) / ((plan.closedKm2 ?? 0) + (plan.groundKm2 ?? 0));
  if (closedShare >= DOUBTFUL_CLOSED_SHARE)
    remarks.warnings.push(
      `No-fly zones close ${figure(Math.round(100 * closedShare))}% of the site (${figure(plan.closedKm2 ?? 0)} km²), and that ground is not watched. Check that they are meant to.`,
    );
  unseenGround(plan, remarks);
  pointsOffGround(plan, remarks);
  urgentRemarks(plan, remarks);
  return remarks;
}

export const spareWarnings = ({ order }: AnyPlan): string[] =>
  order.flatMap(({ uav, spare, sparesForConfidence = 0 }) =>
    sparesForConfidence > spare
      ? `At its failure rate, ${uav} needs ${counted(sparesForConfidence, "spare")} for the chosen confidence, but the plan has ${spare}.`
      : [],
  );

/** Refuses plans that would be too large to compute or to use. */
import { type InputError, inputError } from "./errors";
import { legCount } from "./flight/lanes";
import type { Watch } from "./fleet/posting";
import { areaOf, heightOf, widthOf } from "./geometry";
import { capacityKm2 } from "./joint/bound";
import { usableTypes } from "./joint/shapes";
import { LIMITS } from "./limits";
import { maxOf, sumOf } from "./lists";
import type { Mission } from "./mission";
import { figure } from "./words";

const tooManyRegions = (): InputError =>
  inputError(
    ["maxRevisitHours"],
    `The plan would need more than ${figure(LIMITS.regions)} subregions, which is the limit. ` +
      "Allow a longer revisit time, add a UAV type with a wider swath or radius, or plan a smaller area.",
  );

const tooManyLanes = (): InputError =>
  inputError(
    ["fleet"],
    `The plan would need more than ${figure(LIMITS.lanes)} lanes, which is the limit. ` +
      "Check that each swath is in km, or plan a smaller area.",
  );

export function checkRegionCount(count: number): void {
  if (count > LIMITS.regions) throw tooManyRegions();
}

export function checkLaneCount(watches: Watch[]): void {
  if (sumOf(watches, ({ posting }) => (posting ? legCount(posting.route) : 0)) > LIMITS.lanes) throw tooManyLanes();
}

/** What can be told before any search. */
export function checkSize(mission: Mission): void {
  const { area, fleet } = mission;
  const types = usableTypes(mission);
  if (Math.min(widthOf(area), heightOf(area)) / maxOf(fleet, (type) => type.swathKm) > LIMITS.lanes)
    throw tooManyLanes();
  // The thesis method never splits a region, and stock caps the count by itself.
  if (mission.asThesis || types.every((type) => type.stock <= LIMITS.regions)) return;
  checkRegionCount(areaOf(area) / maxOf(types, (type) => capacityKm2(type, mission)));
}

/** For a search that found no plan within the limits although aircraft are plentiful and can start anywhere. */
export function checkNotTooFine(mission: Mission, watches: Watch[]): void {
  const plentiful = usableTypes(mission).some((type) => type.stock === Infinity);
  const late = watches.some(({ posting }) => !posting || posting.revisitHours > mission.limitHours * (1 + 1e-6));
  if (late && plentiful && !mission.asThesis && mission.bases.length === 0) throw tooManyRegions();
}

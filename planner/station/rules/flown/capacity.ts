/** The most ground that one aircraft can keep, by any path that the rules allow. The fleet's bound rests on these. */
import { minOf, range, turnRadiusOf } from "../../../../model";
import type { AircraftType } from "../../../motion";

/**
 * The km² an hour that it can see of ground within `radiusKm` of one place.
 *
 * A closed path that flies U km inside a disc of radius R must turn through U / R radians or more (Chakerian's
 * argument, with positions outside the disc drawn onto its rim), and it sees nothing while it turns. In wind that
 * leaves u + a u² <= the mean speed, for the speed u at which it makes use of its camera. A camera that
 * looks in a bank is taken to lose nothing to turns.
 */
export function rateKm2(type: AircraftType, windKmh: number, radiusKm: number): number {
  const { speedKmh, swathKm } = type;
  const meanKmh = Math.sqrt(speedKmh ** 2 - windKmh ** 2);
  const a =
    ((speedKmh - windKmh) * (type.lookBankDeg ? 0 : turnRadiusOf(type))) / ((radiusKm + swathKm / 2) * speedKmh ** 2);
  return (swathKm * 2 * meanKmh) / (1 + Math.sqrt(1 + 4 * a * meanKmh));
}

/** All that it can see from within its radius and its endurance. */
export const inReachKm2 = (type: AircraftType): number =>
  Math.PI * (Math.min(type.radiusKm, (type.sortieHours * type.speedKmh) / 2) + type.swathKm / 2) ** 2;

/**
 * For an aircraft that passes one spot every `returnHours`. For a share of its time it is near that spot, and all that
 * it sees then lies in one disc. Each share gives a bound, and so the least of them is one.
 */
export function returningKm2(type: AircraftType, windKmh: number, limitHours: number, returnHours: number): number {
  const { speedKmh, swathKm } = type;
  const meanKmh = Math.sqrt(speedKmh ** 2 - windKmh ** 2);
  return minOf(range(51), (i) => {
    const share = i / 50;
    const discKm2 = Math.PI * (((speedKmh + windKmh) * share * returnHours) / 2 + swathKm) ** 2;
    return discKm2 + (share < 1 ? swathKm * limitHours * (meanKmh - (speedKmh - windKmh) * share) : 0);
  });
}

/** When a scenario is flown with true turns, and the defaults that then hold. */
import { DEGREE } from "../space/geometry";
import type { Scenario, Wind } from "./scenario";

export const DEFAULT_RESERVE_PERCENT = 20;
/** More ground than this unseen, and a plan does not meet its limits. */
export const MAX_UNSEEN_SHARE = 0.001;

const GRAVITY_M_PER_S2 = 9.80665;

type Given = Pick<Scenario, "turns" | "area" | "noFly" | "wind" | "zones" | "points">;
type Type = Scenario["fleet"][number];

/** What timed flight cannot plan for, in words. */
export const needsFlying = ({ area, noFly, wind, zones, points }: Given): string[] => [
  ...(area?.outline ? ["an outline"] : []),
  ...(noFly?.length ? ["no-fly zones"] : []),
  ...(wind ? ["wind"] : []),
  ...(zones?.length ? ["urgent zones"] : []),
  ...(Array.isArray(points) && points.some((point) => point?.driftKm) ? ["a drift"] : []),
];

export const isFlown = (scenario: Given): boolean => scenario.turns === "flown" || needsFlying(scenario).length > 0;

export function turnRadiusOf({ turnRadiusKm, bankDeg, speedKmh, turnMinutes }: Type): number {
  if (bankDeg === undefined) return turnRadiusKm ?? (speedKmh * turnMinutes) / (60 * Math.PI);
  return (speedKmh / 3.6) ** 2 / (1000 * GRAVITY_M_PER_S2 * Math.tan(bankDeg * DEGREE));
}

export const windLimitOf = ({ maxWindKmh, speedKmh }: Type): number => maxWindKmh ?? 0.75 * speedKmh;

/** A plan's wind margin is tried from so many, evenly spread. */
export const WIND_DIRECTIONS = 12;

/** The scenario in another wind, if one is given. */
export const withWind = (scenario: Scenario, wind: Wind | undefined): Scenario =>
  wind ? { ...scenario, wind, turns: "flown" } : scenario;

/** What a scenario's places are called, and which coordinates they have. */
import type { Place, Scenario } from "./scenario";

export const pointId = (point: { id?: string }, index: number): string => point.id ?? `P${index + 1}`;
export const baseId = (base: { id?: string }, index: number): string => base.id ?? `B${index + 1}`;
export const isGeographic = (place: Place): boolean => place.lat !== undefined || place.lon !== undefined;

export const zoneId = (zone: { id?: string }, index: number): string => zone.id ?? `Z${index + 1}`;

export const urgentZoneId = (zone: { id?: string }, index: number): string => zone.id ?? `U${index + 1}`;

export const outlinePlaces = ({ area }: Scenario): Place[] =>
  (area?.outline ?? []).flatMap(({ ring, holes = [] }) => [ring, ...holes].flat());

export const zonePlaces = ({ noFly = [], zones = [] }: Scenario): Place[] =>
  [...noFly, ...zones].flatMap(({ ring, centre }) => ring ?? centre ?? []);

export const isOnTheMap = (scenario: Scenario): boolean =>
  [scenario.points, scenario.bases, scenario.area?.corners ?? [], outlinePlaces(scenario), zonePlaces(scenario)].some(
    ([first]) => first && isGeographic(first),
  );

/** What a scenario's places are called, and which coordinates they have. */
import type { Place } from "./scenario";

export const pointId = (point: { id?: string }, index: number): string => point.id ?? `P${index + 1}`;
export const baseId = (base: { id?: string }, index: number): string => base.id ?? `B${index + 1}`;
export const isGeographic = (place: Place): boolean => place.lat !== undefined || place.lon !== undefined;

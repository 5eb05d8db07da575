/** Between hours into a mission and the clocks of its time zone. A wall time is a clock's reading, counted as if in UTC. */
import { remembered } from "../basics/lists";

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;
export const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** Where and when hour 0 is. */
export interface Start {
  start?: string;
  timeZone?: string;
}

const formats = new Map<string, Intl.DateTimeFormat>();
const NUMERIC = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
  second: "numeric",
} as const;

const formatIn = (timeZone: string): Intl.DateTimeFormat =>
  remembered(formats, timeZone, () => new Intl.DateTimeFormat("en-US", { timeZone, hourCycle: "h23", ...NUMERIC }));

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(formatIn(name));
  } catch {
    return false;
  }
}

export const wallOf = (localTime: string): number => Date.parse(`${localTime}Z`);

/** It refuses 30 February too, which Date.parse would take as a day in March. */
export const isLocalTime = (text: string): boolean =>
  /^(19[7-9]|2\d\d)\d-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(text) &&
  new Date(wallOf(text) || 0).toISOString().startsWith(text);

export const weekdayOf = (wall: number): Weekday => WEEKDAYS[(new Date(wall).getUTCDay() + 6) % 7];

const offsets = new Map<string, number>();
/** Clocks change on a quarter of an hour, so one look-up serves for that long. */
const QUARTER_MS = HOUR_MS / 4;

function wallAt(instant: number, timeZone = "UTC"): number {
  const quarter = QUARTER_MS * Math.floor(instant / QUARTER_MS);
  const offset = remembered(offsets, `${timeZone} ${quarter}`, () => {
    const [month, day, year, ...time] = (formatIn(timeZone).format(quarter).match(/\d+/g) ?? []).map(Number);
    return Date.UTC(year, month - 1, day, ...time) - quarter;
  });
  return instant + offset;
}

/** The instant at which the zone's clocks show a wall time. One that they skip is taken as an hour later. */
export function instantAt(wall: number, timeZone = "UTC"): number {
  const guess = 2 * wall - wallAt(wall, timeZone);
  return guess + wall - wallAt(guess, timeZone);
}

/** The instant so many hours into a mission. It must have a start. */
export const instantOf = ({ start = "", timeZone }: Start, hours: number): number =>
  instantAt(wallOf(start), timeZone) + Math.round(hours * HOUR_MS);

/** Such as 2027-06-01T06:00:00, to the nearest second. */
export const localTimeAt = (mission: Start, hours: number): string =>
  new Date(wallAt(instantOf(mission, hours) + 500, mission.timeZone)).toISOString().slice(0, 19);

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** "Tue 1 Jun" or, with no start, "Day 1". */
export function dayInWords(mission: Start, hours: number): string {
  if (!mission.start) return `Day ${Math.floor(Math.max(0, hours + 1e-6) / 24) + 1}`;
  const date = new Date(wallOf(localTimeAt(mission, hours)));
  return `${weekdayOf(date.getTime())} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** "06:00" or, with no start, the time from hour 0 as "30:15". Seconds are given only if there are any. */
export function timeInWords(mission: Start, hours: number): string {
  if (mission.start) return localTimeAt(mission, hours).slice(11).replace(/:00$/, "");
  const seconds = Math.round(3600 * hours);
  const [minute, second] = [Math.floor(Math.abs(seconds) / 60) % 60, Math.abs(seconds) % 60].map((part) =>
    String(part).padStart(2, "0"),
  );
  return `${seconds < 0 ? "−" : ""}${Math.floor(Math.abs(seconds) / 3600)}:${minute}${second === "00" ? "" : `:${second}`}`;
}

/** "Tue 1 Jun 06:00" or, with no start, "30:15". */
export const momentInWords = (mission: Start, hours: number): string =>
  `${mission.start ? `${dayInWords(mission, hours)} ` : ""}${timeInWords(mission, hours)}`;

/** The time zone of the computer that this runs on. */
export const ownTimeZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

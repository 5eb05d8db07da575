/** Numbers and lists as sentences say them. */

/** At least three significant digits, and no trailing zeros. */
export const figure = (value: number): string =>
  (Math.abs(value) >= 100 ? Math.round(value * 10) / 10 : Number(value.toPrecision(3))).toLocaleString("en-US", {
    maximumFractionDigits: 9,
  });

/** For a limit or a gap, which must never be understated. */
export function roundedUp(value: number): number {
  if (value <= 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.ceil(value / unit - 1e-9) * unit).toPrecision(3));
}

export const hours = (value: number): string => `${figure(roundedUp(value))} h`;

/** "7 h 4 min", rounded up. */
export function duration(inHours: number): string {
  const minutes = Math.max(1, Math.ceil(60 * inHours - 1e-6));
  return [minutes >= 60 && `${figure(Math.floor(minutes / 60))} h`, minutes % 60 > 0 && `${minutes % 60} min`]
    .filter(Boolean)
    .join(" ");
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;

/** "A, B and C", cut short after `most` names. */
export function listed(names: readonly string[], most = 8): string {
  const shown = names.length > most ? [...names.slice(0, most), `${figure(names.length - most)} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export const idsListed = (items: { id: string }[]): string => listed(items.map((item) => item.id));
export const isOrAre = (items: unknown[]): string => (items.length === 1 ? "is" : "are");

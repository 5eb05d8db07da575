export const sumOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

/** -Infinity for an empty list. Unlike a spread into Math.max, it takes lists of any length. */
export const maxOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((most, item) => Math.max(most, value(item)), -Infinity);

export const minOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  -maxOf(items, (item) => -value(item));

/** The first item with the least value. The list must not be empty. */
export function leastBy<T>(items: readonly T[], value: (item: T) => number): T {
  let [best, least] = [items[0], Infinity];
  for (const item of items) {
    const own = value(item);
    if (own < least) [best, least] = [item, own];
  }
  return best;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** 0, 1, ..., count - 1. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const sortedDistinct = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

/** The first index whose value is at least `wanted`, or the length if there is none. */
export function firstAtLeast(sorted: ArrayLike<number>, wanted: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Orders lists of scores by their first real difference: negative if `a` comes first. */
export function compareScores(a: readonly number[], b: readonly number[]): number {
  for (const [i, value] of a.entries()) {
    if (value === b[i]) continue;
    if (Math.abs(value - b[i]) > 1e-9 * Math.max(1, Math.min(Math.abs(value), Math.abs(b[i])))) return value - b[i];
  }
  return 0;
}

/** Made on first use, even if it is undefined. */
export const remembered = <T>(known: Map<string, T>, key: string, make: () => T): T =>
  known.has(key) ? (known.get(key) as T) : (known.set(key, make()).get(key) as T);

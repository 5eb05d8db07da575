/** Joining, cutting and growing polygons with Clipper2, which works in whole numbers: here millimetres. */
import { Clipper, ClipType, EndType, FillRule, JoinType, type PolyPath64, PolyTree64 } from "clipper2-ts";
import { range } from "../basics/lists";
import type { Position } from "./geometry";
import type { Polygon, Ring } from "./rings";

const UNITS_PER_KM = 1e6;

const toUnits = (rings: Ring[]): Ring[] =>
  rings.map((ring) => ring.map(({ x, y }) => ({ x: Math.round(x * UNITS_PER_KM), y: Math.round(y * UNITS_PER_KM) })));

const toKm = (ring: Ring | null): Ring =>
  (ring ?? []).map(({ x, y }) => ({ x: x / UNITS_PER_KM + 0, y: y / UNITS_PER_KM + 0 }));

const childrenOf = (node: PolyPath64): PolyPath64[] => range(node.count).map((i) => node.child(i));

const polygonsUnder = (node: PolyPath64): Polygon[] =>
  childrenOf(node).flatMap((outer) => [
    { ring: toKm(outer.polygon), holes: childrenOf(outer).map((hole) => toKm(hole.polygon)) },
    ...childrenOf(outer).flatMap(polygonsUnder),
  ]);

function clipped(type: ClipType, subject: Ring[], taken: Ring[], rule: FillRule): Polygon[] {
  const tree = new PolyTree64();
  Clipper.booleanOpWithPolyTree(type, toUnits(subject), toUnits(taken), tree, rule);
  return polygonsUnder(tree);
}

/** All that any of the rings goes round, less all that any of `taken` does. */
export const combined = (rings: Ring[], taken: Ring[] = []): Polygon[] =>
  clipped(ClipType.Difference, rings, taken, FillRule.NonZero);

const FEW_RINGS = 64;

/** Rings round the same ground. Thousands that overlap are far quicker to join by halves, neighbours first, than at once. */
export function joinedByHalves(rings: Ring[]): Ring[] {
  if (rings.length <= FEW_RINGS) return rings;
  const halves = [rings.slice(0, rings.length >> 1), rings.slice(rings.length >> 1)];
  return halves.flatMap((half) => combined(joinedByHalves(half)).flatMap(({ ring, holes }) => [ring, ...holes]));
}

/** What both sets of rings go round. */
export const inBoth = (rings: Ring[], others: Ring[]): Polygon[] =>
  clipped(ClipType.Intersection, rings, others, FillRule.NonZero);

/** What lies inside an odd number of rings, which is how maps draw them. */
export const oddlyIn = (rings: Ring[]): Polygon[] => clipped(ClipType.Difference, rings, [], FillRule.EvenOdd);

/** Outwards by `km`, or inwards if that is negative. Corners are rounded by chords that stray by `strayKm` at most. */
export function offset(rings: Ring[], km: number, strayKm: number): Ring[] {
  const [delta, stray] = [km * UNITS_PER_KM, Math.max(1, strayKm * UNITS_PER_KM)];
  return km === 0
    ? rings
    : Clipper.inflatePaths(toUnits(rings), delta, JoinType.Round, EndType.Polygon, 2, stray).map(toKm);
}

/** All that lies within `km` of a line. */
export const widened = (line: Position[], km: number, strayKm: number): Polygon[] =>
  combined(
    Clipper.inflatePaths(
      toUnits([line]),
      km * UNITS_PER_KM,
      JoinType.Round,
      EndType.Round,
      2,
      Math.max(1, strayKm * UNITS_PER_KM),
    ).map(toKm),
  );

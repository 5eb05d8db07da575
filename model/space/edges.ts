/** The edges of some rings in a tree of boxes, to find those near a segment. A box search would be slow for long ones. */
import { longAxisOf, type Position, type Rect } from "./geometry";
import { boxAround, kmBetweenSegments, type Ring, segmentsCross, turnAt } from "./rings";

export interface Edge {
  from: Position;
  to: Position;
  /** The index of its ring. */
  ring: number;
}

interface Branch extends Rect {
  edges: Edge[];
  halves: Branch[];
}

const LEAF_EDGES = 8;

function branchOf(edges: Edge[]): Branch {
  const box = boxAround(edges.flatMap(({ from, to }) => [from, to]));
  const { x0, y0, x1, y1 } = box;
  if (edges.length <= LEAF_EDGES) return { x0, y0, x1, y1, edges, halves: [] };
  const axis = longAxisOf(box);
  edges.sort((a, b) => a.from[axis] + a.to[axis] - b.from[axis] - b.to[axis]);
  const middle = edges.length >> 1;
  return { x0, y0, x1, y1, edges: [], halves: [branchOf(edges.slice(0, middle)), branchOf(edges.slice(middle))] };
}

export class Edges {
  private readonly root: Branch;

  constructor(rings: readonly Ring[]) {
    this.root = branchOf(
      rings.flatMap((own, ring) => own.map((from, i) => ({ from, to: own[(i + 1) % own.length], ring }))),
    );
  }

  /** The first edge that passes the test. Every edge within `km` of the segment is offered, and some others. */
  find(a: Position, b: Position, km: number, test: (edge: Edge) => boolean): Edge | undefined {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const [left, right] = [Math.min(a.x, b.x) - km, Math.max(a.x, b.x) + km];
    const [low, high] = [Math.min(a.y, b.y) - km, Math.max(a.y, b.y) + km];
    const waiting = [this.root];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { x0, y0, x1, y1 } = next;
      if (x0 > right || x1 < left || y0 > high || y1 < low) continue;
      const aside = dx * (y0 + y1 - 2 * a.y) - dy * (x0 + x1 - 2 * a.x);
      if (Math.abs(aside) > Math.abs(dx) * (y1 - y0 + 2 * km + 1e-9) + Math.abs(dy) * (x1 - x0 + 2 * km + 1e-9))
        continue;
      for (const edge of next.edges) if (test(edge)) return edge;
      for (const half of next.halves) waiting.push(half);
    }
    return undefined;
  }

  all(a: Position, b: Position, km: number, test: (edge: Edge) => boolean): Edge[] {
    const found: Edge[] = [];
    this.find(a, b, km, (edge) => test(edge) && found.push(edge) < 0);
    return found;
  }

  crossing = (a: Position, b: Position): Edge | undefined =>
    this.find(a, b, 0, ({ from, to }) => segmentsCross(a, b, from, to));

  /** An edge that comes nearer to the segment than `km`. */
  nearer = (a: Position, b: Position, km: number): Edge | undefined =>
    this.find(a, b, km, ({ from, to }) => kmBetweenSegments(a, b, from, to) < km);

  /** The edges that lie due east of a place. */
  eastOf = (p: Position): Edge[] =>
    this.all(
      p,
      { x: Math.max(p.x, this.root.x1), y: p.y },
      0,
      ({ from, to }) => from.y > p.y !== to.y > p.y && turnAt(from, to, p) > 0 === to.y > from.y,
    );

  /** Whether a place is inside an odd number of the rings. */
  enclose = (p: Position): boolean => this.eastOf(p).length % 2 === 1;
}

import { leastBy, range } from "../basics/lists";
import { distance, type Position } from "./geometry";
import { between, type Ring, turnAt } from "./rings";

export interface Circle {
  centre: Position;
  radiusKm: number;
}

const across = (a: Position, b: Position): Circle => ({ centre: between(a, b, 0.5), radiusKm: distance(a, b) / 2 });

function through(a: Position, b: Position, c: Position): Circle {
  const [bx, by, cx, cy] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y];
  const [b2, c2, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * turnAt(a, b, c)];
  if (twice === 0) return leastBy([across(a, b), across(a, c), across(b, c)], (circle) => -circle.radiusKm);
  const centre = { x: a.x + (cy * b2 - by * c2) / twice, y: a.y + (bx * c2 - cx * b2) / twice };
  return { centre, radiusKm: distance(centre, a) };
}

/** The smallest circle round some positions, by Welzl's method. There must be at least one. */
export function circleAround(positions: readonly Position[]): Circle {
  // The method is quick unless they come in order, and a prime stride mixes them.
  const all = positions.map((_, i) => positions[(i * 1_000_003) % positions.length]);
  let circle: Circle = { centre: all[0], radiusKm: 0 };
  const holds = ({ x, y }: Position): boolean =>
    (x - circle.centre.x) ** 2 + (y - circle.centre.y) ** 2 <= (circle.radiusKm + 1e-9) ** 2;
  for (let i = 1; i < all.length; i++) {
    if (holds(all[i])) continue;
    circle = { centre: all[i], radiusKm: 0 };
    for (let j = 0; j < i; j++) {
      if (holds(all[j])) continue;
      circle = across(all[i], all[j]);
      for (let k = 0; k < j; k++) if (!holds(all[k])) circle = through(all[i], all[j], all[k]);
    }
  }
  return circle;
}

/** With its corners on the circle, and chords that stray by `strayKm` at most. */
export function ringOfCircle({ centre, radiusKm }: Circle, strayKm: number): Ring {
  const count = Math.max(12, Math.ceil(Math.PI * Math.sqrt(radiusKm / (2 * strayKm))));
  return range(count).map((i) => ({
    x: centre.x + radiusKm * Math.cos((2 * Math.PI * i) / count),
    y: centre.y + radiusKm * Math.sin((2 * Math.PI * i) / count),
  }));
}

/** A ring that holds the whole circle, even when rounded to millimetres, and little more. */
export function ringAround({ centre, radiusKm }: Circle): Ring {
  const strayKm = radiusKm / 2000;
  return ringOfCircle({ centre, radiusKm: radiusKm + 1.01 * strayKm + 1e-6 }, strayKm);
}

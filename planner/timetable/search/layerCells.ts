/** A layer's ground and points as cells, fine enough for one type. */
import { boxAround, cornersOf, dot, grown, halfPerimeter, remembered } from "../../../model";
import { type Cell, cellOf, cellsIn, GRAIN } from "../../coverage";
import type { Flyer } from "../routes";
import type { Layer } from "../task";

/** In open air, a mission passes a point with this share of a swath to spare, not at the very edge of the picture. */
const POINT_ROOM = 0.1;

const known = new WeakMap<Layer, Map<string, Cell[]>>();

/** The same list each time, so that it can stand for the layer in a key. */
export function cellsOfLayer(layer: Layer, { type, router }: Flyer): Cell[] {
  const own = known.get(layer) ?? new Map<string, Cell[]>();
  known.set(layer, own);
  const roomKm = type.isPiloted && !router.airspace ? POINT_ROOM * type.swathKm : 1e-5;
  return remembered(own, `${type.swathKm} ${roomKm}`, () => [
    ...cellsIn(
      layer.rings,
      Math.max(
        GRAIN.swath * type.swathKm,
        layer.rings.length > 0 ? halfPerimeter(boxAround(layer.rings.flat())) / 4000 : 0,
      ),
    ),
    ...layer.points.map((point) => ({ ...cellOf(cornersOf(grown(dot(point), roomKm))), isPoint: true })),
  ]);
}

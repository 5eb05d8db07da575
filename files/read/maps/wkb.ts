/** Well-known binary, as a GeoJSON geometry. */
import { range } from "../../../model";

const TYPES = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection"];

export class UnknownShape extends Error {}

interface Shape {
  type: string;
  coordinates?: unknown;
  geometries?: Shape[];
}

/** @throws UnknownShape, or RangeError if it is cut short. */
export function readWkb(bytes: Uint8Array): Shape {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const shape = (): Shape => {
    const isLittle = view.getUint8(at++) === 1;
    const whole = (): number => view.getUint32((at += 4) - 4, isLittle);
    const code = whole();
    // The thousands say whether a position also has a height, a measure, or both.
    const [type, size] = [TYPES[(code % 1000) - 1], [16, 24, 24, 32][Math.floor(code / 1000)]];
    if (!type || !size) throw new UnknownShape();
    const list = <T>(item: () => T): T[] => {
      const count = whole();
      if (count > bytes.length - at) throw new RangeError();
      return range(count).map(item);
    };
    const position = (): number[] => {
      at += size;
      return [view.getFloat64(at - size, isLittle), view.getFloat64(at - size + 8, isLittle)];
    };
    if (type === "Point") return { type, coordinates: position() };
    if (type === "LineString") return { type, coordinates: list(position) };
    if (type === "Polygon") return { type, coordinates: list(() => list(position)) };
    return { type: "GeometryCollection", geometries: list(shape) };
  };
  return shape();
}

/** For the mouse: a handle on each corner of the picked shape, and one on each side that adds a corner. */
import * as L from "leaflet";
import type { Place } from "../../model";
import type { SiteFeature } from "../../workbook";
import type { SiteView } from "./siteView";

/** With more corners in view than this, none has a handle until the map is zoomed in. */
const MAX_HANDLES = 120;
const LEAST_SIDE_PIXELS = 36;

export function handlesFor(
  view: SiteView,
  { corners }: SiteFeature,
  onChange: (corners: Place[], at: number) => void,
): L.Marker[] {
  const map = view.map as L.Map;
  const [bounds, places] = [map.getBounds(), corners.map(view.at)];
  const inView = [...places.keys()].filter((i) => bounds.contains(places[i]));
  const handle = (at: L.LatLng, className: string, index: number, replaced: number): L.Marker => {
    const marker = L.marker(at, {
      draggable: true,
      keyboard: false,
      icon: L.divIcon({ className, iconSize: [12, 12] }),
    });
    const done = (): void => onChange(corners.toSpliced(index, replaced, view.placeOf(marker.getLatLng())), index);
    return marker.on(replaced > 0 ? "dragend" : "dragend click", done);
  };
  return (inView.length > MAX_HANDLES ? [] : inView).flatMap((i) => {
    const ends = [places[i], places[(i + 1) % places.length]];
    const [from, to] = ends.map((end) => map.latLngToContainerPoint(end));
    const side =
      from.distanceTo(to) < LEAST_SIDE_PIXELS
        ? []
        : [handle(L.latLngBounds(ends).getCenter(), "handle side", i + 1, 0)];
    return [handle(places[i], "handle", i, 1), ...side];
  });
}

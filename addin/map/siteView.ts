/** A site on a map: its shapes, and the names that have room. It draws nothing until it has a size. */
import * as L from "leaflet";
import type { Place, Rect } from "../../model";
import { LabelRoom, sectionFor, type SiteFeature, type SiteMap } from "../../workbook";
import { newMap, textMarker } from "./backdrop";

const MAX_LABELLED = 300;
/** LabelRoom measures a smaller font than the map's. */
const LABEL_SCALE = 0.75;

export class SiteView {
  map?: L.Map;
  site: SiteMap = { isOnEarth: true, features: [] };
  /** Called for each new map, and for a click on a feature. */
  onMap?: (map: L.Map) => void;
  onPick?: (index: number) => void;
  private readonly shapes = L.featureGroup();
  private readonly labels = L.layerGroup();
  private named: { text: string; bounds: L.LatLngBounds }[] = [];
  private mapIsOnEarth?: boolean;
  private mustFit = true;
  private picked = -1;

  constructor(private readonly holder: HTMLElement) {
    new ResizeObserver(() => this.draw()).observe(holder);
  }

  /** Longitudes are kept near the first, so that a site across 180 degrees stays in one piece. */
  at = ({ x = 0, y = 0, lat, lon = 0 }: Place): L.LatLng => {
    const first = this.site.features[0]?.corners[0].lon ?? lon;
    return lat === undefined ? L.latLng(y, x) : L.latLng(lat, lon + 360 * Math.round((first - lon) / 360));
  };

  /** To about a metre. */
  placeOf = ({ lat, lng }: L.LatLng): Place => {
    const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;
    return this.site.isOnEarth
      ? { lat: rounded(lat, 5), lon: rounded(L.Util.wrapNum(lng, [-180, 180]), 5) }
      : { x: rounded(lng, 3), y: rounded(lat, 3) };
  };

  show(site: SiteMap, { fits = false, picked = -1 } = {}): void {
    [this.site, this.picked] = [site, picked];
    this.mustFit ||= fits;
    this.draw();
  }

  fit(features?: SiteFeature[]): void {
    const { map, site } = this;
    const around = ({ corners, radiusKm = 0 }: SiteFeature): L.LatLng[] =>
      corners.map(this.at).flatMap((at) => {
        const box = site.isOnEarth
          ? at.toBounds(2000 * radiusKm)
          : L.latLngBounds([at.lat - radiusKm, at.lng - radiusKm], [at.lat + radiusKm, at.lng + radiusKm]);
        return radiusKm > 0 ? [box.getSouthWest(), box.getNorthEast()] : at;
      });
    const places = [...(features ?? site.features).flatMap(around), ...(features ? [] : (site.box ?? [])).map(this.at)];
    if (places.length === 0) map?.setView([20, 0], 0.5);
    else
      map?.fitBounds(L.latLngBounds(places), {
        padding: [30, 30],
        maxZoom: this.site.isOnEarth ? 14 : 9,
        animate: false,
      });
  }

  private layersOf({ kind, corners, radiusKm, driftKm, isFence }: SiteFeature, isPicked: boolean): L.Path[] {
    const className = `site-${isFence ? "fence" : kind}${isPicked ? " site-picked" : ""}`;
    const [first, unit] = [this.at(corners[0]), this.site.isOnEarth ? 1000 : 1];
    if (corners.length > 1) return [L.polygon(corners.map(this.at), { className })];
    if (radiusKm) return [L.circle(first, { className, radius: unit * radiusKm })];
    const drift = driftKm ? [L.circle(first, { className: "site-zones", radius: unit * driftKm })] : [];
    return [...drift, L.circleMarker(first, { className, radius: kind === "bases" ? 6 : 4 })];
  }

  private draw(): void {
    const { site, holder } = this;
    if (holder.clientWidth === 0) return;
    if (!this.map || this.mapIsOnEarth !== site.isOnEarth) {
      this.map?.remove();
      [this.map, this.mapIsOnEarth, this.mustFit] = [newMap(holder, site.isOnEarth), site.isOnEarth, true];
      this.map
        .addLayer(this.shapes.clearLayers())
        .addLayer(this.labels.clearLayers())
        .on("moveend", () => this.label());
      this.onMap?.(this.map);
    }
    this.map.invalidateSize();
    if (this.mustFit) this.fit();
    this.mustFit = false;
    this.shapes.clearLayers();
    if (site.box)
      L.polygon(site.box.map(this.at), { className: "site-outline", interactive: false }).addTo(this.shapes);
    // The ground comes first. A picked zone lies under the other zones, so that another click picks one of those.
    const depthOf = ([i, { kind }]: [number, SiteFeature]): number =>
      sectionFor(kind) === "outline" ? 0 : i === this.picked ? 1 : 2;
    const drawn = [...site.features.entries()].sort((a, b) => depthOf(a) - depthOf(b));
    this.named = drawn.flatMap(([i, feature]) => {
      const layers = L.featureGroup(this.layersOf(feature, i === this.picked))
        .on("click", () => this.onPick?.(i))
        .addTo(this.shapes);
      const isNamed = feature.name !== "" && sectionFor(feature.kind) !== "outline";
      return isNamed ? { text: feature.name.slice(0, 24), bounds: layers.getBounds() } : [];
    });
    this.label();
  }

  /** A name goes beside its shape, so as not to hide it. */
  private label(): void {
    const map = this.map as L.Map;
    const [view, size] = [map.getBounds(), map.getSize().multiplyBy(LABEL_SCALE)];
    const pixelOf = (at: L.LatLng): L.Point => map.latLngToContainerPoint(at).multiplyBy(LABEL_SCALE);
    const named = this.named.filter(({ bounds }) => view.intersects(bounds));
    this.labels.clearLayers();
    if (named.length > MAX_LABELLED) return;
    const room = new LabelRoom(
      named.map(({ bounds }) => pixelOf(bounds.getCenter())),
      7,
    );
    // The graticule's figures run along the top and the left.
    const isInView = (box: Rect): boolean => box.x0 > 30 && box.y0 > 12 && box.x1 < size.x && box.y1 < size.y;
    for (const { text, bounds } of named) {
      const anchorOf = (side: string): L.LatLng =>
        L.latLng(bounds.getCenter().lat, side === "right" ? bounds.getEast() : bounds.getWest());
      const side = (["right", "left"] as const).find((own) => room.claim(text, pixelOf(anchorOf(own)), own, isInView));
      if (side) textMarker(anchorOf(side), text, `name ${side}`).addTo(this.labels);
    }
  }
}

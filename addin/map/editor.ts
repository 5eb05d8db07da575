/** Draws and changes a site. It keeps nothing: each change is sent to the sheet, and the answer is what it then shows. */
import * as L from "leaflet";
import { counted, type Place, range } from "../../model";
import { FEATURE_WORDS, type MapEdit, type SiteFeature } from "../../workbook";
import { html } from "../pane/dom";
import { textMarker } from "./backdrop";
import { type Controls, controlsIn, DRAWN_KINDS } from "./controls";
import { goTo } from "./goTo";
import { handlesFor } from "./handles";
import type { MapRequest, MapView } from "./messages";
import { SiteView } from "./siteView";
import { offerStreetMap } from "./streetMap";

const NEW_ZONE_HOURS = 1;
/** A click this near to the first corner, or to the last, ends a shape of three corners or more. */
const CLOSING_PIXELS = { first: 8, last: 2 };

const HOW: Record<(typeof DRAWN_KINDS)[number], string> = {
  outline: "Click each corner, or press Enter at the cross. Then Finish.",
  noFly:
    "Click each corner, or press Enter at the cross. Then Finish. For a circle, give only its centre and its edge.",
  zones:
    "Click each corner, or press Enter at the cross. Then Finish. For a circle, give only its centre and its edge.",
  points: "Click the place, or press Enter at the cross.",
  bases: "Click the place, or press Enter at the cross.",
};

export class Editor {
  private readonly controls: Controls;
  private readonly view: SiteView;
  private readonly overlay = L.layerGroup();
  private shown?: MapView;
  private draft?: { kind: keyof typeof HOW; corners: Place[] };
  private picked = -1;
  /** What was last sent, until it is answered. */
  private pending?: MapEdit;
  /** What the pane was last told is half drawn. */
  private halfDrawn: string | null = null;

  constructor(
    holder: HTMLElement,
    private readonly send: (request: MapRequest) => void,
  ) {
    const controls = (this.controls = controlsIn(holder));
    const view = (this.view = new SiteView(controls.map));
    view.onPick = (index) => this.draft || this.pick(index);
    view.onMap = (map) =>
      map
        .addLayer(this.overlay.clearLayers())
        .on("moveend", () => this.drawOverlay())
        .on("mousemove", ({ latlng }) => this.draft?.corners.length === 1 && this.drawOverlay(latlng))
        .on("click", ({ latlng }) => this.put(latlng));
    controls.map.addEventListener("keydown", ({ key, target }) => {
      if (key === "Enter" && target === controls.map) this.put(this.cross());
      if (key === "Escape") this.start(undefined);
    });
    controls.tools.forEach((tool, i) => (tool.onclick = () => this.start(DRAWN_KINDS[i])));
    controls.stop.onclick = () => this.start(undefined);
    controls.finish.onclick = () => this.finish();
    controls.fit.onclick = () => view.fit();
    controls.undo.onclick = () => (this.draft?.corners.pop() ? this.redraw() : this.send({ undo: true }));
    controls.list.onchange = () => {
      this.pick(controls.list.selectedIndex - 1);
      if (this.feature) view.fit([this.feature]);
    };
    controls.goTo.onsubmit = (event) => {
      event.preventDefault();
      void goTo(view, controls.place.value).then((words) => {
        this.say(words);
        controls.map.focus();
      });
    };
    offerStreetMap(view, controls.streets);
    this.attachDetails();
  }

  private get feature(): SiteFeature | undefined {
    return this.shown?.site?.features[this.picked];
  }

  private cross = (): L.LatLng => (this.view.map as L.Map).getCenter();
  private radiusKm = (centre: L.LatLng, edge: L.LatLng): number =>
    Math.ceil((this.view.map as L.Map).distance(centre, edge) / 10) / 100;
  private say = (text: string): void => void (this.controls.status.textContent = text);

  private attachDetails(): void {
    const { name, limit, radius, corner, move, insert, drop, remove } = this.controls;
    const corners = (): Place[] => this.feature?.corners ?? [];
    const index = (): number => Math.max(0, Math.min(corners().length, Math.round(corner.valueAsNumber) || 1) - 1);
    const here = (): Place => this.view.placeOf(this.cross());
    name.onchange = () => name.reportValidity() && this.alter({ name: name.value.trim() });
    limit.onchange = () => limit.reportValidity() && this.alter({ limitHours: limit.valueAsNumber || undefined });
    radius.onchange = () => radius.reportValidity() && this.alter({ radiusKm: radius.valueAsNumber });
    corner.oninput = () => this.view.map?.panTo(this.view.at(corners()[index()]), { animate: false });
    move.onclick = () => this.alter({ corners: corners().with(index(), here()) });
    insert.onclick = () => this.alter({ corners: corners().toSpliced(index() + 1, 0, here()) }, index() + 1);
    drop.onclick = () =>
      corners().length > 3
        ? this.alter({ corners: corners().toSpliced(index(), 1) }, Math.max(0, index() - 1))
        : this.say("A shape needs 3 corners or more.");
    remove.onclick = () => {
      this.request({ before: this.feature });
      this.controls.list.focus();
    };
  }

  private request(edit: MapEdit): void {
    if (this.pending) return this.say("The last change is still being written. Try again.");
    this.pending = edit;
    this.say("Writing to the sheet…");
    this.send({ edit });
  }

  private alter(change: Partial<SiteFeature>, corner?: number): void {
    const before = this.feature;
    if (corner !== undefined) this.controls.corner.valueAsNumber = corner + 1;
    if (before) this.request({ before, after: { ...before, ...change } });
  }

  private start(kind: keyof typeof HOW | undefined): void {
    if (kind && this.draft?.corners.length && !this.pending)
      return this.say("Finish this shape first, or click Stop drawing to give it up.");
    this.draft = kind && this.shown?.site ? { kind, corners: [] } : undefined;
    if (this.shown?.site) this.say(kind ? HOW[kind] : "");
    this.pick(-1);
    this.controls.map.focus();
  }

  private put(at: L.LatLng): void {
    const { draft, view } = this;
    if (!draft) return;
    const pixel = (own: L.LatLng): L.Point => (view.map as L.Map).latLngToContainerPoint(own);
    const isAt = (place: Place | undefined, pixels: number): boolean =>
      place !== undefined && pixel(view.at(place)).distanceTo(pixel(at)) < pixels;
    const isAgain = isAt(draft.corners.at(-1), CLOSING_PIXELS.last);
    const closes = draft.corners.length > 2 && (isAgain || isAt(draft.corners[0], CLOSING_PIXELS.first));
    if (!closes && !isAgain) draft.corners.push(view.placeOf(at));
    if (closes || draft.kind === "points" || draft.kind === "bases") return this.finish();
    this.say(`${counted(draft.corners.length, "corner")} so far. Click Finish when it is done.`);
    this.redraw();
  }

  private finish(): void {
    if (!this.draft || this.pending) return;
    const { kind, corners } = this.draft;
    const least = { outline: 3, noFly: 2, zones: 2, points: 1, bases: 1 }[kind];
    if (corners.length < least) return this.say(`That needs ${counted(least, "click")} or more. ${HOW[kind]}`);
    const taken = new Set(this.view.site.features.map(({ name }) => name));
    const names = range(taken.size + 1).map((i) => `${FEATURE_WORDS[kind]} ${i + 1}`);
    const [centre, edge] = corners.map(this.view.at);
    const circle = corners.length === 2 && {
      corners: [corners[0]],
      radiusKm: this.radiusKm(centre, edge),
    };
    const name = names.find((own) => !taken.has(own)) as string;
    this.request({
      after: { kind, name, corners, ...circle, limitHours: kind === "zones" ? NEW_ZONE_HOURS : undefined },
    });
  }

  private pick(index: number): void {
    if (index !== this.picked) this.controls.corner.value = "1";
    this.picked = index;
    this.redraw();
  }

  /** `pointer` is where the next corner would go, if not at the cross. */
  private drawOverlay(pointer?: L.LatLng): void {
    const { view, overlay, draft, feature } = this;
    if (!view.map) return;
    this.controls.position.textContent = `The cross is at ${Object.values(view.placeOf(this.cross())).join(", ")}`;
    overlay.clearLayers();
    const drawn = draft?.corners.map(view.at) ?? [];
    const look = { className: "site-draft", interactive: false };
    for (const layer of [L.polyline(drawn, look), ...drawn.map((at) => L.circleMarker(at, { ...look, radius: 3 }))])
      overlay.addLayer(layer);
    const [centre, edge = pointer ?? this.cross()] = drawn;
    if (centre && drawn.length < 3 && draft?.kind !== "outline") {
      const km = this.radiusKm(centre, edge);
      overlay.addLayer(L.circle(centre, { ...look, radius: km * (view.site.isOnEarth ? 1000 : 1) }));
      overlay.addLayer(textMarker(edge, `Radius ${km} km`, "name right"));
    }
    for (const handle of feature ? handlesFor(view, feature, (corners, at) => this.alter({ corners }, at)) : [])
      overlay.addLayer(handle);
  }

  private redraw(fits = false): void {
    const { controls, draft, feature, shown } = this;
    // While a row is half typed, the map keeps what it last showed of that sheet.
    const site = shown?.site ?? { ...this.view.site, ...(fits && { features: [] }) };
    this.view.show(site, { fits, picked: this.picked });
    this.drawOverlay();
    const drawing = draft?.corners.length ? FEATURE_WORDS[draft.kind] : null;
    if (drawing !== this.halfDrawn) this.send({ drawing: (this.halfDrawn = drawing) });
    controls.tools.forEach((tool, i) => tool.setAttribute("aria-pressed", String(DRAWN_KINDS[i] === draft?.kind)));
    controls.finish.hidden = controls.stop.hidden = !draft;
    controls.undo.setAttribute("aria-disabled", String(!shown?.canUndo && !draft?.corners.length));
    controls.place.placeholder = site.isOnEarth ? "Zurich, or 47.37, 8.54" : "40, 25";
    controls.list.selectedIndex = this.picked + 1;
    controls.details.hidden = !feature;
    if (!feature) return;
    const isRing = feature.corners.length > 1;
    const fill = (input: HTMLInputElement, isShown: boolean, value: string | number = input.value): void => {
      (input.parentElement as HTMLElement).hidden = !isShown;
      // An answer to one change must not wipe out the typing of the next.
      if (document.activeElement !== input) input.value = String(value);
    };
    fill(controls.name, true, feature.name);
    fill(controls.limit, feature.kind === "zones" || feature.kind === "points", feature.limitHours ?? "");
    fill(controls.radius, feature.radiusKm !== undefined, feature.radiusKm ?? "");
    fill(controls.corner, isRing);
    controls.limit.required = feature.kind === "zones";
    controls.corner.max = String(feature.corners.length);
    controls.insert.hidden = controls.drop.hidden = !isRing;
  }

  show(view: MapView): void {
    const [last, wanted] = [this.shown, this.pending ? this.pending.after : this.feature];
    const features = view.site?.features ?? [];
    const isElsewhere = last?.sheet !== view.sheet && !this.pending;
    const isLike = ({ kind, name }: SiteFeature): boolean => kind === wanted?.kind && name === wanted.name;
    this.picked = isElsewhere
      ? -1
      : features[this.picked] && isLike(features[this.picked])
        ? this.picked
        : features.findIndex(isLike);
    // A shape that could not be written is kept, to be tried again.
    if (isElsewhere || (this.pending && !this.pending.before && this.picked >= 0)) this.draft = undefined;
    if (this.pending || !this.draft)
      this.say(
        view.message ||
          (view.sheet
            ? `This is ${view.sheet}.`
            : "Go to your site. The first thing that you draw starts a new scenario."),
      );
    [this.shown, this.pending] = [view, undefined];
    const options = features.map(({ kind, name }) => html("option", {}, `${FEATURE_WORDS[kind]}: ${name}`));
    this.controls.list.replaceChildren(html("option", {}, "Choose, or click on the map"), ...options);
    this.redraw(isElsewhere || !last);
  }
}

/** A public street map under the site, for a user who asks for one and accepts what its server learns. */
import L from "leaflet";
import { STREET_TILES } from "../../model";
import { html } from "../pane/dom";
import { serviceHealth } from "./backdrop";
import type { SiteView } from "./siteView";

const WARNING =
  "The map comes from OpenStreetMap's server, which learns your network address and the places that you look at. Show it?";
/** Kept in the browser, and so for this user alone and never in the workbook. */
const ACCEPTED = "sweepgrid street map";

function hasAccepted(): boolean {
  try {
    return localStorage.getItem(ACCEPTED) !== null;
  } catch {
    // Some hosts allow no storage, and then the user is asked each time.
    return false;
  }
}

/** Fills `holder` with the switch, unless an administrator has forbidden it or set other tiles. */
export function offerStreetMap(view: SiteView, holder: HTMLElement): void {
  const box = html("input", { type: "checkbox" });
  const accept = html("button", { type: "button" }, "Show the street map");
  const warning = html("div", { className: "notice caution", hidden: true }, html("p", {}, WARNING), accept);
  // OpenStreetMap asks for the name of the site that uses it.
  const tiles = L.tileLayer(STREET_TILES, {
    maxZoom: 19,
    attribution: "© OpenStreetMap contributors",
    referrerPolicy: "origin",
  });
  const show = (isOn: boolean): void => {
    [box.checked, warning.hidden] = [isOn, true];
    if (isOn && view.site.isOnEarth) view.map?.addLayer(tiles);
    else tiles.remove();
    view.map?.getContainer().classList.toggle("tiled", isOn);
  };
  box.onchange = () => {
    const mustAsk = box.checked && !hasAccepted();
    show(box.checked && !mustAsk);
    warning.hidden = !mustAsk;
  };
  accept.onclick = () => {
    show(true);
    box.focus();
    try {
      localStorage.setItem(ACCEPTED, "yes");
    } catch {
      // As above.
    }
  };
  void serviceHealth().then(
    ({ streetMap }) => streetMap && holder.append(html("label", { className: "choice" }, box, "Street map"), warning),
    () => undefined,
  );
}

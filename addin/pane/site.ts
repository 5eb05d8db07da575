/** The pane's two maps of a site: the one to work on, and the preview of an import. Each is loaded on first use. */
import type { Scenario } from "../../model";
import { report, sheetWork } from "../actions/run";
import type { Editor } from "../map/editor";
import type { SiteView } from "../map/siteView";
import { byId, html } from "./dom";

let styles: Promise<unknown> | undefined;

const styleSheet = (href: string): Promise<unknown> =>
  new Promise((onload) => document.head.append(html("link", { rel: "stylesheet", href, onload, onerror: onload })));

async function mapChunk(): Promise<typeof import("../map")> {
  styles ??= Promise.all(["leaflet.css", "map.css"].map(styleSheet));
  return (await Promise.all([import(/* webpackChunkName: "map" */ "../map"), styles]))[0];
}

let preview: Promise<SiteView> | undefined;

export async function showSite(holder: HTMLElement, scenario: Scenario): Promise<void> {
  const view = await (preview ??= mapChunk().then((chunk) => new chunk.SiteView(holder)));
  view.show((await sheetWork()).siteMapOf(scenario), { fits: true });
}

export function showSiteEditor(): void {
  const fold = byId<HTMLDetailsElement>("site");
  const actions = (): Promise<typeof import("../actions/site")> =>
    import(/* webpackChunkName: "site" */ "../actions/site");
  let editor: Editor | undefined;
  let stop: (() => void) | undefined;
  const follow = async (): Promise<void> => {
    const [chunk, { answerMap, followSite }] = await Promise.all([mapChunk(), actions()]);
    const own = (editor ??= new chunk.Editor(byId("editor"), answerMap));
    stop?.();
    stop = fold.open ? followSite((view) => own.show(view)) : undefined;
  };
  fold.ontoggle = () => void follow().catch(report);
  byId("larger-map").hidden = !Office.context.requirements.isSetSupported("DialogApi", "1.2");
  byId("larger-map").onclick = () => void actions().then(({ openLargerMap }) => openLargerMap(), report);
}

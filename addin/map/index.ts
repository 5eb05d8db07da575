/** The map, as a chunk of its own. */
export { Editor } from "./editor";
export { SiteView } from "./siteView";

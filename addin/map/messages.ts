/** What the map asks of the pane, and what it is given to show. In the dialog these travel as JSON. */
import type { MapEdit, SiteMap } from "../../workbook";

export type MapRequest = { edit: MapEdit } | { undo: true } | { hello: true } | { drawing: string | null };

export interface MapView {
  /** Undefined if no scenario is in view. The first thing drawn then starts one. */
  sheet?: string;
  /** Undefined while the sheet's places cannot be read. */
  site?: SiteMap;
  canUndo: boolean;
  message: string;
  isDark: boolean;
}

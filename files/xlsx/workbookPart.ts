/** Edits to the part that lists a workbook's sheets. */
import type { Element } from "@xmldom/xmldom";
import { maxOf } from "../../model";
import { absoluteRangeOf, type SheetDescription, sheetPrefix } from "../../workbook";
import { childrenOf, insertXml } from "./package";
import { element, escapeXml, MAIN_NS, RELATIONS_NS } from "./xml";

export const BLANK_WORKBOOK = element(
  "workbook",
  { xmlns: MAIN_NS, "xmlns:r": RELATIONS_NS },
  "<bookViews><workbookView/></bookViews><sheets/>",
);

const BEFORE_NAMES = ["sheets", "functionGroups", "externalReferences"];

const sheetList = (root: Element): Element => childrenOf(root, "sheets")[0];

/** At the end, so that the numbers of the user's sheets, which their names refer to, do not change. */
export function listSheet(root: Element, name: string, relationId: string): void {
  const sheetId =
    Math.max(
      0,
      maxOf(childrenOf(sheetList(root)), (sheet) => Number(sheet.getAttribute("sheetId"))),
    ) + 1;
  insertXml(sheetList(root), element("sheet", { name, sheetId, "r:id": relationId }));
}

export function setPrintNames(
  root: Element,
  localSheetId: number,
  { name, printArea, printedHeader }: SheetDescription,
): void {
  if (!printArea) return;
  const lists = childrenOf(root);
  const next = lists[lists.findLastIndex((list) => BEFORE_NAMES.includes(list.localName ?? "")) + 1];
  const names = childrenOf(root, "definedNames")[0] ?? insertXml(root, element("definedNames"), next);
  const wanted = {
    "_xlnm.Print_Area": absoluteRangeOf(printArea),
    "_xlnm.Print_Titles": printedHeader !== undefined && `$${printedHeader + 1}:$${printedHeader + 1}`,
  };
  for (const [own, range] of Object.entries(wanted)) {
    for (const old of childrenOf(names))
      if (old.getAttribute("name") === own && old.getAttribute("localSheetId") === String(localSheetId))
        names.removeChild(old);
    if (range)
      insertXml(names, element("definedName", { name: own, localSheetId }, escapeXml(sheetPrefix(name) + range)));
  }
}

export function setActiveTab(root: Element, index: number): void {
  const views = childrenOf(root, "bookViews")[0] ?? insertXml(root, element("bookViews"), sheetList(root));
  (childrenOf(views)[0] ?? insertXml(views, element("workbookView"))).setAttribute("activeTab", String(index));
}

/** So that a user's formulas that read a replaced plan do not show its old figures. */
export function recalculateOnOpening(root: Element): void {
  childrenOf(root, "calcPr")[0]?.setAttribute("fullCalcOnLoad", "1");
}

/** Adds cell styles to a workbook's own, which keep their numbers. A style that is there already is used again. */
import { type Element, XMLSerializer } from "@xmldom/xmldom";
import { maxOf } from "../../model";
import type { Highlight, Style } from "../../workbook";
import { childrenOf, insertXml } from "./package";
import { element, MAIN_NS } from "./xml";

const LISTS = [
  "numFmts",
  "fonts",
  "fills",
  "borders",
  "cellStyleXfs",
  "cellXfs",
  "cellStyles",
  "dxfs",
  "tableStyles",
  "colors",
  "extLst",
];
const FIRST_CUSTOM_FORMAT = 164;
const BUILT_IN_FORMATS: Record<string, number> = { General: 0, "0.00": 2, "#,##0": 3, "@": 49 };

const colour = (name: string, rgb: string): string => element(name, { rgb: `FF${rgb.slice(1)}` });

const font = ({ bold, size = 11, colour: ink }: Style): string =>
  element(
    "font",
    {},
    bold && "<b/>",
    element("sz", { val: size }),
    ink && colour("color", ink),
    '<name val="Calibri"/><family val="2"/>',
  );

const edge = (side: string, ink?: string): string =>
  element(side, { style: ink && "thin" }, ink && colour("color", ink));

const border = ({ rule, divider }: Style = {}): string =>
  element("border", {}, edge("left", divider), "<right/><top/>", edge("bottom", rule), "<diagonal/>");

const PLAIN = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

export const BLANK_STYLES = element(
  "styleSheet",
  { xmlns: MAIN_NS },
  element("fonts", { count: 1 }, font({})),
  element(
    "fills",
    { count: 2 },
    ["none", "gray125"].map((patternType) => element("fill", {}, element("patternFill", { patternType }))),
  ),
  element("borders", { count: 1 }, border()),
  element("cellStyleXfs", { count: 1 }, element("xf", PLAIN)),
  element("cellXfs", { count: 1 }, element("xf", { ...PLAIN, xfId: 0 })),
  element("cellStyles", { count: 1 }, element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })),
);

export class StyleSheet {
  private readonly known = new Map<string, string[]>();

  constructor(private readonly root: Element) {}

  private list(name: string): Element {
    const lists = childrenOf(this.root);
    const later = lists.find((list) => LISTS.indexOf(list.localName ?? "") > LISTS.indexOf(name));
    return lists.find((list) => list.localName === name) ?? insertXml(this.root, element(name), later);
  }

  private indexIn(name: string, xml: string): number {
    const list = this.list(name);
    const entries =
      this.known.get(name) ??
      childrenOf(list).map((entry) => new XMLSerializer().serializeToString(entry).replace(/ xmlns="[^"]*"/, ""));
    this.known.set(name, entries);
    if (entries.includes(xml)) return entries.indexOf(xml);
    insertXml(list, xml);
    list.setAttribute("count", String(entries.push(xml)));
    return entries.length - 1;
  }

  private formatId(formatCode: string): number {
    if (formatCode in BUILT_IN_FORMATS) return BUILT_IN_FORMATS[formatCode];
    const formats = childrenOf(this.list("numFmts"));
    const idOf = (format: Element): number => Number(format.getAttribute("numFmtId"));
    const same = formats.find((format) => format.getAttribute("formatCode") === formatCode);
    if (same) return idOf(same);
    const numFmtId = Math.max(FIRST_CUSTOM_FORMAT, maxOf(formats, idOf) + 1);
    this.indexIn("numFmts", element("numFmt", { numFmtId, formatCode }));
    return numFmtId;
  }

  cellStyle(style: Style): number {
    const { fill, format = "General", align, indent, wrap } = style;
    const ids = {
      numFmtId: this.formatId(format),
      fontId: this.indexIn("fonts", font(style)),
      fillId: fill
        ? this.indexIn(
            "fills",
            element("fill", {}, element("patternFill", { patternType: "solid" }, colour("fgColor", fill))),
          )
        : 0,
      borderId: this.indexIn("borders", border(style)),
    };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    const alignment = element("alignment", {
      horizontal: align,
      vertical: "center",
      wrapText: wrap || undefined,
      indent,
    });
    return this.indexIn("cellXfs", element("xf", { ...ids, xfId: 0, ...applied }, alignment));
  }

  highlightStyle({ colour: ink, fill }: Highlight): number {
    const background = element("fill", {}, element("patternFill", {}, colour("bgColor", fill)));
    return this.indexIn("dxfs", element("dxf", {}, element("font", {}, colour("color", ink)), background));
  }
}

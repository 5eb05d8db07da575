/** Reading and writing the XML inside an .xlsx file. */
import { SaxesParser } from "saxes";

export const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const MAIN_NS = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONS_NS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const DRAWING_NS = `${SCHEMAS}/drawingml/2006`;

export type Attributes = Record<string, string | number | boolean | undefined>;

/** Characters that XML cannot hold at all, lone surrogates among them. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const escapeXml = (text: string): string =>
  text.replace(FORBIDDEN, "\ufffd").replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Cell text keeps even those characters, as `_x0001_`. So text that looks like that is escaped itself. */
export const escapeCellText = (text: string): string =>
  escapeXml(
    text
      .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
      .replace(FORBIDDEN, (c) => `_x${c.charCodeAt(0).toString(16).padStart(4, "0")}_`),
  );

export const unescapeCellText = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Attributes that are undefined and children that are false are left out. Children are XML already. */
export function element(
  name: string,
  attributes: Attributes = {},
  ...children: (string | string[] | false | undefined)[]
): string {
  let open = name;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) open += ` ${key}="${typeof value === "string" ? escapeXml(value) : Number(value)}"`;
  const inner = children.map((child) => (Array.isArray(child) ? child.join("") : child || "")).join("");
  return inner ? `<${open}>${inner}</${name}>` : `<${open}/>`;
}

export interface Visitor {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what stood since the last tag. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Streams through a document. Elements go by their names without a prefix. */
export function visit(xml: string, visitor: Visitor): void {
  const parser = new SaxesParser();
  let text = "";
  parser.on("opentag", (tag) => {
    text = "";
    visitor.open?.(localName(tag.name), tag.attributes);
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", (tag) => visitor.close?.(localName(tag.name), text));
  parser.write(xml).close();
}

/** The attributes of every element of one name. */
export function elementsNamed(xml: string, wanted: string): Record<string, string>[] {
  const found: Record<string, string>[] = [];
  visit(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes)) });
  return found;
}

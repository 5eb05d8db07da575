/** An .xlsx file as its zipped parts. Parts that are not edited are written back byte for byte. */
import { DOMParser, type Document, type Element, XMLSerializer } from "@xmldom/xmldom";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { ProblemError, problemError, READ_LIMITS } from "../../workbook";
import { element, elementsNamed, PROLOG, RELATIONS_NS, SCHEMAS } from "./xml";

const CONTENT_TYPES = "[Content_Types].xml";
export const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";

export interface Relation {
  id: string;
  /** The last word of its type: "worksheet", "chart". */
  kind: string;
  part: string;
}

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

const relationsPart = (part: string): string => part.replace(/[^/]*$/, "_rels/$&.rels");

export const childrenOf = (parent: Element, name?: string): Element[] =>
  Array.from(parent.childNodes).filter(
    (node): node is Element => node.nodeType === 1 && (!name || node.localName === name),
  );

/** Parses `xml` in the parent's namespace and adds it, before `before` or at the end. */
export function insertXml(parent: Element, xml: string, before: Element | null = null): Element {
  const wrapped = element("w", { xmlns: parent.namespaceURI ?? "", "xmlns:r": RELATIONS_NS }, xml);
  const [parsed] = childrenOf(new DOMParser().parseFromString(wrapped, "text/xml").documentElement as Element);
  const node = (parent.ownerDocument as Document).importNode(parsed, true);
  parent.insertBefore(node, before);
  return node;
}

export class Package {
  private constructor(private readonly parts: Map<string, Uint8Array>) {}

  static open(name: string, bytes: Uint8Array): Package {
    let total = 0;
    const filter = ({ originalSize }: { originalSize: number }): boolean => {
      if ((total += originalSize) <= READ_LIMITS.unzippedBytes) return true;
      throw problemError(`It unzips to more than ${READ_LIMITS.unzippedBytes / 1e6} MB, which is the limit.`, name);
    };
    try {
      return new Package(new Map(Object.entries(unzipSync(bytes, { filter }))));
    } catch (error) {
      throw error instanceof ProblemError
        ? error
        : problemError("It is damaged or cut short, and cannot be unzipped.", name);
    }
  }

  static empty(): Package {
    const defaults = [
      element("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      element("Default", { Extension: "xml", ContentType: "application/xml" }),
    ];
    const types = PROLOG + element("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, defaults);
    return new Package(new Map([[CONTENT_TYPES, strToU8(types)]]));
  }

  names(): string[] {
    return [...this.parts.keys()];
  }

  bytes(part: string): Uint8Array {
    return this.parts.get(part) ?? new Uint8Array();
  }

  text(part: string): string {
    return strFromU8(this.bytes(part)).replace(/^\ufeff/, "");
  }

  /** Changes a part through its DOM. */
  edit<T>(part: string, change: (root: Element) => T): T {
    const document = new DOMParser().parseFromString(this.text(part), "text/xml");
    const result = change(document.documentElement as Element);
    this.parts.set(part, strToU8(new XMLSerializer().serializeToString(document)));
    return result;
  }

  /** For a small change to a part that may be too large for a DOM. */
  replaceText(part: string, pattern: RegExp, replacement: string): void {
    const text = this.text(part);
    if (pattern.test(text)) this.parts.set(part, strToU8(text.replace(pattern, replacement)));
  }

  setType(part: string, contentType?: string): void {
    this.edit(CONTENT_TYPES, (types) => {
      for (const old of childrenOf(types, "Override"))
        if (old.getAttribute("PartName") === `/${part}`) types.removeChild(old);
      if (contentType) insertXml(types, element("Override", { PartName: `/${part}`, ContentType: contentType }));
    });
  }

  put(part: string, xml: string, contentType: string): void {
    this.parts.set(part, strToU8(PROLOG + xml));
    this.setType(part, contentType);
  }

  /** The first unused name of the form `${stem}N.xml`. */
  freePart(stem: string): string {
    for (let n = 1; ; n++) if (!this.parts.has(`${stem}${n}.xml`)) return `${stem}${n}.xml`;
  }

  /** What a part points at. The package's own relations are those of "". */
  relations(from: string): Relation[] {
    if (!this.parts.has(relationsPart(from))) return [];
    return elementsNamed(this.text(relationsPart(from)), "Relationship").map(({ Id, Type, Target, TargetMode }) => ({
      id: Id,
      kind: Type.slice(Type.lastIndexOf("/") + 1),
      part: TargetMode === "External" ? "" : decodeURIComponent(new URL(Target, `zip:/${from}`).pathname.slice(1)),
    }));
  }

  relate(from: string, kind: string, part: string): string {
    const taken = new Set(this.relations(from).map(({ id }) => id));
    let n = taken.size + 1;
    while (taken.has(`rId${n}`)) n++;
    if (!this.parts.has(relationsPart(from)))
      this.parts.set(
        relationsPart(from),
        strToU8(PROLOG + element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` })),
      );
    const [source, target] = [from.split("/").slice(0, -1), part.split("/")];
    const shared = source.filter((folder, i) => folder === target[i]).length;
    const Target = "../".repeat(source.length - shared) + target.slice(shared).join("/");
    this.edit(relationsPart(from), (root) =>
      insertXml(root, element("Relationship", { Id: `rId${n}`, Type: `${RELATIONS_NS}/${kind}`, Target })),
    );
    return `rId${n}`;
  }

  /** Removes the relation, its part, and the parts that that one points at. */
  unrelate(from: string, { id, part }: Relation): void {
    for (const relation of this.relations(part)) this.unrelate(part, relation);
    this.parts.delete(part);
    this.parts.delete(relationsPart(part));
    this.setType(part);
    this.edit(relationsPart(from), (root) => {
      for (const relation of childrenOf(root)) if (relation.getAttribute("Id") === id) root.removeChild(relation);
    });
  }

  zipped(): Uint8Array {
    return zipSync(Object.fromEntries(this.parts), { level: 5 });
  }
}

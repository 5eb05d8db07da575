const fs = require("node:fs");
const path = require("node:path");
const { DOMParser } = require("@xmldom/xmldom");

const MANIFEST = path.join(__dirname, "..", "..", "manifest.xml");

const manifestElements = (name) => [
  ...new DOMParser().parseFromString(fs.readFileSync(MANIFEST, "utf8"), "text/xml").getElementsByTagName(name),
];

/** Each ribbon control's function, by the label that a user sees. */
function ribbonCommands() {
  const strings = new Map(
    manifestElements("bt:String").map((string) => [string.getAttribute("id"), string.getAttribute("DefaultValue")]),
  );
  const labelOf = (name) =>
    strings.get(name.parentNode.parentNode.getElementsByTagName("Label")[0].getAttribute("resid"));
  return Object.fromEntries(manifestElements("FunctionName").map((name) => [labelOf(name), name.textContent]));
}

module.exports = { MANIFEST, manifestElements, ribbonCommands };

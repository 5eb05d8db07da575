/** Serves the add-in from the same address as the API, so that no cross-origin access has to be allowed. */
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { STREET_TILES } from "../model";
import { Refusal } from "./http/problem";
import { openRoute } from "./http/route";
import { settings } from "./settings";

const FOLDER = path.join(__dirname, "..", "addin");

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".png": "image/png",
};

/** Office.js comes from Microsoft, and in Excel on the web it fetches Microsoft Ajax. */
const OFFICE_SCRIPTS = "https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com";

const TILES = settings.streetMap ? STREET_TILES : settings.tiles?.url;
const POLICY = [
  "default-src 'none'",
  // A GeoPackage is read by SQLite, as WebAssembly.
  `script-src 'self' 'wasm-unsafe-eval' ${OFFICE_SCRIPTS}`,
  "style-src 'self'",
  `img-src 'self' data:${TILES ? ` ${new URL(TILES).origin}` : ""}`,
  `connect-src 'self' ${new URL(settings.authority).origin}`,
  // On a host that it does not know, Office.js asks the user's leave in a frame from its own address.
  `frame-src 'self' https://appsforoffice.microsoft.com ${new URL(settings.authority).origin}`,
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

openRoute("addinFiles", "GET", "addin/{name}", async ({ params: { name } }) => {
  // Only a name that the folder itself lists is ever joined to it.
  const type = TYPES[path.extname(name)];
  if (!type || !(await readdir(FOLDER)).includes(name)) throw new Refusal(404, "There is no such file.");
  // Office needs icons to be cacheable, and a script's name changes with its content.
  const caching = /\.png$|\.[\da-f]{8}\.js$/.test(name) ? "public, max-age=86400" : "no-cache";
  return {
    body: await readFile(path.join(FOLDER, name)),
    headers: { "content-type": type, "cache-control": caching, "content-security-policy": POLICY },
  };
});

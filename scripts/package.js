// Stages the function app in out/app, and with --url or SWEEPGRID_URL writes the manifest for that address to out/manifest.xml.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { OfficeAddinManifest } = require("office-addin-manifest");
const { name, version, main } = require("../package.json");

const LOCAL_ADDRESS = "https://localhost:3000";

function originOf(url) {
  const { protocol, hostname, origin, href } = URL.parse(url) ?? {};
  if (protocol !== "https:" || href !== `${origin}/`)
    throw new Error(`--url is "${url}", but it must be like https://name.azurewebsites.net`);
  if (/(^|\.)localhost$|^127\.|^\[::1\]$/.test(hostname))
    throw new Error(`--url is "${url}", which staff could not reach.`);
  return origin;
}

/** The bundle holds its libraries, so the app has nothing to install. */
function stageApp(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const part of ["dist/functions", "dist/addin", "host.json"])
    fs.cpSync(part, path.join(folder, part), { recursive: true });
  fs.writeFileSync(
    path.join(folder, "package.json"),
    `${JSON.stringify({ name, version, private: true, main }, null, 2)}\n`,
  );
}

/**
 * The id follows from the address: a new release updates the add-in in place, and never replaces a developer's copy.
 */
async function writeManifest(file, origin) {
  const hex = createHash("sha256").update(origin).digest("hex");
  const id = hex.replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-a$4-$5");
  const local = fs.readFileSync("manifest.xml", "utf8");
  fs.writeFileSync(
    file,
    local.replaceAll(LOCAL_ADDRESS, origin).replace(/<Version>.*<\/Version>/, `<Version>${version}.0</Version>`),
  );
  await OfficeAddinManifest.modifyManifestFile(file, id);
  const { displayName, defaultSettings } = await OfficeAddinManifest.readManifestFile(file);
  console.log(`Wrote ${file}: ${displayName} at ${defaultSettings.sourceLocation}`);
}

async function stage() {
  const options = {
    url: { type: "string", default: process.env.SWEEPGRID_URL },
    out: { type: "string", default: "out" },
  };
  const { url, out } = parseArgs({ options }).values;
  const origin = url === undefined ? undefined : originOf(url);
  stageApp(path.join(out, "app"));
  console.log(`Staged the function app in ${path.join(out, "app")}`);
  if (origin) await writeManifest(path.join(out, "manifest.xml"), origin);
  else console.log("For the manifest, run this again with --url and the app's address.");
}

stage().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});

// Runs the add-in and its functions over HTTPS, with Azurite for jobs. Flags go on to `sweepgrid serve`.
const path = require("node:path");
const { startAzurite } = require("./azurite");
const { startService } = require("./service");

const MANIFEST = path.resolve("manifest.xml");

const HOW_TO_LOAD = `
To load it into Excel, add this manifest: ${MANIFEST}

  On the web  Home > Add-ins > More Settings > Upload My Add-in
  On Windows  Share its folder, add the share under File > Options > Trust Center > Trust Center Settings >
              Trusted Add-in Catalogs, restart Excel, then Home > Add-ins > Advanced > Shared Folder
  On a Mac    Copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef, restart Excel,
              then Home > Add-ins

Generate scenario and Solve then appear on the Home tab. Ctrl-C stops the service.`;

async function trustCertificate() {
  try {
    // The first time, this asks the system to trust a certificate for localhost.
    await require("office-addin-dev-certs").ensureCertificatesAreInstalled();
  } catch (error) {
    console.error(`The certificate for localhost could not be trusted, so Excel may refuse it: ${error.message}`);
  }
}

async function start(flags) {
  if (!flags.includes("--http")) await trustCertificate();
  const azurite = await startAzurite();
  const service = await startService({ AzureWebJobsStorage: azurite.connectionString }, flags).catch(async (error) => {
    await azurite.stop();
    throw error;
  });
  console.log(service.output() + HOW_TO_LOAD);
  service.child.stderr.pipe(process.stderr);
  service.child.on("exit", azurite.stop);
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => service.stop());
}

start(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});

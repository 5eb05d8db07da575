/** Gives the user a file. A page cannot know whether a download arrived, and a Mac's web view drops them all. */
import { problemError } from "../../workbook";
import { connect } from "../service/client";
import { state, tell, update } from "../state";

/** In bytes, for a file that travels in an address. */
const MAX_IN_ADDRESS = 1_400_000;

export const canOpenBrowser = (): boolean => Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1");

/**
 * An address that gives the file. A service with storage keeps it for a few minutes. Otherwise the file goes after the
 * "#", which a browser keeps to itself, and the page there saves it.
 */
export async function addressFor(name: string, bytes: Uint8Array): Promise<string> {
  const service = await connect().catch(() => undefined);
  if (service?.hasJobs) {
    const call = { body: new Blob([bytes as BlobPart]), seconds: 120 };
    const { url } = await service.call<{ url: string }>("POST", `downloads?name=${encodeURIComponent(name)}`, call);
    return new URL(url, location.href).href;
  }
  const packedBytes = (await import(/* webpackChunkName: "exports" */ "fflate")).deflateSync(bytes);
  if (packedBytes.length > MAX_IN_ADDRESS)
    throw problemError(
      `${name} is too large to pass to your browser. Open the workbook in Excel on the web and export it there, or use "sweepgrid export".`,
    );
  const data = btoa(Array.from(packedBytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(`save.html#${encodeURIComponent(name)}:${data}`, location.href).href;
}

export async function saveThroughBrowser(): Promise<void> {
  if (!state.exported) return;
  const { name, bytes } = state.exported;
  Office.context.ui.openBrowserWindow(await addressFor(name, bytes));
  tell(`Your browser was asked to save ${name}.`);
}

export async function handOver(name: string, bytes: Uint8Array): Promise<void> {
  update({ exported: { name, bytes } });
  if (Office.context.platform === Office.PlatformType.Mac && canOpenBrowser()) return saveThroughBrowser();
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(new Blob([bytes as BlobPart])),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  tell(`${name} was handed to Excel to save. Look for it in your Downloads folder.`);
}

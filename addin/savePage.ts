/** A page in the user's own browser that saves an export, for hosts that cannot. The file is in its address, after the "#". */
import { inflateSync } from "fflate";
import { isExportName } from "../model";

const link = document.getElementById("file") as HTMLAnchorElement;
const [name, data = ""] = location.hash.slice(1).split(":");
history.replaceState(null, "", location.pathname);

try {
  const download = decodeURIComponent(name);
  // Anyone can make such an address, so it gives only the kinds of file that Sweepgrid exports.
  if (!isExportName(download)) throw new RangeError();
  const bytes = inflateSync(Uint8Array.from(atob(data), (character) => character.charCodeAt(0)));
  Object.assign(link, {
    download,
    textContent: `Save ${download}`,
    href: URL.createObjectURL(new Blob([bytes as BlobPart])),
  });
} catch {
  link.replaceWith("There is no whole file in this address. Export it again from Excel.");
}

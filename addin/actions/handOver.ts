import { tell } from "../state";

export async function handOver(name: string, bytes: Uint8Array): Promise<void> {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(new Blob([bytes as BlobPart])),
    download: name,
  });
  link.click();
  tell(`Downloaded ${name}.`);
}

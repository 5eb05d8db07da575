/** Bytes to text, by the file's own marks where it has them. */
import { problemError } from "../../workbook";

export interface Decoded {
  text: string;
  notes: string[];
}

/** Some versions of Node decode Windows-1252 as Latin-1, which lacks these 32 characters. */
const WINDOWS_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows itself by the zero half of each plain character.
  const head = bytes.subarray(0, 400);
  const zeros = [0, 1].map((side) => head.filter((byte, i) => i % 2 === side && byte === 0).length);
  if (Math.max(...zeros) > head.length / 4) return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  return /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(String.fromCharCode(...head))?.[1];
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

export function decode(name: string, bytes: Uint8Array, encoding = markedEncoding(bytes)): Decoded {
  const exact = decodeAs(bytes, encoding ?? "utf-8");
  const text = exact ?? (encoding ? undefined : decodeAs(bytes, "windows-1252"));
  if (text === undefined) throw problemError(`It cannot be read as ${encoding}. Save it as UTF-8.`, name);
  if (text.includes("\0")) throw problemError("It is not a text file in UTF-8, UTF-16 or Windows-1252.", name);
  const guess = `${name} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.`;
  // Old tools end a file with Ctrl-Z.
  return { text: text.replace(/^\ufeff+/, "").replace(/\cZ\s*$/, ""), notes: exact === undefined ? [guess] : [] };
}

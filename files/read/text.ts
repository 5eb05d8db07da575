/** Bytes to text, by the file's own marks where it has them. */
import { analyse } from "chardet";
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

const isUtf8 = (bytes: Uint8Array): boolean => decodeAs(bytes, "utf-8") !== undefined;

/**
 * In Latin scripts the bytes above 127 stand alone among plain letters, and in others they make whole words. That
 * narrows the choice, since a guess from a few names is otherwise often wrong.
 */
export function likelyEncoding(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return "utf-8";
  // A stray byte among sound UTF-8 is damage, and no sign of another encoding.
  const lenient = new TextDecoder().decode(bytes.subarray(0, 200_000)).match(/[^\p{ASCII}]/gu) ?? [];
  if (lenient.filter((character) => character === "\ufffd").length < lenient.length / 4) return "utf-8";
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 100);
  const sample = bytes.subarray(start, start + 50_000);
  const high = sample.filter((byte) => byte > 127).length;
  const inRuns = sample.filter((byte, i) => byte > 127 && (sample[i - 1] > 127 || sample[i + 1] > 127)).length;
  const guesses = analyse(sample).filter(
    ({ name }) => !/^(UTF|ASCII|ISO-2022)/.test(name) && decodeAs(sample, name) !== undefined,
  );
  const isLatin = (name: string): boolean => /8859-[129]$|125[02478]$/.test(name);
  if (inRuns > 0.7 * high && high >= 4) return guesses.find(({ name }) => !isLatin(name))?.name ?? "windows-1251";
  const [best, western] = [
    guesses.find(({ name }) => isLatin(name)),
    guesses.find(({ name }) => /8859-1$|1252$/.test(name)),
  ];
  if (!best || high < 8 || best.confidence < (western?.confidence ?? 0) + 10) return "windows-1252";
  return /9$|4$/.test(best.name) ? "windows-1254" : "windows-1250";
}

export function decode(name: string, bytes: Uint8Array, given = markedEncoding(bytes)): Decoded {
  const encoding = given ?? likelyEncoding(bytes);
  const text = decodeAs(bytes, encoding);
  if (text === undefined)
    throw problemError(
      `It cannot be read as ${encoding}. Save it as UTF-8, or give its Text encoding (--encoding).`,
      name,
    );
  if (text.includes("\0"))
    throw problemError("It is not text, a workbook or a map of any kind that can be read.", name);
  const guess = `${name} is not UTF-8, so it was read as ${encoding.replace(/^w/, "W")}. If names look wrong, give its Text encoding (--encoding).`;
  // Old tools end a file with Ctrl-Z.
  return {
    text: text.replace(/^\ufeff+/, "").replace(/\cZ\s*$/, ""),
    notes: given || encoding === "utf-8" ? [] : [guess],
  };
}

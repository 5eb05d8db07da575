/** How much room text takes in a cell, in points. */
import { maxOf } from "../model";

/** A wide estimate for Calibri, as a share of the font's size. */
const CHARACTER_WIDTH = 0.5;
const MAX_NAME_WIDTH = 228;

export const textWidth = (text: string, size = 11): number =>
  // East Asian characters are twice as wide.
  CHARACTER_WIDTH * size * (text.length + (text.match(/[\u2e80-\ud7ff]/g)?.length ?? 0));

/** For a header, which is bold and breaks between words. */
export function linesFor(text: string, width: number): number {
  const lines = [""];
  for (const word of text.split(" "))
    if (lines.at(-1) && textWidth(`${lines.at(-1)} ${word}`, 11.5) > width) lines.push(word);
    else lines[lines.length - 1] = `${lines.at(-1)} ${word}`.trim();
  return lines.length;
}

/** A column's width for some names, in whole pixels. */
export const widthFor = (names: string[], least: number): number =>
  3 * Math.ceil(Math.min(MAX_NAME_WIDTH, Math.max(least, maxOf(names, textWidth) + 12)) / 3);

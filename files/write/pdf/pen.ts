/** Draws on a PDF's pages in a sheet's own points, from the top left of what is printed. */
import bold from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf";
import plain from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf";
import { jsPDF } from "jspdf";
import type { Position } from "../../../model";
import { INK, MUTED, type Style } from "../../../workbook";

/** A4. */
const PAPER = { width: 595, height: 842 };
const MARGIN = 29;
const FONT = "DejaVu";
/** This font is wider than Calibri, which the sheets are laid out for, and its letters are taller for their size. */
const FONT_SHARE = 0.98;

export class Pen {
  private readonly pdf = new jsPDF({ unit: "pt", format: "a4", compress: true, putOnlyUsedFonts: true });
  private scale = 1;
  private pages = 0;
  /** Whether some text had letters that the font lacks. */
  lacksLetters = false;

  constructor(title: string) {
    for (const [style, address] of Object.entries({ normal: plain, bold })) {
      this.pdf.addFileToVFS(`${style}.ttf`, address.slice(address.indexOf(",") + 1));
      this.pdf.addFont(`${style}.ttf`, FONT, style);
    }
    this.pdf.setProperties({ title }).setLineJoin("round");
  }

  /** For a sheet of this width. */
  newPage(width: number): void {
    if (this.pages++ > 0) this.pdf.addPage();
    this.scale = (PAPER.width - 2 * MARGIN) / width;
  }

  private on = ({ x, y }: Position): [number, number] => [MARGIN + this.scale * x, MARGIN + this.scale * y];

  private printable(text: string, { size = 11, bold: isBold, colour = INK }: Style): string {
    this.pdf
      .setFont(FONT, isBold ? "bold" : "normal")
      .setFontSize(FONT_SHARE * size * this.scale)
      .setTextColor(colour);
    const font = this.pdf.getFont().metadata as { characterToGlyph(code: number): number };
    return text.replace(/\s+/g, " ").replace(/[^ -~]/gu, (letter) => {
      if (letter.length === 1 && font.characterToGlyph(letter.charCodeAt(0)) > 0) return letter;
      this.lacksLetters = true;
      return "?";
    });
  }

  widthOf(text: string, style: Style): number {
    return this.pdf.getTextWidth(this.printable(text, style)) / this.scale;
  }

  linesOf(text: string, style: Style, width: number): string[] {
    return this.pdf.splitTextToSize(this.printable(text, style), width * this.scale) as string[];
  }

  /** `at` is level with the middle of the letters. */
  text(text: string, at: Position, style: Style): void {
    this.pdf.text(this.printable(text, style), ...this.on(at), { align: style.align, baseline: "middle" });
  }

  /** Reads upwards, with its middle at `at`. */
  uprightText(text: string, at: Position, style: Style): void {
    const [x, y] = this.on({ x: at.x, y: at.y + this.widthOf(text, style) / 2 });
    this.pdf.text(this.printable(text, style), x, y, { angle: 90 });
  }

  private path(points: Position[]): void {
    this.pdf.moveTo(...this.on(points[0]));
    for (const point of points.slice(1)) this.pdf.lineTo(...this.on(point));
  }

  line(points: Position[], colour: string, { width, dashed }: { width: number; dashed?: boolean }): void {
    if (points.length < 2) return;
    const dash = 3 * width * this.scale;
    this.pdf
      .setDrawColor(colour)
      .setLineWidth(width * this.scale)
      .setLineDashPattern(dashed ? [dash, dash] : [], 0);
    this.path(points);
    this.pdf.stroke();
  }

  fill(ring: Position[], colour: string): void {
    this.pdf.setFillColor(colour);
    this.path(ring);
    this.pdf.fill();
  }

  /** The file, with a line and its number at the foot of each page. */
  finished(footer: string): Uint8Array {
    this.scale = 1;
    for (let page = 1; page <= this.pages; page++) {
      this.pdf.setPage(page);
      const at = { x: PAPER.width / 2 - MARGIN, y: PAPER.height - 2 * MARGIN };
      this.text(`${footer}, page ${page} of ${this.pages}`, at, { size: 9.5, colour: MUTED, align: "center" });
    }
    return new Uint8Array(this.pdf.output("arraybuffer"));
  }
}

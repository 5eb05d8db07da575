import type { Style } from "./description";

export const INK = "#242424";
export const MUTED = "#616161";
export const FAINT = "#E0E0E0";
export const NAVY = "#1F3A5F";
export const UNWATCHED_COLOUR = "#8A8A8A";

export const NO_FLY_COLOUR = "#C50F1F";
export const URGENT_COLOUR = "#B35C00";
export const CONTOUR_COLOUR = "#B89B72";
export const UNSEEN_COLOUR = "#B100B1";

export const GOOD = { colour: "#0E5A1E", fill: "#E3F4E6" };
export const BAD = { colour: "#A4262C", fill: "#FDE7E9" };
export const CAUTION = { colour: "#6B4A00", fill: "#FFF4CE" };

/** Misses and warnings carry a sign, so that they show in black and white. */
export const SIGNS = { good: "✓", bad: "✗", caution: "⚠" };

/** From Okabe and Ito's set for colour-blind readers, then darker fillers. */
const TYPE_COLOURS = ["#009E73", "#0072B2", "#D55E00", "#CC79A7", "#E69F00", "#56B4E9", "#6A3D9A", "#8C6D31"];

export const typeColour = (index: number): string => TYPE_COLOURS[index % TYPE_COLOURS.length];

export const STYLES = {
  title: { bold: true, size: 18, colour: NAVY },
  heading: { bold: true, size: 13, colour: NAVY },
  header: { bold: true, colour: "#FFFFFF", fill: NAVY, wrap: true },
  optionalHeader: { colour: NAVY, fill: "#DCE4EE", wrap: true },
  note: { colour: MUTED },
  help: { colour: MUTED, size: 10, align: "left", indent: 1 },
  input: { fill: "#FFFDF2", rule: FAINT },
  tileLabel: { colour: MUTED, fill: "#F3F5F8", align: "center" },
  tileValue: { bold: true, size: 20, colour: NAVY, fill: "#F3F5F8", align: "center" },
} satisfies Record<string, Style>;

export const FORMATS = {
  hours: "0.00",
  km: "0.00",
  count: "#,##0",
  degrees: "0.00000",
  text: "@",
  /** The cell holds a digest of what is stored, which means nothing to a reader. Numbers typed over it show as usual. */
  stored: 'General;-General;General;"Stored in this row"',
};

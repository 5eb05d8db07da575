/** The editor's controls. The pane and the dialog have the same. */
import { LIMITS } from "../../model";
import { FEATURE_WORDS } from "../../workbook";
import { html } from "../pane/dom";

export const DRAWN_KINDS = ["outline", "noFly", "zones", "points", "bases"] as const;

const button = (text: string): HTMLButtonElement => html("button", { type: "button" }, text);
const row = (...children: HTMLElement[]): HTMLElement => html("div", { className: "buttons" }, ...children);
const field = (text: string, control: HTMLElement): HTMLElement => html("label", { className: "field" }, text, control);
const amount = (min: string): HTMLInputElement => html("input", { type: "number", min, step: "any" });

const BUTTONS = {
  finish: "Finish",
  stop: "Stop drawing",
  undo: "Undo",
  fit: "Show all",
  move: "Move to the cross",
  insert: "Add the next at the cross",
  drop: "Remove the corner",
  remove: "Delete",
};

export type Controls = Record<keyof typeof BUTTONS, HTMLButtonElement> &
  Record<"name" | "limit" | "radius" | "corner" | "place", HTMLInputElement> &
  Record<"map" | "status" | "details" | "position" | "streets", HTMLElement> & {
    tools: HTMLButtonElement[];
    list: HTMLSelectElement;
    goTo: HTMLFormElement;
  };

export function controlsIn(holder: HTMLElement): Controls {
  const own = {
    ...(Object.fromEntries(Object.entries(BUTTONS).map(([key, text]) => [key, button(text)])) as Record<
      keyof typeof BUTTONS,
      HTMLButtonElement
    >),
    tools: DRAWN_KINDS.map((kind) => button(FEATURE_WORDS[kind])),
    name: html("input", { required: true, maxLength: LIMITS.nameLength }),
    limit: amount("0.001"),
    radius: Object.assign(amount("0.001"), { required: true }),
    corner: html("input", { type: "number", min: "1", value: "1" }),
    place: html("input", { required: true }),
    list: html("select"),
    map: html("div", { className: "site-map" }),
    status: html("p"),
    position: html("small"),
    streets: html("div"),
    details: html("div", { className: "site-details" }),
    goTo: html("form", { className: "site-go" }),
  };
  own.status.setAttribute("role", "status");
  own.map.setAttribute("role", "application");
  own.map.setAttribute(
    "aria-label",
    "The map. Arrow keys move it, with Shift for small steps. Plus and minus zoom. Enter draws at the cross.",
  );
  own.goTo.append(field("Go to a town or a position", own.place), html("button", {}, "Go"));
  own.details.append(
    field("Name", own.name),
    field("Own revisit limit (h)", own.limit),
    field("Radius (km)", own.radius),
    field("Corner", own.corner),
    row(own.move, own.insert, own.drop, own.remove),
  );
  holder.classList.add("site-editor");
  holder.replaceChildren(
    html("fieldset", { className: "site-tools" }, html("legend", {}, "Draw"), row(...own.tools)),
    html("div", { className: "site-frame" }, own.map, html("div", { className: "cross" })),
    html(
      "div",
      { className: "site-rest" },
      own.position,
      row(own.finish, own.stop, own.undo, own.fit),
      own.status,
      own.goTo,
      own.streets,
      field("Change", own.list),
      own.details,
    ),
  );
  return own;
}

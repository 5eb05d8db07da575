/** Follows Office's theme, or the system's where Office does not say. High contrast is left to the style sheet. */

function officeIsDark(): boolean | undefined {
  const background = typeof Office === "undefined" ? undefined : Office.context?.officeTheme?.bodyBackgroundColor;
  const [, ...channels] = /^#?(..)(..)(..)$/.exec(background ?? "") ?? [];
  return channels.length > 0 ? channels.reduce((total, hex) => total + parseInt(hex, 16), 0) < 3 * 128 : undefined;
}

/** Excel has no event for a change of theme, so it is looked up again whenever the user comes back to the pane. */
export function followTheme(): void {
  const apply = (): void => {
    const dark = officeIsDark() ?? globalThis.matchMedia?.("(prefers-color-scheme: dark)").matches;
    document.documentElement.dataset.theme = dark ? "dark" : "light";
  };
  apply();
  addEventListener("focus", apply);
  document.documentElement.addEventListener("pointerenter", apply);
}

/**
 * Runs before the add-in, in plain old syntax. A Mac's add-ins use the system's Safari, and one before 16.4 could not
 * even parse the rest, so it is told at once what is needed.
 */
const NEEDED =
  "This computer's web view is too old for Sweepgrid. On a Mac, update to Safari 16.4 or later. On Windows, update Microsoft Edge WebView2. Excel on the web works in any current browser.";

function isRecent(): boolean {
  try {
    return new RegExp("(?<=a)b").test("ab") && "toSorted" in Array.prototype;
  } catch (error) {
    return !error;
  }
}

if (!isRecent()) {
  document.documentElement.dataset.outdated = "true";
  (document.getElementById("obstacle") as HTMLElement).textContent = NEEDED;
  if (typeof Office !== "undefined") {
    void Office.onReady();
    for (const button of document.querySelectorAll<HTMLElement>("[data-command]"))
      Office.actions.associate(button.dataset.command as string, (event: Office.AddinCommands.Event) => {
        void Office.addin.showAsTaskpane();
        event.completed();
      });
  }
}

/** The larger map's page. A dialog cannot reach the workbook, so it asks the pane. */
import { Editor } from "./map/editor";
import type { MapRequest, MapView } from "./map/messages";
import { byId } from "./pane/dom";

void Office.onReady(() => {
  const { ui } = Office.context;
  const send = (request: MapRequest): void => ui.messageParent(JSON.stringify(request));
  const editor = new Editor(byId("editor"), send);
  ui.addHandlerAsync(
    Office.EventType.DialogParentMessageReceived,
    ({ message, origin }) => {
      if (origin && origin !== location.origin) return;
      const view = JSON.parse(message) as MapView;
      document.documentElement.dataset.theme = view.isDark ? "dark" : "light";
      editor.show(view);
    },
    () => send({ hello: true }),
  );
});

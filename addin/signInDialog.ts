/** The sign-in dialog's page: goes to Microsoft Entra, comes back, and hands the token to the pane. */
import { type Health, messageOf } from "../model";
import type { DialogMessage } from "./service/signIn";

const send = (message: DialogMessage): void => Office.context.ui.messageParent(JSON.stringify(message));

async function signIn(): Promise<void> {
  // From the service and not from the address, so that a crafted link cannot choose where a user signs in.
  const { signIn: settings } = (await (await fetch("/api/health")).json()) as Health;
  if (!settings) throw new Error("The service has no sign-in set up.");
  const { createStandardPublicClientApplication } = await import(/* webpackChunkName: "msal" */ "@azure/msal-browser");
  const auth = {
    clientId: settings.clientId,
    authority: settings.authority,
    // Otherwise MSAL asks the public cloud about any other authority, which the page's policy forbids.
    knownAuthorities: [new URL(settings.authority).host],
    redirectUri: location.origin + location.pathname,
  };
  const msal = await createStandardPublicClientApplication({ auth });
  const result = await msal.handleRedirectPromise({ navigateToLoginRequestUrl: false });
  if (result) send({ token: { accessToken: result.accessToken, expiresAt: Number(result.expiresOn) } });
  else await msal.acquireTokenRedirect({ scopes: [settings.scope] });
}

// Office.js removes these two from the page, and MSAL needs them.
const { pushState, replaceState } = History.prototype;

void Office.onReady(() => {
  Object.assign(history, { pushState, replaceState });
  signIn().catch((error: unknown) => send({ error: messageOf(error) }));
});

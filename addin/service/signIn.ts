/**
 * A Microsoft Entra token: from Office itself by nested app authentication, or else through a dialog. Kept in memory
 * only.
 */
import type { IPublicClientApplication } from "@azure/msal-browser";
import type { SignIn } from "../../model";
import { problemError } from "../../workbook";
import { pause } from "./pause";

export interface Token {
  accessToken: string;
  expiresAt: number;
}

/** What the dialog's page sends back. */
export type DialogMessage = { token: Token } | { error: string };

const RENEW_BEFORE_MS = 120_000;
const HINT_SECONDS = 3;
const CLOSED_BY_USER = 12_006;

let client: IPublicClientApplication | undefined;
let held: Token | undefined;

/** On the web, a silent sign-in needs to be told which of the browser's accounts is Office's. */
async function loginHintOf(): Promise<string | undefined> {
  try {
    return (await Promise.race([Office.auth.getAuthContext(), pause(HINT_SECONDS)]))?.loginHint;
  } catch {
    return undefined;
  }
}

/** Without Office's bridge, MSAL would wait a minute before it gave up. */
const officeCanSignIn = (): boolean =>
  Office.context.requirements.isSetSupported("NestedAppAuth", "1.1") &&
  ("nestedAppAuthBridge" in window || "__initializeNestedAppAuth" in window);

async function fromOffice({ authority, clientId, scope }: SignIn, renew: boolean): Promise<Token> {
  const { createNestablePublicClientApplication } = await import(/* webpackChunkName: "msal" */ "@azure/msal-browser");
  // On the web, Office's broker answers at the page that asks.
  const redirectUri = location.origin + location.pathname;
  const msal = (client ??= await createNestablePublicClientApplication({ auth: { clientId, authority, redirectUri } }));
  const request = { scopes: [scope], forceRefresh: renew };
  const silently = async (): ReturnType<typeof msal.ssoSilent> => {
    const loginHint = renew ? undefined : await loginHintOf();
    return loginHint ? msal.ssoSilent({ ...request, loginHint }) : msal.acquireTokenSilent(request);
  };
  const { accessToken, expiresOn } = await silently().catch(() => msal.acquireTokenPopup(request));
  return { accessToken, expiresAt: Number(expiresOn) };
}

const fromDialog = (): Promise<Token> =>
  new Promise((resolve, reject) => {
    const fail = (why: string): void => reject(problemError(`Sign-in did not finish: ${why} Try again.`));
    Office.context.ui.displayDialogAsync(
      new URL("signIn.html", location.href).href,
      { width: 30, height: 60 },
      ({ value: dialog, error }) => {
        if (error) return fail(error.message);
        dialog.addEventHandler(Office.EventType.DialogEventReceived, (event) =>
          fail(
            "error" in event && event.error === CLOSED_BY_USER
              ? "its window was closed."
              : "its page could not be loaded.",
          ),
        );
        dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
          if (!("message" in event) || (event.origin && event.origin !== location.origin)) return;
          dialog.close();
          const message = JSON.parse(event.message) as DialogMessage;
          if ("token" in message) resolve(message.token);
          else fail(message.error);
        });
      },
    );
  });

/** `renew` discards a token that the service has refused. */
export async function tokenFor(signIn: SignIn, renew: boolean): Promise<string> {
  if (renew || !held || held.expiresAt - Date.now() < RENEW_BEFORE_MS)
    held = officeCanSignIn() ? await fromOffice(signIn, renew).catch(fromDialog) : await fromDialog();
  return held.accessToken;
}

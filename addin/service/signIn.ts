/**
 * A Microsoft Entra token: from Office itself by nested app authentication, or else through a dialog. Kept in memory
 * only.
 */
import type { IPublicClientApplication } from "@azure/msal-browser";
import type { SignIn } from "../../model";
import { problemError } from "../../workbook";

export interface Token {
  accessToken: string;
  expiresAt: number;
}

/** What the dialog's page sends back. */
export type DialogMessage = { token: Token } | { error: string };

const RENEW_BEFORE_MS = 120_000;
const CLOSED_BY_USER = 12_006;

let client: IPublicClientApplication | undefined;
let held: Token | undefined;

async function fromOffice({ authority, clientId, scope }: SignIn, renew: boolean): Promise<Token> {
  const { createNestablePublicClientApplication } = await import(/* webpackChunkName: "msal" */ "@azure/msal-browser");
  const msal = (client ??= await createNestablePublicClientApplication({ auth: { clientId, authority } }));
  const request = { scopes: [scope], forceRefresh: renew };
  const { accessToken, expiresOn } = await msal
    .acquireTokenSilent(request)
    .catch(() => msal.acquireTokenPopup(request));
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
    held = Office.context.requirements.isSetSupported("NestedAppAuth", "1.1")
      ? await fromOffice(signIn, renew).catch(fromDialog)
      : await fromDialog();
  return held.accessToken;
}

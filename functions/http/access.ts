/** Who may call: on Azure, holders of a Microsoft Entra token; locally, pages and programs on this machine. */
import type { HttpRequest } from "@azure/functions";
import { createRemoteJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from "jose";
import type { SignIn } from "../../model";
import { settings } from "../settings";
import { Refusal } from "./problem";

const SCOPE = "access_as_user";
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const { onAzure, tenantId, clientId, authority } = settings;

export const signIn: SignIn | null =
  tenantId && clientId
    ? { authority: `${authority}/${tenantId}`, clientId, scope: `api://${clientId}/${SCOPE}` }
    : null;

/** A foreign Host is another site's name pointed at this machine. A foreign Origin is another site's page. */
export function checkLocal({ headers }: HttpRequest): void {
  if (onAzure) return;
  const [host, origin] = [headers.get("host") ?? "", headers.get("origin")];
  if (!LOOPBACK.test(host)) throw new Refusal(403, "This service answers only to localhost.");
  if (origin !== null && origin.replace(/^https?:\/\//, "").toLowerCase() !== host.toLowerCase())
    throw new Refusal(403, "This service answers only its own pages.");
}

let keys: JWTVerifyGetKey | undefined;

async function claimsOf(
  token: string,
  { authority: tenant, clientId: audience }: SignIn,
): Promise<Record<string, unknown>> {
  keys ??= createRemoteJWKSet(new URL(`${tenant}/discovery/v2.0/keys`));
  try {
    const checks = {
      issuer: `${tenant}/v2.0`,
      audience,
      algorithms: ["RS256"],
      requiredClaims: ["exp", "oid"],
      clockTolerance: 60,
    };
    return (await jwtVerify(token, keys, checks)).payload;
  } catch (error) {
    const keysMissing =
      !(error instanceof errors.JOSEError) || /^ERR_(JOSE_GENERIC|JWKS_TIMEOUT|JWKS_INVALID)$/.test(error.code);
    if (keysMissing)
      throw new Refusal(503, "The sign-in keys could not be fetched from Microsoft Entra. Try again shortly.");
    throw new Refusal(401, `The sign-in token was refused: ${error.message}.`);
  }
}

/** A name for the caller, which owns the jobs that it starts. */
export async function callerOf(request: HttpRequest): Promise<string> {
  if (!signIn) {
    if (!onAzure && !tenantId && !clientId) return "local";
    throw new Refusal(
      503,
      "Sign-in is not set up, so nothing is solved. The administrator must set SWEEPGRID_TENANT_ID and SWEEPGRID_CLIENT_ID.",
    );
  }
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!token) throw new Refusal(401, "Sign in first: this service needs a Microsoft Entra token.");
  const { tid, oid, scp } = await claimsOf(token, signIn);
  if (tid !== tenantId) throw new Refusal(401, "The sign-in token is from another tenant.");
  if (typeof scp !== "string" || !scp.split(" ").includes(SCOPE))
    throw new Refusal(403, `The sign-in token lacks the scope ${SCOPE}.`);
  return `${tenantId}/${String(oid)}`;
}

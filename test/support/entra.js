// A stand-in for Microsoft Entra on loopback. It publishes a key made here, and signs tokens with it.
const { generateKeyPairSync, sign } = require("node:crypto");
const { once } = require("node:events");
const http = require("node:http");

const TENANT = "11111111-1111-4111-8111-111111111111";
const CLIENT = "22222222-2222-4222-8222-222222222222";

const newKey = () => generateKeyPairSync("rsa", { modulusLength: 2048 });
const encoded = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

async function startEntra() {
  const { publicKey, privateKey } = newKey();
  const keys = JSON.stringify({ keys: [{ ...publicKey.export({ format: "jwk" }), kid: "local" }] });
  const server = http.createServer(({ url }, response) =>
    response.writeHead(url === `/${TENANT}/discovery/v2.0/keys` ? 200 : 404).end(keys),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const authority = `http://127.0.0.1:${server.address().port}`;
  return {
    settings: { SWEEPGRID_AUTHORITY: authority, SWEEPGRID_TENANT_ID: TENANT, SWEEPGRID_CLIENT_ID: CLIENT },
    token(claims = {}, { key = privateKey, alg = "RS256" } = {}) {
      const usual = {
        iss: `${authority}/${TENANT}/v2.0`,
        aud: CLIENT,
        tid: TENANT,
        oid: "first",
        scp: "access_as_user",
        exp: Date.now() / 1000 + 3600,
      };
      const signed = `${encoded({ alg, kid: "local" })}.${encoded({ ...usual, ...claims })}`;
      return `${signed}.${alg === "none" ? "" : sign("sha256", Buffer.from(signed), key).toString("base64url")}`;
    },
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

module.exports = { startEntra, newKey };

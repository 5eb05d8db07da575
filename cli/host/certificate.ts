import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { createCA, createCert } from "mkcert";

export interface Certificate {
  cert: string;
  key: string;
}

/**
 * The one that `npm start` had the system trust, if there is one. Otherwise a throwaway: nothing is ever installed
 * here.
 */
export async function localCertificate(): Promise<Certificate> {
  const read = (name: string): Promise<string> =>
    readFile(path.join(homedir(), ".office-addin-dev-certs", name), "utf8");
  try {
    return { cert: await read("localhost.crt"), key: await read("localhost.key") };
  } catch {
    console.error(
      'This certificate is not trusted, so Excel will refuse it. Run "npx office-addin-dev-certs install" and start again.',
    );
    const ca = await createCA({
      organization: "Sweepgrid",
      countryCode: "US",
      state: "None",
      locality: "None",
      validity: 30,
    });
    return createCert({ ca, domains: ["localhost", "127.0.0.1"], validity: 30 });
  }
}

import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { createSecureContext, type SecureContextOptions } from "node:tls";
import { describeError } from "@mortise/commons";
import { BadSetting } from "./bad-setting";
import type { TlsFiles } from "./target";

/** Reads the files, and names the one that is unfit. Left to Node, a CA file with no certificate would pass. */
export function readTlsOptions(files: TlsFiles): SecureContextOptions {
  function read(name: keyof TlsFiles, check: (content: Buffer) => unknown): Buffer | undefined {
    const path = files[name];
    if (!path) return undefined;
    try {
      const content = readFileSync(path);
      check(content);
      return content;
    } catch (error) {
      throw new BadSetting(`credential.${name}`, `the file cannot be used: ${describeError(error).message}`);
    }
  }

  const ca = read("ssl_ca_file", (content) => new X509Certificate(content.toString()));
  const cert = read("ssl_crt_file", (content) => createSecureContext({ cert: content }));
  const key = read("ssl_key_file", (content) => createSecureContext({ cert, key: content }));
  return { ca, cert, key };
}

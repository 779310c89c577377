import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "./files";

export const testWithOpenssl = spawnSync("openssl", ["version"]).status === 0 ? test : test.skip;

/** A new self-signed certificate for 127.0.0.1: an endpoint's `credential`, and the `ca` with which a client trusts it. */
export function createCertificate(folder = temporaryFolder()) {
  const [ssl_key_file, ssl_crt_file] = ["key.pem", "crt.pem"].map((name) => join(folder, name));
  const flags =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...flags.split(" "), "-keyout", ssl_key_file, "-out", ssl_crt_file], { stdio: "ignore" });
  return { folder, credential: { ssl_key_file, ssl_crt_file }, ca: readFileSync(ssl_crt_file) };
}

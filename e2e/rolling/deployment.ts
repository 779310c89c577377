import { execFileSync } from "node:child_process";
import { randomUUID, X509Certificate } from "node:crypto";
import { once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { connect } from "node:tls";
import { Client } from "pg";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { startPostgres } from "test-support/postgres";
import { start } from "test-support/processes";
import { startRedis } from "test-support/redis";

export const POOL_SIZE = 2;
/** Earlier work has only the close time-out once a stop or another transition waits, so these outlast the longest request. */
const TIME_OUTS = ["--close-timeout", "60s", "--shutdown-timeout", "120s"];

// The pool's check lingers, so that a stop at a random moment can find a new pool opening.
const configOf = (redisUri, prefix) => `
- descriptor: "pip-services:logger:console:default:1.0"
- descriptor: "pip-services:endpoint:http:default:1.0"
  connection: { protocol: https, host: 127.0.0.1, port: 0 }
  credential: { ssl_key_file: key.pem, ssl_crt_file: crt.pem }
  options: { scope: true }
- descriptor: "pip-services:health-controller:http:default:1.0"
- descriptor: "shop:pool:pg:default:1.0"
  url: "{{secret DATABASE_URL}}"
  size: "${POOL_SIZE}"
  check: select pg_sleep(0.15)
  lifecycle: { retry_for: 60s, on_failure: restart }
- descriptor: "pip-services:cache:redis:default:1.0"
  connection: { uri: "${redisUri}" }
  options: { prefix: "${prefix}" }
- descriptor: "shop:api:pg:default:1.0"
`;

function createCertificate(name) {
  const cwd = temporaryFolder();
  const key = "-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem";
  const flags = `req -x509 ${key} -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1 -out crt.pem`;
  execFileSync("openssl", flags.split(" "), { cwd, stdio: "ignore" });
  return { key: readFileSync(join(cwd, "key.pem"), "utf8"), crt: readFileSync(join(cwd, "crt.pem"), "utf8") };
}

/** The shop's servers, and the files that all its replicas watch. */
export class Deployment {
  readonly #folder = temporaryFolder();
  readonly #certificates = ["first", "renewed"].map(createCertificate);

  static async create() {
    const deployment = new Deployment(...(await Promise.all([startPostgres(), startRedis()])));
    const password = randomUUID();
    // The table has no unique key, so that a write that is stored twice shows.
    await deployment.sql(`
      create role shop login password '${password}';
      create table orders (key text);
      grant insert on orders to shop`);
    deployment.writePassword(password);
    return deployment;
  }

  constructor(
    readonly postgres,
    readonly redis,
  ) {
    this.#writeCertificate(this.#certificates[0]);
    this.writeCachePrefix("first:");
  }

  /** On a connection of its own, since Postgres may have been away since the last statement. */
  async sql(statement) {
    const admin = new Client(this.postgres.url);
    await admin.connect();
    return (await admin.query(statement).finally(() => admin.end())).rows;
  }

  alterPassword(password) {
    return this.sql(`alter role shop password '${password}'`);
  }

  writePassword(password) {
    this.#write("database-url", `${this.postgres.urlOf("shop", password)}\n`);
  }

  writeCachePrefix(prefix) {
    this.#write("config.yml", configOf(this.redis.uri, prefix));
  }

  /** Gives the fingerprint of the new certificate. */
  renewCertificate() {
    this.#writeCertificate(this.#certificates[1]);
    return new X509Certificate(this.#certificates[1].crt).fingerprint256;
  }

  async startReplica() {
    const run = start([join(__dirname, "service.js"), "-c", "config.yml", "--watch", "--rolling", ...TIME_OUTS], {
      cwd: this.#folder,
      env: { DATABASE_URL_FILE: "database-url" },
    });
    const [url, ca] = [await run.url(), this.#certificates.map(({ crt }) => crt)];
    const send = (path, options = {}) => request(url + path, { ca, ...options });
    return Object.assign(run, {
      address: url,
      ca,
      send,
      /** The number of the pool that new requests reach. */
      pool: async () => (await send("/plain")).body.pool,
      /** The status of its readiness probe, or the code of the error that the connection met. */
      readiness: () =>
        send("/readyz").then(
          ({ status }) => status,
          ({ code }) => code,
        ),
      /** That of the certificate that a new connection gets. */
      async fingerprint() {
        const socket = connect({ host: "127.0.0.1", port: Number(new URL(url).port), ca });
        await once(socket, "secureConnect");
        const { fingerprint256 } = socket.getPeerCertificate();
        return (socket.destroy(), fingerprint256);
      },
    });
  }

  #writeCertificate({ key, crt }) {
    this.#write("key.pem", key);
    this.#write("crt.pem", crt);
  }

  /** By rename, so that no replica reads half a file. */
  #write(name, text) {
    writeFileSync(join(this.#folder, "next"), text);
    renameSync(join(this.#folder, "next"), join(this.#folder, name));
  }
}

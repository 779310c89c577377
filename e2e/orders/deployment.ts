import { createHmac, randomUUID } from "node:crypto";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { request } from "test-support/http";
import { ROOT, start } from "test-support/processes";

const EXAMPLE = join(ROOT, "examples/orders");

/** What an identity provider that shares the secret would issue. */
export function tokenOf(sub, secret) {
  const signed = [
    { alg: "HS256", typ: "JWT" },
    { sub, exp: Math.floor(Date.now() / 1000) + 3600 },
  ].map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"));
  return [...signed, createHmac("sha256", secret).update(signed.join(".")).digest("base64url")].join(".");
}

/** The orders example as it is run in production: its secrets are in files, and it watches them and a last overlay. */
export class Deployment {
  readonly jwtSecret = randomUUID();
  readonly #folder = temporaryFolder();

  constructor(databaseUrl, redisUrl) {
    this.write("database-url", databaseUrl);
    this.write("redis-url", redisUrl);
    this.write("jwt-secret", this.jwtSecret);
  }

  /** By rename, so that no replica reads half a file. */
  write(name, text) {
    writeFileSync(join(this.#folder, "next"), `${text}\n`);
    renameSync(join(this.#folder, "next"), join(this.#folder, name));
  }

  configure({ requestsPerMinute, cron }) {
    const entries = [
      { descriptor: "orders:plugin:access:default:1.0", requests_per_minute: requestsPerMinute },
      { descriptor: "orders:job:nightly:default:1.0", cron },
    ];
    this.write("site.json", JSON.stringify(entries));
  }

  async startReplica() {
    const overlays = [join(EXAMPLE, "config/production.yml"), "site.json"].flatMap((file) => ["--overlay", file]);
    const secrets = { DATABASE_URL_FILE: "database-url", REDIS_URL_FILE: "redis-url", JWT_SECRET_FILE: "jwt-secret" };
    const run = start([join(EXAMPLE, "dist/main.js"), ...overlays, "--strict", "--watch"], {
      cwd: this.#folder,
      env: { ...secrets, HTTP_HOST: "127.0.0.1", HTTP_PORT: "0", METRICS_PORT: "0", DRAIN_DELAY: "0" },
    });
    await run.printed("Started orders");
    // The first address is the API's, and the second that of the metrics.
    const url = await run.url();
    const authorization = `Bearer ${tokenOf("ada@example.com", this.jwtSecret)}`;
    return Object.assign(run, {
      send: (path, { headers, body } = {}) => request(url + path, { body, headers: { authorization, ...headers } }),
      /** The status of its readiness probe, or the code of the error that the connection met. */
      readiness: () =>
        request(`${url}/readyz`).then(
          ({ status }) => status,
          ({ code }) => code,
        ),
    });
  }
}

import { createHash, randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import * as https from "node:https";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "test-support/probes";

/** Between a client's requests. It keeps the load light enough to run beside other test files. */
const PAUSE = 60;
/** Far more than a client sends. It ends the load if the test gets stuck. */
const MOST_REQUESTS = 3000;
const TRANSFER_SIZE = 512 * 1024;
/** What a client meets once a process has stopped accepting. */
const TURNED_AWAY = ["ECONNREFUSED", "ECONNRESET", "EPIPE"];

/** Each route, by the part that it needs. */
const ROUTES = {
  nothing: () => ["GET", "/plain"],
  postgres: (key) => ["PUT", `/orders/${key}`],
  redis: (key) => ["PUT", `/cached/${key}`],
};

const answerTo = async (sent) => {
  const [response] = await once(sent, "response");
  return { status: response.statusCode, body: await text(response) };
};

/** A keep-alive client for each route of each replica. None repeats a request, so no failure is hidden. */
export class Traffic {
  /** The keys of the writes that were answered with 200. */
  readonly acknowledged = [];
  /** The keys of the writes that failed while Postgres was broken. A commit's answer may be all that was lost. */
  readonly inDoubt = [];
  /** The failures that no broken part and no stop accounts for. */
  readonly unexplained = [];

  #clients = [];
  #outages = [];
  #isStopped = false;

  add(replica) {
    for (const needs of Object.keys(ROUTES)) {
      const client = { replica, needs, served: 0, failed: 0 };
      this.#clients.push(Object.assign(client, { ended: this.#run(client) }));
    }
  }

  /** Excuses the requests that need this part, and are in flight at any moment of the work. */
  async whileBroken(part, work) {
    const outage = { part, endedAt: Infinity };
    this.#outages.push(outage);
    await work();
    outage.endedAt = performance.now();
  }

  /** Waits until every running replica has served these routes a few more times. */
  served(...needs) {
    return this.#more("served", 3, needs.length > 0 ? needs : Object.keys(ROUTES));
  }

  /** Waits until every running replica has failed this route once more. */
  failed(needs) {
    return this.#more("failed", 1, [needs]);
  }

  /** Begins a slow request, an upload that stalls and a download. Gives the function that lets them end, and checks them. */
  async beginLongWork(replica, lasts = 0) {
    const send = (method, path, headers = {}) =>
      https.request(replica.address + path, { method, headers, ca: replica.ca, agent: false });
    const [key, content, pool] = [randomUUID(), randomBytes(TRANSFER_SIZE), await replica.pool()];
    const arrivals = ["Holding the slow request", "Receiving the upload", "Holding the download"];
    const arrived = arrivals.map((line) => replica.printed(line, replica.count(line) + 1));

    const upload = send("POST", "/upload", { "content-type": "application/octet-stream" });
    upload.write(content.subarray(0, TRANSFER_SIZE / 2));
    const requests = [
      send("PUT", `/slow/${key}?lasts=${lasts}`).end(),
      upload,
      send("GET", `/download/${TRANSFER_SIZE}`).end(),
    ];
    const answers = requests.map((sent) => answerTo(sent.on("error", () => {})).catch(({ code }) => ({ code })));
    await Promise.all(arrived);

    return async () => {
      upload.end(content.subarray(TRANSFER_SIZE / 2));
      replica.child.kill("SIGUSR2");
      const [slow, uploaded, { body, ...download }] = await Promise.all(answers);
      const whole = "a".repeat(TRANSFER_SIZE / 2) + "b".repeat(TRANSFER_SIZE / 2);
      expect({ slow, uploaded, download: { ...download, isWhole: body === whole } }).toEqual({
        slow: { status: 200, body: JSON.stringify({ pool }) },
        uploaded: { status: 200, body: createHash("sha256").update(content).digest("hex") },
        download: { status: 200, isWhole: true },
      });
      this.acknowledged.push(key);
    };
  }

  async stop() {
    this.#isStopped = true;
    await Promise.all(this.#clients.map(({ ended }) => ended));
  }

  async #more(outcome, times, routes) {
    const clients = this.#clients.filter(({ replica, needs }) => routes.includes(needs) && !replica.isStopping);
    const goals = clients.map((client) => client[outcome] + times);
    await until(() => this.unexplained.length > 0 || clients.every((client, index) => client[outcome] >= goals[index]));
    expect(this.unexplained).toEqual([]);
  }

  async #run(client) {
    const { replica, needs } = client;
    const agent = new https.Agent({ keepAlive: true, maxSockets: 1 });
    for (let count = 0; count < MOST_REQUESTS && !this.#isStopped; count++, await sleep(PAUSE)) {
      const [key, began] = [randomUUID(), performance.now()];
      const [method, path] = ROUTES[needs](key);
      const { status, body, code } = await replica.send(path, { method, agent }).catch((error) => error);

      if (status === 200 && (needs === "nothing" || body === key)) {
        client.served++;
        if (needs === "postgres") this.acknowledged.push(key);
      } else if (status >= 500 && this.#outages.some(({ part, endedAt }) => part === needs && began < endedAt)) {
        client.failed++;
        if (needs === "postgres") this.inDoubt.push(key);
      } else if (replica.isStopping && TURNED_AWAY.includes(code)) break;
      else this.unexplained.push({ path, status, body, code });
    }
    agent.destroy();
  }
}

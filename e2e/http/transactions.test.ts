import { once } from "node:events";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import fastifyExpress from "@fastify/express";
import { Container, Factory, Need, Scope } from "@mortise/container";
import { controllerOf, DefaultHttpFactory, pluginOf } from "@mortise/http";
import express from "express";
import fc from "fast-check";
import { Pool } from "pg";
import { captureConsole } from "test-support/console";
import { describeWithPostgres, startPostgres } from "test-support/postgres";
import { until } from "test-support/probes";
import { LOOPBACK } from "./service";

captureConsole();

const ENDINGS = ["answer", "throw", "throw after", "bad header", "time-out", "leave", "failed commit", "stop"];
const headersOf = ({ ending }) => ({ "x-note": ending === "bad header" ? "报告" : "fine" });
const late = () => new Error("after the answer");

async function answerAsync(one, reply, payload) {
  await one.work();
  reply.code(201).headers(headersOf(one));
  if (one.ending !== "throw after") return payload();
  reply.send(payload());
  await sleep(one.pause);
  throw late();
}

function answerByCallback(one, reply) {
  const send = () => {
    reply.code(201).headers(headersOf(one)).send("done");
    if (one.ending === "throw after") throw late();
  };
  one
    .work()
    .then(send)
    // Under jest, an error of Node's own is no instance of Error, and Fastify would send it as a payload.
    .catch(({ message }) => void reply.send(new Error(message)));
}

async function answerInExpress(one, response, send) {
  await one.work();
  send(response.status(201).set(headersOf(one)));
  if (one.ending === "throw after") throw late();
}

/** The Fastify handlers. The styles that are missing here are answered by Express, in a hook. */
const HANDLERS = {
  async: (one, reply) => answerAsync(one, reply, () => "done"),
  stream: (one, reply) => answerAsync(one, reply, () => Readable.from(["do", "ne"])),
  callback: answerByCallback,
  "return reply": async (one, reply) => (answerByCallback(one, reply), reply),
  async hijack(one, reply) {
    const { raw } = reply.hijack();
    await one.work();
    raw.writeHead(201, headersOf(one)).end("done");
    if (one.ending === "throw after") await sleep(one.pause).then(() => Promise.reject(late()));
  },
  "hijack and callback"(one, reply) {
    const { raw } = reply.hijack();
    const refuse = (error) => (Scope.current().fail(error), raw.writeHead(500).end());
    const send = () => raw.writeHead(201, { "content-length": 4, ...headersOf(one) }).write("done", () => raw.end());
    one.work().then(send).catch(refuse);
  },
};
const STYLES = [...Object.keys(HANDLERS), "express send", "express end"];

/** A service whose every request inserts two rows, with its case's ending between or after them. */
async function serviceFor(url, cases, hasSlowHook) {
  const pool = new Pool({ connectionString: url, max: cases.length });
  const outcome = { followedUp: [], leftOut: null, isStopping: false };
  const factory = new Factory();
  const POOL = factory.provide("app:pool:pg:a:1", {
    create: () => pool,
    close: () => ((outcome.leftOut = pool.totalCount - pool.idleCount), pool.end()),
  });
  const TX = factory.provideScoped("app:transaction:pg:a:1", {
    needs: { pool: POOL },
    create: () => pool.connect().then((client) => client.query("begin").then(() => client)),
    close: (client, error) => client.query(error ? "rollback" : "commit").finally(() => client.release()),
  });

  const between = {
    throw: () => Promise.reject(new Error("between the rows")),
    "time-out": (one) => (one.style.startsWith("hijack") ? null : one.answered),
    leave: (one, request) => (one.socket.destroy(), until(() => request.socket.destroyed)),
    stop: () => until(() => outcome.isStopping),
  };
  const caseOf = (request, transaction) => {
    const one = cases[request.headers["x-case"]];
    const insert = (client, step) => client.query("insert into rows values ($1, $2)", [one.id, step]);
    const work = async () => {
      const client = await transaction();
      Scope.current().afterSuccess(() => sleep(one.pause).then(() => outcome.followedUp.push(one.id)));
      await insert(client, 1);
      one.hasBegun = true;
      await between[one.ending]?.(one, request);
      await sleep(one.pause);
      await insert(client, one.ending === "failed commit" ? 1 : 2);
    };
    return { ...one, work };
  };
  async function plugins(app, transaction) {
    await app.register(fastifyExpress);
    const senders = {
      "express send": (response) => response.send("done"),
      "express end": (response) => response.end(),
    };
    const mounted = express().use((request, response, next) => {
      const one = caseOf(request, transaction);
      return senders[one.style] ? answerInExpress(one, response, senders[one.style]) : next();
    });
    app.use(mounted);
    if (hasSlowHook) app.addHook("onSend", () => sleep(2));
  }
  function routes(app, transaction) {
    const handler = (request, reply) => {
      const one = caseOf(request, transaction);
      return HANDLERS[one.style](one, reply);
    };
    app.get("/", handler).get("/brief", { handlerTimeout: 100 }, handler);
  }
  factory.provideClass("app:plugin:a:a:1", pluginOf(plugins), [Need.scoped(TX)]);
  factory.provideClass("app:controller:a:a:1", controllerOf(routes), [Need.scoped(TX)]);

  const container = new Container();
  for (const one of [factory, new DefaultHttpFactory()]) container.addFactory(one);
  container.addEntry("pip-services:endpoint:http:default:1.0", { connection: LOOPBACK, options: { scope: true } });
  await container.addEntry("app:plugin:a:a:1").addEntry("app:controller:a:a:1").open();
  return { container, outcome, port: container.get("*:endpoint:*:*:*").getAddress().port };
}

/** On a socket of its own, so that a second answer would be seen. It gives the statuses once the socket has closed. */
async function ask(port, one, index) {
  let received = "";
  one.socket = connect(port, "127.0.0.1").on("data", (chunk) => (received += chunk));
  one.answered = once(one.socket, "data").catch(() => {});
  const path = one.ending === "time-out" ? "/brief" : "/";
  one.socket.write(`GET ${path} HTTP/1.1\r\nHost: a\r\nX-Case: ${index}\r\nConnection: close\r\n\r\n`);
  await once(one.socket, "close");
  return [...received.matchAll(/HTTP\/1\.1 (\d+)/g)].map(([, status]) => Number(status));
}

function expectedOf({ style, ending }) {
  if (ending === "leave") return { statuses: [], rows: 2 };
  // A hijacked reply has no time-out.
  if (ending === "time-out" && !style.startsWith("hijack")) return { statuses: [503], rows: 0 };
  return /^(throw|bad header|failed commit)$/.test(ending)
    ? { statuses: [500], rows: 0 }
    : { statuses: [201], rows: 2 };
}

describeWithPostgres("a transaction for each request", () => {
  test("is whole, and agrees with its one answer, in every style of handler and with every ending", async () => {
    const { url } = await startPostgres();
    const admin = new Pool({ connectionString: url }).on("error", () => {});
    await admin.query("create table rows (id int, step int, unique (id, step) deferrable initially deferred)");
    const all = STYLES.flatMap((style) => ENDINGS.map((ending) => ({ style, ending })));
    const pauses = fc.array(fc.nat(12), { minLength: all.length, maxLength: all.length });
    let lastId = 0;

    const check = async (order, given, hasSlowHook) => {
      const cases = order.map((one, index) => ({ ...one, pause: given[index], id: ++lastId }));
      const { container, outcome, port } = await serviceFor(url, cases, hasSlowHook);
      const asking = cases.map((one, index) => ask(port, one, index));
      await Promise.all(asking.filter((_answer, index) => cases[index].ending !== "stop"));
      await until(() => cases.every(({ hasBegun, ending }) => hasBegun || ending === "time-out"));
      const stopping = container.close();
      outcome.isStopping = true;
      const [statuses] = await Promise.all([Promise.all(asking), stopping]);

      const { rows } = await admin.query("select id from rows");
      const describe = ({ style, ending }, found) => `${style}, ${ending}: ${JSON.stringify(found)}`;
      const countOf = ({ id }) => rows.filter((row) => row.id === id).length;
      expect(cases.map((one, index) => describe(one, { statuses: statuses[index], rows: countOf(one) }))).toEqual(
        cases.map((one) => describe(one, expectedOf(one))),
      );
      const committed = cases.filter((one) => countOf(one) > 0).map(({ id }) => id);
      expect([outcome.followedUp.sort((a, b) => a - b), outcome.leftOut]).toEqual([committed, 0]);
    };
    const order = fc.shuffledSubarray(all, { minLength: all.length });
    const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 50);
    await fc.assert(fc.asyncProperty(order, pauses, fc.boolean(), check), { numRuns, endOnFailure: true });
    await admin.end();
  }, 120_000);
});

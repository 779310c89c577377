// The parts of the benchmark that measure HTTP services.
import { fileOf } from "./measure.mjs";
import {
  costOfMetrics,
  firstAnswer,
  longestWaitInReload,
  requestRate,
  shareOfThroughput,
  timeToBuildRoutes,
} from "./measure-servers.mjs";
import { chart, compare, each, ratio, ROUNDS, target } from "./report.mjs";

const HELLO = `- descriptor: "pip-services:endpoint:http:default:1.0"
  connection:
    host: {{default HOST "127.0.0.1"}}
    port: {{PORT}}
- descriptor: "bench:controller:http:hello:1.0"
`;

const rates = (title, server, peers) =>
  compare(
    title,
    "requests a second",
    each(peers, (peer) => requestRate(peer, server)),
  );

/** The load shares the cores with the server, which can hide a difference that the server's CPU time shows. */
async function shareByCpuTime(server) {
  const share = () => shareOfThroughput(["mortise", server], ["fastify", server]);
  const { mortise } = await compare("The same, by the server's CPU time", "of bare Fastify", { mortise: share });
  target("to bare Fastify", mortise.value, "at least", 0.95);
}

export default {
  async "first-answer"() {
    const path = fileOf("hello.yml", HELLO);
    const contestants = each(["mortise", "fastify", "nest"], (peer) => firstAnswer(peer, path));
    const title = "A cold process, to its first HTTP answer";
    const results = await compare(title, "ms", contestants, ROUNDS * 5);
    target("to bare Fastify", ratio(results, "mortise", "fastify"), "at most", 1.15);
    target("to Nest", ratio(results, "mortise", "nest"), "at most", 1);
    chart(title, results);
  },

  async heartbeat() {
    const results = await rates("/heartbeat", "heartbeat", ["mortise", "fastify"]);
    target("to bare Fastify", ratio(results, "mortise", "fastify"), "at least", 0.85);
  },

  async route() {
    const title = "A route with a JSON body and a schema";
    const results = await rates(title, "orders", ["mortise", "fastify"]);
    target("to bare Fastify", ratio(results, "mortise", "fastify"), "at least", 0.95);
    chart(title, results);
    await shareByCpuTime("orders");
  },

  async scoped() {
    const title = "The same route with a scoped value";
    const results = await rates(title, "scoped", ["mortise", "fastify", "awilix", "nest"]);
    target("to bare Fastify with AsyncLocalStorage", ratio(results, "mortise", "fastify"), "at least", 0.95);
    target("to @fastify/awilix", ratio(results, "mortise", "awilix"), "at least", 1);
    target("to Nest's request scope", ratio(results, "mortise", "nest"), "at least", 1);
    chart(title, results);
    await shareByCpuTime("scoped");
  },

  async "reload-wait"() {
    for (const routes of [200, 2000]) {
      const waits = each(["rolling", "closing first"], (order) => longestWaitInReload(routes, order));
      const title = `With ${routes} routes: the longest wait across a reload, and the time for bare Fastify to build them`;
      const results = await compare(title, "ms", { ...waits, fastify: () => timeToBuildRoutes(routes) });
      target("rolling to bare Fastify", ratio(results, "rolling", "fastify"), "at most", 0.25);
      target("closing first to bare Fastify", ratio(results, "closing first", "fastify"), "at most", 1.2);
    }
  },

  async metrics() {
    const title = "A controller's route, by the server's CPU time";
    const results = await compare(title, "of that without", { "with metrics": costOfMetrics });
    target("with metrics to without", results["with metrics"].value, "at least", 0.9);
  },
};

import { Container, Descriptor, Factory } from "@mortise/container";
import { DefaultHttpFactory, HttpEndpoint, RestController } from "@mortise/http";
import * as commons3 from "pip-services3-commons-nodex";
import { Container as PublishedContainer } from "pip-services3-container-nodex";
import { DefaultRpcFactory, RestService } from "pip-services3-rpc-nodex";

// No published endpoint opens here, and to load restify would patch Node's responses for every later test of this process.
jest.mock(
  require.resolve("restify", {
    paths: [require.resolve("pip-services3-rpc-nodex/package.json").replace(/package\.json$/, "")],
  }),
  () => ({}),
);

const CONTROLLER = "app:controller:http:default:1.0";

class PublishedController extends RestService {
  register() {
    this.registerRoute("get", "/notes", null, () => {});
  }
}

class OurController extends RestController {
  register(routes) {
    routes.get("/notes", () => []);
  }
}

function containerOf(endpoints, Controller, container = new Container()) {
  const factory = new Factory();
  factory.registerAsType(Descriptor.fromString(CONTROLLER), Controller);
  for (const one of [endpoints, factory]) container.addFactory(one);
  const endpoint = { descriptor: "pip-services:endpoint:http:default:1.0", connection: { host: "127.0.0.1", port: 0 } };
  container.configure(commons3.ConfigParams.fromValue([endpoint, { descriptor: CONTROLLER }]));
  return container;
}

test.each([
  ["a published controller on our endpoint", DefaultHttpFactory, PublishedController, "keep DefaultRpcFactory"],
  ["our controller on a published endpoint", DefaultRpcFactory, OurController, "DefaultHttpFactory"],
])("a check names %s", async (_, Endpoints, Controller, advice) => {
  const problems = await containerOf(new Endpoints(), Controller).check();
  expect(problems).toMatchObject([{ code: "LINK_FAILED", message: expect.stringContaining(CONTROLLER) }]);
  expect(problems[0].message).toContain(advice);
});

test("a published controller that adds Fastify routes is served", async () => {
  class Rewritten extends RestService {
    register(routes) {
      routes.get("/notes", () => ["mint"]);
    }
  }
  await using container = containerOf(new DefaultHttpFactory(), Rewritten);
  await container.open("t1");
  const endpoint = container.get(new Descriptor("*", "endpoint", "*", "*", "*"));
  expect((await endpoint.inject("/notes")).json()).toEqual(["mint"]);
});

test("an endpoint that has been given a registerRoute takes a published controller", () => {
  class Adapted extends HttpEndpoint {
    registerRoute() {}
  }
  expect(() => new Adapted().register(new PublishedController())).not.toThrow();
});

test("the published container runs our endpoint and controller, which answers a published exception", async () => {
  class Failing extends RestController {
    register(routes) {
      routes.get("/notes", () => Promise.reject(new commons3.NotFoundException("t1", "NO_NOTE", "no such note")));
    }
  }
  const container = containerOf(new DefaultHttpFactory(), Failing, new PublishedContainer());
  await container.open("t1");
  try {
    const endpoint = container._references.getOneRequired(new commons3.Descriptor("*", "endpoint", "*", "*", "*"));
    const answer = await endpoint.inject("/notes");
    expect([answer.statusCode, answer.json().code]).toEqual([404, "NO_NOTE"]);
  } finally {
    await container.close("t1");
  }
});

import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { chromiumPath, describeWithChromium } from "test-support/browser";
import { captureConsole } from "test-support/console";
import { controller, endpoint, HEALTH, plugin, serve } from "./service";

captureConsole();

const orders = [];
beforeEach(() => orders.splice(0));

const serveShop = (settings) =>
  serve([endpoint(settings), HEALTH, plugin("auth"), controller("api")], {
    auth(app) {
      app.addHook("onRequest", async ({ headers }) => {
        if (headers.authorization !== "Bearer ada") throw Object.assign(new Error(), { statusCode: 401 });
      });
    },
    api: (routes) => void routes.post("/orders", async ({ body }) => (orders.push(body), body)),
  });

test.each([
  [{}, "authorization,content-type"],
  [{ cors_headers: "*" }, "authorization,content-type"],
  [
    { cors_headers: "Authorization, Accept" },
    "authorization, accept, content-type, trace_id, correlation_id, x-trace-id, traceparent, tracestate",
  ],
])("with %j, a preflight passes no plugin, and allows %s", async (settings, allowed) => {
  const { send } = await serveShop({ cors_origins: "https://*.shop.example", ...settings });
  const asked = {
    "access-control-request-method": "POST",
    "access-control-request-headers": "authorization,content-type",
  };
  const preflight = (origin) => send("/orders", { method: "OPTIONS", headers: { origin, ...asked } });
  expect(await preflight("https://eu.shop.example")).toMatchObject({
    status: 204,
    headers: { "access-control-allow-origin": "https://eu.shop.example", "access-control-allow-headers": allowed },
  });
  expect((await preflight("https://myshop.example")).headers).not.toHaveProperty("access-control-allow-origin");
});

describeWithChromium("in a browser", () => {
  const sites = [createServer(), createServer()];
  const portOf = (site) => site.address().port;
  let browser, page, allowed, other;

  beforeAll(async () => {
    for (const site of sites) {
      site.on("request", (_request, response) => response.end("<!doctype html><title>shop</title>"));
      await once(site.listen(0, "127.0.0.1"), "listening");
    }
    [allowed, other] = sites.map((site) => `http://127.0.0.1:${portOf(site)}`);
    // It may resolve no name but those of the tests.
    const args = [
      "--disable-quic",
      "--host-resolver-rules=MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];
    browser = await chromium.launch({ executablePath: chromiumPath, args });
    page = await browser.newPage();
  });

  afterAll(async () => {
    await browser?.close();
    for (const site of sites) site.close();
  });

  /** What a script of that origin learns when it posts JSON. */
  async function postFrom(origin, { address }, headers = { authorization: "Bearer ada" }) {
    await page.goto(origin);
    const options = {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: '{"item":"tea"}',
    };
    return page.evaluate(
      ([url, options]) =>
        fetch(url, options).then(
          async (answer) => [answer.status, await answer.json()],
          () => "blocked",
        ),
      [`${address.url}/orders`, options],
    );
  }

  test.each([{}, { cors_headers: "authorization" }])(
    "with %j, only an allowed origin posts JSON with a token",
    async (settings) => {
      const shop = await serveShop({ cors_origins: allowed, ...settings });
      expect([await postFrom(allowed, shop), await postFrom(other, shop)]).toEqual([[200, { item: "tea" }], "blocked"]);
      expect(orders).toHaveLength(1);
    },
  );

  test("a list of headers admits the trace headers, and none that it does not name", async () => {
    const shop = await serveShop({ cors_origins: allowed, cors_headers: "authorization" });
    const withHeader = (name) => postFrom(allowed, shop, { authorization: "Bearer ada", [name]: "1" });
    expect([(await withHeader("x-trace-id"))[0], await withHeader("x-user")]).toEqual([200, "blocked"]);
  });

  test("a wildcard admits subdomains, and not their parent or a look-alike", async () => {
    const shop = await serveShop({ cors_origins: "http://*.shop.localhost:*" });
    const from = (host) => postFrom(`http://${host}:${portOf(sites[0])}`, shop);
    const outcomes = [
      (await from("eu.shop.localhost"))[0],
      await from("shop.localhost"),
      await from("myshop.localhost"),
    ];
    expect(outcomes).toEqual([200, "blocked", "blocked"]);
  });

  test("a page can read an error, also the one of maintenance", async () => {
    const options = { maintenance_enabled: true };
    const [open, closed] = [
      await serveShop({ cors_origins: allowed }),
      await serveShop({ cors_origins: "*", options }),
    ];
    expect([await postFrom(allowed, open, {}), await postFrom(allowed, closed)]).toMatchObject([
      [401, { code: "UNAUTHORIZED" }],
      [503, { code: "MAINTENANCE" }],
    ]);
  });
});

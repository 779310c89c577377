import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import Fastify from "fastify";
import { captureConsole } from "test-support/console";
import { start } from "test-support/processes";
import { WebSocket } from "ws";
import { controller, endpoint, errorBody, plugin, serve } from "./service";

captureConsole();

const json = (value) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(value),
});
const upload = (text) => ({
  method: "POST",
  headers: { "content-type": "multipart/form-data; boundary=B" },
  body: `--B\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\n\r\n${text}\r\n--B--\r\n`,
});

/** Each with the status that bare Fastify gives, so that two failures cannot pass for an agreement. */
const requestsWith = (token) => [
  [200, "/shop/items/7"],
  [200, "/shop/items/7", { method: "HEAD" }],
  [400, "/shop/items/seven"],
  [414, `/shop/items/${"7".repeat(101)}`],
  [400, "/shop/items/%zz"],
  [201, "/shop/items", json({ name: "tea", extra: 1 })],
  [400, "/shop/items", json({})],
  [400, "/shop/items", { ...json(), body: "{" }],
  [415, "/shop/echo", { method: "POST", headers: { "content-type": "text/x-odd" }, body: "a" }],
  [200, "/shop/echo", { method: "POST", headers: { "content-type": "text/csv" }, body: "a,b" }],
  [200, "/shop/echo", { ...json(1), headers: { ...json().headers, expect: "100-continue" } }],
  [200, "/shop/later"],
  [302, "/shop/moved"],
  [404, "/shop/missing"],
  [404, "/nowhere"],
  [200, "/shop/hijacked"],
  [200, "/shop/stream"],
  [200, "/shop/large", { headers: { "accept-encoding": "gzip" } }],
  [200, "/shop/large", { headers: { "accept-encoding": "br" } }],
  [200, "/shop/cookie", { headers: { cookie: "a=1; b=2" } }],
  [200, "/shop/token"],
  [200, "/shop/private", { headers: { authorization: `Bearer ${token}` } }],
  [401, "/shop/private", { headers: { authorization: `Bearer ${token}x` } }],
  [401, "/shop/private"],
  [200, "/shop/upload", upload("short")],
  [413, "/shop/upload", upload("longer than sixteen bytes")],
  [200, "/shop/limited"],
  [429, "/shop/limited"],
  [401, "/shop/challenge"],
  [200, "/shop/events", { headers: { accept: "text/event-stream" } }],
  [404, "/shop/socket"],
  [200, "/hooks/all", json({ a: 1 })],
  [202, "/hooks/early"],
  [403, "/hooks/refused"],
  [404, "/hooks/nowhere"],
  [200, "/typed/double", json({ n: "21" })],
  [400, "/typed/double", json({ n: "many" })],
  [200, "/openapi.json"],
  [200, "/instance"],
];

async function answerOf(url, { body, ...options } = {}) {
  const [response] = await once(httpRequest(url, { agent: false, ...options }).end(body), "response");
  const headers = { ...response.headers, date: "any" };
  // These count down with the clock.
  for (const name of ["retry-after", "x-ratelimit-reset"]) if (name in headers) headers[name] = headers[name] > 3500;
  return { status: response.statusCode, headers, body: (await buffer(response)).toString("latin1") };
}

function conversation(url, headers) {
  return new Promise((resolve) => {
    const socket = new WebSocket(url.replace("http", "ws"), { headers });
    socket.on("open", () => socket.send("hello")).on("error", ({ message }) => resolve(message));
    socket.on("message", (text) => (resolve(String(text)), socket.close())).on("close", resolve);
  });
}

/** The one documented difference: an error that no handler of the program's took has Mortise's shape. */
function expectedFrom(bare) {
  if (bare.status < 400 || !bare.body.includes('"statusCode":')) return bare;
  const { code, message } = JSON.parse(bare.body);
  const shown = code ? { code, message } : {};
  const headers = {
    ...bare.headers,
    "content-length": expect.any(String),
    "content-type": "application/json; charset=utf-8",
  };
  return { ...bare, headers, body: errorBody(bare.status, shown) };
}

async function expectSameAsFastify({ url, bareUrl, token }) {
  for (const [status, path, options] of requestsWith(token)) {
    const expected = expectedFrom(await answerOf(bareUrl + path, options));
    const found = await answerOf(url + path, options);
    if (typeof expected.body !== "string") found.body = JSON.parse(found.body);
    expect({ path, ...found }).toEqual({ path, ...expected });
    expect([path, found.status]).toEqual([path, status]);
  }
  const talks = [
    ["/shop/socket"],
    ["/shop/private/socket"],
    ["/shop/private/socket", { authorization: `Bearer ${token}` }],
    ["/shop/items/1"],
    ["/nowhere"],
  ];
  const talkTo = (origin) => Promise.all(talks.map(([path, headers]) => conversation(origin + path, headers)));
  const outcomes = await talkTo(url);
  expect(outcomes).toEqual(await talkTo(bareUrl));
  expect(outcomes.slice(0, 3)).toEqual([
    "/shop/socket hello",
    "Unexpected server response: 401",
    "/shop/private/socket hello",
  ]);
}

// In a process of its own, because some of the plugins use `import()`, which Jest's sandbox lacks.
test("the same plugins and routes answer as on bare Fastify, also after reloads", async () => {
  const run = start([join(__dirname, "fixtures/side-by-side.mjs")]);
  const replaced = [];
  for (let round = 1; round <= 3; round++) {
    run.child.stdin.write("next\n");
    await run.printed('"bareUrl"', round);
    const servers = JSON.parse(run.stdout.trim().split("\n").at(-1));
    await expectSameAsFastify(servers);
    replaced.push(servers.replaced.length);
  }
  expect([replaced, run.stderr]).toEqual([[0, 1, 6], ""]);
});

const asyncWithDone = async (_request, _reply, done) => done();

test.each([
  ["an async hook that takes done", (app) => app.addHook("preHandler", asyncWithDone)],
  ["the same as onResponse", (app) => app.addHook("onResponse", asyncWithDone)],
  ["the same with a payload", (app) => app.addHook("onSend", async (_request, _reply, _payload, done) => done())],
  ["the same among a route's hooks", (app) => app.get("/", { onRequest: [asyncWithDone] }, () => "")],
  ["a hook that is no function", (app) => app.get("/", { onRequest: "soon" }, () => "")],
  ["a hook of an unknown name", (app) => app.addHook("preHandle", () => {})],
  ["a schema that does not compile", (app) => app.post("/", { schema: { body: { type: "thing" } } }, () => "")],
])("%s fails the start with Fastify's own message", async (_name, register) => {
  const bare = Fastify().register(async (app) => void register(app));
  const { message } = await bare.ready().then(null, (error) => error);
  expect(message).toEqual(expect.any(String));
  for (const entry of [controller("api"), plugin("api")])
    await expect(serve([endpoint(), entry], { api: register })).rejects.toThrow(message);
});

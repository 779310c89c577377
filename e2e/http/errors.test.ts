import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import rateLimit from "@fastify/rate-limit";
import createError from "http-errors";
import { captureConsole } from "test-support/console";
import { sendRaw } from "test-support/http";
import { errorBody, serveRoutes } from "./service";

const printed = captureConsole();
const errorWith = (fields) => Object.assign(new Error("inner words"), fields);
const answerTo = async (thrown) =>
  (await serveRoutes((routes) => void routes.get("/", () => Promise.reject(thrown)))).send("/");

test("a rate limit answers 429, and logs nothing", async () => {
  const { send } = await serveRoutes(async (routes) => {
    await routes.register(rateLimit, { max: 1 });
    routes.get("/", async () => "once");
  });
  await send("/");
  expect(await send("/")).toMatchObject({
    status: 429,
    headers: { "retry-after": expect.any(String) },
    body: errorBody(429, { code: "TOO_MANY_REQUESTS", message: "Too Many Requests" }),
  });
  expect(printed.err).toEqual([]);
});

test.each([
  [createError(401, "Sign in", { headers: { "www-authenticate": "Bearer" } }), 401, "Sign in", 0],
  [
    errorWith({ statusCode: 403, code: "ROLE_MISSING", headers: { "www-authenticate": "Bearer" } }),
    403,
    "Forbidden",
    0,
  ],
  [errorWith({ status: 410, headers: { "www-authenticate": "Bearer" } }), 410, "Gone", 0],
  [{ statusCode: 499, headers: { "www-authenticate": "Bearer" } }, 499, "Client Error", 0],
  [createError(503, "inner words", { headers: { "www-authenticate": "Bearer" } }), 503, "Service Unavailable", 1],
])(
  "an error keeps its status and headers, and shows its message only if it is meant to (%#)",
  async (error, status, message, logged) => {
    const answer = await answerTo(error);
    expect(answer).toMatchObject({
      status,
      headers: { "www-authenticate": "Bearer" },
      body: errorBody(status, { message }),
    });
    expect([JSON.stringify(answer.body).match(/inner|ROLE/), printed.err.length]).toEqual([null, logged]);
  },
);

const headers = { "set-cookie": "theirs=1" };
test.each([
  ["with the response", errorWith({ status: 401, headers, response: { status: 401 } })],
  ["with the request", errorWith({ statusCode: 404, headers, request: {} })],
  ["with an undici code", errorWith({ statusCode: 401, headers, code: "UND_ERR_RESPONSE" })],
  ["with a request id", errorWith({ statusCode: 402, headers, requestId: "req_1" })],
  ["with metadata", errorWith({ statusCode: 403, headers, $metadata: {} })],
  ["with the status in its meta", errorWith({ statusCode: 404, headers, meta: { statusCode: 404 } })],
  ["with dated headers", errorWith({ statusCode: 429, headers: { ...headers, date: "today" } })],
  ["with the headers of fetch", errorWith({ status: 429, headers: new Headers(headers) })],
  ["or a status that is no error's", errorWith({ statusCode: 302 })],
  ["or a status that is no number", errorWith({ statusCode: "404" })],
  ["or thrown text", "inner words"],
  ["or nothing", undefined],
])("a client's report of another server's answer is a plain 500: %s", async (_name, error) => {
  const answer = await answerTo(error);
  expect(answer.body).toEqual(errorBody(500, { code: "INTERNAL", message: "Internal Server Error" }));
  expect([answer.status, answer.headers["set-cookie"], printed.err.length]).toEqual([500, undefined, 1]);
});

test("a status that was set before the error stands", async () => {
  const { send } = await serveRoutes(
    (routes) => void routes.get("/", (_request, reply) => reply.code(409).send(errorWith())),
  );
  expect((await send("/")).body).toEqual(errorBody(409, { category: "Conflict", message: "Conflict" }));
});

test("an error's headers cannot split the answer, or misdescribe its body", async () => {
  const given = { "x-name": "a\r\nset-cookie: b", "bad name": "a", "content-encoding": "gzip", "x-good": ["1", "2"] };
  const answer = await answerTo(errorWith({ statusCode: 400, headers: given }));
  expect(answer.body).toEqual(errorBody(400));
  expect(Object.keys(answer.headers).filter((name) => /^x-|cookie|encoding/.test(name))).toEqual(["x-good"]);
  expect(printed.err).toEqual([
    expect.stringContaining('"x-name" was left out'),
    expect.stringContaining('"bad name"'),
  ]);
});

describe("bad input", () => {
  const routes = (app) => void app.all("/items/:id", async ({ params }) => params);
  const head = (line, ...rest) => [`${line} HTTP/1.1`, "Host: a", "Connection: close", ...rest, "", ""].join("\r\n");
  const post = (length) => head("POST /items/1", "Content-Type: application/json", `Content-Length: ${length}`);

  test.each([
    ["a body that is too large", post(2 ** 30), 413],
    ["bad JSON", `${post(2)}{"`, 400],
    ["a poisoned prototype", `${post(16)}{"__proto__":{}}`, 400],
    ["a header that is too large", head("GET /items/1", `X-Big: ${"x".repeat(20_000)}`), 431],
    ["a parameter that is too long", head(`GET /items/${"x".repeat(101)}`), 414],
    ["a malformed URL", head("GET /items/%E0%A4%A"), 400],
    ["what is not HTTP", "\x16\x03\x01 hello\r\n\r\n", 400],
    ["two lengths", head("POST /items/1", "Content-Length: 1", "Content-Length: 2"), 400],
    ["headers that never end", "GET /items/1 HTTP/1.1\r\nHo", 408],
    ["a body that never ends", `${post(100)}{`, 408],
  ])("%s gets the documented shape, and no line in the log", async (_name, bytes, status) => {
    const { address, statuses } = await serveRoutes(routes, { options: { request_timeout: status === 408 ? 200 : 0 } });
    const [headers, body] = (await sendRaw(address.port, bytes)).split("\r\n\r\n");
    expect(headers).toMatch(new RegExp(`^HTTP/1.1 ${status} [^]*content-type: application/json`));
    expect([JSON.parse(body), printed.err]).toEqual([errorBody(status), []]);
    if (status !== 408) expect(await statuses("/items/1")).toEqual([200]);
  });

  test("a request_timeout of 0 lets a slow upload finish", async () => {
    const { address } = await serveRoutes(
      routes,
      { options: { request_timeout: 0 } },
      { fastify: { requestTimeout: 50 } },
    );
    const socket = connect(address.port, "127.0.0.1");
    socket.write(`${post(2)}{`);
    await sleep(1200);
    socket.write("}");
    expect(String(await socket.toArray())).toMatch(/^HTTP\/1.1 200/);
  });
});

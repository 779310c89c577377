import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { ConfigParams, Container } from "@mortise/container";
import { JobContext } from "@mortise/jobs";
import { request } from "test-support/http";
import { FOR_PGLITE } from "test-support/processes";
import { factory } from "./wiring";

const RATE_LIMIT = 20;
const container = new Container("orders", null, { strict: true });
const mailer = { send: jest.fn() };
const queue = { add: jest.fn() };
let pglite;

// The real config and wiring, with three parts replaced. PGlite gets a process of its own, since jest cannot load it.
beforeAll(async () => {
  const script = 'require("../dist/drivers/pglite").startPglite().then((database) => process.send(database))';
  pglite = spawn(process.execPath, [FOR_PGLITE, "-e", script], {
    cwd: __dirname,
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  const [database] = await once(pglite, "message");

  container.addFactory(factory);
  const parameters = ConfigParams.fromValue({ HTTP_PORT: 0, LOG_LEVEL: "none", RATE_LIMIT });
  container.readConfigFromFile(null, join(__dirname, "../config/config.yml"), parameters);
  container.override("orders:database:*:*:*", database);
  container.override("orders:mailer:*:*:*", mailer);
  container.override("orders:queue:bullmq:default:1.0", queue);
  await container.open(null);
}, 120_000);
afterAll(() => container.close(null).finally(() => pglite.kill("SIGKILL")));
afterEach(() => jest.resetAllMocks());

const send = (path, options) => request(container.get("*:endpoint:http:*:*").getAddress().url + path, options);
const outcomeOf = ({ status, body }) => [status, body.code];

async function newCustomer() {
  const email = `${randomUUID()}@example.com`;
  const authorization = `Bearer ${(await send("/tokens", { body: { email } })).body}`;
  const get = (path) => send(`/v1${path}`, { headers: { authorization } });
  return {
    email,
    get,
    place: (key, body = { product: "tea", quantity: 1 }) =>
      send("/v1/orders", { body, headers: { authorization, "idempotency-key": key } }),
    stockOf: async (product) => (await get("/products")).body.find(({ id }) => id === product).stock,
  };
}

test("a repeated key gives the same order, to its own customer only", async () => {
  const [ada, bob] = [await newCustomer(), await newCustomer()];
  const stock = await ada.stockOf("tea");
  const [first, again] = await Promise.all([ada.place("a"), ada.place("a")]);
  expect([again.status, again.body, await ada.stockOf("tea")]).toEqual([201, first.body, stock - 1]);
  expect(queue.add.mock.calls).toEqual([["receipt", { orderId: first.body.id }]]);
  expect((await ada.get(`/orders/${first.body.id}`)).body).toEqual(first.body);
  expect(outcomeOf(await ada.place("a", { product: "tea", quantity: 2 }))).toEqual([422, "KEY_REUSED"]);

  expect(outcomeOf(await bob.get(`/orders/${first.body.id}`))).toEqual([404, "UNKNOWN_ORDER"]);
  expect((await bob.place("a")).body.id).not.toBe(first.body.id);
});

test("an order that is out of stock is rolled back, which frees its key", async () => {
  const ada = await newCustomer();
  expect(outcomeOf(await ada.place("a", { product: "teapot", quantity: 4 }))).toEqual([409, "OUT_OF_STOCK"]);
  expect((await ada.place("a", { product: "teapot", quantity: 3 })).body.total_cents).toBe(11_700);
  expect(await ada.stockOf("teapot")).toBe(0);
});

test("an order that cannot be queued answers 503 and is rolled back, and its job mails nothing", async () => {
  const ada = await newCustomer();
  const stock = await ada.stockOf("tea");
  queue.add.mockRejectedValueOnce(new Error("no answer from redis.internal"));
  expect(await ada.place("a")).toMatchObject({ status: 503, body: { message: "Service Unavailable" } });
  await container.get("orders:receipts:*:*:*").send(queue.add.mock.calls[0][1].orderId);
  expect([await ada.stockOf("tea"), mailer.send.mock.calls]).toEqual([stock, []]);
  expect((await ada.place("a")).status).toBe(201);
});

test("the nightly job mails each receipt once, and goes on past one that fails", async () => {
  const job = container.get("orders:job:nightly:*:*");
  const runJob = () => job.run(new JobContext(new Date(), new AbortController().signal));
  await runJob();
  const [ada, bob] = [await newCustomer(), await newCustomer()];
  for (const customer of [ada, bob]) await customer.place("a");

  mailer.send.mockReset().mockRejectedValueOnce(new Error("the mailbox is full"));
  await expect(runJob()).rejects.toThrow("1 of 2 receipts were not sent");
  await runJob();
  await runJob();
  expect(mailer.send.mock.calls.map(([{ to }]) => to)).toEqual([ada.email, bob.email, ada.email]);
});

test.each([
  ["a", { product: "coffee", quantity: 1 }, 422],
  ["a", { product: "tea", quantity: 0 }, 400],
  ["a", { product: "tea", quantity: "1" }, 400],
  ["a", { product: "t\0ea", quantity: 1 }, 400],
  ["a", { product: "tea", quantity: 1, total_cents: 0 }, 400],
  ["", { product: "tea", quantity: 1 }, 400],
])("the key %j with %j answers %d", async (key, body, status) => {
  expect((await (await newCustomer()).place(key, body)).status).toBe(status);
});

test("a request needs a token that this service's secret has signed", async () => {
  const token = (await send("/tokens", { body: { email: "ada@example.com" } })).body;
  const withoutSignature = token.replace(/[^.]+$/, "");
  const statusWith = async (given) =>
    (await send("/v1/products", { headers: { authorization: `Bearer ${given}` } })).status;
  expect((await send("/v1/products")).status).toBe(401);
  expect(await Promise.all([token, withoutSignature, `${withoutSignature}AAAA`].map(statusWith))).toEqual([
    200, 401, 401,
  ]);
});

test("each customer has a rate limit of their own", async () => {
  const [ada, bob] = [await newCustomer(), await newCustomer()];
  const answers = await Promise.all(Array.from({ length: RATE_LIMIT + 1 }, () => ada.get("/products")));
  expect(answers.filter(({ status }) => status !== 200)).toMatchObject([
    { status: 429, headers: { "retry-after": expect.any(String) } },
  ]);
  expect((await bob.get("/products")).status).toBe(200);
});

import { generateKeyPairSync } from "node:crypto";
import { connect } from "node:net";
import fc from "fast-check";
import { freePort } from "test-support/processes";
import { ConfigException, describeError, ErrorDescriptionFactory, Secrets } from "../index";

const coded = (message, code, options?) => Object.assign(new Error(message, options), { code });

test("a connection that two addresses refuse is told by both", async () => {
  const port = await freePort();
  const addresses = ["127.0.0.1", "127.0.0.2"].map((address) => ({ address, family: 4 }));
  const lookup = (_name, _options, answer) => answer(null, addresses);
  const error = await new Promise((resolve) =>
    connect({ host: "db", port, lookup, autoSelectFamily: true }).on("error", resolve),
  );
  const both = `connect ECONNREFUSED 127.0.0.1:${port}; connect ECONNREFUSED 127.0.0.2:${port}`;
  expect(describeError(error).text).toBe(both);
  expect(ErrorDescriptionFactory.create(error).message).toBe(both);
  expect(describeError(new Error("fetch failed", { cause: error })).text).toBe(`fetch failed: ${both}`);
});

test.each([
  ["a code that the message lacks", coded("login failed", "28P01"), "login failed (28P01)"],
  ["a code that the message has", coded("read ECONNRESET", "ECONNRESET"), "read ECONNRESET"],
  ["a code and no message", coded("", "EPIPE"), "Error (EPIPE)"],
  ["an application exception", new ConfigException(null, "NO_HOST", "set a host"), "set a host"],
  ["a cause that is quoted already", new Error("a: b", { cause: new Error("b", { cause: "c" }) }), "a: b: c"],
  ["a cause that is data", new Error("refused", { cause: { status: 409 } }), "refused: {status: 409}"],
  ["an AggregateError with a message", new AggregateError([new Error("a"), 7], "all failed"), "all failed: a; 7"],
  ["a plain object", { status: 500, body: ["a", null] }, '{status: 500, body: ["a", null]}'],
  ["a quoted cause with a code", new Error("a: b", { cause: coded("b", "57P01") }), "a: b (57P01)"],
  ["a quoted cause that gathers", new Error("a: b", { cause: new AggregateError(["c"], "b") }), "a: b: c"],
  ["an answer with a message", { message: "no", status: 503, token: "t" }, "no {status: 503, token: ***}"],
  ["an object with a message", { message: "no", code: 5 }, "no (5)"],
  ["an object with no prototype", Object.assign(Object.create(null), { a: 1n }), "{a: 1}"],
  ["a map and a buffer", new Map([["body", Buffer.from("abc")]]), "{body: [3 bytes]}"],
  ["an instance with a text of its own", new URL("http://a.example/"), "http://a.example/"],
  ["a symbol", Symbol("stop"), "Symbol(stop)"],
  ["nothing", undefined, "undefined"],
])("%s is put into words", (_name, thrown, text) => {
  expect(describeError(thrown).text).toBe(text);
});

test("cycles end", () => {
  const [a, b, data] = [new Error("first"), new Error("second"), { name: "x", self: {} }];
  Object.assign(a, { cause: Object.assign(b, { cause: a }) });
  data.self = data;
  const gathering = new AggregateError([], "all");
  gathering.errors.push(gathering, a);
  expect([a, data, gathering].map((one) => describeError(one).text)).toEqual([
    "first: second",
    '{name: "x", self: [circular]}',
    "all: first: second; and 1 more",
  ]);
});

test("depth, number and size have limits", () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => index).reduce(
    (cause, index) => new Error(`<${index}>`, { cause }),
    null,
  );
  expect(describeError(chain).text).toBe("<9999>: <9998>: <9997>: <9996>: <9995>: <9994>");
  const many = new AggregateError(Array.from({ length: 1000 }, (_, index) => new Error(`e${index}`)));
  expect(describeError(many).text).toMatch(/^e0; .*; e9; and 990 more$/);
  expect(describeError(new Error("x".repeat(5e6))).text).toBe(`${"x".repeat(8000)}... (cut off)`);
});

test("a secret is masked before the text is cut", () => {
  const secrets = new Secrets();
  secrets.learn({ password: "hunter2hunter2" });
  const { text } = describeError(new Error(`${"x".repeat(7990)} hunter2hunter2 and more`), (one) =>
    secrets.redact(one),
  );
  expect(text).not.toContain("hunter");
});

test("secrets are masked in messages, causes, data and details", () => {
  const cause = { headers: { authorization: "Bearer abc", cookie: "id=abc" }, url: "postgres://u:abc@db/x" };
  const error = new ConfigException(null, "X", "bad redis://u:abc@h").withCause(cause).withDetails("dbpass", "abc");
  expect(describeError(error).text).toBe(
    'bad redis://u:***@h: {headers: {authorization: ***, cookie: ***}, url: "postgres://u:***@db/x"}',
  );
  expect(JSON.stringify(ErrorDescriptionFactory.createMasked(error))).not.toContain("abc");
  expect(ErrorDescriptionFactory.create(error).message).toBe("bad redis://u:abc@h");
});

test("a private key is masked however its line breaks are spelt, and also if it was never learnt", () => {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const pem = String(privateKey.export({ type: "pkcs8", format: "pem" }));
  const lines = pem.split("\n").filter((line) => /^[\w+/]/.test(line));
  const secrets = new Secrets();
  secrets.learn({ private_key: lines.join("\n") });
  for (const joint of ["\n", " ", "\r\n", "\\n"]) {
    const bare = describeError(new Error("x", { cause: lines.join(joint) }), (text) => secrets.redact(text));
    const unknown = describeError(new Error(`bad key ${pem.replaceAll("\n", joint)}`));
    expect(lines.filter((line) => (bare.report + unknown.report).includes(line))).toEqual([]);
  }
});

test("a large answer with many URLs and pairs is worded, and its one password masked", () => {
  const urls = JSON.stringify(["a@b.example", ...Array(50_000).fill("http://svc:8080/items/1")]);
  const { text } = describeError(new Error(`at redis://u:abc@h ${urls}`, { cause: "token=x ".repeat(100_000) }));
  expect(text).toMatch(/^at redis:\/\/u:\*\*\*@h \["a@b.example","http:\/\/svc:8080/);
});

test("no value makes it throw", () => {
  const refuse = () => {
    throw new Error("no");
  };
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const hostile = [
    revoked,
    new Proxy({}, { get: refuse, ownKeys: refuse }),
    new (class {
      toString = refuse;
    })(),
  ];
  for (const thrown of hostile) {
    expect(describeError(thrown).text).toBe("a value that cannot be read");
    expect(ErrorDescriptionFactory.createMasked(thrown).message).toBe("a value that cannot be read");
  }
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withBigInt: true,
    withDate: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      const { text } = describeError(new Error("failed", { cause: value }));
      return text.startsWith("failed") && !text.includes("[object Object]");
    }),
  );
});

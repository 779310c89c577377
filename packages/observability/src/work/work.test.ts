import { Scope } from "@mortise/components";
import { Work } from "./work";

const work = new Work();
const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const NEW_ID = expect.stringMatching(/^[\da-f]{32}$/);
const traceIdWith = (carrier) => work.run("ship", String, carrier);

test("a carrier has the trace id of a scope, a run, an afterSuccess function or a given context", async () => {
  const carriers = [work.carrier(), work.carrier("given")];
  const note = () => void carriers.push(work.carrier());
  await Scope.run("t1", async (scope) => {
    scope.afterSuccess(note);
    await work.run("ship", note, work.carrier());
  });
  expect(carriers).toStrictEqual([{}, { trace_id: "given" }, { trace_id: "t1" }, { trace_id: "t1" }]);
});

test("a run takes the trace id from a traceparent alone", async () => {
  expect(await traceIdWith({ traceparent: `00-${TRACE_ID}-00f067aa0ba902b7-01` })).toBe(TRACE_ID);
});

test("a run with no carrier does not take the trace of the scope that its consumer was started in", async () => {
  expect(await Scope.run("t1", () => traceIdWith(undefined))).toEqual(NEW_ID);
});

test.each([
  ["null", null],
  ["a text", "t1"],
  ["a list", ["t1"]],
  ["a buffer", Buffer.from("t1")],
  ["an id that is no text", { trace_id: { toString: null } }],
  ["an id with a line break", { trace_id: "t1\n[t2:FATAL] forged" }],
  ["an id with an escape code", { trace_id: "\x1b[2J" }],
  ["a long id", { trace_id: "a".repeat(129) }],
  ["a broken traceparent", { traceparent: "00-zz" }],
  ["a prototype of its own", JSON.parse('{"__proto__":{"trace_id":"t1"}}')],
  ["a proxy that throws", new Proxy({}, { ownKeys: () => JSON.parse("{") })],
])("a carrier that is or has %s begins a new trace", async (_what, carrier) => {
  expect(await traceIdWith(carrier)).toEqual(NEW_ID);
});

test("a call with no name says what run takes", async () => {
  await expect(work.run(() => {})).rejects.toThrow("takes a name and a function");
});

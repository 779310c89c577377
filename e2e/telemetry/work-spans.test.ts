import { Container, Descriptor, Factory, Scope, ServiceObservers, Work } from "@mortise/container";
import { jobOf } from "@mortise/jobs";
import { DefaultOpenTelemetryFactory } from "@mortise/opentelemetry";
import { context, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { captureConsole } from "test-support/console";
import { failWith, until } from "test-support/probes";

const printed = captureConsole();
const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
beforeEach(() => exporter.reset());

const JOB = Descriptor.fromString("app:job:a:b:1");
const spanNamed = (name) => exporter.getFinishedSpans().find((span) => span.name === name);
const activeName = () => trace.getActiveSpan()?.name;
const carrierOf = (name) => {
  const { traceId, spanId } = spanNamed(name).spanContext();
  return { trace_id: traceId, traceparent: `00-${traceId}-${spanId}-01` };
};

/** With `job`, it also has a job of these settings, whose function gets the context and a `Work`. */
async function running(job, settings) {
  const parts = { [Symbol.asyncDispose]: () => container.close() };
  const container = new Container();
  const factory = new Factory();
  for (const one of [factory, new DefaultOpenTelemetryFactory()]) container.addFactory(one);
  container.addEntry("mortise:logger:console:default:1.0").addEntry("mortise:tracer:opentelemetry:default:1.0");
  container.add("component", {
    setReferences: (references) =>
      Object.assign(parts, { work: new Work(references), observers: ServiceObservers.of(references) }),
  });
  if (job) {
    factory.provideClass(
      JOB,
      jobOf((run) => job(run, parts.work)),
    );
    container.addEntry(JOB, { name: "sweep", every: "10ms", ...settings });
  }
  await container.open();
  return parts;
}

test("entering a span keeps a child of it active, and replaces any other span", async () => {
  await using service = await running();
  const [own, other] = ["own", "other"].map((name) => service.observers.active[0].traceWork(name, {}));
  const withChild = (work) => trace.getTracer("app").startActiveSpan("child", work);
  expect([
    own.enter(activeName),
    own.enter(() => withChild(() => own.enter(activeName))),
    other.enter(() => withChild(() => own.enter(activeName))),
    own.enter(() => other.enter(() => own.enter(activeName))),
    withChild(() => own.enter(activeName)),
  ]).toEqual(["own", "child", "own", "own", "own"]);
});

test("a carrier names the active span of its scope's trace, and else the scope's own span", async () => {
  await using service = await running();
  const { work, observers } = service;
  const other = observers.active[0].traceWork("other", {});
  const carriers = await work.run("send", () => [
    trace.getTracer("app").startActiveSpan("child", (span) => (span.end(), work.carrier())),
    other.enter(() => work.carrier()),
    context.with(ROOT_CONTEXT, () => work.carrier()),
  ]);
  expect([...carriers, work.carrier()]).toEqual([...["child", "work send", "work send"].map(carrierOf), {}]);
});

test("a run keeps the trace id of a sender that has no span, and its span can be found by that", async () => {
  await using service = await running();
  expect(await service.work.run("ship", String, { trace_id: "t1", traceparent: "00-broken" })).toBe("t1");
  expect(spanNamed("work ship").attributes).toEqual({ "mortise.work.name": "ship", "mortise.correlation_id": "t1" });
});

test.each([true, false])("a job whose options.scope is %s can send its trace along", async (scope) => {
  const runs = [];
  await using service = await running((_run, work) => runs.push([work.carrier(), Scope.current() !== null]), {
    options: { scope },
  });
  await until(() => spanNamed("job sweep"));
  expect(runs[0]).toEqual([carrierOf("job sweep"), scope]);
  await service.work.run("ship", () => {}, runs[0][0]);
  expect(spanNamed("work ship").parentSpanContext.spanId).toBe(spanNamed("job sweep").spanContext().spanId);
});

test("a job's afterSuccess function that fails is logged with the run's trace id", async () => {
  const job = () => Scope.current().afterSuccess(failWith("no mail"));
  await using service = await running(job, { options: { scope: true } });
  await until(() => spanNamed("job sweep"));
  await service[Symbol.asyncDispose]();
  const { trace_id } = carrierOf("job sweep");
  expect(printed.err[0]).toMatch(new RegExp(`^\\[${trace_id}:.*An afterSuccess function of job sweep failed.*no mail`));
});

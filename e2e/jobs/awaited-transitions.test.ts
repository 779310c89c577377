import { setTimeout as sleep } from "node:timers/promises";
import { Container, Descriptor, Factory, FixedRateTimer } from "@mortise/container";
import { Job } from "@mortise/jobs";
import { captureConsole } from "test-support/console";
import { until } from "test-support/probes";

const printed = captureConsole();
const [WORK, DATABASE] = ["app:work:a:b:1", "app:database:a:b:1"];

const asJob = (work) =>
  new (class extends Job {
    run = work;
  })();
const asTimer = (work, timer = new FixedRateTimer(work, 10)) => ({
  open: () => timer.start(),
  close: (context) => timer.close(context),
});

/** The work runs once. With no close time-out, a wait for itself would never end. */
async function serviceOf(create, settings, work) {
  const journal = [];
  const container = new Container("app", null, { closeTimeout: 0 });
  const configOf = (every) => [{ descriptor: DATABASE }, { descriptor: WORK, every, ...settings }];
  const once = async (context) => {
    if (journal.includes("began")) return;
    journal.push("began");
    await sleep(1);
    await work({ container, context, next: configOf("20ms") });
    journal.push("ended");
  };
  const factory = new Factory();
  factory.register(Descriptor.fromString(WORK), () => create(once));
  factory.register(Descriptor.fromString(DATABASE), () => ({ open() {}, close: () => journal.push("closed") }));
  container.addFactory(factory);
  container.addEntry("mortise:lock:memory:default:1.0");
  await container.open();
  await container.reload(null, configOf("10ms"));
  const first = container.get(WORK);
  await until(() => journal.includes("ended"), 5000);
  return { container, journal, first };
}

describe.each([
  ["a job's run", asJob, {}],
  ["an exclusive job's run in a scope", asJob, { exclusive: true, options: { scope: true } }],
  ["a timer's task", asTimer, {}],
])("%s", (_what, create, settings) => {
  test.each([
    ["its own context", ({ container, context, next }) => container.reload(context, next)],
    ["no context", async ({ container, next }) => void (await container.reload(null, next))],
  ])("can await a reload that replaces it, with %s", async (_how, reload) => {
    const { container, first } = await serviceOf(create, settings, reload);
    expect(container.get(WORK)).not.toBe(first);
    await container.close();
    expect(printed.err.filter((line) => !line.includes("an earlier run has not ended"))).toEqual([]);
  });

  test("can await the stop", async () => {
    const { journal } = await serviceOf(create, settings, ({ container }) => container.close());
    expect(journal).toEqual(["began", "closed", "ended"]);
  });

  test("is still waited for while it awaits the stop of another container", async () => {
    const { container, journal } = await serviceOf(create, settings, async ({ container }) => {
      const other = new Container().add("slow", { close: () => sleep(30) });
      await other.open();
      void container.close();
      await other.close();
    });
    await container.close();
    expect(journal).toEqual(["began", "ended", "closed"]);
  });

  test("is still waited for by a stop that it only sets off", async () => {
    const { container, journal } = await serviceOf(create, settings, async ({ container, context }) => {
      void container.close(context);
      await sleep(30);
    });
    await container.close();
    expect(journal).toEqual(["began", "ended", "closed"]);
  });
});

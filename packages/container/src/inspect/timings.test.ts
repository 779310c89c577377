import fc from "fast-check";
import { captureConsole } from "test-support/console";
import { containerOfProbes, probe } from "test-support/probes";
import { Container } from "../container";
import { decidingChain, timeStart } from "./timings";
import { formatTimings } from "./timings-chart";

const step = (name, began, ended, phase = "open") => ({
  component: `shop:${name}:default:main:1.0`,
  phase,
  began,
  ended,
});
const printed = captureConsole();
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

async function chainOf(entries, behaviour, options) {
  const { container } = containerOfProbes(Container, entries, behaviour, options);
  const reports = [];
  container.subscribe(timeStart((timings) => reports.push(timings)));
  await container.open(null);
  await container.close(null);
  expect(reports).toHaveLength(1);
  const opens = decidingChain(reports[0].steps).filter(({ phase }) => phase === "open");
  return opens.map(({ component }) => component.split(":")[3]);
}

test("in parallel, the chain follows the dependency that ended last, and in turn it has them all", async () => {
  const entries = [
    probe("cache"),
    probe("db"),
    probe("schema", { uses: "db" }),
    probe("api", { uses: "cache,schema" }),
  ];
  let cacheOpened;
  const behaviour = {
    "cache.open": () => (cacheOpened = sleep(20)),
    "db.open": () => cacheOpened.then(() => sleep(20)),
    "schema.open": () => sleep(5),
  };
  expect(await chainOf(entries, behaviour, { parallel: true })).toEqual(["db", "schema", "api"]);
  expect(await chainOf(entries, behaviour, {})).toEqual(["cache", "db", "schema", "api"]);
});

test("the attempts of a component that is tried again are one step, from the first", async () => {
  let attempts = 0;
  const behaviour = { "db.open": () => (++attempts < 3 ? Promise.reject(new Error("not yet")) : sleep(1)) };
  const entries = [probe("cache"), probe("db", { lifecycle: { retry_for: "30s" } })];
  const { container } = containerOfProbes(Container, entries, behaviour);
  let [steps, waited] = [[], 0];
  container.subscribe(timeStart((timings) => (steps = timings.steps)));
  container.subscribe(({ wait = 0 }) => (waited += wait));
  await container.open(null);
  await container.close(null);
  const [, db, ...others] = steps.filter(({ phase }) => phase === "open");
  expect([attempts, printed.err.length, others]).toEqual([3, 2, []]);
  expect(db.ended - db.began).toBeGreaterThan(waited - 5);
});

test("the chart has a bar for each slow step on one axis, and then the chain", () => {
  const steps = [step("quick", 0, 2), step("cache", 2, 400), step("db", 2, 1000), step("api", 1000, 1950, "ready")];
  expect(formatTimings({ before: 150, total: 2000, hasFailed: false, steps }).split("\n")).toEqual([
    "The start took 2.00 s.",
    "Node, the imports and the config took 150 ms before it.",
    "",
    "                             0                                   2.00 s",
    "open shop:db:default:main    |####################                    |   998 ms",
    "open shop:cache:default:main |--------                                |   398 ms",
    "ready shop:api:default:main  |                    ################### |   950 ms",
    "",
    "The chain that decided the total (# above):",
    "    at 2 ms   +998 ms  open shop:db:default:main",
    "  at 1.00 s   +950 ms  ready shop:api:default:main",
    "               +52 ms  quicker steps and the container",
  ]);
});

test("any start fits the terminal, in a bounded number of lines of plain text", () => {
  const time = fc.double({ min: 0, max: 1e6, noNaN: true });
  const name = fc.string({ unit: "binary-ascii", maxLength: 200, size: "max" });
  const anyStep = fc
    .tuple(name, time, time)
    .map(([text, a, b]) => step(text, Math.min(a, b), Math.max(a, b), "configure"));
  fc.assert(
    fc.property(
      fc.array(anyStep, { maxLength: 60, size: "max" }),
      fc.integer({ min: 60, max: 200 }),
      (given, columns) => {
        const steps = given.toSorted((a, b) => a.ended - b.ended);
        const lines = formatTimings(
          { before: 1e5, total: steps.at(-1)?.ended ?? 0, hasFailed: true, steps },
          columns,
        ).split("\n");
        expect(lines.filter((line) => line.length > columns || /[^ -~]/.test(line))).toEqual([]);
        expect(lines.length).toBeLessThan(50);
      },
    ),
  );
});

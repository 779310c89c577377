import { ConfigParams } from "@mortise/commons";
import { JobContext, jobOf } from "./index";

afterEach(() => void jest.useRealTimers());

test("the function runs on the entry's schedule, with the needs of its own job", async () => {
  jest.useFakeTimers({ now: 0 });
  const runs = [];
  const Sweep = jobOf(({ scheduledTime }, ...needs) => runs.push([scheduledTime.getTime(), ...needs]));
  const [often, seldom] = [new Sweep("carts", null), new Sweep("logs", 7)];
  often.configure(ConfigParams.fromValue({ every: "10s" }));
  seldom.configure(ConfigParams.fromValue({ every: "15s" }));
  for (const job of [often, seldom]) await job.onReady(null);
  await jest.advanceTimersByTimeAsync(25_000);
  for (const job of [often, seldom]) await job.onDrain(null);
  expect(runs).toEqual([
    [10_000, "carts", null],
    [15_000, "logs", 7],
    [20_000, "carts", null],
  ]);
});

test("a run fails if the function's promise rejects", async () => {
  const Sweep = jobOf(() => Promise.reject(new Error("no disk")));
  await expect(new Sweep().run(new JobContext(new Date(), new AbortController().signal))).rejects.toThrow("no disk");
});

test("anything but a function is refused at once", () => {
  expect(() => jobOf({ run() {} })).toThrow(new TypeError("The argument of jobOf must be a function"));
});

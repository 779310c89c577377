import { ConfigParams } from "@mortise/commons";
import { captureConsole } from "test-support/console";
import { CachedLogger } from "./index";

const printed = captureConsole();
beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function loggerOf(save) {
  const logger = Object.assign(new CachedLogger(), { save });
  logger.configure(ConfigParams.fromValue({ options: { max_cache_size: 10, interval: "1h" } }));
  const log = (lines) => Array.from({ length: lines }, (_, line) => logger.info(null, `${line}`));
  return { logger, log };
}

test("saves that never end do not pile up, and what is dropped meanwhile is counted", async () => {
  let answer;
  const store = new Promise((resolve) => (answer = resolve));
  const save = jest.fn(() => store);
  const { logger, log } = loggerOf(save);
  log(1000);
  await jest.advanceTimersByTimeAsync(10_000);
  log(5000);
  expect([save.mock.calls.length, logger._cache.length]).toEqual([100, 10]);
  answer();
  await logger.close();
  expect(save.mock.lastCall[0].at(-1).message).toBe("4999");
  expect(printed.err).toEqual([
    "Records are dropped while saving fails or does not end",
    "4990 records were dropped while saving failed or did not end",
  ]);
});

test("a burst loses nothing to a store that answers", async () => {
  const saved = [];
  const { logger, log } = loggerOf(async (batch) => void saved.push(...batch));
  await jest.advanceTimersByTimeAsync(60_000);
  log(5000);
  await logger.close();
  expect([saved.length, printed.err]).toEqual([5000, []]);
});

import { ConfigException } from "@mortise/commons";
import { problem } from "../problems/problem";
import { ReloadRetries } from "./reload-retries";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const failed = (code, cause) => problem({ code, message: "it failed" }, cause);
const REFUSED_LOGIN = failed("OPEN_FAILED", new Error("wrong password"));

/** The seconds between the tries of a reload that always fails, for an hour at most. */
function waitsAfter(problems, hasClosedFirst, retries = new ReloadRetries()) {
  const waits = [];
  for (retries.begin(false); waits.length < 9; retries.begin(true)) {
    retries.planAfter({ problems, hasClosedFirst });
    let seconds = 0;
    for (; !retries.isDue && seconds < 3600; seconds++) jest.advanceTimersByTime(1000);
    if (!retries.isDue) break;
    waits.push(seconds);
  }
  return waits;
}

test("a rolling reload is tried again for ever, with waits from a second to a minute", () => {
  expect(waitsAfter([REFUSED_LOGIN], false)).toEqual([1, 2, 4, 8, 16, 32, 60, 60, 60]);
});

test("one that closes first is tried again three times for each change", () => {
  const retries = new ReloadRetries();
  for (let change = 0; change < 2; change++) expect(waitsAfter([REFUSED_LOGIN], true, retries)).toEqual([1, 2, 4]);
});

test.each([
  [[failed("OPEN_TIMEOUT")], true],
  [[failed("PAUSE_TIMEOUT")], true],
  [[failed("CANNOT_CREATE", new Error("refused"))], true],
  [[failed("CANNOT_CREATE")], false],
  [[failed("OPEN_FAILED", new ConfigException(null, "NO_HOST", "no host"))], false],
  [[failed("OPEN_FAILED", new ConfigException(null, "BAD_SETTING", "no file").withCause({ syscall: "open" }))], true],
  [[failed("READ_FAILED")], false],
  [[REFUSED_LOGIN, failed("BAD_SETTING")], false],
])("whether %j is tried again is %s", (problems, isRetried) => {
  expect(waitsAfter(problems, true).length > 0).toBe(isRetried);
});

test("a breakdown brings a try at once, even after the last, unless the config is at fault", () => {
  const areDue = [REFUSED_LOGIN, failed("BAD_SETTING")].map((found) => {
    const retries = new ReloadRetries();
    waitsAfter([found], true, retries);
    retries.hasten();
    return retries.isDue;
  });
  expect(areDue).toEqual([true, false]);
});

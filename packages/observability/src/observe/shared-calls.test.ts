import { SharedCalls } from "./shared-calls";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("a call that never ends is made anew after a minute, and then after two", async () => {
  const calls = new SharedCalls();
  const ask = jest.fn(() => new Promise(() => {}));
  const asked = [];
  for (const wait of [59_000, 1000, 119_000, 1000, 0]) {
    const failure = calls.call(ask, { timeout: 10, message: "too slow" }, ask).catch(({ message }) => message);
    await jest.advanceTimersByTimeAsync(10 + wait);
    expect(await failure).toBe("too slow");
    asked.push(ask.mock.calls.length);
  }
  expect(asked).toEqual([1, 1, 2, 2, 3]);
});

import { getEventListeners } from "node:events";
import { Timers } from "./index";

test("a wait that is longer than Node can count does not end at once", async () => {
  const [fired, stop] = [jest.fn(), new AbortController()];
  const timer = Timers.after(2 ** 31, fired);
  const sleeping = Timers.sleep(Infinity, stop.signal).then(fired);
  await Timers.sleep(20);
  expect(fired).not.toHaveBeenCalled();
  clearTimeout(timer);
  stop.abort();
  await sleeping;
  expect(fired).toHaveBeenCalledTimes(1);
});

test("a sleep leaves no listener on its signal", async () => {
  const { signal } = new AbortController();
  await Timers.sleep(1, signal);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

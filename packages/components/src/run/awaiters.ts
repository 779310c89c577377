/**
 * The names of the async functions that are waiting for the caller, as V8 follows them through `await`. Unlike an
 * `AsyncLocalStorage`, this costs the rest of the program nothing.
 */
export async function awaiters(): Promise<(string | null)[]> {
  // The first turn lets the callers begin to wait, and the second lets a promise that one has returned be followed.
  await Promise.resolve();
  await Promise.resolve();
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_error, frames) => frames.map((frame) => frame.getFunctionName());
  Error.stackTraceLimit = 100;
  const names: unknown = new Error().stack;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return Array.isArray(names) ? (names as (string | null)[]) : [];
}

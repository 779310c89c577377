export type MaybePromise<T> = T | Promise<T>;

export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => U): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/**
 * Work that is synchronous unless a component makes it otherwise. A look-up that creates, `putFromConfig`, a `remove`
 * before the start, and the creating and linking in `open` are done when they return, yet a `configure` or an ES module
 * may need to be awaited. Only code that those calls reach is written as steps; the rest is `async`.
 */
export type Steps<T = void> = Generator<Promise<unknown>, T, unknown>;

/** The `await` of {@link Steps}. */
export function* wait<T>(value: MaybePromise<T>): Steps<T> {
  return value instanceof Promise ? ((yield value) as T) : value;
}

export function runSteps<T>(steps: Steps<T>): MaybePromise<T> {
  const first = steps.next();
  return first.done ? first.value : finishSteps(steps, first.value);
}

async function finishSteps<T>(steps: Steps<T>, awaited: Promise<unknown>): Promise<T> {
  for (let pending = awaited; ;) {
    const next = await pending.then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
    if (next.done) return next.value;
    pending = next.value;
  }
}

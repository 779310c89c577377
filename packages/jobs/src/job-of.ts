import { Job } from "./job";
import type { JobContext } from "./job-context";

/** A {@link Job} for `provideClass`. The function is its `run`, and gets the needs after the context. */
export function jobOf<Needs extends unknown[]>(
  run: (context: JobContext, ...needs: Needs) => unknown,
): new (...needs: Needs) => Job {
  if (typeof run !== "function") throw new TypeError("The argument of jobOf must be a function");
  return class FunctionJob extends Job {
    readonly #needs: Needs;

    constructor(...needs: Needs) {
      super();
      this.#needs = needs;
    }

    run(context: JobContext): unknown {
      return run(context, ...this.#needs);
    }
  };
}

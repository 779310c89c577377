import type { Untyped } from "@mortise/commons";
import type { ContextLike, IOpenable, Locator } from "@mortise/components";
import { Arrivals } from "../lifecycle/arrivals";
import { OpenState, startCancelled } from "../lifecycle/open-state";
import { Runner } from "../lifecycle/runner";
import { throwIfAny } from "../problems/problem";
import { ReferencesDecorator } from "./references-decorator";

/** Opens components in dependency order and closes them in reverse. While open, it opens what is put and closes what is removed. */
export class RunReferencesDecorator extends ReferencesDecorator implements IOpenable {
  /** @internal */
  readonly runner = new Runner(this.roster, this.nextReferences);
  /** @internal */
  readonly arrivals = new Arrivals(this.roster, this.runner, this.nextReferences);
  readonly #state = new OpenState();

  isOpen(): boolean {
    return this.#state.isOpen;
  }

  /** A start that fails, or that `close` cancels, closes what it had opened. */
  open(context: ContextLike): Promise<void> {
    return this.#state.open(async () => {
      const { supervisor } = this.roster;
      supervisor.begin("starting", context);
      this.roster.enrollAll(this.nextReferences);
      const problems = await this.arrivals.startAll();
      if (problems.length === 0 && !supervisor.stopping) return supervisor.begin("ready", context);

      const reasons = problems.length > 0 ? problems : [startCancelled()];
      supervisor.stop(context);
      throwIfAny([...reasons, ...(await this.#closeAll())], context);
    });
  }

  /** Everything closes, whatever fails; one error then lists the failures. */
  close(context: ContextLike): Promise<void> {
    return this.#state.close(
      () => this.roster.supervisor.stop(context),
      async () => throwIfAny(await this.#closeAll(), context),
    );
  }

  /** While open, it gives a promise for the opening. A component that fails to open is taken out again. */
  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    const linking: unknown = super.put<T>(locator, component);
    if (this.#state.isClosed) return linking;
    return this.arrivals.admit(this.roster.enroll(locator, component), linking);
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    const removed = super.remove<T>(locator);
    if (removed !== null) this.arrivals.release([removed]);
    return removed;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    const removed = super.removeAll<T>(locator);
    this.arrivals.release(removed);
    return removed;
  }

  async #closeAll() {
    await this.arrivals.background.settle();
    const problems = await this.runner.closeAll();
    // A component may have removed another as it closed.
    await this.arrivals.background.settle();
    return problems;
  }
}

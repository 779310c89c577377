import type { Untyped } from "@mortise/commons";
import { type ContextLike, type IOpenable, type IReferences, type Locator, References } from "@mortise/components";
import type { Member } from "../lifecycle/member";
import { OpenState, startCancelled } from "../lifecycle/open-state";
import { throwIfAny } from "../problems/problem";
import { BuildReferencesDecorator } from "./build-references-decorator";
import { LinkReferencesDecorator } from "./link-references-decorator";
import { ReferencesDecorator } from "./references-decorator";
import { RunReferencesDecorator } from "./run-references-decorator";

/** References that create, link, open and close their components: the whole chain of decorators. */
export class ManagedReferences extends ReferencesDecorator implements IOpenable {
  protected _references: References;
  protected _builder: BuildReferencesDecorator;
  protected _linker: LinkReferencesDecorator;
  protected _runner: RunReferencesDecorator;
  readonly #state = new OpenState();
  /** A look-up of one component goes straight here, and down the chain only if something must be created. */
  #shortcut: IReferences;

  /** `tuples` is `locator, component, locator, component…`. */
  constructor(tuples: readonly unknown[] | null = null) {
    const store = new References(tuples);
    super(store);
    this.#shortcut = this._references = store;
    this._builder = new BuildReferencesDecorator(store, this);
    this._linker = new LinkReferencesDecorator(this._builder, this);
    this.nextReferences = this._runner = new RunReferencesDecorator(this._linker, this);
    this.roster.enrollAll(store);
    this._builder.findFactories();
  }

  static fromTuples(...tuples: unknown[]): ManagedReferences {
    return new ManagedReferences(tuples);
  }

  /** @internal */
  get parts() {
    return {
      store: this._references,
      builder: this._builder,
      runner: this._runner.runner,
      arrivals: this._runner.arrivals,
    };
  }

  isOpen(): boolean {
    return this.#state.isOpen;
  }

  /** Links everything, and then opens it. If that fails, nothing is left open or linked. */
  open(context: ContextLike): Promise<void> {
    return this.#state.open(async () => {
      this.roster.supervisor.begin("starting", context);
      await this._linker.open(context);
      const problems = this.roster.supervisor.stopping
        ? [startCancelled()]
        : await this.roster.supervisor.problemsOf(this._runner.open(context));
      if (problems.length > 0)
        throwIfAny([...problems, ...(await this.roster.supervisor.problemsOf(this._linker.close(context)))], context);
    });
  }

  close(context: ContextLike): Promise<void> {
    return this.#state.close(
      () => this.roster.supervisor.stop(context),
      async () => {
        const problems = await this.roster.supervisor.problemsOf(this._runner.close(context));
        throwIfAny([...problems, ...(await this.roster.supervisor.problemsOf(this._linker.close(context)))], context);
      },
    );
  }

  /** Waits for the work that `put`, `remove` and creation on demand have started. It rejects if any of that failed. */
  async settled(): Promise<void> {
    if (this.nextReferences instanceof ManagedReferences) return this.nextReferences.settled();
    const problems = await this._runner.arrivals.background.settle();
    throwIfAny([...(await this._linker.background.settle()), ...problems]);
  }

  override getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    const found = this.#shortcut.getOneOptional<T>(locator);
    if (this.roster.linking !== null) this.roster.recordOne("one", locator, false, found);
    return found;
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    const found = this.#shortcut.getOneOptional<T>(locator);
    if (found === null) return super.getOneRequired<T>(locator);
    if (this.roster.linking !== null) this.roster.recordOne("one", locator, true, found);
    return found;
  }

  /** @internal Until it is open, only the builder has anything to do about a put. */
  place(locator: unknown, member: Member): Member {
    const enrolled = this.roster.enroll(locator, member.component, member);
    (this.roster.running ? this : this._builder).put(locator as object, member.component);
    return enrolled;
  }

  /** @internal Puts another composition in force, at a stroke. */
  replaceStore(store: References): void {
    this.#shortcut = this._builder.nextReferences = this._references = store;
    this._builder.findFactories();
    this.roster.version++;
  }

  /** @internal Components that a reload linked hold these references, which from now on lead to the running ones. */
  forwardTo(live: ManagedReferences): void {
    this.replaceStore(new References());
    this.roster.members = new Map();
    this.roster.heritage = null;
    this.#shortcut = this.nextReferences = live;
  }
}

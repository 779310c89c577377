import type { Untyped } from "@mortise/commons";
import { type ContextLike, type IOpenable, type Locator, References } from "@mortise/components";
import type { LookUps } from "../calls/look-ups";
import { throwIfAny } from "../problems/problem";
import type { Service } from "../service/service";
import type { ServiceSetup } from "../service/setup";
import { BuildReferencesDecorator } from "./build-references-decorator";
import { CurrentStore } from "./current-store";
import { LinkReferencesDecorator } from "./link-references-decorator";
import { ReferencesDecorator } from "./references-decorator";
import { RunReferencesDecorator } from "./run-references-decorator";
import { serviceBehind, serviceOf } from "./services";
import { holdsResources } from "./stand-alone";

/** References that create, link, open and close their components: the whole chain of decorators. */
export class ManagedReferences extends ReferencesDecorator implements IOpenable {
  protected _references: References;
  protected _builder: BuildReferencesDecorator;
  protected _linker: LinkReferencesDecorator;
  protected _runner: RunReferencesDecorator;
  readonly #service: Service;
  readonly #lookUps: LookUps;

  /** `tuples` is `locator, component, locator, component…`. */
  constructor(tuples?: readonly unknown[] | null);
  /** @internal */
  constructor(tuples: null, setup: ServiceSetup);
  constructor(tuples: readonly unknown[] | null = null, setup?: ServiceSetup) {
    super(new References(tuples));
    this.#service = serviceBehind(this, serviceOf(this, setup));
    this.#lookUps = this.#service.lookUps;
    this._references = new CurrentStore(this.#service.attribution);
    this._builder = new BuildReferencesDecorator(this._references, this);
    this._linker = new LinkReferencesDecorator(this._builder, this);
    this.nextReferences = this._runner = new RunReferencesDecorator(this._linker, this);
    this.#service.composition.enrollStored();
  }

  static fromTuples(...tuples: unknown[]): ManagedReferences {
    return new ManagedReferences(tuples);
  }

  isOpen(): boolean {
    return this.#service.isOpen;
  }

  /** Links everything, and then opens it. If that fails, nothing is left open or linked. */
  open(context: ContextLike): Promise<void> {
    const service = this.#service;
    const up = async () => {
      await this._linker.open(context);
      await this._runner.open(context);
    };
    return service.start(context, up, () =>
      service.runAll(
        context,
        () => service.close(context),
        () => this._linker.close(context),
      ),
    );
  }

  close(context: ContextLike): Promise<void> {
    const service = this.#service;
    const isIdle = service.supervisor.state.is("closed") && !service.composition.isLinked;
    if (isIdle && !holdsResources(service)) return Promise.resolve();
    return service.stop(context, () =>
      service.runAll(
        context,
        () => this._runner.close(context),
        () => this._linker.close(context),
      ),
    );
  }

  /** Waits for the work that `put`, `remove` and creation on demand have started. It rejects if any of that failed. */
  async settled(): Promise<void> {
    throwIfAny(await this.#service.edits.settle());
  }

  /** A look-up of one component goes straight to the store, and down the chain only if something must be created. */
  override getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    return this.#lookUps.findOne(locator, false) as T | null;
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    return (this.#lookUps.findOne(locator, true) as T | null) ?? super.getOneRequired<T>(locator);
  }
}

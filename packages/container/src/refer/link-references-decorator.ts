import type { Untyped } from "@mortise/commons";
import type { ContextLike, IOpenable, Locator } from "@mortise/components";
import { Background } from "../lifecycle/background";
import { link, linkAll, unlinkAll } from "../lifecycle/linking";
import type { Member } from "../lifecycle/member";
import { runSteps, type Steps, wait } from "../lifecycle/steps";
import { linkProblem } from "../problems/failures";
import { type Problem, throwIfAny } from "../problems/problem";
import { ReferencesDecorator } from "./references-decorator";

/** Links components, and records what each looks up. While open, it links what is put and unlinks what is removed. */
export class LinkReferencesDecorator extends ReferencesDecorator implements IOpenable {
  /** @internal */
  readonly background = new Background(this.roster);

  isOpen(): boolean {
    return this.roster.running;
  }

  /** If one component fails to link, those before it are unlinked. */
  async open(context: ContextLike): Promise<void> {
    if (this.isOpen()) return;
    this.roster.enrollAll(this.nextReferences);
    const problems = await runSteps(linkAll(this.roster, this.topReferences));
    if (problems.length > 0) throwIfAny([...problems, ...(await this.#unlinkAll())], context);
    this.roster.running = true;
  }

  async close(context: ContextLike): Promise<void> {
    await this.background.settle();
    this.roster.running = false;
    throwIfAny(await this.#unlinkAll(), context);
  }

  /** While open, it gives a promise. A component that fails to link is taken out again. */
  override put<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): Untyped {
    super.put<T>(locator, component);
    const member = this.roster.enroll(locator, component);
    if (member.source !== "demand") this.roster.recordOne("put", locator, false, component);
    if (!this.isOpen() || member.linked || member === this.roster.linking) return undefined;
    return this.background.track(Promise.resolve(runSteps(this.#linkAlone(member))));
  }

  override remove<T = Untyped>(locator: Locator<T>): T | null {
    const removed = super.remove<T>(locator);
    if (removed !== null) this.#release([removed]);
    return removed;
  }

  override removeAll<T = Untyped>(locator: Locator<T>): T[] {
    const removed = super.removeAll<T>(locator);
    this.#release(removed);
    return removed;
  }

  override getAll(): Untyped[] {
    const all: unknown[] = super.getAll();
    this.roster.recordMany("all", null, false, all);
    return all;
  }

  override getOneOptional<T = Untyped>(locator: Locator<T>): T | null {
    const found = super.getOneOptional<T>(locator);
    this.roster.recordOne("one", locator, false, found);
    return found;
  }

  override getOneRequired<T = Untyped>(locator: Locator<T>): T {
    let found: T | null = null;
    try {
      return (found = super.getOneRequired<T>(locator));
    } finally {
      // A component may catch a miss and go on, and a reload must notice when it would no longer miss.
      this.roster.recordOne("one", locator, found !== null, found);
    }
  }

  override find<T = Untyped>(locator: Locator<T>, required: boolean): T[] {
    let found: T[] = [];
    try {
      return (found = super.find<T>(locator, required));
    } finally {
      if (locator != null) this.roster.recordMany("many", locator, required && found.length > 0, found);
    }
  }

  *#linkAlone(member: Member): Steps<Problem[]> {
    yield* wait(this.roster.departures.get(member.component));
    const failure = yield* wait(link(member, this.roster, this.topReferences));
    if (failure === null) return [];
    this.nextReferences.removeAll(member.component as object);
    this.roster.dismiss(member);
    return [linkProblem(failure, this.nextReferences, this.roster.supervisor.redact)];
  }

  /** One that is open must close first, so the decorator above unlinks it. */
  #release(removed: readonly unknown[]): void {
    const idle = this.roster
      .unstored(removed, this.nextReferences)
      .filter((member) => !member.opened && !member.opening);
    for (const member of idle) this.roster.dismiss(member);
    if (idle.length > 0) void this.background.track(Promise.resolve(runSteps(unlinkAll(idle, this.roster))));
  }

  async #unlinkAll(): Promise<Problem[]> {
    return runSteps(unlinkAll(this.roster.members.values(), this.roster));
  }
}

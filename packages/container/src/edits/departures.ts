import type { Attribution } from "../calls/attribution";
import { runSteps, type Steps } from "../calls/steps";
import type { Supervisor } from "../calls/supervisor";
import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { type Problem, problem } from "../problems/problem";
import type { Tasks } from "./tasks";
import type { Turns } from "./turns";

export interface DepartureHost {
  readonly supervisor: Supervisor;
  readonly attribution: Attribution;
  readonly compositions: Compositions;
  readonly turns: Turns;
}

/** Closes the removed members, calls `haveClosed`, and starts their dependents again. */
type CarryOut = (haveClosed: () => void) => Steps<Problem[]>;

/** Notes the members that have lost their last place in the store, and gets their removal a turn. */
export class Departures {
  readonly #host: DepartureHost;
  readonly #tasks: Tasks;
  readonly #carryOut: CarryOut;
  readonly #failed = new WeakSet<Member>();
  #nextClosing: Promise<void> | null = null;

  constructor(host: DepartureHost, tasks: Tasks, carryOut: CarryOut) {
    this.#host = host;
    this.#tasks = tasks;
    this.#carryOut = carryOut;
  }

  /** Resolves when the members of a removal that has yet to begin have closed. Null if none is waiting. */
  get nextClosing(): Promise<void> | null {
    return this.#nextClosing;
  }

  /** Whether the member was taken out because it failed. */
  hasFailed(member: Member): boolean {
    return this.#failed.has(member);
  }

  /** Closes and unlinks those of the members that have no place left in the store. */
  removeIfPlaceless(members: readonly Member[]): void {
    const { composition, caller } = this.#host.attribution;
    for (const member of members)
      if (composition.has(member) && !composition.places.has(member)) this.depart(member, composition, caller);
  }

  /** Removes a member that failed. `informed` called `put` and gets the rejection, so it is not started again. */
  removeFailed(member: Member, composition: Composition, why: string | null, informed: Member | null = null): void {
    const { supervisor } = this.#host;
    const message = `"${member.name}" was taken out, because ${why}`;
    if (why !== null)
      supervisor.report(problem({ severity: "warning", code: "TAKEN_OUT", message, ...member.place() }));
    this.#failed.add(member);
    composition.removeFromStore(member);
    this.depart(member, composition, informed);
  }

  /** For a member that has no place left. Its remover knows that it is gone, and need not start again. */
  depart(member: Member, composition: Composition, remover: Member | null): void {
    const { compositions } = this.#host;
    remover?.forget((note) => note.found === member);
    if (!compositions.takesRemovals(composition)) return compositions.dropFromAside(member);
    composition.noteRemoved(member);
    // What a linking removes must be there again for the next linking to remove.
    if (remover?.state !== "linking") composition.withdrawals.begin(member);
    this.schedule(composition);
  }

  /** For a member that is put again. If it has not opened, it has only moved to another locator, and need not close. */
  callOff(member: Member): void {
    const { attribution, turns } = this.#host;
    const { composition } = attribution;
    this.#failed.delete(member);
    composition.withdrawals.cancel(member);
    if (!member.isOpen && !turns.transition.toClose.has(member) && composition.removed.delete(member))
      composition.moveToEnd(member);
  }

  /** In a running service, the removal waits for its turn, and serves all that was removed until then. */
  schedule(composition = this.#host.compositions.inForce): void {
    const { supervisor, turns } = this.#host;
    if (composition.removed.size === 0) return;
    if (supervisor.state.is("closed"))
      return this.#tasks.track(Promise.resolve(turns.runAside(this.#carryOut(() => {}))));
    if (this.#nextClosing) return;
    let haveClosed = () => {};
    this.#nextClosing = new Promise((resolve) => (haveClosed = resolve));
    this.#tasks.track(turns.enqueue(() => this.#takeTurn(haveClosed)).finally(haveClosed));
  }

  async #takeTurn(haveClosed: () => void): Promise<Problem[]> {
    const { supervisor, turns } = this.#host;
    const { state } = supervisor;
    this.#nextClosing = null;
    // A stop closes the removed members with the rest.
    if (!state.is("running")) return [];
    state.moveTo("removing");
    const problems = await runSteps(this.#carryOut(haveClosed));
    problems.push(...(await turns.transition.pauses.resumeEach()));
    if (state.is("removing")) state.moveTo("running");
    return problems;
  }
}

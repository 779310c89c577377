import { restarts } from "../calls/breakdowns";
import type { Runner } from "../calls/runner";
import type { Supervisor } from "../calls/supervisor";
import { forward } from "../calls/walk";
import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { planOf } from "../composition/plan";
import type { Failure } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { Puts } from "./drafting";

interface BringUpHost {
  readonly supervisor: Supervisor;
  readonly runner: Runner;
  readonly compositions: Compositions;
  readonly puts: Puts;
}

/** One walk over the members, in the order of opening. */
type Pass = "open" | "ready";

const isAbort = (error: unknown) => (error as Partial<Error>).name === "AbortError";

/** Opens the members that are not open, and then tells each that the service is ready. A failure interrupts the rest. */
export class BringUp {
  readonly #host: BringUpHost;
  readonly #composition: Composition;
  readonly #own: ReadonlySet<Member>;
  /** A member that was put comes up by itself, unless it is among `own`, or one of those uses it. */
  readonly #takenOver: Set<Member>;
  readonly #problems: Problem[] = [];
  #lastPass: { pass: Pass; version: number } | null = null;

  /** `own` are the members that a reload or a restart has created or linked. In a start, all members count as new. */
  constructor(host: BringUpHost, composition: Composition, own: ReadonlySet<Member> = new Set()) {
    this.#host = host;
    this.#composition = composition;
    this.#own = own;
    this.#takenOver = new Set(own);
    for (const member of this.#takenOver)
      member.eachUse((used) => host.puts.isArriving(used) && this.#takenOver.add(used));
  }

  async run(): Promise<Problem[]> {
    const { supervisor, puts } = this.#host;
    const [composition, problems] = [this.#composition, this.#problems];
    if (supervisor.state.is("linking")) supervisor.state.moveTo("opening");

    // A component may put others as it opens or gets ready, and those need passes of their own.
    let isUp = false;
    while (!isUp) {
      problems.push(...(await puts.settlePutsOfTransition()), ...this.#refusingBreakdowns());
      if (problems.length > 0 || supervisor.interrupted) return problems;
      const pass = this.#nextPass();
      if (pass) await this.#walk(pass);
      else isUp = !puts.hasPutsOfTransition;
    }
    if (supervisor.state.is("opening")) supervisor.state.moveTo("running");
    else composition.additions.arrange(composition.places, () => planOf(composition).opening.members);
    return problems;
  }

  /** Null if nothing is left to do. No pass is repeated unless the composition has changed since it began. */
  #nextPass(): Pass | null {
    const { members } = planOf(this.#composition).opening;
    const hasChanged = this.#lastPass?.version !== this.#composition.version;
    if (hasChanged && members.some((member) => !member.isOpen && this.#isDue(member))) return "open";
    const mayLackReady = hasChanged || this.#lastPass?.pass === "open";
    return mayLackReady && members.some((member) => member.state !== "ready" && this.#isDue(member)) ? "ready" : null;
  }

  #walk(pass: Pass): Promise<void> {
    const { supervisor, runner } = this.#host;
    const step = (member: Member) => {
      if (supervisor.interrupted || !this.#isDue(member)) return null;
      if (this.#takenOver.has(member) && member.isBusy) return supervisor.idle(member);
      return pass === "open" ? runner.open(member) : runner.ready(member);
    };
    const onFailure = (failure: Failure) => this.#onFailure(failure);
    this.#lastPass = { pass, version: this.#composition.version };
    return forward(planOf(this.#composition).opening, supervisor.options.parallel, { step, onFailure });
  }

  #isDue(member: Member): boolean {
    const { puts } = this.#host;
    if (member.isPlanned || (puts.isArriving(member) && !this.#takenOver.has(member))) return false;
    if (!this.#composition.isRemoved(member)) return true;
    // A removed member still opens for its dependents, which start again without it once its removal has its turn.
    return member.timesFound > 0 && !member.isUnlinked && !puts.hasFailed(member);
  }

  #onFailure(failure: Failure): void {
    const { supervisor } = this.#host;
    const found = supervisor.problemOf(failure);
    const isWorthAWarning = failure.overdue || !(supervisor.stopping || isAbort(failure.error));
    if (!failure.interrupted) this.#problems.push(found);
    else if (isWorthAWarning) supervisor.report({ ...found, severity: "warning" });
    supervisor.interrupt();
  }

  /**
   * A new member that has called `context.fail` refuses the transition that brings it. One that asks for restarts does so
   * only while the member that it replaces is still in use.
   */
  #refusingBreakdowns(): Problem[] {
    const { supervisor, compositions } = this.#host;
    const isInForce = this.#composition === compositions.inForce;
    const isNew = (member: Member) => supervisor.state.is("opening") || this.#own.has(member);
    const refuses = (member: Member) => isNew(member) && !(isInForce && restarts(member));
    return supervisor.announceBreakdowns(supervisor.breakdowns.take(refuses));
  }
}

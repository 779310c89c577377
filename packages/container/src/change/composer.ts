import type { Blueprint } from "../build/blueprint";
import { runSteps, type Steps } from "../calls/steps";
import { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { planOf } from "../composition/plan";
import type { Withdrawals } from "../composition/withdrawals";
import type { ComponentConfig } from "../config/component-config";
import type { Problem } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { type Difference, differenceOf } from "./difference";
import type { DraftHost, Drafting } from "./drafting";
import { EntryMembers } from "./entry-members";
import { type Match, matchEntries } from "./matching";
import { Reuse } from "./reuse";
import { Round } from "./round";

/** Only components that put something different each time they are linked can need nearly this many. */
const MAX_ROUNDS = 1000;

/** Drafts a blueprint's composition beside the one in force, which it does not disturb, in as many rounds as it takes. */
export class Composer implements Drafting {
  readonly blueprint: Blueprint;
  readonly running: Composition;
  readonly reuse: Reuse;
  readonly entryMembers: EntryMembers;
  readonly own = new Set<Member>();
  /** The draft that the last round made. */
  draft = new Composition();
  warmed: Composition | null = null;

  readonly #host: DraftHost;
  readonly #matches: ReadonlyMap<ComponentConfig, Match>;
  #rounds = 0;
  /** What the last round came to. */
  #outcome = { runningVersion: -1, hasProblems: false, holdsStale: false, failed: null as Member | null };

  /** An undo gives the composer that it undoes: what that made goes, and the objects that it replaced come back. */
  constructor(host: DraftHost, blueprint: Blueprint, undone: Composer | null) {
    const { inForce } = host.compositions;
    const running = inForce.isLinked ? inForce : new Composition();
    const restoring = undone?.running ?? null;
    const reuse = new Reuse(running);
    this.#host = host;
    this.blueprint = blueprint;
    this.running = running;
    this.reuse = reuse;
    this.#matches = matchEntries(running.entries.keys(), blueprint.assembly.entries);
    this.entryMembers = new EntryMembers(running, restoring, this.#matches, reuse);

    for (const source of [restoring, running]) reuse.offer(source?.members ?? []);
    for (const member of this.entryMembers.leftBehind) reuse.markStale(member);
    // The rest is for an undo: a provider that has closed cannot come back, and nothing that the failed reload made stays.
    reuse.replaceDependentsOfClosed(restoring?.providers ?? []);
    for (const member of undone?.own ?? []) reuse.markStale(member);
  }

  /** For a start. With nothing running there is nothing to draft beside, so one round fills the composition in force. */
  *composeInPlace(): Steps<Problem[]> {
    const { compositions, supervisor } = this.#host;
    const problems = yield* new Round(this.#host, this, compositions.inForce).run();
    if (problems.length === 0 && !supervisor.interrupted) compositions.putInForce(compositions.inForce);
    return problems;
  }

  get hasRoundsLeft(): boolean {
    return this.#rounds < MAX_ROUNDS;
  }

  /** Makes a new draft, in which the members of the earlier ones serve again unless they are stale. */
  async draftAgain(withdrawals: Withdrawals): Promise<Problem[]> {
    const { running, reuse, own } = this;
    const runningVersion = running.version;
    const draft = (this.draft = new Composition(reuse, withdrawals));
    const round = new Round(this.#host, this, draft);
    this.#rounds++;
    this.#host.compositions.beginDraft(draft, own);
    reuse.beginRound();
    const problems = await this.#run(round);
    this.#outcome = { runningVersion, hasProblems: problems.length > 0, holdsStale: false, failed: round.failed };
    this.#takeStock();
    return problems;
  }

  /** Lets the draft's members open while it is not in force. What they put into it from now on is started, as in a running service. */
  beginWarming(): void {
    this.draft.additions.arrange(this.draft.places, () => planOf(this.draft).opening.members);
    this.draft.isLinked = true;
    this.warmed = this.draft;
  }

  /** The members may have put others as they opened. */
  endWarming(): void {
    this.#takeStock();
  }

  /** Makes the draft outdated if any of its own members has opened, so that others are created in their place. */
  giveUpOpened(): void {
    for (const member of this.own) if (member.isOpen) this.reuse.markStale(member);
  }

  /** Whether the draft, or what is wrong with it, rests on a member that proved stale or on a service that has changed. */
  get isDraftOutdated(): boolean {
    return this.reuse.hasNewlyStale || (!this.#outcome.hasProblems && this.#hasRunningChanged);
  }

  /** A stale instance from code cannot be created anew. Once it has closed, it is linked in one more draft. */
  get isDraftFinal(): boolean {
    return !this.isDraftOutdated && !this.#outcome.holdsStale;
  }

  /** What must happen to the running members before the draft can be in force. */
  get difference(): Difference {
    return differenceOf(this.running, this.draft, this.reuse.stale, this.#matches);
  }

  /** After an outdated round, finds the members of its own that cannot serve in the next. */
  findOwnStale(): Member[] {
    const { reuse, own } = this;
    const { failed } = this.#outcome;
    for (const member of [...reuse.newlyStale]) for (const user of reuse.usersOf(member)) reuse.markStale(user);
    // It may have failed over a stale member, so it gets another try.
    if (failed && own.has(failed)) reuse.markStale(failed);
    return [...reuse.stale].filter((member) => own.has(member));
  }

  #takeStock(): void {
    const { draft, running, reuse, own } = this;
    for (const member of draft.members) if (!running.has(member)) own.add(member);
    reuse.offer(own);
    this.#outcome.holdsStale = [...reuse.stale].some((member) => draft.has(member));
  }

  get #hasRunningChanged(): boolean {
    return this.running.version !== this.#outcome.runningVersion;
  }

  /** A factory's `canCreate` may throw, which refuses the draft as any problem does. */
  async #run(round: Round): Promise<Problem[]> {
    try {
      return await runSteps(round.run());
    } catch (error) {
      return asProblems(error, this.#host.supervisor.redact);
    }
  }
}

import { EntryBuilder } from "../build/entry-builder";
import { Filling } from "../build/filling";
import { Provisioner } from "../build/provisioner";
import { linkEach, linkingProblems } from "../calls/linking";
import { type Steps, wait } from "../calls/steps";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { byLine, type Problem } from "../problems/problem";
import { DraftLinker } from "./draft-linker";
import { type DraftHost, type Drafting, isKept } from "./drafting";
import type { RoundParts } from "./entry-members";
import { Replay } from "./replay";

/** A round that ends early has no problems to give. The composer sees from `Reuse` that its draft is outdated. */
const OUTDATED: readonly Problem[] = [];

/**
 * One try at a draft. It takes the steps of a fresh start: fill the store, create the providers, link, review. Where a
 * running member may stay, it replays that member's notes instead of creating and linking one. If a replay shows that
 * a member is stale, the round ends early, since the draft is then built on something that must go.
 */
export class Round implements RoundParts {
  readonly draft: Composition;
  readonly builder: EntryBuilder;
  /** The member that failed to link. */
  failed: Member | null = null;

  readonly #host: DraftHost;
  readonly #drafting: Drafting;
  readonly #replay: Replay;

  constructor(host: DraftHost, drafting: Drafting, draft: Composition) {
    this.draft = draft;
    this.builder = new EntryBuilder(host, draft);
    this.#host = host;
    this.#drafting = drafting;
    this.#replay = new Replay(drafting.running, draft, drafting.reuse);
  }

  *run(): Steps<Problem[]> {
    const { draft, builder } = this;
    const { blueprint, reuse } = this.#drafting;
    const filling = new Filling(this.#host, draft, blueprint, builder, (entry) => this.#memberFor(entry));
    const problems = yield* this.#fillAndLink(filling);
    filling.waker.end();
    const isSound = problems.length === 0 && !reuse.hasNewlyStale && !this.#host.supervisor.interrupted;
    return isSound ? blueprint.review(draft) : problems;
  }

  *#fillAndLink(filling: Filling): Steps<Problem[]> {
    const { draft, builder } = this;
    const { supervisor, runner } = this.#host;
    const { reuse, running } = this.#drafting;

    this.#markRemovedStale();
    yield* filling.run();
    if (this.#hasFailed) return byLine(builder.problems);
    this.#markObviouslyStale();
    if (reuse.hasNewlyStale) return [...OUTDATED];

    const linker = new DraftLinker(this.#host, this.#drafting, draft, this.#replay);
    linker.carryOutsidePuts();
    const provisioner = new Provisioner(this.#host, draft, builder);
    yield* this.#findNeeds(provisioner);
    if (reuse.hasNewlyStale) return [...OUTDATED];
    if (draft.providers.size > 0) yield* provisioner.create(supervisor.options.parallel);
    if (this.#hasFailed) return byLine(builder.problems);

    const isStart = running.members.size === 0;
    const failure = yield* isStart ? linkEach(draft, supervisor, (member) => runner.link(member)) : linker.link();
    this.failed = (failure?.member ?? null) as Member | null;
    // A look-up may have woken an entry that is wrong, and its caller may have caught that.
    return builder.problems.length > 0 ? byLine(builder.problems) : linkingProblems(draft, supervisor, failure);
  }

  adopt(member: Member): Member {
    if (this.draft !== this.#host.compositions.inForce) this.#drafting.own.add(member);
    return member;
  }

  get #hasFailed(): boolean {
    return this.builder.problems.length > 0 || this.#host.supervisor.interrupted;
  }

  #memberFor(entry: ComponentConfig): Steps<Member | null> {
    return this.#host.supervisor.interrupted ? wait(null) : this.#drafting.entryMembers.memberFor(entry, this);
  }

  /** A reload brings back what was removed, as a new member. A restart leaves it to the removal that is waiting. */
  #markRemovedStale(): void {
    const { running, reuse } = this.#drafting;
    for (const member of running.removed)
      if (isKept(member, this.#drafting) && !this.draft.withdrawals.isPending(member)) reuse.markStale(member);
  }

  /** This finds most stale members before anything is linked, which spares creating their new dependents twice. */
  #markObviouslyStale(): void {
    const { running, reuse } = this.#drafting;
    // One that is asleep may yet be woken, with all that it has found.
    const members = this.draft.waking ? [...running.members].filter((one) => this.draft.has(one)) : running.members;
    for (const member of members)
      if (isKept(member, this.#drafting) && this.#replay.differsAlready(member)) reuse.markStale(member);
  }

  /** For a new provider it finds the needs, and for a running one it checks that they are the same. */
  *#findNeeds(provisioner: Provisioner): Steps {
    const { providers, additions } = this.draft;
    for (const member of providers) {
      if (member.isPlanned) yield* provisioner.resolve(member);
      else if (!additions.isLate(member) && !this.#replay.repeats(member, "create"))
        this.#drafting.reuse.markStale(member);
    }
  }
}

import type { Blueprint } from "../build/blueprint";
import { runSteps } from "../calls/steps";
import type { Teardown } from "../calls/teardown";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { Withdrawals } from "../composition/withdrawals";
import type { ComponentConfig } from "../config/component-config";
import { type Problem, problem } from "../problems/problem";
import { BringUp } from "./bring-up";
import { Composer } from "./composer";
import type { Update } from "./difference";
import type { DraftHost } from "./drafting";
import { Pauses } from "./pauses";

export interface TransitionHost extends DraftHost {
  readonly teardown: Teardown;
}

const lacksComponent = ({ code, message }: Problem) =>
  code === "REF_ERROR" || code === "MISSING_ENTRY" || (code === "CANNOT_CREATE" && message.startsWith("no factory"));

/** Moves a service from one composition to another, and back if that fails. Every start, reload and restart is one. */
export class Transition {
  /** The running members that it has closed, and those that it has given new settings. */
  readonly closed = new Set<Member>();
  readonly updates: Update[] = [];
  /** The members that it is closing, or is about to. Nothing new may open on them. */
  readonly toClose = new Set<Member>();
  readonly pauses: Pauses;

  readonly #host: TransitionHost;
  /** The composer of the last {@link apply}. An undo needs it, to know what to bring back. */
  #composer: Composer | null = null;
  /** In a restart, the members that broke, and all that its failed attempts have closed or made. */
  readonly #givenUp = new Set<Member>();

  constructor(host: TransitionHost) {
    this.#host = host;
    this.pauses = new Pauses(host.supervisor);
  }

  /** Puts a blueprint in force and starts what is new in it. With problems, or if interrupted, it has stopped on the way. */
  async apply(blueprint: Blueprint, withdrawals = new Withdrawals()): Promise<Problem[]> {
    const { compositions } = this.#host;
    const composer = (this.#composer = new Composer(this.#host, blueprint, this.#composer));
    const isStart = !compositions.inForce.isLinked;
    const problems = await (isStart ? runSteps(composer.composeInPlace()) : this.#switchTo(composer, withdrawals));
    if (problems.length === 0)
      problems.push(...(await new BringUp(this.#host, compositions.inForce, composer.own).run()));
    return this.#mayGoOn(problems) ? this.pauses.resume() : problems;
  }

  /** Goes back to where a failed {@link apply} began. With problems, neither composition runs. */
  async undo(blueprint: Blueprint, previous: Composition): Promise<Problem[]> {
    const { supervisor, compositions } = this.#host;
    const hasSwitched = compositions.inForce !== previous;
    const problems: Problem[] = [];
    supervisor.endInterruption();
    // After a switch the members count as having the new entries, so the `apply` below gives them their old settings.
    for (const { member, before } of hasSwitched ? [] : this.updates.toReversed())
      problems.push(...(await this.#reconfigure(member, before)));
    const isIntact = !hasSwitched && this.closed.size === 0;
    return [...problems, ...(await (isIntact ? this.pauses.resume() : this.apply(blueprint)))];
  }

  /** Replaces members that have broken, and their dependents. After a failure it may be called again, and begins afresh. */
  async restart(blueprint: Blueprint, broken: readonly Member[]): Promise<Problem[]> {
    const { supervisor, compositions } = this.#host;
    for (const member of [...broken, ...this.closed, ...(this.#composer?.own ?? [])]) this.#givenUp.add(member);
    this.#composer = null;
    supervisor.endInterruption();
    const { withdrawals } = compositions.inForce;
    const problems = await this.apply(blueprint, withdrawals);
    const lacking = problems.find(lacksComponent);
    if (!lacking || supervisor.stopping || !withdrawals.revoke()) return problems;
    // Otherwise the service would have to stop.
    supervisor.report({ ...lacking, severity: "warning", hint: "The restart brings back what had been removed." });
    return this.restart(blueprint, broken);
  }

  /** Whether the member is one that it takes away, or one that it brings in their place. */
  replaces(member: Member): boolean {
    return this.#changing.has(member);
  }

  /** Whether what it replaces uses the member, directly or through others. */
  buildsOn(member: Member): boolean {
    const reached = this.#changing;
    for (const one of reached) one.eachUse((used) => reached.add(used));
    return reached.has(member);
  }

  get #changing(): Set<Member> {
    const { own = [], reuse } = this.#composer ?? {};
    return new Set([...this.#givenUp, ...this.closed, ...own, ...(reuse?.stale ?? [])]);
  }

  /** Drafts the next composition, closes what is not in it, and swaps the two. */
  async #switchTo(composer: Composer, withdrawals: Withdrawals): Promise<Problem[]> {
    const { compositions } = this.#host;
    for (const member of this.#givenUp) if (composer.running.has(member)) composer.reuse.markBroken(member);

    let problems: Problem[];
    do problems = await this.#takeRound(composer, withdrawals);
    while (this.#mayGoOn(problems) && !composer.isDraftFinal);

    const { draft, own } = composer;
    if (this.#mayGoOn(problems)) compositions.putInForce(draft);
    this.toClose.clear();
    const leftOver = [...own].filter((member) => compositions.inForce !== draft || !draft.has(member));
    await this.#takeDown(leftOver, composer);
    compositions.endDraft();
    return problems;
  }

  /** Makes a draft. If that is outdated, what was made in vain goes. If it is sound, the running members make way for it. */
  async #takeRound(composer: Composer, withdrawals: Withdrawals): Promise<Problem[]> {
    if (!composer.hasRoundsLeft)
      return [problem({ code: "LINK_FAILED", message: "what the components put keeps changing what they find" })];
    const problems = await composer.draftAgain(withdrawals);
    if (this.#host.supervisor.interrupted) return problems;
    if (!composer.isDraftOutdated) return problems.length > 0 ? problems : this.#makeWayFor(composer);
    await this.#takeDown(composer.findOwnStale(), composer);
    return [];
  }

  /** Reconfiguring and pausing come first, since they can still refuse the transition with nothing closed. */
  async #makeWayFor(composer: Composer): Promise<Problem[]> {
    const { updates, pausing, toClose } = composer.difference;
    for (const member of toClose) this.toClose.add(member);
    for (const update of updates.filter(({ member, after }) => member.entry !== after)) {
      this.updates.push(update);
      const refused = await this.#reconfigure(update.member, update.after);
      if (refused.length > 0) return refused;
    }
    const problems = await this.pauses.pause(pausing);
    if (!this.#mayGoOn(problems)) return problems;
    for (const member of toClose) this.closed.add(member);
    await this.#takeDown([...toClose], composer);
    return [];
  }

  /** A member that fails to close is gone all the same, so its failure refuses nothing. */
  async #takeDown(members: readonly Member[], { reuse }: Composer): Promise<void> {
    const { supervisor, teardown } = this.#host;
    for (const failed of await runSteps(teardown.closeAndUnlink(members))) supervisor.report(failed);
    for (const member of members) reuse.stale.delete(member);
  }

  async #reconfigure(member: Member, entry: ComponentConfig): Promise<Problem[]> {
    const { supervisor } = this.#host;
    member.entry = entry;
    const failure = await supervisor.attempt(member, "reconfigure", entry.given);
    return failure ? [supervisor.problemOf(failure)] : [];
  }

  #mayGoOn(problems: readonly Problem[]): boolean {
    return problems.length === 0 && !this.#host.supervisor.interrupted;
  }
}

import type { Blueprint } from "../build/blueprint";
import { runSteps } from "../calls/steps";
import type { Teardown } from "../calls/teardown";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { Withdrawals } from "../composition/withdrawals";
import { type Problem, problem } from "../problems/problem";
import { BringUp } from "./bring-up";
import { Composer } from "./composer";
import { type Difference, obstacleToRolling } from "./difference";
import type { DraftHost } from "./drafting";
import { Pauses } from "./pauses";
import { Rollout, type Waiters } from "./rollout";
import { Updates } from "./updates";

export interface TransitionHost extends DraftHost {
  readonly teardown: Teardown;
  readonly waiters: Waiters;
}

const lacksComponent = ({ code, message }: Problem) =>
  code === "REF_ERROR" || code === "MISSING_ENTRY" || (code === "CANNOT_CREATE" && message.startsWith("no factory"));

/**
 * Moves a service from one composition to another, and back if that fails. Every start, reload and restart is one. It has
 * two orders. Closing first: the old members close, the draft is put in force, and the new members open. Rolling: the
 * new members open, the draft is put in force, and the old members close.
 */
export class Transition {
  /** The running members that it has closed. */
  readonly closed = new Set<Member>();
  /** The members that it is closing, or is about to. Nothing new may open on them. */
  readonly toClose = new Set<Member>();
  readonly updates: Updates;
  readonly pauses: Pauses;

  readonly #host: TransitionHost;
  /** The composer of the last {@link apply}. An undo needs it, to know what to bring back. */
  #composer: Composer | null = null;
  /** In a restart, the members that broke, and all that its failed attempts have closed or made. */
  readonly #givenUp = new Set<Member>();
  #closesFirst: boolean;
  #rollout: Rollout | null = null;
  #hasRolled = false;

  constructor(host: TransitionHost) {
    this.#host = host;
    this.#closesFirst = !host.supervisor.options.rolling;
    this.updates = new Updates(host.supervisor);
    this.pauses = new Pauses(host.supervisor);
  }

  /** Once it is true it stays so, since an undo or another attempt finds the service disturbed already. */
  get closesFirst(): boolean {
    return this.#closesFirst;
  }

  /** Null unless new members are running beside old ones. */
  get rollout(): Rollout | null {
    return this.#rollout;
  }

  /** Whether it has switched to new members that were ready, after which nothing can refuse or cancel it. */
  get hasRolled(): boolean {
    return this.#hasRolled;
  }

  /** Puts a blueprint in force and starts what is new in it. With problems, or if interrupted, it has stopped on the way. */
  async apply(blueprint: Blueprint, withdrawals = new Withdrawals()): Promise<Problem[]> {
    const { compositions } = this.#host;
    const composer = (this.#composer = new Composer(this.#host, blueprint, this.#composer));
    const isStart = !compositions.inForce.isLinked;
    const problems = await (isStart ? runSteps(composer.composeInPlace()) : this.#switchTo(composer, withdrawals));
    if (problems.length === 0 && !this.#hasRolled)
      problems.push(...(await new BringUp(this.#host, compositions.inForce, composer.own).run()));
    return this.#mayGoOn(problems) ? this.pauses.resume() : problems;
  }

  /** Goes back to where a failed {@link apply} began. With problems, neither composition runs. */
  async undo(blueprint: Blueprint, previous: Composition): Promise<Problem[]> {
    const problems = await this.revertSettings(previous);
    const isIntact = this.#host.compositions.inForce === previous && this.closed.size === 0;
    return [...problems, ...(await (isIntact ? this.pauses.resume() : this.apply(blueprint)))];
  }

  /** The first step back from a failed {@link apply}, which began with `previous` in force. */
  revertSettings(previous: Composition): Promise<Problem[]> {
    const { supervisor, compositions } = this.#host;
    supervisor.endInterruption();
    if (compositions.inForce !== previous) this.updates.forget();
    return this.updates.revert();
  }

  /** Replaces members that have broken, and their dependents. After a failure it may be called again, and begins afresh. */
  async restart(
    blueprint: Blueprint,
    broken: readonly Member[],
    withdrawals = this.#host.compositions.inForce.withdrawals,
  ): Promise<Problem[]> {
    const { supervisor } = this.#host;
    for (const member of [...broken, ...this.closed, ...(this.#composer?.own ?? [])]) this.#givenUp.add(member);
    this.#composer = null;
    supervisor.endInterruption();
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

  /** Drafts the next composition, swaps the two, and closes what is not in the one that is then in force. */
  async #switchTo(composer: Composer, withdrawals: Withdrawals): Promise<Problem[]> {
    const { compositions } = this.#host;
    for (const member of this.#givenUp) if (composer.running.has(member)) composer.reuse.markBroken(member);

    let problems: Problem[];
    do problems = await this.#takeRound(composer, withdrawals);
    while (this.#mayGoOn(problems) && !composer.isDraftFinal);

    const { draft, own } = composer;
    if (this.#mayGoOn(problems)) compositions.putInForce(draft);
    this.toClose.clear();
    if (compositions.inForce !== draft) await this.#discard(own, composer);
    else if (this.#rollout) await this.#retire(this.#rollout, composer);
    else await this.#discard(new Set([...own].filter((member) => !draft.has(member))), composer);
    this.#endRollout();
    compositions.endAside();
    return problems;
  }

  /** Makes a draft. If that is outdated, what was made in vain goes. If it is sound, all is done that precedes the swap. */
  async #takeRound(composer: Composer, withdrawals: Withdrawals): Promise<Problem[]> {
    if (!composer.hasRoundsLeft)
      return [problem({ code: "LINK_FAILED", message: "what the components put keeps changing what they find" })];
    const problems = await composer.draftAgain(withdrawals);
    if (this.#host.supervisor.interrupted) return problems;
    if (!composer.isDraftOutdated) {
      if (problems.length > 0) return problems;
      const { difference } = composer;
      if (this.#choosesRolling(difference, composer)) return this.#warm(difference, composer);
      if (!composer.isDraftOutdated) return this.#makeWay(difference, composer);
    }
    await this.#discard(new Set(composer.findOwnStale()), composer);
    return [];
  }

  /** An obstacle may come up after new members have opened, as by a `put`. Those are then given up. */
  #choosesRolling(difference: Difference, composer: Composer): boolean {
    if (this.#closesFirst) return false;
    const obstacle = obstacleToRolling(difference, composer.draft);
    if (obstacle === null) return true;
    const { service, context } = this.#host.supervisor;
    const cause = `"${obstacle.member.name}" ${obstacle.reason}`;
    service.log?.(context, `Not rolling, since ${cause}: the old components close before the new ones open`);
    this.#closesFirst = true;
    composer.giveUpOpened();
    return false;
  }

  /** Reconfiguring comes last, so that a new member that fails leaves every running one untouched. */
  async #warm({ toClose, updates }: Difference, composer: Composer): Promise<Problem[]> {
    const { supervisor, waiters } = this.#host;
    const bringUp = () => new BringUp(this.#host, composer.draft, composer.own).run();
    const rollout = (this.#rollout ??= new Rollout(supervisor, waiters, composer.running));
    rollout.follow(composer.draft, toClose);
    composer.beginWarming();
    let problems = await bringUp();
    if (this.#mayGoOn(problems)) problems = await rollout.prepare();
    // Again, for a new member that has broken, or has put another, meanwhile.
    if (this.#mayGoOn(problems)) problems = await bringUp();
    composer.endWarming();
    return this.#mayGoOn(problems) ? this.updates.make(updates) : problems;
  }

  /** Reconfiguring and pausing come first, since they can still refuse the transition with nothing closed. */
  async #makeWay({ updates, pausing, toClose }: Difference, composer: Composer): Promise<Problem[]> {
    this.#endRollout();
    for (const member of toClose) this.toClose.add(member);
    const refused = await this.updates.make(updates);
    if (refused.length > 0) return refused;
    const problems = await this.pauses.pause(pausing);
    if (!this.#mayGoOn(problems)) return problems;
    for (const member of toClose) this.closed.add(member);
    await this.#takeDown([...toClose], composer.running, composer);
    return [];
  }

  /** Closes members that it has made in vain. */
  async #discard(members: ReadonlySet<Member>, composer: Composer): Promise<void> {
    if (this.#rollout === null) return this.#takeDown([...members], composer.draft, composer);
    await this.#rollout.cancel();
    await this.#takeDownAside(members, composer.draft, composer);
  }

  async #retire(rollout: Rollout, composer: Composer): Promise<void> {
    const { running, draft, own } = composer;
    const retiring = new Set([...running.members, ...own].filter((member) => !draft.has(member)));
    for (const member of retiring) if (running.has(member)) this.closed.add(member);
    this.#hasRolled = true;
    this.#host.compositions.keepForRetiring(running, retiring);
    await rollout.switchOver();
    await this.#takeDownAside(retiring, running, composer);
  }

  /** For members that run beside the composition in force. What they put as they close joins the set, and goes too. */
  async #takeDownAside(members: ReadonlySet<Member>, composition: Composition, composer: Composer): Promise<void> {
    const remaining = () => [...members].filter((member) => !this.toClose.has(member));
    for (let batch = remaining(); batch.length > 0; batch = remaining()) {
      for (const member of batch) this.toClose.add(member);
      await this.#takeDown(batch, composition, composer);
    }
    this.toClose.clear();
  }

  /** A member that fails to close is gone all the same, so its failure refuses nothing. */
  async #takeDown(members: readonly Member[], composition: Composition, { reuse }: Composer): Promise<void> {
    const { supervisor, teardown } = this.#host;
    for (const failed of await runSteps(teardown.closeAndUnlink(members, composition))) supervisor.report(failed);
    for (const member of members) reuse.stale.delete(member);
  }

  #endRollout(): void {
    this.#rollout?.end();
    this.#rollout = null;
  }

  #mayGoOn(problems: readonly Problem[]): boolean {
    return problems.length === 0 && !this.#host.supervisor.interrupted;
  }
}

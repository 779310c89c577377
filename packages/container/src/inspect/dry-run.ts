import { describeLocator, References } from "@mortise/components";
import { Assembly, type Blueprint } from "../assembly/assembly";
import { type Flaws, flawsOf } from "../config/container-config";
import { link, missingPredecessors, unlinkAll } from "../lifecycle/linking";
import { Member } from "../lifecycle/member";
import type { LifecycleOptions } from "../lifecycle/options";
import { runSteps } from "../lifecycle/steps";
import { Supervisor } from "../lifecycle/supervisor";
import { linkProblem, missingLocator } from "../problems/failures";
import type { Problem } from "../problems/problem";
import type { ContainerReferences } from "../refer/container-references";
import { createStandIn } from "./stand-in";

/** Creates, configures and links a blueprint, opens nothing, and finds every problem on the way. */
export class DryRun {
  readonly #assembly: Assembly;
  readonly #flaws: Flaws;
  readonly #standIns = new Set<Member>();
  /** Instances that a running service uses, which must not be linked again. */
  readonly #inUse: (component: unknown) => boolean;

  constructor(blueprint: Blueprint, options: LifecycleOptions, inUse: (component: unknown) => boolean) {
    this.#assembly = new Assembly(blueprint, new Supervisor(options));
    this.#flaws = flawsOf(blueprint.config);
    this.#inUse = inUse;
  }

  /** `look` sees the linked references and the problems, before everything is unlinked. */
  async run<T>(owner: object | null, look: (references: ContainerReferences, problems: Problem[]) => T): Promise<T> {
    const { references, builder } = this.#assembly;
    const { roster } = references;
    if (this.#flaws.isTotal) return look(references, this.#flaws.problems);
    await runSteps(this.#assembly.fill());
    for (const descriptor of builder.absent) this.#putStandIn(descriptor);
    const owners = owner ? [new Member(owner, "the container", "builtin")] : [];
    for (const member of owners) await this.#link(member);
    for (const member of roster.members.values()) if (!this.#inUse(member.component)) await this.#link(member);
    builder.problems.push(...missingPredecessors(roster.members.values(), references));
    try {
      return look(references, builder.problems);
    } finally {
      await runSteps(unlinkAll([...owners, ...roster.members.values()], roster));
    }
  }

  /** After a missing reference it links again with a stand-in, to find the next. */
  async #link(member: Member): Promise<void> {
    const { references, builder } = this.#assembly;
    const isUnconfigured = builder.unconfigured.has(member);
    // Without its settings it would look for its default dependencies, not those that the entry names.
    if (isUnconfigured && member.entry?.config.getSectionNames().includes("dependencies")) return;

    const missed = new Set<string>();
    for (let failure; (failure = await link(member, references.roster, references));) {
      const wanted = missingLocator(failure);
      const isConsequence =
        wanted === undefined && (isUnconfigured || member.uses.some((used) => this.#isUnsound(used)));
      if (isConsequence || missed.has(describeLocator(wanted))) return;
      builder.problems.push(linkProblem(failure, this.#realReferences(), references.roster.supervisor.redact));
      if (wanted === undefined) return;
      missed.add(describeLocator(wanted));
      this.#putStandIn(wanted);
    }
  }

  #isUnsound(member: Member): boolean {
    return this.#standIns.has(member) || this.#assembly.builder.unconfigured.has(member);
  }

  #putStandIn(locator: unknown): void {
    this.#standIns.add(this.#assembly.builder.put(new Member(createStandIn(), locator, "builtin")));
  }

  /** A stand-in must not be suggested as a near match. */
  #realReferences(): References {
    const members = [...this.#assembly.references.roster.members.values()].filter(
      (member) => !this.#standIns.has(member),
    );
    return new References(members.flatMap(({ locator, component }) => [locator, component]));
  }
}

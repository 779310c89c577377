import { describeLocator } from "@mortise/components";
import type { Blueprint } from "../build/blueprint";
import { EntryBuilder } from "../build/entry-builder";
import { Filling } from "../build/filling";
import { Provisioner } from "../build/provisioner";
import { missingPredecessors, withReasonLeftOut } from "../calls/linking";
import type { LifecycleOptions } from "../calls/options";
import { runSteps } from "../calls/steps";
import type { Composition } from "../composition/composition";
import { Member } from "../composition/member";
import { linkProblem, MAX_ADVICE, missingLocator } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { ContainerReferences } from "../refer/container-references";
import { serviceOf } from "../refer/services";
import type { Service } from "../service/service";
import { createStandIn, isStandIn } from "./stand-in";

/** Creates, configures and links a blueprint, opens and closes nothing, and finds every problem on the way. */
export class DryRun {
  readonly #service: Service;
  readonly #builder: EntryBuilder;
  readonly #blueprint: Blueprint;
  /** The instances that this uses must not be linked again. */
  readonly #running: Composition | null;

  constructor(blueprint: Blueprint, options: LifecycleOptions, running: Composition | null) {
    this.#service = serviceOf(new ContainerReferences(null, { options, standIn: createStandIn }));
    this.#service.supervisor.secrets.keep(blueprint.assembly.allEntries);
    this.#builder = new EntryBuilder(this.#service, this.#service.composition);
    this.#blueprint = blueprint;
    this.#running = running;
  }

  /** `look` sees the linked composition and the problems, before everything is unlinked. */
  async run<T>(look: (composition: Composition, problems: Problem[]) => T): Promise<T> {
    const { composition, teardown } = this.#service;
    const [builder, { reading }] = [this.#builder, this.#blueprint.assembly];
    if (reading.isTotal) return look(composition, reading.problems);
    const filling = new Filling(this.#service, composition, this.#blueprint, builder, (entry) =>
      builder.build(entry, "entry"),
    );
    await runSteps(filling.run());
    const provisioner = new Provisioner(this.#service, composition, builder);
    for (const member of composition.providers) await runSteps(provisioner.resolve(member));
    await runSteps(provisioner.create(false));
    for (const descriptor of builder.absent) this.#putStandIn(descriptor);
    for (const member of composition.members)
      if (member.provider || !this.#running?.hasObject(member.component)) await this.#link(member);
    filling.waker.end();
    try {
      return look(composition, [...builder.problems, ...missingPredecessors(composition)]);
    } finally {
      await runSteps(teardown.unlink([...composition.members]));
    }
  }

  /** After a missing reference it links again with a stand-in, to find the next. */
  async #link(member: Member): Promise<void> {
    const { runner, supervisor } = this.#service;
    const { problems, unconfigured } = this.#builder;
    const isUnconfigured = unconfigured.has(member);
    // Without its settings it would look for its default dependencies, not those that the entry names.
    if (isUnconfigured && member.entry?.config.getSectionNames().includes("dependencies")) return;

    const missed = new Set<string>();
    for (let failure; (failure = await runner.link(member)?.outcome());) {
      const wanted = missingLocator(failure);
      const isUnsound = (used: Member) => isStandIn(used.component) || unconfigured.has(used);
      const isConsequence = wanted === undefined && (isUnconfigured || member.uses.some(isUnsound));
      if (isConsequence || missed.has(describeLocator(wanted))) return;
      const found = linkProblem(failure, problems.length < MAX_ADVICE ? this.#realLocators() : [], supervisor.redact);
      problems.push(withReasonLeftOut(found, failure, this.#service.composition));
      if (wanted === undefined) return;
      missed.add(describeLocator(wanted));
      this.#putStandIn(wanted);
    }
  }

  #putStandIn(locator: unknown): void {
    this.#service.composition.seat(locator, new Member(createStandIn(), locator, "builtin"));
  }

  /** A stand-in must not be suggested as a near match. */
  #realLocators(): unknown[] {
    const members = [...this.#service.composition.members];
    return members
      .filter((member) => member.provider !== null || !isStandIn(member.component))
      .map(({ locator }) => locator);
  }
}

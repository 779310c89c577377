import { EntryBuilder, locatorsFor } from "../build/entry-builder";
import { runSteps, type Steps, wait } from "../calls/steps";
import { type Member, stepOf } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { throwIfAny } from "../problems/problem";
import { ManagedReferences } from "./managed-references";
import { serviceOf } from "./services";

/** {@link ManagedReferences} that are filled from a container's config. */
export class ContainerReferences extends ManagedReferences {
  /**
   * Creates, configures and puts each entry. One error lists every entry that failed.
   * It gives a promise only if an ES module, a schema, a `configure` or a provider's `create` had to be awaited.
   */
  putFromConfig(config: readonly ComponentConfig[]): Promise<void> | void {
    return serviceOf(this).queue.runAside(this.#putEntries(config));
  }

  *#putEntries(config: readonly ComponentConfig[]): Steps {
    const service = serviceOf(this);
    const { supervisor, attribution, edits } = service;
    const { caller } = attribution;
    supervisor.secrets.keep(config);
    const builder = new EntryBuilder(service, attribution.composition, this._builder);
    const planned: Member[] = [];
    for (const entry of config) {
      const member = yield* builder.build(entry, "put");
      if (member === null) continue;
      if (member.provider) planned.push(member);
      attribution.actFor(caller, () => (member.provider ? this.#holdPlaceFor(member) : this.#putCreated(member)));
    }
    const provide = () => runSteps(edits.inPlace.provide(builder, () => wait(planned)));
    if (planned.length > 0) yield* wait(attribution.actFor(caller, provide));
    throwIfAny(builder.problems);
  }

  #holdPlaceFor(member: Member): void {
    const { composition, caller } = serviceOf(this).attribution;
    composition.noteAddition(member.locator, composition.seat(member.locator, member), caller, stepOf(caller));
    if (caller) composition.note(caller, "put", member.locator, false, member);
  }

  #putCreated(made: Member): void {
    const { attribution, edits } = serviceOf(this);
    const { composition } = attribution;
    const member = composition.add(made.locator, composition.memberOf(made.component) ?? made);
    for (const locator of locatorsFor(made.locator)) {
      composition.putThrough(locator, member, () => {
        if (composition.isLinked) return void this.put(locator as object, member.component);
        this._builder.put(locator as object, member.component);
        void edits.notePut(locator, member.component);
      });
    }
  }
}

import { EntryBuilder, locatorsFor } from "../build/entry-builder";
import { runSteps, type Steps, wait } from "../calls/steps";
import { type Member, stepOf } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { provideInPlace } from "../edits/provide-in-place";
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
    return serviceOf(this).runAside(this.#putEntries(config));
  }

  *#putEntries(config: readonly ComponentConfig[]): Steps {
    const service = serviceOf(this);
    const { supervisor, edits } = service;
    const { asker } = supervisor;
    supervisor.keepSecretsOf(config);
    const builder = new EntryBuilder(service, service.asked, this._builder);
    const put = (locator: unknown, component: unknown) => {
      if (service.asked.isLinked) return void this.put(locator as object, component);
      this._builder.put(locator as object, component);
      void edits.notePut(locator, component);
    };
    const planned: Member[] = [];
    for (const entry of config) {
      const member = yield* builder.build(entry, "put");
      if (member === null) continue;
      supervisor.actFor(asker, () => {
        if (member.provider) {
          service.asked.noteAddition(member.locator, service.asked.seat(member.locator, member), asker, stepOf(asker));
          if (asker) service.asked.note(asker, "put", member.locator, false, member);
          return void planned.push(member);
        }
        const known = service.asked.add(member.locator, service.asked.memberOf(member.component) ?? member);
        for (const locator of locatorsFor(member.locator))
          service.asked.putThrough(known, () => put(locator, member.component));
      });
    }
    if (planned.length > 0)
      yield* wait(supervisor.actFor(asker, () => runSteps(provideInPlace(service, builder, () => wait(planned)))));
    throwIfAny(builder.problems);
  }
}

import { EntryBuilder } from "../assembly/entry-builder";
import type { ComponentConfig } from "../config/component-config";
import { runSteps, type Steps } from "../lifecycle/steps";
import { throwIfAny } from "../problems/problem";
import { ManagedReferences } from "./managed-references";

/** {@link ManagedReferences} that are filled from a container's config. */
export class ContainerReferences extends ManagedReferences {
  /**
   * Creates, configures and puts each entry. One error lists every entry that failed.
   * It gives a promise only if an ES module, a schema or a `configure` had to be awaited.
   */
  putFromConfig(config: readonly ComponentConfig[]): Promise<void> | void {
    return runSteps(this.#putEntries(config));
  }

  *#putEntries(config: readonly ComponentConfig[]): Steps {
    this.roster.supervisor.keepSecretsOf(config);
    const builder = new EntryBuilder(this);
    for (const entry of config) {
      const member = yield* builder.build(entry);
      if (member) builder.put(member);
    }
    throwIfAny(builder.problems);
  }
}

import { type ContextInfo, Descriptor, type IFactory, References } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { flawsOf } from "../config/container-config";
import { Member, type Source } from "../lifecycle/member";
import type { Steps } from "../lifecycle/steps";
import type { Supervisor } from "../lifecycle/supervisor";
import { ContainerReferences } from "../refer/container-references";
import { EntryBuilder } from "./entry-builder";

export interface Instance {
  locator: unknown;
  component: unknown;
}

/** All that a service is made from. */
export interface Blueprint {
  factories: IFactory;
  info: ContextInfo;
  added: readonly Instance[];
  /** The last that matches wins. */
  overrides: readonly Instance[];
  config: readonly ComponentConfig[];
}

/** Makes an entry's member. A reload has a way of its own, which keeps what it can. */
export type MakeMember = (entry: ComponentConfig, builder: EntryBuilder) => Steps<Member | null>;

export const CONTEXT_INFO = new Descriptor<ContextInfo>("*", "context-info", "*", "*", "*");
const OWN_INFO = new Descriptor("pip-services", "context-info", "default", "default", "1.0");
const OWN_FACTORIES = new Descriptor("pip-services", "factory", "container", "default", "1.0");

const isInfo = ({ descriptor }: ComponentConfig) => /^(context|container)-info$/.test(descriptor?.getType() ?? "");

/** A blueprint's components, created, configured and put into new references, but not yet linked. */
export class Assembly {
  readonly references = new ContainerReferences();
  readonly builder: EntryBuilder;
  readonly members = new Map<ComponentConfig, Member>();
  readonly #blueprint: Blueprint;
  readonly #overrides: References;

  constructor(blueprint: Blueprint, supervisor: Supervisor) {
    this.references.roster.supervisor = supervisor;
    this.builder = new EntryBuilder(this.references);
    this.#blueprint = blueprint;
    this.#overrides = new References(blueprint.overrides.flatMap(({ locator, component }) => [locator, component]));
  }

  /** What goes wrong is in the builder's problems. */
  *fill(make: MakeMember = (entry, builder) => builder.build(entry)): Steps {
    const { factories, info, added, overrides, config } = this.#blueprint;
    const { roster } = this.references;
    const flaws = flawsOf(config);
    roster.supervisor.keepSecretsOf([...config, ...flaws.entries]);
    this.builder.problems.push(...flaws.problems);
    for (const entry of flaws.entries) this.builder.leaveOut(entry);

    if (!config.some(isInfo)) this.putInstance(OWN_INFO, info, "builtin");
    this.putInstance(OWN_FACTORIES, factories, "builtin");
    added.forEach(({ locator, component }) => this.putInstance(locator, this.#standInFor(locator) ?? component));
    for (const entry of config) {
      if (roster.supervisor.interrupted) return;
      const standIn = this.#standInFor(entry.descriptor) ?? this.#standInFor(entry.type);
      if (standIn !== undefined) this.putInstance(entry.descriptor ?? entry.type, standIn);
      const member = standIn === undefined ? yield* make(entry, this.builder) : null;
      if (member) this.members.set(entry, this.builder.put(member));
    }
    for (const { locator, component } of overrides) {
      if (!roster.members.has(component)) this.putInstance(locator, this.#standInFor(locator) ?? component);
    }
    this.#nameService();
  }

  putInstance(locator: unknown, component: unknown, source: Source = "code"): void {
    const kept = this.references.roster.heritage?.memberOf(component);
    this.builder.put(kept ?? new Member(component, locator, source), locator);
  }

  #standInFor(locator: unknown): unknown {
    if (this.#blueprint.overrides.length === 0) return undefined;
    return this.#overrides.getOneOptional<unknown>(locator) ?? undefined;
  }

  /** An entry that describes the service falls back on what the container was given. */
  #nameService(): void {
    const { info } = this.#blueprint;
    const described = this.references.getOneOptional(CONTEXT_INFO);
    if (described === null || described === info) return;
    if (described.name === "unknown") described.name = info.name;
    if (described.description === null) described.description = info.description;
  }
}

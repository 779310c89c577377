import type { ComponentDescription as Component, ServiceDescription } from "@mortise/components";

/** How a state is shown. Each has a sign and an outline of its own, besides its colour. */
export type Tone = "bad" | "busy" | "idle" | "good";

const WORST_FIRST: readonly Tone[] = ["bad", "busy", "idle", "good"];

export const SIGNS: Record<Tone, string> = { bad: "✕", busy: "↻", idle: "○", good: "✓" };

const TONES: Record<Component["state"], Tone> = {
  waiting: "idle",
  opening: "busy",
  retrying: "bad",
  open: "good",
  ready: "good",
  broken: "bad",
  restarting: "bad",
  closing: "busy",
  closed: "idle",
};

/** A state, with a failed health check counted as one. */
export interface Status {
  readonly word: string;
  readonly tone: Tone;
  readonly since: string;
}

export function statusOf({ state, since, health }: Component): Status {
  if (TONES[state] === "good" && health?.healthy === false)
    return { word: "unhealthy", tone: "bad", since: health.since };
  return { word: state, tone: TONES[state], since };
}

const rankOf = (component: Component) => WORST_FIRST.indexOf(statusOf(component).tone);

/** Those that are alike keep their order. */
export const worstFirst = (components: readonly Component[]) => components.toSorted((a, b) => rankOf(a) - rankOf(b));

const fieldsOf = (name: string) => /^([^:]*):([^:]*):([^:]*):([^:]*):[^: ]*(.*)$/s.exec(name)?.slice(1);

/** Its module, or for one of none, its descriptor's group. */
export const groupOf = ({ module, name }: Component) => module ?? fieldsOf(name)?.[0] ?? "others";

/** Its name within its group: without the version, and the fields that say nothing. */
export function shortNameOf({ name, module }: Component): string {
  const [, type, kind, own, suffix] = fieldsOf(name) ?? [];
  const isTelling = (field: string | undefined) =>
    field !== "default" && field !== "*" && !module?.endsWith(`:${field}`);
  return type === undefined ? name : [type, ...[kind, own].filter(isTelling)].join(":") + suffix;
}

/** Nearly all components use these, so their lines would hide the others. */
export const isObserver = ({ name }: Component) =>
  /^(logger|counters|tracer|context-info)$/.test(fieldsOf(name)?.[1] ?? "");

function addTo<Key>(lists: Map<Key, Component[]>, key: Key, component: Component): void {
  const list = lists.get(key);
  if (list) list.push(component);
  else lists.set(key, [component]);
}

/** A description, indexed. */
export class Outline {
  readonly byName = new Map<string, Component>();
  readonly groups = new Map<string, Component[]>();
  readonly #dependents = new Map<string, Component[]>();

  constructor(readonly service: ServiceDescription) {
    for (const component of service.components) {
      this.byName.set(component.name, component);
      addTo(this.groups, groupOf(component), component);
      for (const used of component.uses) addTo(this.#dependents, used, component);
    }
  }

  needsOf({ uses }: Component): Component[] {
    return uses.flatMap((name) => this.byName.get(name) ?? []);
  }

  dependentsOf({ name }: Component): Component[] {
    return this.#dependents.get(name) ?? [];
  }

  /** Its last decorator, which is what its dependents use, or else itself. */
  outermostOf(component: Component): Component {
    const own = `${component.name.replace(/ [(#].*/, "")} (decorator`;
    const wrapper = this.dependentsOf(component).find(({ name }) => name.startsWith(own));
    return wrapper ? this.outermostOf(wrapper) : component;
  }

  /** How many use it, directly or through others. */
  reachOf(component: Component): number {
    const reached = new Set([component]);
    for (const one of reached) for (const dependent of this.dependentsOf(one)) reached.add(dependent);
    return reached.size - 1;
  }
}

import { type Decoration, Descriptor, type Provider, References } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { rolesOf } from "../config/entry-lifecycle";
import type { UsedModule } from "./used-modules";

/** An entry, as far as it decides what else runs. */
export interface Candidate {
  readonly entry: ComponentConfig;
  /** Empty for an ordinary component, whose look-ups show only when it is linked. */
  readonly needs: Provider["needs"];
  /** Null for an entry that belongs to no module. */
  readonly module: UsedModule | null;
  /** False if it is overridden, removed, or of a kind that was not chosen. */
  readonly mayRun: boolean;
  readonly isRemoved: boolean;
  readonly isListed: boolean;
}

interface Edge {
  readonly descriptor: Descriptor;
  /** A need of every match, as of all the loggers, is no sign that a part exists for that one dependent. */
  readonly isSingle: boolean;
}

/** What is wrong with a redirection is reported when the entry is built. */
function redirectionsOf({ config }: ComponentConfig, name: string): Descriptor[] {
  const key = `dependencies.${name}`;
  const texts = config
    .getKeys()
    .flatMap((one) => (one === key || one.startsWith(`${key}.`) ? (config.get(one) ?? []) : []));
  return texts.filter((text) => text.split(":").length === 5).map((text) => Descriptor.fromString(text));
}

function edgesOf(needs: Provider["needs"], entry: ComponentConfig | null): Edge[] {
  return needs.flatMap(({ name, need }) => {
    const redirected = entry ? redirectionsOf(entry, name) : [];
    const descriptors = redirected.length > 0 ? redirected : need.descriptor ? [need.descriptor] : need.selection;
    return descriptors.map((descriptor) => ({
      descriptor,
      isSingle: need.kind !== "all" && need.kind !== "references",
    }));
  });
}

/** A part with a role of its own is there for that role. One that the config lists is not removed with its dependent. */
const isWantedWithout = ({ entry, module, isListed }: Candidate, dependent: Candidate) =>
  module === null || rolesOf(entry).length > 0 || (isListed && dependent.isRemoved);

/**
 * The candidates that run. All that a module provides does, except what is needed only by candidates that do not. A
 * module that is used only for another's sake runs only once one of its parts is needed. For each that is not yet,
 * `waitingByModule` has the parts that will then run.
 */
export function runningOf(candidates: readonly Candidate[], decorations: readonly Decoration[]) {
  const index = new References(candidates.flatMap((one) => (one.entry.descriptor ? [one.entry.descriptor, one] : [])));
  const edges = new Map(candidates.map((one) => [one, edgesOf(one.needs, one.entry)]));
  const edgesOfOthers: Edge[] = [];
  for (const { target, needs } of decorations) {
    const wrapped = index.getOptional<Candidate>(target);
    for (const list of wrapped.length > 0 ? wrapped.map((one) => edges.get(one)) : [edgesOfOthers])
      list?.push(...edgesOf(needs, null));
  }
  const reachedBy = (some: readonly Edge[] = []) =>
    some.flatMap(({ descriptor }) => index.getOptional<Candidate>(descriptor)).filter(({ mayRun }) => mayRun);

  // These run only if something that runs needs them too.
  const idleOrNeededByIdle = new Set(candidates.filter(({ mayRun }) => !mayRun));
  for (const one of idleOrNeededByIdle)
    for (const needed of reachedBy(edges.get(one)?.filter(({ isSingle }) => isSingle)))
      if (!isWantedWithout(needed, one)) idleOrNeededByIdle.add(needed);

  const rootsByModule = new Map<UsedModule | null, Candidate[]>();
  for (const one of candidates) {
    if (!rootsByModule.has(one.module)) rootsByModule.set(one.module, []);
    if (!idleOrNeededByIdle.has(one)) rootsByModule.get(one.module)?.push(one);
  }
  const isWanted = ({ module, mayRun }: Candidate) => mayRun && (module?.isDirect ?? true);
  const running = new Set([
    ...candidates.filter((one) => isWanted(one) && !idleOrNeededByIdle.has(one)),
    ...reachedBy(edgesOfOthers),
  ]);
  for (const one of running) {
    for (const other of [...(rootsByModule.get(one.module) ?? []), ...reachedBy(edges.get(one))]) running.add(other);
    rootsByModule.delete(one.module);
  }
  return { running, waitingByModule: rootsByModule };
}

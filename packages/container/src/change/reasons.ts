import { Secrets } from "@mortise/commons";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";

/** Why a reload or a restart replaced or reconfigured a component. It names keys, and never their values. */
export interface Reason {
  component: string;
  /** Ends the sentence "It was replaced, since …". */
  reason: string;
  /** The keys of its entry that changed. */
  keys?: string[];
  /** The replaced component for whose sake alone it was replaced. */
  dependency?: string;
}

/** What a transition has done, in members. */
export interface Outcome {
  readonly before: Composition;
  readonly after: Composition;
  /** The members that were closed on the way. */
  readonly closed: ReadonlySet<Member>;
  /** Those that took new settings, or read their files again. */
  readonly updated: ReadonlySet<Member>;
  readonly broken: readonly Member[];
}

const MAX_NAMED_KEYS = 5;

function changedKeys(old: ComponentConfig | null, next: ComponentConfig | null): string[] {
  const keys = new Set([...(old?.config.getKeys() ?? []), ...(next?.config.getKeys() ?? [])]);
  const differs = (key: string) => (old?.config.get(key) ?? null) !== (next?.config.get(key) ?? null);
  return [...keys].filter((key) => key !== "descriptor" && differs(key)).map((key) => Secrets.maskText(key));
}

function wordsFor(keys: readonly string[]): string {
  const named = keys.slice(0, MAX_NAMED_KEYS).map((key) => JSON.stringify(key));
  if (keys.length > MAX_NAMED_KEYS) named.push(`${keys.length - MAX_NAMED_KEYS} more keys`);
  const last = named.pop();
  return `its ${named.length > 0 ? `${named.join(", ")} and ` : ""}${last} changed`;
}

const usesOf = (holder: Member) => holder.layers.flatMap((layer) => layer.uses).map(({ base }) => base);

/** Tells afterwards, from the two compositions, why each member changed. */
export class Reasons {
  readonly #outcome: Outcome;
  readonly #replaced: ReadonlyMap<Member, Member>;
  /** An instance that stays has its new entry by now. */
  readonly #oldEntries = new Map<Member, ComponentConfig>();
  /** For each wrapped member of the new composition, its outermost wrapper. */
  readonly #holders = new Map<Member, Member>();
  readonly #broken: ReadonlySet<Member>;
  readonly #succeeded: ReadonlySet<Member>;

  /** `replaced` has each replacement with its predecessor. */
  constructor(outcome: Outcome, replaced: ReadonlyMap<Member, Member>) {
    this.#outcome = outcome;
    this.#replaced = replaced;
    this.#broken = new Set(outcome.broken.map(({ base }) => base));
    this.#succeeded = new Set(replaced.values());
    for (const [entry, member] of outcome.before.entries) this.#oldEntries.set(member, entry);
    for (const holder of outcome.after.places.all()) if (holder.wrapping) this.#holders.set(holder.base, holder);
  }

  forReconfigured(member: Member): Reason {
    return this.#ofSettings(member, member) ?? { component: member.name, reason: "a file that it reads changed" };
  }

  forReplaced(member: Member, old: Member): Reason {
    const component = member.name;
    const ofSettings = this.#ofSettings(member, old);
    if (this.#broken.has(old))
      return { ...ofSettings, component, reason: ofSettings ? `it broke, and ${ofSettings.reason}` : "it broke" };
    return ofSettings ?? { component, ...this.#ofWiring(member, old) };
  }

  #ofSettings(member: Member, old: Member): Reason | null {
    const keys = changedKeys(this.#oldEntries.get(old) ?? old.entry, member.entry);
    return keys.length > 0 ? { component: member.name, reason: wordsFor(keys), keys } : null;
  }

  #ofWiring(member: Member, old: Member): Omit<Reason, "component"> {
    const { before, after } = this.#outcome;
    const holder = this.#holders.get(member) ?? member;
    const uses = usesOf(holder).filter((used) => used !== member);
    // What it has put or had created came with it, and is no cause.
    const isOwn = (used: Member) => used.source === "put" && after.additions.of(used)[0]?.owner === member;
    const added = uses.find((used) => used.source === "entry" && !before.has(used) && !this.#replaced.has(used));
    if (added) return { reason: `it now uses "${added.name}"` };
    const removed = usesOf(old).find(
      (used) => used.source === "entry" && !after.has(used) && !this.#succeeded.has(used),
    );
    if (removed) return { reason: `"${removed.name}", which it used, was removed` };
    const dependency = uses.find((used) => this.#replaced.has(used) && !isOwn(used));
    if (dependency) return { reason: `it uses "${dependency.name}"`, dependency: dependency.name };
    const owner = after.additions.of(holder)[0]?.owner?.base;
    if (owner && member.source === "put" && this.#replaced.has(owner))
      return { reason: `"${owner.name}" puts it`, dependency: owner.name };
    return { reason: "its factory, or what its look-ups find, changed" };
  }
}

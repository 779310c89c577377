import type { IFactory } from "@mortise/components";
import type { EntryBuilder } from "../build/entry-builder";
import type { Steps } from "../calls/steps";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { readLifecycle } from "../config/entry-lifecycle";
import { canReconfigure, type Match } from "./matching";
import type { Reuse } from "./reuse";

/** The member that an entry had in the last round, or has at the outset. */
interface Choice {
  readonly member: Member;
  /** Whether the entry has new settings, which have yet to be validated. */
  isUnchecked: boolean;
  /** Whether its factory hands out an object that is a member already, so that no other can be had. */
  readonly isOnlyInstance: boolean;
}

/** What a round gives {@link EntryMembers} to work with. */
export interface RoundParts {
  readonly draft: Composition;
  readonly builder: EntryBuilder;
  /** To be told of each member that is created. */
  adopt(member: Member): Member;
}

/** Gives each entry of the next blueprint its member: the one that it has if that can stay, and otherwise a new one. */
export class EntryMembers {
  readonly #running: Composition;
  readonly #matches: ReadonlyMap<ComponentConfig, Match>;
  readonly #reuse: Reuse;
  readonly #choices = new Map<ComponentConfig, Choice>();

  /** In an undo, `restoring` is the composition to go back to, whose members come back. */
  constructor(
    running: Composition,
    restoring: Composition | null,
    matches: ReadonlyMap<ComponentConfig, Match>,
    reuse: Reuse,
  ) {
    this.#running = running;
    this.#matches = matches;
    this.#reuse = reuse;
    const choose = (entry: ComponentConfig, member: Member) =>
      this.#choices.set(entry, { member, isUnchecked: matches.get(entry)?.isChanged ?? false, isOnlyInstance: false });

    for (const [entry, { before, isChanged }] of matches) {
      const member = running.entries.get(before) as Member;
      if (running.has(member) && (!isChanged || canReconfigure(member, before, entry))) choose(entry, member);
    }
    for (const [entry, member] of restoring?.entries ?? [])
      if (restoring?.has(member) && !running.has(member)) choose(entry, member);
  }

  /** The running members that no entry has chosen, since theirs has changed or is gone. */
  get leftBehind(): Member[] {
    const staying = new Set([...this.#choices.values()].map(({ member }) => member));
    return [...this.#running.entries.values()].filter((member) => !staying.has(member));
  }

  /** Null if no component could be created. */
  memberFor(entry: ComponentConfig, round: RoundParts): Steps<Member | null> {
    const factory = round.builder.factoryFor(entry);
    const choice = this.#choices.get(entry);
    if (choice && this.#canStay(choice, factory)) return this.#keep(choice, entry, factory, round.builder);
    if (choice) this.#reuse.markStale(choice.member);
    return this.#create(entry, factory, round);
  }

  #canStay({ member, isOnlyInstance }: Choice, factory: IFactory | null): boolean {
    return isOnlyInstance || (member.factory === factory && this.#reuse.canServe(member));
  }

  *#keep(choice: Choice, entry: ComponentConfig, factory: IFactory | null, builder: EntryBuilder): Steps<Member> {
    const { member } = choice;
    if (choice.isUnchecked) {
      choice.isUnchecked = false;
      readLifecycle(entry, builder.problems);
      yield* builder.validate(member, entry);
    }
    if (awaitsSettings(member, entry)) yield* configureAgain(member, entry, factory, builder);
    return member;
  }

  *#create(entry: ComponentConfig, factory: IFactory | null, round: RoundParts): Steps<Member | null> {
    const { builder, draft } = round;
    const made = yield* builder.create(entry, factory, "entry");
    if (made === null) return null;
    const known = made.provider ? undefined : draft.memberOf(made.component);
    const member = known ?? round.adopt(made);
    member.vitals ??= this.#predecessorOf(entry)?.vitals ?? null;
    this.#choices.set(entry, { member, isUnchecked: false, isOnlyInstance: known !== undefined });
    if (known) this.#reuse.markStale(known);

    if (!(yield* builder.validate(made, entry))) return member;
    if (!known) yield* builder.configure(made, entry);
    else if (awaitsSettings(known, entry)) yield* configureAgain(known, entry, factory, builder);
    return member;
  }

  #predecessorOf(entry: ComponentConfig): Member | undefined {
    const match = this.#matches.get(entry);
    return match && this.#running.entries.get(match.before);
  }
}

/** An instance that is used again gets the entry's settings once it has closed, which may be a round later. */
const awaitsSettings = (member: Member, entry: ComponentConfig) => member.isUnlinked && member.entry !== entry;

function configureAgain(
  member: Member,
  entry: ComponentConfig,
  factory: IFactory | null,
  builder: EntryBuilder,
): Steps {
  member.factory = factory;
  member.lifecycle = readLifecycle(entry, []);
  return builder.configure(member, entry);
}

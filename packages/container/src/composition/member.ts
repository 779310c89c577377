import {
  type Decoration,
  describeLocator,
  type Descriptor,
  type IFactory,
  type Need,
  type Provider,
  type Registration,
} from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import type { EntryLifecycle } from "../config/entry-lifecycle";
import type { Reads } from "../config/watched-params";
import { placeOfSite } from "../problems/code-place";
import type { Subject } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { placeholderFor } from "./placeholder";
import { type Health, Vitals } from "./vitals";

/**
 * Every state of a member, with the states that may follow it. A state that ends in "ing" lasts as long as a call into
 * the component. A member skips the calls that its component has no method for, and those of a missing decorator.
 */
const MOVES = {
  planned: ["creating"],
  creating: ["created", "planned"],
  created: ["linking", "linked", "opening", "open", "closing", "released"],
  linking: ["linked", "created"],
  linked: ["opening", "open", "closing", "unlinking", "released"],
  opening: ["open", "linked", "created"],
  open: ["readying", "ready", "closing", "closed", "released"],
  readying: ["ready", "open"],
  ready: ["draining", "open"],
  draining: ["open"],
  closing: ["closed", "released"],
  closed: ["unlinking", "released", "opening", "open"],
  unlinking: ["released"],
  released: ["linking", "linked", "opening", "open"],
} as const;

export type MemberState = keyof typeof MOVES;

/** The container's own, an instance given in code, an entry, created for a required look-up, or given to `put`. */
export type Source = "builtin" | "code" | "entry" | "demand" | "put";

/** One thing that a component did with its references while it was linked or opened, one need of a provider, or what a wrapper wraps. */
export interface Note {
  readonly kind: "one" | "many" | "all" | "put" | "remove" | "wrap";
  readonly locator: unknown;
  readonly required: boolean;
  /** One result has no array, and the notes are a linked list, because a start makes very many. */
  readonly found: Member | readonly Member[];
  readonly step: "create" | "link" | "open";
  previous: Note | null;
}

/** One need of a provider, as its entry has it. */
export interface Wanted {
  name: string;
  need: Need<unknown>;
  /** The descriptors that the entry names in place of the need's own, each with its key. */
  redirected: { descriptor: Descriptor; key: string }[] | null;
  /** The parsed settings, for a need of them. */
  settings?: unknown;
  found: readonly Member[];
  /** For a need of references, the descriptor that found each of `found`. */
  foundBy?: readonly Descriptor[];
}

/** What makes a member the wrapper of another. The wrapper has the place in the store, and the inner member has none. */
export interface Wrapping {
  readonly inner: Member;
  readonly decoration: Decoration;
}

export const foundBy = ({ found }: Note): readonly Member[] => (found instanceof Member ? [found] : found);

function countFinds(found: Note["found"], change: number): void {
  if (found instanceof Member) found.timesFound += change;
  else for (const member of found) member.timesFound += change;
}

/** What the owner of an addition is doing. */
export const stepOf = (owner: Member | null) =>
  owner?.state === "linking" ? "link" : owner?.state === "opening" ? "open" : "run";

export type Hook =
  | "configure"
  | "reconfigure"
  | "setReferences"
  | "unsetReferences"
  | "open"
  | "isOpen"
  | "close"
  | "onReady"
  | "onDrain"
  | "onPause"
  | "onResume"
  | "beforeSwitch"
  | "onSwitch"
  | "onSwitchCancelled"
  | "getFilesRead"
  | "rereadFiles"
  | "checkHealth";

const NO_METHODS = Object.freeze({});

/** What is known of one component, however many locators it is stored under. */
export class Member implements Subject {
  /** The entry whose settings it has. */
  entry: ComponentConfig | null = null;
  lifecycle: EntryLifecycle | null = null;
  /** What it has asked of its settings, in a check or a strict container. */
  reads: Reads | null = null;
  factory: IFactory | null = null;
  provider: Provider | null = null;
  wrapping: Wrapping | null = null;
  /** A provider's needs. */
  wanted: Wanted[] | null = null;
  /** What has the lifecycle methods, if that is not the component: then nothing is ever read of the component. */
  methods: object | null = null;
  /** Whether its provider gave an object that is another member's. */
  borrowsObject = false;
  /** For a number or a text from code, the record of its `add`, by which the next composition recognises it. */
  givenAs: object | null = null;
  /** If it was created on demand, the locator that was asked for. */
  demandedAs: unknown = null;
  /** Aborts the signal that `open` got. */
  openContext: { abort(reason: () => Error): void } | null = null;
  /** Rises when its object is given up, which tells the contexts of that object from those of the next. */
  life = 0;
  /** Null until something goes wrong. */
  vitals: Vitals | null = null;
  health: Health | null = null;
  /** When it last became open or ready, by `Date.now`. */
  upSince: number | null = null;
  /** How many notes of others have found it by a look-up. It spares most removals the search for its users. */
  timesFound = 0;
  /** Its number in the graph that is being ordered. */
  position = 0;

  #state: MemberState = "created";
  #lastNote: Note | null = null;

  constructor(
    public component: unknown,
    readonly locator: unknown,
    readonly source: Source,
  ) {}

  /** A provider's member. Until its object exists, the store holds its place with one that refuses to be used. */
  static planned(provider: Provider, locator: unknown, source: Source): Member {
    const member = new Member(null, locator, source);
    member.component = placeholderFor(member);
    member.provider = provider;
    member.methods = NO_METHODS;
    member.#state = "planned";
    return member;
  }

  get state(): MemberState {
    return this.#state;
  }

  moveTo(next: MemberState): void {
    const allowed: readonly MemberState[] = MOVES[this.#state];
    if (!allowed.includes(next)) throw new Error(`"${this.name}" cannot go from ${this.#state} to ${next}`);
    this.#state = next;
    if (next === "open" || next === "ready") this.upSince = Date.now();
  }

  /** A component and its wrappers share them. */
  touchVitals(): Vitals {
    return (this.base.vitals ??= new Vitals());
  }

  noteHealth(reason: string | null): void {
    const checkedAt = Date.now();
    const isAsBefore = this.health !== null && (this.health.reason === null) === (reason === null);
    this.health = { reason, checkedAt, since: isAsBefore ? (this.health?.since ?? checkedAt) : checkedAt };
  }

  get isBusy(): boolean {
    const state = this.#state;
    // The usual states first, since a stop asks this of every member three times.
    return state !== "ready" && state !== "open" && state !== "closed" && state.endsWith("ing");
  }

  /** Whether what it looks up now becomes a dependency. */
  get takesNotes(): boolean {
    return this.#state === "linking" || this.#state === "opening";
  }

  get isUnlinked(): boolean {
    return this.#state === "created" || this.#state === "released";
  }

  get isPlanned(): boolean {
    return this.#state === "planned" || this.#state === "creating";
  }

  get isOpen(): boolean {
    const state = this.#state;
    return state === "open" || state === "ready" || state === "readying" || state === "draining";
  }

  /** With `close` and no `open`, or with named calls, a component holds its resources from its creation on. */
  get isLiveFromCreation(): boolean {
    return (this.methods !== null || !this.has("open")) && this.has("close");
  }

  /** Whether closing it is final: it cannot open again, and the container can create another. */
  get isSingleUse(): boolean {
    return this.provider !== null || ((this.entry !== null || this.isOnDemand) && this.isLiveFromCreation);
  }

  get name(): string {
    const depth = this.wrapping ? this.layers.length - 1 : 0;
    if (depth > 0) return `${describeLocator(this.locator)} (decorator${depth > 1 ? ` ${depth}` : ""})`;
    return describeLocator(this.locator ?? this.component);
  }

  /** The member beneath all its wrappers, which is itself unless it is one. */
  get base(): Member {
    return this.wrapping?.inner.base ?? this;
  }

  /** Its base, and then each wrapper up to itself. */
  get layers(): Member[] {
    return [...(this.wrapping?.inner.layers ?? []), this];
  }

  /** Where its factory was told of it. */
  get registration(): Registration | null {
    return this.factory?.registrationOf?.(this.base.locator) ?? null;
  }

  get isOnDemand(): boolean {
    return this.source === "demand";
  }

  /** The line of its entry, or for a part that no config lists, the line of code that registered it. */
  place(key: string | null = null): Partial<Problem> {
    const isListed = this.entry ? !this.entry.isImplied : !this.isOnDemand && !this.wrapping;
    return { component: this.name, ...this.entry?.place(key), ...(isListed ? {} : this.placeInCode) };
  }

  get placeInCode(): Partial<Problem> {
    return placeOfSite(this.wrapping?.decoration.site ?? this.registration?.site);
  }

  /** Oldest first. */
  get notes(): Note[] {
    const notes: Note[] = [];
    for (let note = this.#lastNote; note; note = note.previous) notes.push(note);
    return notes.reverse();
  }

  get lookedUpInOpen(): boolean {
    return this.#lastNote?.step === "open";
  }

  /** What it looked up or put, perhaps with repeats, and itself left out. */
  get uses(): Member[] {
    const uses: Member[] = [];
    this.eachUse((used) => uses.push(used));
    return uses;
  }

  eachUse(take: (used: Member, note: Note) => void, when?: "beforeOpen"): void {
    for (let note = this.#lastNote; note; note = note.previous) {
      if (note.found === this || note.kind === "remove" || (when && note.step === "open")) continue;
      if (note.found instanceof Member) {
        if (note.kind === "wrap" || !this.isFoundAs(note.found)) take(note.found, note);
      } else for (const used of note.found) if (!this.isFoundAs(used)) take(used, note);
    }
  }

  /** Whether a look-up that gives this member has found the asker itself, perhaps in its wrappers. */
  isFoundAs(found: Member): boolean {
    return found === this || (found.wrapping !== null && found.base === this.base);
  }

  note(kind: Note["kind"], locator: unknown, required: boolean, found: Note["found"]): void {
    const step = this.#state === "linking" ? "link" : this.#state === "opening" ? "open" : "create";
    this.#lastNote = { kind, locator, required, found, step, previous: this.#lastNote };
    if (kind !== "put" && found !== this) countFinds(found, 1);
  }

  /** Forgets the notes that are chosen, or all. */
  forget(chosen?: (note: Note) => boolean): void {
    for (let note = this.#lastNote, later: Note | null = null; note; note = note.previous) {
      if (chosen?.(note) === false) later = note;
      else {
        if (later) later.previous = note.previous;
        else this.#lastNote = note.previous;
        if (note.kind !== "put" && note.found !== this) countFinds(note.found, -1);
      }
    }
  }

  /** A provider keeps the notes of its needs. */
  forgetLinking(): void {
    if (this.#lastNote !== null) this.forget(this.provider ? ({ step }) => step !== "create" : undefined);
  }

  has(hook: Hook): boolean {
    return typeof ((this.methods ?? this.component) as Record<Hook, unknown>)[hook] === "function";
  }

  call(hook: Hook, argument?: unknown): unknown {
    return ((this.methods ?? this.component) as Record<Hook, (argument: unknown) => unknown>)[hook](argument);
  }

  /** The component's own word. One that has no `isOpen`, or one that throws, counts as closed. */
  saysItIsOpen(): boolean {
    try {
      return this.has("isOpen") && this.call("isOpen") === true;
    } catch {
      return false;
    }
  }
}

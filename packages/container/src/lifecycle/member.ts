import { describeLocator, type IFactory } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import type { EntryLifecycle } from "../config/entry-lifecycle";
import type { Call } from "./call";
import type { HookContext } from "./hook-context";

/**
 * How a component came to be in the references: the container's own, an instance given in code, an entry, created
 * for a required look-up, put by another component as that was linked, or put while the service runs.
 */
export type Source = "builtin" | "code" | "entry" | "demand" | "component" | "runtime";

/** One thing that a component asked of the references while it was linked. A reload asks it again. */
export interface Lookup {
  kind: "one" | "many" | "all" | "put";
  locator: unknown;
  required: boolean;
  found: readonly Member[];
}

/** A look-up as it is kept: linked to the one before, and with no array for one result, since there are very many. */
interface Note extends Omit<Lookup, "found"> {
  found: Member | readonly Member[];
  previous: Note | null;
}

type Hook =
  | "configure"
  | "setReferences"
  | "open"
  | "isOpen"
  | "onReady"
  | "onDrain"
  | "close"
  | "unsetReferences"
  | "onPause"
  | "onResume"
  | "reconfigure";

/** What is known of one component, however many locators it is stored under. */
export class Member {
  entry: ComponentConfig | null = null;
  lifecycle: EntryLifecycle | null = null;
  factory: IFactory | null = null;
  isLogger = false;
  /** Its number in the graph that is being ordered. */
  position = 0;

  linked = false;
  opened = false;
  ready = false;
  /** Its opening, while that is under way. */
  opening: Call | null = null;
  /** Its closing, once that has begun. */
  closing: Call | null = null;
  /** The context that `open` got, whose signal aborts when the component's turn to close comes. */
  openContext: HookContext | null = null;
  #name: string | undefined;
  #lastNote: Note | null = null;

  constructor(
    public component: unknown,
    readonly locator: unknown,
    readonly source: Source,
  ) {}

  get name(): string {
    return (this.#name ??= describeLocator(this.locator ?? this.component));
  }

  get lookups(): Lookup[] {
    const lookups: Lookup[] = [];
    for (let note = this.#lastNote; note; note = note.previous) {
      lookups.push({ kind: note.kind, locator: note.locator, required: note.required, found: [note.found].flat() });
    }
    return lookups.reverse();
  }

  /** What it looked up, perhaps with repeats, and itself left out. */
  get uses(): Member[] {
    const uses: Member[] = [];
    this.eachUse((used) => uses.push(used));
    return uses;
  }

  eachUse(take: (used: Member) => void): void {
    for (let note = this.#lastNote; note; note = note.previous) {
      if (note.found === this) continue;
      if (note.found instanceof Member) take(note.found);
      else for (const used of note.found) if (used !== this) take(used);
    }
  }

  note(kind: Lookup["kind"], locator: unknown, required: boolean, found: Note["found"]): void {
    this.#lastNote = { kind, locator, required, found, previous: this.#lastNote };
  }

  forgetLookups(): void {
    this.#lastNote = null;
  }

  has(hook: Hook): boolean {
    return typeof (this.component as Record<Hook, unknown>)[hook] === "function";
  }

  call(hook: Hook, argument?: unknown): unknown {
    return (this.component as Record<Hook, (argument: unknown) => unknown>)[hook](argument);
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

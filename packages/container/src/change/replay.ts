import type { Composition } from "../composition/composition";
import { foundBy, type Member, type Note } from "../composition/member";
import { hasSettingsOf, type Reuse } from "./reuse";

/** Whether the `Filling` gives it its place, so that it is in a draft before anything is linked. */
const isListed = ({ source }: Member) => source !== "put" && source !== "demand";
const isLookUp = ({ kind }: Note) => kind === "one" || kind === "many" || kind === "all";
const findsOnlyListed = (note: Note) => isLookUp(note) && foundBy(note).every(isListed);

/** Does again, in a draft, what members did with their references, without calling them. */
export class Replay {
  readonly #draft: Composition;
  readonly #reuse: Reuse;
  /** The providers whose needs have been repeated. That is done before the linking, unless only a look-up brings one. */
  readonly #created = new Set<Member>();
  readonly #isLate: (member: Member) => boolean;
  readonly #isEarly = (member: Member) => !this.#isLate(member);

  constructor(running: Composition, draft: Composition, reuse: Reuse) {
    this.#draft = draft;
    this.#reuse = reuse;
    // What came late to the running service may be needed from the outset in the draft, and then others find it.
    this.#isLate = (member) => (draft.has(member) ? draft : running).additions.isLate(member);
  }

  /** Repeats one step of a member, and says whether all of it came out the same. */
  repeats(member: Member, step: Note["step"]): boolean {
    if (step === "create" && this.#created.has(member)) return true;
    if (step === "create") this.#created.add(member);
    let isSame = true;
    for (const note of member.notes) if (note.step === step && !this.#repeat(member, note)) isSame = false;
    return isSame;
  }

  /** Whether a member has a look-up that the entries alone show to be different, before anything is linked. */
  differsAlready(member: Member): boolean {
    return member.notes.some((note) => findsOnlyListed(note) && !this.#findsTheSame(note));
  }

  /** A look-up that a member required, and that the draft can neither answer nor create anything for. */
  firstMiss(member: Member): Note | undefined {
    const isMissing = ({ locator }: Note) =>
      this.#draft.store.getOneOptional(locator as object) === null && this.#draft.findFactory(locator) === null;
    return member.notes.find((note) => note.required && note.step === "link" && isMissing(note));
  }

  #repeat(member: Member, note: Note): boolean {
    const draft = this.#draft;
    const first = foundBy(note)[0];
    if (note.kind === "remove") {
      const [place] = draft.places.find(note.locator, "one");
      if (place === undefined) return true;
      draft.store.remove(note.locator as object);
      draft.noteVacated(place.locator, place.holder);
      if (!draft.places.has(place.holder)) draft.delete(place.holder);
      return true;
    }
    if (note.kind === "wrap") return draft.has(first as Member);
    if (note.kind === "put") {
      if (first !== undefined && draft.withdrawals.excludes(first)) return true;
      if (first === undefined || !this.#reuse.knows(first)) return false;
      // What was put in `open` is carried over with the other late additions.
      if (note.step === "link") draft.noteAddition(note.locator, draft.seat(note.locator, first), member, "link");
      return draft.has(first);
    }
    if (note.required && first?.isOnDemand && !draft.has(first) && this.wouldDemand(first, note.locator))
      draft.noteAddition(
        first.locator,
        draft.seat(first.locator, first),
        member,
        note.step === "open" ? "open" : "link",
      );
    return this.#findsTheSame(note);
  }

  /** Whether a required look-up would create this very member, if it did not exist. */
  wouldDemand(member: Member, locator: unknown): boolean {
    const hasMatch = this.#matches("many", locator).some(this.#isEarly);
    return (
      !hasMatch && member.layers.every((one) => this.#reuse.canServe(one)) && this.#wouldMakeAlike(member, locator)
    );
  }

  #wouldMakeAlike({ base, layers }: Member, locator: unknown): boolean {
    const draft = this.#draft;
    const dormant = draft.dormantEntryFor(locator);
    if (draft.reserve?.whyLeftOut(locator)) return false;
    const factory = dormant?.type ? null : draft.findFactory(dormant?.descriptor ?? locator);
    const [decorations, wrappers] = [draft.decorationsOf(base.locator), layers.slice(1)];
    const hasSameWrappers =
      decorations.length === wrappers.length &&
      wrappers.every(({ wrapping }, at) => wrapping?.decoration === decorations[at]);
    return hasSameWrappers && hasSettingsOf(base, dormant) && factory === base.factory;
  }

  /** A late member that was not found makes no difference, as it would make none to a fresh start. */
  #findsTheSame(note: Note): boolean {
    const { kind, step, locator } = note;
    if ((kind === "one" || kind === "many") && step !== "open" && this.#draft.waking?.wouldWake(locator, kind))
      return false;
    const found = foundBy(note);
    if (note.kind === "one") {
      const one = found[0];
      if (one && !this.#draft.has(one)) return false;
      return (one !== undefined && this.#isLate(one)) || this.#matches("one", note.locator).find(this.#isEarly) === one;
    }
    if (!found.every((member) => this.#draft.has(member))) return false;
    const early = found.filter(this.#isEarly);
    const matches = this.#matches(note.kind, note.locator).filter(this.#isEarly);
    return matches.length === early.length && matches.every((member, index) => member === early[index]);
  }

  #matches(kind: Note["kind"], locator: unknown): Member[] {
    const draft = this.#draft;
    if (kind === "all") return draft.places.all();
    const newest = kind === "one" ? draft.places.newest(locator) : undefined;
    return newest && !this.#isLate(newest) ? [newest] : draft.membersFound("many", locator);
  }
}

import { Descriptor, type IFactory, type IReferences } from "@mortise/components";
import { Member, type Source } from "./member";
import { Supervisor } from "./supervisor";

/** What the next composition may take over from the running one, while a reload prepares it. */
export interface Heritage {
  /** The running member of this instance, if that stays. */
  memberOf(component: unknown): Member | undefined;
  /** The running member that this factory created for this locator, if that stays. */
  createdOnDemand(locator: unknown, factory: IFactory): Member | undefined;
}

const rosters = new WeakMap<object, Roster>();

/** The members of one chain of decorators, in the order that they were put. */
export class Roster {
  members = new Map<unknown, Member>();
  supervisor = new Supervisor();
  heritage: Heritage | null = null;
  /** The member whose look-ups are being recorded. */
  linking: Member | null = null;
  /** Whether the first linking is over, so that what is put from now on must be linked by itself. */
  running = false;
  /** Goes up with every change of members, so that a plan can be reused until then. */
  version = 0;
  /** The closing of removed components, by instance, which must end before one can be put again. */
  readonly departures = new Map<unknown, Promise<unknown>>();

  /** Decorators with the same top share a roster. */
  static of(top: object): Roster {
    const roster = rosters.get(top) ?? new Roster();
    rosters.set(top, roster);
    return roster;
  }

  /** The member of a component that is being put. `made` is used if there is none yet. */
  enroll(locator: unknown, component: unknown, made?: Member): Member {
    let member = this.members.get(component);
    if (!member) {
      member = made ?? this.heritage?.memberOf(component) ?? new Member(component, locator, this.sourceOfPut());
      this.members.set(component, member);
      this.version++;
    }
    if (Descriptor.from(locator)?.getType() === "logger") member.isLogger = true;
    return member;
  }

  sourceOfPut(otherwise: Source = this.linking ? "component" : "code"): Source {
    return this.running ? "runtime" : otherwise;
  }

  /** Enrolls what was put beneath the decorators. */
  enrollAll(references: IReferences): void {
    const components: unknown[] = references.getAll();
    if (components.every((component) => this.members.has(component))) return;
    const locators: unknown[] = references.getAllLocators();
    components.forEach((component, index) => this.enroll(locators[index], component));
  }

  /** The members among removed components that no other locator still holds. */
  unstored(removed: readonly unknown[], references: IReferences): Member[] {
    const isStored = (component: unknown) => references.getOptional<unknown>(component).includes(component);
    return [...new Set(removed)].flatMap((component) =>
      isStored(component) ? [] : (this.members.get(component) ?? []),
    );
  }

  dismiss(member: Member): void {
    if (this.has(member)) this.members.delete(member.component);
    this.version++;
  }

  has(member: Member): boolean {
    return this.members.get(member.component) === member;
  }

  /** Notes a look-up of the member that is being linked, if there is one. `found` is null for a miss. */
  recordOne(kind: "one" | "put", locator: unknown, required: boolean, found: unknown): void {
    this.linking?.note(kind, locator, required, found === null ? [] : this.#memberOf(found));
  }

  recordMany(kind: "many" | "all", locator: unknown, required: boolean, found: readonly unknown[]): void {
    this.linking?.note(kind, locator, required, found.map(this.#memberOf));
  }

  readonly #memberOf = (component: unknown): Member => this.members.get(component) ?? this.enroll(null, component);
}

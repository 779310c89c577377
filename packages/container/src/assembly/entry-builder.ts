import { type ConfigSchema, type SettingIssue, Settings } from "@mortise/commons";
import { Descriptor, type IFactory, StandardFactory } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { readLifecycle } from "../config/entry-lifecycle";
import type { Failure } from "../lifecycle/call";
import { Member } from "../lifecycle/member";
import { andThen, isThenable, type MaybePromise, type Steps, wait } from "../lifecycle/steps";
import type { Supervisor } from "../lifecycle/supervisor";
import { failureProblem, quoted } from "../problems/failures";
import { type Problem, problem } from "../problems/problem";
import { adviseOn } from "../problems/unknown-descriptor";
import type { ManagedReferences } from "../refer/managed-references";
import { TypeLoader } from "./type-loader";

/** Searching for near matches is slow, and nobody reads past this many. */
const MAX_ADVICE = 50;

/** Creates and configures the components of entries. It goes on after a problem, so that all are found at once. */
export class EntryBuilder {
  readonly problems: Problem[] = [];
  /** What the entries that gave no component stand for. To miss one of these is no second mistake. */
  readonly absent: Descriptor[] = [];
  /** Members that were created, but whose settings were refused. */
  readonly unconfigured = new Set<Member>();

  readonly #references: ManagedReferences;
  readonly #supervisor: Supervisor;
  readonly #types = new TypeLoader();
  readonly #reported = new Set<string>();
  #lacksFactory = false;

  constructor(references: ManagedReferences) {
    this.#references = references;
    this.#supervisor = references.roster.supervisor;
  }

  factoryFor({ type, descriptor }: ComponentConfig): IFactory | null {
    return type ? null : this.#references.parts.builder.findFactory(descriptor);
  }

  /** Null if no component could be created. */
  *build(entry: ComponentConfig): Steps<Member | null> {
    const member = yield* this.create(entry);
    if (member && (yield* this.validate(member, entry))) yield* this.configure(member, entry);
    return member;
  }

  *create(entry: ComponentConfig, factory = this.factoryFor(entry)): Steps<Member | null> {
    const { builder } = this.#references.parts;
    const { type, descriptor } = entry;
    const lifecycle = readLifecycle(entry, this.problems);
    if (!type && !factory) return this.#unknown(entry);

    const member = new Member(null, descriptor ? builder.clarifyLocator(descriptor, factory) : type, "entry");
    member.entry = entry;
    member.factory = factory;
    member.lifecycle = lifecycle;
    const make = () => {
      if (!type) return void (member.component = builder.create(descriptor, factory));
      return andThen(this.#types.load(type, entry.origin?.folder), (Type) => void (member.component = new Type()));
    };
    const failure = yield* wait(this.#supervisor.attempt(member, "create", make));
    if (failure === null) return member;

    const found = failureProblem(failure, this.#supervisor.redact);
    // A missing module is one mistake, however many entries name it.
    const isMissingModule = (failure.error as { code?: unknown }).code === "MODULE_NOT_FOUND" && found.stack === null;
    if (!failure.interrupted && !(isMissingModule && this.#isRepeat(`module ${type?.getLibrary()}`))) {
      if (type && isMissingModule) Object.assign(found, entry.place("type"), { hint: 'A type is "Class,module".' });
      if (/\.[cm]?ts$/.test(type?.getLibrary() ?? "")) found.hint = "Name the compiled JavaScript file.";
      this.problems.push(found);
    }
    this.leaveOut(entry);
    return null;
  }

  /** Checks the entry's settings against the class's `configSchema`, if it has one. */
  *validate(member: Member, entry: ComponentConfig): Steps<boolean> {
    const schema = ((member.component as object).constructor as { configSchema?: ConfigSchema } | undefined)
      ?.configSchema;
    const incomplete = entry.origin?.incompleteKeys() ?? [];
    let issues: SettingIssue[] = [];
    try {
      if (schema) issues = yield* wait(validated(schema, entry));
    } catch (error) {
      return this.#refuse(member, { member, phase: "configure", error, interrupted: false, overdue: null });
    }
    for (const { key, message } of issues) {
      if (incomplete.some((lacking) => `${lacking}.`.startsWith(`${key}.`))) continue;
      const text = `${key || "the settings"} of ${quoted(member)}: ${this.#supervisor.redact(message)}`;
      this.problems.push(
        problem({ code: "BAD_SETTING", message: text, component: member.name, ...entry.place(key || null) }),
      );
    }
    return (issues.length === 0 && incomplete.length === 0) || this.#refuse(member, null);
  }

  *configure(member: Member, entry: ComponentConfig): Steps {
    if (!member.has("configure")) return;
    const failure = yield* wait(this.#supervisor.attempt(member, "configure", entry.given));
    if (failure) this.#refuse(member, failure);
  }

  /** Gives the member in the references, which is an earlier one if a factory handed out the same instance again. */
  put(member: Member, locator: unknown = member.locator): Member {
    const enrolled = this.#references.place(locator, member);
    // Components know the service's description only as "context-info".
    const descriptor = Descriptor.from(locator);
    if (descriptor?.getType() === "container-info") {
      this.put(
        member,
        new Descriptor(descriptor.getGroup(), "context-info", descriptor.getKind(), descriptor.getName(), "1.0"),
      );
    }
    return enrolled;
  }

  /** Notes an entry that gives no component, for a reason that has been reported. */
  leaveOut({ descriptor, config }: ComponentConfig): void {
    if (descriptor) this.absent.push(descriptor);
    if (/factory/i.test(`${descriptor?.getType()} ${config.get("type")}`)) this.#lacksFactory = true;
  }

  #unknown(entry: ComponentConfig): null {
    const descriptor = Descriptor.from(entry.descriptor);
    const name = descriptor?.toString() ?? "";
    const factories = this.#references.parts.builder.findFactories();
    const advice = descriptor && this.problems.length < MAX_ADVICE ? adviseOn(descriptor, factories) : null;
    // The factory that failed above might have known it.
    const isMisspeltStandard = advice?.meant && StandardFactory.GROUPS.includes(advice.meant.getGroup() ?? "");
    const isConsequence = this.#lacksFactory && !isMisspeltStandard;
    if (!isConsequence && !(advice?.missingPackage && this.#isRepeat(advice.missingPackage))) {
      const message = `no factory can create ${JSON.stringify(name)}`;
      this.problems.push(
        problem({ code: "CANNOT_CREATE", message, component: name, hint: advice?.hint ?? null, ...entry.place() }),
      );
    }
    if (advice?.meant) this.absent.push(advice.meant);
    this.leaveOut(entry);
    return null;
  }

  #refuse(member: Member, failure: Failure | null): false {
    if (failure && !failure.interrupted) this.problems.push(failureProblem(failure, this.#supervisor.redact));
    this.unconfigured.add(member);
    return false;
  }

  #isRepeat(mistake: string): boolean {
    return this.#reported.size === this.#reported.add(mistake).size;
  }
}

function validated(schema: ConfigSchema, { given }: ComponentConfig): MaybePromise<SettingIssue[]> {
  if (typeof schema["~standard"]?.validate !== "function")
    throw new TypeError("its configSchema is not a Standard Schema");
  const issues = Settings.validate(schema, given);
  return isThenable(issues) ? Promise.resolve(issues) : issues;
}

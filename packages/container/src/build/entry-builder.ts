import {
  type ConfigParams,
  type ConfigSchema,
  isThenable,
  type SettingIssue,
  SettingRules,
  Settings,
} from "@mortise/commons";
import { Descriptor, type IFactory, StandardFactory } from "@mortise/components";
import type { LookUps } from "../calls/look-ups";
import { type Attempts, Retrying } from "../calls/retrying";
import type { Runner } from "../calls/runner";
import { andThen, type MaybePromise, type Steps, wait } from "../calls/steps";
import type { Supervisor } from "../calls/supervisor";
import type { Composition } from "../composition/composition";
import { type Builder, clarifyLocator, create, providerOf } from "../composition/factories";
import { Member, type Source, type Wanted } from "../composition/member";
import { asksForSettings, wantedBy } from "../composition/needs";
import { classOf } from "../composition/schemas";
import type { ComponentConfig } from "../config/component-config";
import { readLifecycle } from "../config/entry-lifecycle";
import { missingIn } from "../config/overlay";
import { Reads } from "../config/watched-params";
import { type Failure, MAX_ADVICE, quoted } from "../problems/failures";
import { type Problem, problem } from "../problems/problem";
import { adviseOn } from "../problems/unknown-descriptor";
import { noteOnEmpty } from "./empty-values";
import { loadingHint, moduleFor, TypeLoader } from "./type-loader";

/** What it takes to create components. */
export interface BuildHost {
  readonly supervisor: Supervisor;
  readonly runner: Runner;
  readonly lookUps: LookUps;
  /** In a check, makes what takes the place of a provider's object, so that no `create` runs. */
  readonly standIn: (() => object) | null;
}

/** Creates and configures the components of entries. It goes on after a problem, so that all are found at once. */
export class EntryBuilder {
  readonly problems: Problem[] = [];
  /** What the entries that gave no component stand for. To miss one of these is no second mistake. */
  readonly absent: Descriptor[] = [];
  /** Members that were created, but whose settings were refused. */
  readonly unconfigured = new Set<Member>();

  readonly #supervisor: Supervisor;
  readonly #runner: Runner;
  readonly #composition: Composition;
  readonly #builder: Builder;
  readonly #types = new TypeLoader();
  readonly #reported = new Set<string>();
  readonly #isCheck: boolean;
  #ofAssembly = new Set<Problem>();
  #lacksFactory = false;

  constructor({ supervisor, runner, standIn }: BuildHost, composition: Composition, builder?: Builder) {
    this.#supervisor = supervisor;
    this.#runner = runner;
    this.#isCheck = standIn !== null;
    this.#composition = composition;
    this.#builder = builder ?? { findFactory: (locator) => composition.findFactory(locator), create, clarifyLocator };
  }

  /** Puts them in the place of those that it took before, since a module that is loaded late changes what runs. */
  takeProblemsOf(assembly: { readonly problems: readonly Problem[] }): void {
    const own = this.problems.filter((one) => !this.#ofAssembly.has(one));
    this.#ofAssembly = new Set(assembly.problems);
    this.problems.length = 0;
    for (const one of [...this.#ofAssembly, ...own]) this.problems.push(one);
  }

  factoryFor({ type, descriptor }: ComponentConfig): IFactory | null {
    return type ? null : this.#builder.findFactory(descriptor);
  }

  locatorOf({ type, descriptor }: ComponentConfig, factory: IFactory | null): unknown {
    return descriptor ? this.#builder.clarifyLocator(descriptor, factory) : type;
  }

  /** Null if no component could be created. A provider is only planned. */
  *build(entry: ComponentConfig, source: Source): Steps<Member | null> {
    const member = yield* this.create(entry, this.factoryFor(entry), source);
    if (member && (yield* this.validate(member, entry))) yield* this.configure(member, entry);
    return member;
  }

  *create(entry: ComponentConfig, factory: IFactory | null, source: Source): Steps<Member | null> {
    const { type, descriptor } = entry;
    const lifecycle = readLifecycle(entry, this.problems);
    if (!type && !factory) return this.#unknown(entry);
    if (source === "put" && lifecycle?.on_failure === "restart") {
      const message = "lifecycle.on_failure: only an entry of a container's own config can be restarted";
      this.problems.push(problem({ code: "BAD_SETTING", message, ...entry.place("lifecycle.on_failure") }));
    }

    const provider = providerOf(factory, descriptor);
    const locator = this.locatorOf(entry, factory);
    const member = provider ? Member.planned(provider, locator, source) : new Member(null, locator, source);
    member.entry = entry;
    member.factory = factory;
    member.lifecycle = lifecycle;
    if (provider) member.wanted = wantedBy(provider, entry, this.problems);
    return provider ? member : yield* this.#construct(member, entry);
  }

  *#construct(member: Member, entry: ComponentConfig): Steps<Member | null> {
    const { type, descriptor } = entry;
    let isLoaded = !type;
    const make = () => {
      if (!type) return void (member.component = this.#builder.create(descriptor, member.factory));
      return andThen(this.#types.load(type, entry.origin?.folder, this.#supervisor.options.modules), (found) => {
        isLoaded = true;
        member.component = typeof found === "function" ? new found() : moduleFor(entry, found);
      });
    };
    const attempt = () => this.#supervisor.run(member, "create", make);
    // A module that fails to load would only fail in the same way again.
    const failure = yield* wait(this.tryToCreate(member, attempt, ({ overdue }) => isLoaded && !overdue));
    if (failure === null) return member;

    if (failure.overdue)
      this.#runner.overdue.closeAfter(failure.overdue, member, (made) => made && member.isLiveFromCreation);
    const found = this.#supervisor.problemOf(failure);
    // A missing module is one mistake, however many entries name it.
    const isMissingModule = (failure.error as { code?: unknown }).code === "MODULE_NOT_FOUND" && found.stack === null;
    if (!failure.interrupted && !(isMissingModule && this.#isRepeat(`module ${type?.getLibrary()}`))) {
      if (type && isMissingModule) Object.assign(found, entry.place("type"));
      if (type) found.hint = loadingHint(type, failure.error, isMissingModule) ?? found.hint;
      this.problems.push(found);
    }
    this.leaveOut(entry);
    return null;
  }

  /** Under `retry_for`, it tries again. A check waits for nothing, and nor does a config that has a mistake. */
  tryToCreate(
    member: Member,
    attempt: Attempts["attempt"],
    prepare: Attempts["prepare"],
  ): MaybePromise<Failure | null> {
    if (!member.lifecycle?.retry_for || this.#isCheck || this.problems.length > 0) return attempt();
    return new Retrying(member, this.#supervisor, { phase: "create", attempt, prepare }).outcome();
  }

  /** Checks the entry's settings against the class's `configSchema`, and against the schemas that a provider needs. */
  *validate(member: Member, entry: ComponentConfig): Steps<boolean> {
    const schema = classOf(member)?.configSchema;
    entry.giveAnew(this.#isCheck || this.#supervisor.options.strict ? (member.reads ??= new Reads()) : null);
    if (schema && !(yield* this.#check(member, entry, schema, () => entry.given))) return false;
    // The parameters that are missing have been reported with the file, unless the entry was not expected to run.
    if (entry.origin?.missing().size) {
      this.problems.push(
        ...[...missingIn([entry])].filter((one) => !this.#ofAssembly.has(one) && !this.problems.includes(one)),
      );
      return this.#refuse(member, null);
    }
    return !member.wanted?.some(asksForSettings) || (yield* this.#readSettings(member, entry, member.wanted));
  }

  *#readSettings(member: Member, entry: ComponentConfig, needs: readonly Wanted[]): Steps<boolean> {
    for (const wanted of needs) {
      if (wanted.need.schema === null) continue;
      const settings = entry.copySettings();
      for (const key of settings.getKeys()) if (key.startsWith("dependencies.")) settings.remove(key);
      if (!(yield* this.#check(member, entry, wanted.need.schema, () => settings))) return false;
      wanted.settings = Settings.read(wanted.need.schema, settings);
    }
    return true;
  }

  *#check(member: Member, entry: ComponentConfig, schema: ConfigSchema, settings: () => ConfigParams): Steps<boolean> {
    const incomplete = [...(entry.origin?.missing().keys() ?? [])];
    let issues: SettingIssue[] = [];
    const check = (given: ConfigSchema) => {
      if (typeof given["~standard"]?.validate !== "function")
        throw new TypeError("its configSchema is not a Standard Schema");
      const found = Settings.validate(given, settings());
      return isThenable(found) ? found.then((late) => (issues = late)) : (issues = found);
    };
    const failure = yield* wait(this.#supervisor.run(member, "configure", () => check(schema), false));
    if (failure) return this.#refuse(member, failure, "Its configSchema did not answer.");

    for (const { key, message } of issues) {
      if (incomplete.some((lacking) => `${lacking}.`.startsWith(`${key}.`))) continue;
      const note = SettingRules.rulesOf(schema) ? "" : noteOnEmpty(entry, key);
      const text = `${key || "the settings"} of ${quoted(member)}: ${this.#supervisor.redact(message)}${note}`;
      this.problems.push(
        problem({
          code: "BAD_SETTING",
          message: text,
          component: member.name,
          ...(entry.isImplied && { ...member.placeInCode, hint: `To set it, list: - descriptor: "${member.name}"` }),
          ...entry.place(key || null),
        }),
      );
    }
    return issues.length === 0 || this.#refuse(member, null);
  }

  *configure(member: Member, entry: ComponentConfig): Steps {
    member.entry = entry;
    const failure =
      member.has("configure") && (yield* wait(this.#supervisor.attempt(member, "configure", entry.given)));
    if (!failure) return;
    this.#refuse(member, failure);
    if (!failure.overdue || !member.isLiveFromCreation || member.state !== "created") return;
    // To close it now would miss what its `configure` has yet to acquire.
    member.moveTo("released");
    this.#runner.overdue.closeAfter(failure.overdue, member, () => true);
  }

  /** Notes an entry that gives no component, for a reason that has been reported. */
  leaveOut({ descriptor, config }: ComponentConfig): void {
    if (descriptor) this.absent.push(descriptor);
    if (/factory/i.test(`${descriptor?.getType()} ${config.get("type")}`)) this.#lacksFactory = true;
  }

  #unknown(entry: ComponentConfig): null {
    const descriptor = Descriptor.from(entry.descriptor);
    const name = descriptor?.toString() ?? "";
    const { factories } = this.#composition;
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

  #refuse(member: Member, failure: Failure | null, ifOverdue: string | null = null): false {
    if (failure && !failure.interrupted)
      this.problems.push(Object.assign(this.#supervisor.problemOf(failure), failure.overdue && { hint: ifOverdue }));
    this.unconfigured.add(member);
    return false;
  }

  #isRepeat(mistake: string): boolean {
    const isKnown = this.#reported.has(mistake);
    this.#reported.add(mistake);
    return isKnown;
  }
}

/** The locators of an entry's places. `container-info` has two, since components know it only as `context-info`. */
export function locatorsFor(locator: unknown): unknown[] {
  const descriptor = Descriptor.from(locator);
  if (descriptor?.getType() !== "container-info") return [locator];
  const alias = new Descriptor(
    descriptor.getGroup(),
    "context-info",
    descriptor.getKind(),
    descriptor.getName(),
    "1.0",
  );
  return [locator, alias];
}

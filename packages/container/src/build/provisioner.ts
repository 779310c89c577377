import { type Context, Descriptor, describeLocator, type IFactory } from "@mortise/components";
import { andThen, type MaybePromise, runSteps, type Steps, wait } from "../calls/steps";
import type { Addition } from "../composition/additions";
import type { Composition, Waking } from "../composition/composition";
import { Member, type Wanted } from "../composition/member";
import { describeNeed } from "../composition/needs";
import { Order } from "../composition/plan";
import { ComponentConfig } from "../config/component-config";
import { type Failure, MAX_ADVICE, missingHint, quoted } from "../problems/failures";
import { problem } from "../problems/problem";
import type { BuildHost, EntryBuilder } from "./entry-builder";
import { wrap } from "./decorating";
import { provide, type Provided } from "./providing";

const NONE = [] as const;

/** What an entry names must be there, even for a need that could do without. */
const isRequired = ({ need: { kind } }: Wanted, key: string | null) =>
  kind === "one" || kind === "scoped" || (kind === "all" && key !== null);

const takesEveryMatch = ({ need: { kind } }: Wanted) => kind === "all" || kind === "references";

function noteFound(
  composition: Composition,
  member: Member,
  wanted: Wanted,
  descriptor: Descriptor,
  key: string | null,
  found: Member[],
): void {
  const takesAll = takesEveryMatch(wanted);
  composition.noteNeed(
    member,
    takesAll ? "many" : "one",
    descriptor,
    isRequired(wanted, key),
    takesAll ? found : (found[0] ?? NONE),
  );
  const taken = takesAll ? found.filter((one) => !member.isFoundAs(one)) : found;
  wanted.found = takesAll ? [...wanted.found, ...taken] : taken;
  if (wanted.need.kind === "references") wanted.foundBy = [...(wanted.foundBy ?? NONE), ...taken.map(() => descriptor)];
}

/**
 * Creates the objects of planned providers. It first finds what each needs, so that every mistake is known before
 * any `create` runs, and then creates them in the order of their needs. What goes wrong is in the builder's problems.
 */
export class Provisioner {
  /** The members that it has put into the composition for a need. */
  readonly demanded: Member[] = [];
  readonly #host: BuildHost;
  readonly #composition: Composition;
  readonly #builder: EntryBuilder;
  readonly #planned: Member[] = [];
  readonly #missed = new Set<string>();

  constructor(host: BuildHost, composition: Composition, builder: EntryBuilder) {
    this.#host = host;
    this.#composition = composition;
    this.#builder = builder;
  }

  /** Finds the members that a planned provider needs. Those that are not listed are planned or created in turn. */
  *resolve(member: Member): Steps {
    this.#planned.push(member);
    if (member.wrapping) this.#noteWrapped(member, member.wrapping.inner);
    for (const wanted of member.wanted ?? []) {
      const { need, redirected } = wanted;
      if (this.#composition.waking) yield* this.#wakeFor(wanted, this.#composition.waking);
      for (const { descriptor, key } of redirected ?? NONE)
        if (!this.#find(member, wanted, descriptor, key)) yield* this.#demandFor(member, wanted, descriptor, key);
      if (!redirected && need.descriptor && !this.#find(member, wanted, need.descriptor, null))
        yield* this.#demandFor(member, wanted, need.descriptor, null);
      if (need.kind === "references")
        for (const descriptor of need.selection) this.#find(member, wanted, descriptor, null);
      this.#refuseScoped(member, wanted);
    }
  }

  *#wakeFor(wanted: Wanted, waking: Waking): Steps {
    const { need, redirected } = wanted;
    const descriptors =
      redirected?.map(({ descriptor }) => descriptor) ?? (need.descriptor ? [need.descriptor] : need.selection);
    for (const descriptor of descriptors)
      this.demanded.push(...(yield* waking.wakeFor(descriptor, takesEveryMatch(wanted) ? "many" : "one")));
  }

  /** Resolves the planned ones among these, and then among what it demands for them. It gives them all. */
  *resolveAll(first: readonly Member[], alsoTakes: (need: Member) => boolean = () => false): Steps<Set<Member>> {
    const members = new Set([...first, ...this.demanded]);
    for (const member of members) {
      const known = this.demanded.length;
      if (member.state === "planned") yield* this.resolve(member);
      for (const demanded of this.demanded.slice(known)) members.add(demanded);
      for (const need of member.uses) if (need.isPlanned && alsoTakes(need)) members.add(need);
    }
    return members;
  }

  #noteWrapped(wrapper: Member, inner: Member): void {
    this.#composition.noteNeed(wrapper, "wrap", wrapper.locator, true, inner);
    if (!this.#composition.isRemoved(inner)) return;
    const message = `${quoted(wrapper)} has nothing to wrap, since that was taken out`;
    this.#builder.problems.push(problem({ code: "REF_ERROR", message, ...wrapper.place() }));
  }

  /** Notes what matches a need. If nothing does and the need cannot do without, it notes nothing and gives false. */
  #find(member: Member, wanted: Wanted, descriptor: Descriptor, key: string | null): boolean {
    const found = this.#matchesOf(wanted, descriptor);
    if (found.length === 0 && isRequired(wanted, key)) return false;
    noteFound(this.#composition, member, wanted, descriptor, key, found);
    return true;
  }

  #matchesOf(wanted: Wanted, descriptor: Descriptor): Member[] {
    if (takesEveryMatch(wanted)) return this.#composition.membersFound("many", descriptor);
    const newest = this.#composition.places.newest(descriptor);
    return newest ? [newest] : [];
  }

  /**
   * Plans a provider that has no entry, or creates another component, for a required look-up that found nothing. It gives
   * the member that has the place, which is the outermost wrapper if there are decorators.
   */
  *demand(
    locator: unknown,
    factory: IFactory | null,
    owner: Member | null,
    step: Addition["step"],
  ): Steps<Member | null> {
    const [builder, composition] = [this.#builder, this.#composition];
    const dormant = composition.dormantEntryFor(locator);
    const entry = dormant ?? ComponentConfig.impliedFor(Descriptor.from(locator));
    const maker = dormant ? builder.factoryFor(dormant) : factory;
    let member = composition.existing?.createdOnDemand(builder.locatorOf(entry, maker), maker, dormant) ?? null;
    if (member === null) {
      const made = yield* builder.create(entry, maker, "demand");
      if (made === null || !(yield* this.#takesSettings(made, entry, dormant !== null, owner))) return null;
      made.demandedAs = locator;
      member = (made.provider ? undefined : composition.memberOf(made.component)) ?? made;
    }
    const place = member.locator;
    composition.seat(place, member);
    for (const decoration of member.isOnDemand ? composition.decorationsOf(place) : [])
      member = wrap(composition, place, member, decoration, builder.problems);
    composition.noteAddition(place, member, owner, step);
    this.demanded.push(...member.layers);
    return member;
  }

  /** An ordinary component gets settings only from a dormant entry. A provider is configured once it has been created. */
  *#takesSettings(member: Member, entry: ComponentConfig, isDormant: boolean, asker: Member | null): Steps<boolean> {
    if (!isDormant) return !member.provider || (yield* this.#acceptsNoSettings(member, entry, asker));
    if (!(yield* this.#builder.validate(member, entry))) return false;
    if (!member.provider) yield* this.#builder.configure(member, entry);
    return true;
  }

  /** A failure stops it, unless this is a check, which looks for all. */
  *create(parallel: boolean): Steps {
    const endCreating = this.#host.lookUps.beginCreating();
    yield* this.#createInOrder(parallel);
    endCreating();
  }

  *#createInOrder(parallel: boolean): Steps {
    const { supervisor, standIn } = this.#host;
    const { problems } = this.#builder;
    const order = new Order(this.#planned, [], (member, take) => member.eachUse(take));
    for (const group of order.groups()) this.#refuseCycle(group);
    const isDue = () => standIn !== null || (problems.length === 0 && !supervisor.interrupted);
    if (!parallel) {
      for (const member of order.members) if (isDue()) yield* this.#createOne(member);
      return;
    }
    const created = new Map<Member, Promise<void>>();
    for (const member of order.members) {
      const turn = async () => {
        if (isDue()) await runSteps(this.#createOne(member));
        if (standIn === null && problems.length > 0) supervisor.interrupt();
      };
      created.set(member, Promise.all(member.uses.flatMap((need) => created.get(need) ?? [])).then(turn));
    }
    yield Promise.all(created.values());
  }

  *#createOne(member: Member): Steps {
    const { supervisor, standIn } = this.#host;
    const { problems, unconfigured } = this.#builder;
    let isCreated = false;
    const take = ({ object, methods }: Provided) => {
      member.methods = methods;
      this.#composition.realize(member, object);
      isCreated = true;
    };
    // A check constructs classes, and puts a stand-in in the place of anything else.
    const isReal =
      standIn === null ||
      (member.provider?.kind === "class" && !unconfigured.has(member) && !member.uses.some((need) => need.isPlanned));

    const attempt = () => this.#attempt(member, take);

    member.moveTo("creating");
    const failure = isReal ? yield* wait(this.#builder.tryToCreate(member, attempt, () => true)) : null;
    // A constructor or a `configure` may fail over a stand-in, which is no mistake of its own.
    const isConsequence = standIn !== null && member.uses.some((need) => unconfigured.has(need));
    if (failure && !failure.interrupted && !isConsequence) problems.push(supervisor.problemOf(failure));
    if (!isCreated && standIn !== null) {
      take({ object: standIn(), methods: {} });
      unconfigured.add(member);
    }
    member.moveTo(isCreated ? "created" : "planned");
    const known = problems.length;
    if (isCreated) yield* this.#builder.configure(member, member.entry as ComponentConfig);
    if (isConsequence) problems.length = known;
  }

  /** An object that comes after its time-out gets no place. It is closed as a member of its own, apart from any later one. */
  #attempt(member: Member, take: (provided: Provided) => void): MaybePromise<Failure | null> {
    const { supervisor, runner } = this.#host;
    let late: Member | null = null;
    const arrive = (provided: Provided) =>
      late ? Object.assign(late, { component: provided.object, methods: provided.methods }) : take(provided);
    const create = (context: Context) => andThen(provide(member, context, this.#composition, supervisor), arrive);
    return andThen(supervisor.create(member, create), (failure) => {
      if (failure) member.life++;
      if (!failure?.overdue) return failure;
      late = Object.assign(new Member({}, member.locator, member.source), {
        entry: member.entry,
        lifecycle: member.lifecycle,
      });
      runner.overdue.closeAfter(failure.overdue, late, (succeeded) => succeeded);
      return failure;
    });
  }

  *#demandFor(member: Member, wanted: Wanted, descriptor: Descriptor, key: string | null): Steps {
    const { problems, absent, unconfigured } = this.#builder;
    const isKnownMiss = this.#missed.has(descriptor.toString()) || absent.some((one) => one.match(descriptor));
    const leftOut = this.#composition.reserve?.whyLeftOut(descriptor);
    const mayDemand = !isKnownMiss && !leftOut;
    const factory = mayDemand ? this.#builder.factoryFor(new ComponentConfig(descriptor)) : null;
    const canDemand = factory !== null || (mayDemand && this.#composition.dormantEntryFor(descriptor) !== null);
    const demanded = canDemand ? yield* this.demand(descriptor, factory, member, "link") : null;
    noteFound(this.#composition, member, wanted, descriptor, key, demanded ? [demanded] : []);
    if (demanded) return;
    unconfigured.add(member);
    this.#missed.add(descriptor.toString());
    if (canDemand || isKnownMiss) return;

    const message = `${quoted(member)} needs ${describeNeed(wanted.name, descriptor)}, but no component matches`;
    const hint =
      leftOut ?? missingHint(descriptor, problems.length < MAX_ADVICE ? this.#composition.store.getAllLocators() : []);
    problems.push(problem({ code: "REF_ERROR", message, hint, ...member.place(key) }, { locator: descriptor }));
  }

  *#acceptsNoSettings(member: Member, entry: ComponentConfig, asker: Member | null): Steps<boolean> {
    const { problems } = this.#builder;
    const known = problems.length;
    if (yield* this.#builder.validate(member, entry)) return true;
    const keys = [...new Set(problems.splice(known).map(({ key }) => key ?? "some settings"))].join(", ");
    const listed = describeLocator(member.locator)
      .replace(/\*(?=:)/g, "default")
      .replace(/\*$/, "1.0");
    const wants = asker ? `${quoted(asker)} needs "${member.name}", which` : `"${member.name}"`;
    const message = `${wants} has no entry, and cannot do without ${keys}`;
    const hint = `Add an entry "- descriptor: ${listed}" with its settings, or call addEntry.`;
    problems.push(problem({ code: "MISSING_ENTRY", message, hint, ...asker?.place() }));
    return false;
  }

  #refuseScoped(member: Member, { name, need, found, redirected }: Wanted): void {
    const scoped = found.find(({ provider }) => provider?.kind === "scoped");
    if (!scoped || need.kind === "scoped" || member.provider?.kind === "scoped") return;
    const message = `${quoted(member)} needs ${describeNeed(name, scoped.locator)}, which exists only within a scope`;
    const hint = "Ask for it with Need.scoped, which gives a function to call in each scope.";
    this.#builder.problems.push(problem({ code: "SCOPED_NEED", message, hint, ...member.place(redirected?.[0]?.key) }));
    this.#builder.unconfigured.add(member);
  }

  #refuseCycle(group: readonly Member[]): void {
    const first = group[0] as Member;
    const ownNeed = first.wanted?.find(({ found }) => found.some((need) => first.isFoundAs(need)));
    if (group.length === 1 && !ownNeed) return;
    const wrapper = group.find(({ wrapping }) => wrapping !== null);
    if (wrapper || (ownNeed && !ownNeed.found.includes(first)))
      return this.#refuseCycleThroughWrapper(group, wrapper ?? first);
    const members = new Set(group);
    const path = new Map<Member, string>();
    let member = first;
    while (!path.has(member)) {
      const wanted = member.wanted?.find(({ found }) => found.some((need) => members.has(need))) as Wanted;
      path.set(member, wanted.name);
      member = wanted.found.find((need) => members.has(need)) as Member;
    }
    const cycle = [...path].slice([...path.keys()].indexOf(member));
    const names = [...cycle.map(([one]) => one.name), member.name].join(" -> ");
    const message = `these providers need each other, so none can be created first: ${names}`;
    const hint = `Take one of the needs away (${cycle.map(([, name]) => name).join(", ")}), or look it up in setReferences.`;
    this.#builder.problems.push(problem({ code: "PROVIDER_CYCLE", message, hint, ...member.place() }));
    for (const one of group) this.#builder.unconfigured.add(one);
  }

  #refuseCycleThroughWrapper(group: readonly Member[], blamed: Member): void {
    const others = group.filter((member) => member.base !== blamed.base).map(({ name }) => `"${name}"`);
    const through = others.length > 0 ? `, through ${others.join(" and ")}` : "";
    const message = `${quoted(blamed)} needs ${blamed.wrapping ? "what it wraps" : "itself"}${through}, so it can never be created`;
    const hint =
      "Every need gets the finished wrapper. A decorator's create gets the wrapped object as its first argument; pass that on.";
    this.#builder.problems.push(problem({ code: "PROVIDER_CYCLE", message, hint, ...blamed.place() }));
    for (const one of group) this.#builder.unconfigured.add(one);
  }
}

import {
  type Context,
  ContextResolver,
  CreateException,
  type IReferences,
  type IServiceState,
  type Provider,
  Referencer,
  References,
} from "@mortise/components";
import type { MaybePromise } from "../calls/steps";
import type { Supervisor } from "../calls/supervisor";
import { WorkKeeper } from "../calls/work-keeper";
import type { Composition } from "../composition/composition";
import { disposerFor } from "../composition/disposers";
import type { Member, Wanted } from "../composition/member";
import { methodOf, methodsFor } from "../composition/named-calls";
import { describeNeed } from "../composition/needs";
import { ScopedValues } from "./scoped-values";

/** A provider's object, and what the container calls for it. With no `methods`, that is the object itself. */
export interface Provided {
  object: unknown;
  methods: object | null;
}

/** Runs a provider on needs that have all been created. */
export function provide(
  member: Member,
  context: Context,
  composition: Composition,
  supervisor: Supervisor,
): MaybePromise<Provided> {
  const provider = member.provider as Provider;
  const wanted = member.wanted ?? [];
  const valueOf = (one: Wanted) =>
    valueFrom(
      member,
      one,
      one.found.map(({ component }) => component),
      supervisor.service,
    );
  if (provider.kind === "class") return { object: new provider.type(...wanted.map(valueOf)), methods: null };

  const namedValues = () => Object.fromEntries(wanted.map((one) => [one.name, valueOf(one)]));
  if (provider.kind === "scoped") {
    const needsScoped = wanted.some((one) => one.found.some((found) => isAwaited(one, found)));
    const needs = needsScoped ? () => valuesInScope(member, wanted, supervisor.service) : namedValues;
    const values = new ScopedValues(member, provider.options, needs, supervisor);
    return { object: values.getterFor(member, "was asked for"), methods: { close: () => values.finish() } };
  }

  const { options } = provider;
  const conclude = (object: unknown): Provided => {
    if (object == null)
      throw new CreateException(null, "its create gave nothing; return the object from it").withStackTrace("");
    // An object that it only passes on is closed by the member that it belongs to.
    const close =
      options.close?.bind(options) ?? (composition.hasObject(object) ? undefined : disposerFor(member, object));
    return {
      object,
      methods: methodsFor(object, Object.create(options, { close: { value: close } }) as typeof options),
    };
  };
  const result: unknown = options.create(namedValues(), context);
  return methodOf(result, "then") ? Promise.resolve(result).then(conclude) : conclude(result);
}

function valueFrom(asker: Member, wanted: Wanted, components: unknown[], service: IServiceState): unknown {
  const { name, need, settings, found, redirected } = wanted;
  if (need.kind === "references") return need.convert(referencesFor(asker, wanted, components, service));
  if (need.kind === "settings") return need.convert(settings);
  if (need.kind !== "scoped") return need.convert(need.kind === "all" ? components : (components[0] ?? null));
  const values = ScopedValues.of(found[0] as Member);
  // What is not scoped, such as a test's stand-in, is the value of every scope.
  const what = `asked for ${describeNeed(name, redirected?.[0]?.descriptor ?? need.descriptor)}`;
  return need.convert(values ? values.getterFor(asker, what) : () => Promise.resolve(components[0]));
}

/** Like those that `setReferences` gets, they lead to the service and to the keeper of the member's work. */
function referencesFor(
  asker: Member,
  { found, foundBy = [] }: Wanted,
  components: unknown[],
  service: IServiceState,
): IReferences {
  // A member with several places may have been found by another locator than its first.
  const locatorOf = ({ locator }: Member, index: number) =>
    foundBy[index]?.equals(locator) ? locator : foundBy[index];
  const places = found.map((member, index) => [locatorOf(member, index), components[index]]);
  return Object.defineProperties(new References(places.reverse().flat()), {
    [ContextResolver.SERVICE_KEY]: { value: service },
    [Referencer.WORK_KEEPER_KEY]: { get: () => WorkKeeper.of(asker) },
  });
}

/** A scoped provider gets the other scoped values that it needs as they are, with no function to call. */
const isAwaited = ({ need }: Wanted, found: Member) => ScopedValues.of(found) !== undefined && need.kind !== "scoped";

async function valuesInScope(member: Member, wanted: readonly Wanted[], service: IServiceState): Promise<object> {
  const values: Record<string, unknown> = {};
  for (const one of wanted) {
    const components: unknown[] = [];
    for (const found of one.found) {
      components.push(isAwaited(one, found) ? await (found.component as () => Promise<unknown>)() : found.component);
    }
    values[one.name] = valueFrom(member, one, components, service);
  }
  return values;
}

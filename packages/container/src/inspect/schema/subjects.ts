import {
  Descriptor,
  type Factory,
  type IFactory,
  type Provider,
  type Registration,
  StandardFactory,
} from "@mortise/components";
import type { Composition } from "../../composition/composition";
import { classOf, type SchemaOwner } from "../../composition/schemas";

/** Something that an entry may stand for. */
export interface Subject {
  /** Null for an entry that has only a `type`. */
  readonly descriptor: Descriptor | null;
  /** The groups under which it is known. */
  readonly groups: readonly (string | null)[];
  /** The text of the `type` that names it, if an entry does. */
  readonly typeName: string | null;
  readonly type: SchemaOwner | null;
  readonly provider: Provider | null;
  readonly registration: Registration | null;
}

/** A factory's function says nothing of its class. That of a standard component is safe to call, and no other is. */
function standardClassOf(
  descriptor: Descriptor,
  factory: IFactory,
  registration: Registration | null,
): SchemaOwner | null {
  const isStandard = registration?.site === null && StandardFactory.GROUPS.includes(descriptor.getGroup() ?? "");
  return isStandard ? (factory.create(descriptor) as object).constructor : null;
}

function ofFactory(descriptor: Descriptor, factory: IFactory): Subject {
  const [recipe, registration] = [factory.recipeOf?.(descriptor), factory.registrationOf?.(descriptor) ?? null];
  const type = recipe ? ("type" in recipe ? recipe.type : null) : standardClassOf(descriptor, factory, registration);
  const groups = registration?.site === null ? StandardFactory.GROUPS : [descriptor.getGroup()];
  return { descriptor, groups, typeName: null, type, provider: registration?.provider ?? null, registration };
}

/** What the config names by `type`, and then what the factories can create. Of two that match an entry, the first counts. */
export function subjectsOf(entries: Composition["entries"], factories: readonly IFactory[]): Subject[] {
  const typed = new Map<string, Subject>();
  const classes = new Map<Registration | null, SchemaOwner | null>();
  for (const [{ descriptor, type, config }, member] of entries) {
    const groups = [descriptor?.getGroup() ?? null];
    const subject = {
      descriptor,
      groups,
      typeName: config.get("type"),
      type: classOf(member),
      provider: null,
      registration: null,
    };
    if (type) typed.set(`${subject.typeName} ${String(descriptor)}`, subject);
    else if (member.registration) classes.set(member.registration, subject.type);
  }

  const made = new Map<string, Subject>();
  for (const factory of factories) {
    const locators = ((factory as Partial<Factory>).getAllLocators?.() ?? []) as unknown[];
    for (const descriptor of locators.flatMap((locator) => Descriptor.from(locator) ?? [])) {
      const isAlias =
        StandardFactory.GROUPS.indexOf(descriptor.getGroup() ?? "") > 0 &&
        factory.registrationOf?.(descriptor)?.site === null;
      if (isAlias || made.has(descriptor.toString())) continue;
      const subject = ofFactory(descriptor, factory);
      made.set(descriptor.toString(), { ...subject, type: subject.type ?? classes.get(subject.registration) ?? null });
    }
  }
  return [...typed.values(), ...made.values()];
}

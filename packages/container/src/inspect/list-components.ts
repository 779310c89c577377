import { Descriptor, describeLocator, type Factory, type IFactory, StandardFactory } from "@mortise/components";
import { formatTable } from "./table";

/** Something that a factory can create. */
export interface Creatable {
  descriptor: string;
  kind: "component" | "provider" | "scoped provider";
  /** A provider's, by descriptor. */
  needs: string[];
  /** The other groups that a standard component is known under. */
  otherGroups: string[];
}

function creatable(locator: unknown, factory: IFactory): Creatable {
  const recipe = factory.recipeOf?.(locator);
  const provider = recipe?.kind === "type" ? null : recipe;
  return {
    descriptor: describeLocator(locator),
    kind: !provider ? "component" : provider.kind === "scoped" ? "scoped provider" : "provider",
    needs:
      provider?.needs.flatMap(({ need }) =>
        need.kind === "references" ? need.selection.map(String) : (need.descriptor?.toString() ?? []),
      ) ?? [],
    otherGroups: [],
  };
}

/** By descriptor. A factory with no `getAllLocators` cannot say what it creates. */
export function creatableBy(factories: Iterable<IFactory>): Creatable[] {
  const found = new Map<string, Creatable>();
  const [mainGroup = "", ...otherGroups] = StandardFactory.GROUPS;
  for (const factory of factories) {
    for (const locator of ((factory as Partial<Factory>).getAllLocators?.() ?? []) as unknown[]) {
      const name = describeLocator(locator);
      const group = Descriptor.from(locator)?.getGroup() ?? "";
      const main = otherGroups.includes(group) ? found.get(mainGroup + name.slice(group.length)) : undefined;
      if (main) main.otherGroups = [...new Set([...main.otherGroups, group])];
      else if (!found.has(name)) found.set(name, creatable(locator, factory));
    }
  }
  return [...found.values()].sort((a, b) => (a.descriptor < b.descriptor ? -1 : 1));
}

export function formatCreatable(components: readonly Creatable[]): string {
  const rows = components.map(({ descriptor, kind, needs }) => [descriptor, kind, needs.join(", ")]);
  const groups = [...new Set(components.flatMap(({ otherGroups }) => otherGroups))];
  const note = groups.length > 0 ? `\n\nThe standard ones also answer to the groups ${groups.join(", ")}.` : "";
  return formatTable([["DESCRIPTOR", "KIND", "NEEDS"], ...rows]) + note;
}

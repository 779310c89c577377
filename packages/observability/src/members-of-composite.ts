import { Descriptor, type IReferences } from "@mortise/components";

const COMPOSITES = /^Composite(Logger|Counters|Tracer)$/;

/** By name, so that the composites of the published Pip.Services packages count too. */
function isComposite(component: unknown): boolean {
  for (let type = (component as object).constructor; type?.name; type = Object.getPrototypeOf(type) as typeof type) {
    if (COMPOSITES.test(type.name)) return true;
  }
  return false;
}

/** Other composites are left out: they lead to the same components again, or back here. */
export function membersOfComposite<T>(references: IReferences, type: string): T[] {
  const found = new Set(references.getOptional<T>(new Descriptor("*", type, "*", "*", "*")));
  return [...found].filter((component) => !isComposite(component));
}

import { Descriptor, type IReferences } from "@mortise/components";

const composites = new WeakSet<object>();

/** Every composite of ours calls this when it is made. Its class's name would not survive a minifier. */
export function markAsComposite(composite: object): void {
  composites.add(composite);
}

/** A composite of the published Pip.Services packages holds only its list of members, and a logger's two settings. */
function isPublishedComposite(component: object): boolean {
  const [list, ...others] = Object.keys(component).filter((key) => key !== "_level" && key !== "_source");
  return others.length === 0 && /^_(loggers|counters|tracers)$/.test(list ?? "") && "setReferences" in component;
}

/** Other composites are left out: they lead to the same components again, or back here. */
export function membersOfComposite<T>(references: IReferences, type: string): T[] {
  const found = new Set(references.getOptional<T & object>(new Descriptor("*", type, "*", "*", "*")));
  return [...found].filter((component) => !composites.has(component) && !isPublishedComposite(component));
}

/** Lifecycle methods are optional, and are detected by their presence. */
export function callIfPresent(component: unknown, name: string, ...args: unknown[]): unknown {
  const method = (component as Record<string, unknown> | null | undefined)?.[name];
  return typeof method === "function" ? Reflect.apply(method, component, args) : undefined;
}

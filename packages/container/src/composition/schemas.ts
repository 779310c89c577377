import type { ConfigSchema } from "@mortise/commons";
import type { Member } from "./member";

/** A class, as far as its settings go. */
export interface SchemaOwner {
  readonly name: string;
  readonly configSchema?: ConfigSchema;
  readonly prototype?: object;
}

/** The class whose `configSchema` applies to a member. A provider has one only if it constructs a class. */
export function classOf({ provider, component }: Member): SchemaOwner | null {
  if (provider) return provider.kind === "class" ? provider.type : null;
  return (component as object).constructor ?? null;
}

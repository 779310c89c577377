import type { Failure } from "../problems/failures";

/** A chain of causes may be a circle. */
const MAX_CAUSES = 10;

function isAddressInUse(error: unknown): boolean {
  let link = error as Partial<NodeJS.ErrnoException> | null | undefined;
  for (let depth = 0; link && depth < MAX_CAUSES; depth++, link = link.cause as typeof link)
    if (link.code === "EADDRINUSE" || String(link.message).includes("EADDRINUSE")) return true;
  return false;
}

/** Advice for a new member that finds its port taken while the old ones are still running. Null for any other failure. */
export function portClashHint({ phase, error }: Failure): string | null {
  if (!isAddressInUse(error)) return null;
  const first = phase === "create" ? "take the port in open, not as it is created, and " : "";
  return `It starts beside the component that it replaces. If that holds the port, ${first}say "rolling: false" in the entry's lifecycle, in provide, or as a static of the class.`;
}

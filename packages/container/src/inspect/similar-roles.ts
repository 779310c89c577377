import { rolesOf } from "../config/entry-lifecycle";
import type { Assembly } from "../modules/assembly";
import { locatorOfEntry } from "../modules/lineup";
import type { Problem } from "../problems/problem";
import { warning } from "./wiring-warnings";

const plain = (role: string) =>
  role
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s!-/:-@[-`{-~]/g, "");

/** The entries that are left out, though one of their roles differs from a chosen one only in case or punctuation. */
export function similarRoles({ way, entriesOfOtherRoles }: Assembly): Problem[] {
  return entriesOfOtherRoles.flatMap((entry) =>
    rolesOf(entry).flatMap((own) => {
      const chosen = way.roles.find((role) => plain(role) === plain(own));
      if (chosen === undefined) return [];
      const component = String(locatorOfEntry(entry));
      const message = `"${component}" is left out, since its role ${JSON.stringify(own)} is not ${JSON.stringify(chosen)}`;
      return warning("SIMILAR_ROLE", message, "Spell the two alike.", { component, ...entry.place("lifecycle.roles") });
    }),
  );
}

import { Secrets } from "@mortise/commons";
import type { Descriptor } from "@mortise/components";
import type { Composition } from "../composition/composition";
import type { ComponentConfig } from "../config/component-config";
import type { Listing } from "../config/overlay";
import { oddSpaceIn } from "../config/slips";
import { Branch, type Scalar } from "../config/tree";
import { MAX_ADVICE } from "../problems/failures";
import { didYouMean, nearest } from "../problems/nearest";
import type { Problem } from "../problems/problem";
import { warning } from "./wiring-warnings";

/** As a shell, Compose or Kubernetes would expand it. Within a text, a name in lower case is usually a pattern's own. */
const VARIABLE = /(?<!\$)\$[{(]([A-Z][A-Z\d_]*)(:?[-?=][^})]*)?[})]|^\$\{([\w.]+)(:?[-?=][^}]*)?\}$/;
const AS_IT_IS = "If it is meant as it is, write !!str before it, or in JSON \\u0024 for the $.";

function oddValue(key: string, { written, style, offset }: Scalar, place: () => Partial<Problem>): Problem[] {
  if (style === "literal") return [];
  const variable = VARIABLE.exec(written);
  // Within a password, it is a chance, and a part of the secret.
  if (variable && (variable[0] === written || !Secrets.isSecretKey(key))) {
    const [name, operator = ""] = [variable[1] ?? variable[3], variable[2] ?? variable[4]];
    const tag =
      operator === "" ? `{{${name}}}` : operator.includes("?") ? `{{required ${name}}}` : `{{default ${name} "..."}}`;
    const message = `${key}: the variable ${name} is not expanded, and stays as it is written`;
    return warning("UNEXPANDED_VARIABLE", message, `Write ${tag}. ${AS_IT_IS}`, place());
  }
  if (style !== "bare") return [];
  const slip = oddSpaceIn(written, offset);
  if (slip) return warning("ODD_VALUE", `${key}: ${slip.reason}`, slip.hint ?? "", place());
  if (!/^[\u2018\u201c\u201e].*[\u2019\u201c\u201d]$/.test(written)) return [];
  const message = `${key}: the typographic quotes around the value are a part of it`;
  return warning("ODD_VALUE", message, "Use straight quotes, in their place or around them.", place());
}

/** Values that are read as they are written, and were hardly meant so. */
export function oddValues(entry: ComponentConfig): Problem[] {
  const component = entry.descriptor?.toString() ?? null;
  return [...(entry.origin?.keys ?? [])].flatMap(([key, { node }]) =>
    node instanceof Branch ? [] : oddValue(Secrets.maskText(key), node, () => ({ component, ...entry.place(key) })),
  );
}

/** A space may be a part of a password, so it is kept. More often an editor or `echo` has left it. */
export function paddedSecrets(entry: ComponentConfig): Problem[] {
  return [...(entry.origin?.secrets() ?? [])].flatMap(([key, secrets]) => {
    if (!secrets.some(({ secret }) => !secret.includes("\n") && secret !== secret.trim())) return [];
    const message = `${Secrets.maskText(key)}: the secret begins or ends with a space, which counts as a part of it`;
    return warning("PADDED_SECRET", message, "If that is not meant, take it out of the secret.", entry.place(key));
  });
}

/** An overlay with no text is likelier a failed copy than a wish. One that is meant to be empty can hold a comment. */
/** `known` has the entries that do not run too. */
export function emptyFiles({ files }: Listing, known: readonly ComponentConfig[], { members }: Composition): Problem[] {
  const isEmpty = known.length === 0 && [...members].every(({ source }) => source === "builtin");
  return files.flatMap(({ source: { path, text } }, index) => {
    if (index === 0 && isEmpty)
      return warning("EMPTY_CONFIG", "the config has no entries", "List the components to run.", { file: path });
    const hint = "If that is meant, write a comment in it, or [] in JSON.";
    return index > 0 && text.trim() === "" ? warning("EMPTY_CONFIG", "the overlay is empty", hint, { file: path }) : [];
  });
}

/** Entries of an overlay that were likely meant for an earlier entry, and have not quite its descriptor. */
export function strayChanges({ entries, unmet }: Listing): Problem[] {
  if (unmet.length === 0) return [];
  const added = new Set(unmet.map(({ change }) => String(change.descriptor)));
  const earlier = entries.flatMap(({ descriptor }) => (descriptor && !added.has(String(descriptor)) ? descriptor : []));
  return unmet.slice(0, MAX_ADVICE).flatMap(({ change, removes }) => {
    const descriptor = change.descriptor as Descriptor;
    const component = descriptor.toString();
    const isAlike = (other: Descriptor) =>
      other.match(descriptor) || other.toString().toLowerCase() === component.toLowerCase();
    const alike = earlier.filter(isAlike).slice(0, 3);
    if (!removes && alike.length === 0) return [];
    const result = removes ? "nothing is removed" : "this one is added, and not merged";
    const message = `no earlier entry has the descriptor ${JSON.stringify(component)}, so ${result}`;
    const hint = didYouMean(alike.length > 0 ? alike : nearest(descriptor, earlier, 1)) ?? "Delete this entry.";
    return warning("UNMATCHED_OVERLAY", message, hint, { component, ...change.place() });
  });
}

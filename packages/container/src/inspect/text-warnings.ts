import { Secrets } from "@mortise/commons";
import type { Descriptor } from "@mortise/components";
import type { Composition } from "../composition/composition";
import type { ComponentConfig } from "../config/component-config";
import type { Listing } from "../config/overlay";
import type { RenderedText } from "../config/rendered-text";
import { oddSpaceIn } from "../config/slips";
import { Branch, type Scalar } from "../config/tree";
import { MAX_ADVICE } from "../problems/failures";
import { didYouMean, nearest } from "../problems/nearest";
import type { Problem } from "../problems/problem";
import { warning } from "./wiring-warnings";

/** What is odd about a value. */
export type Doubt = Pick<Problem, "code" | "message"> & { hint: string };

/** More would not be read, and each costs time and memory. */
const MAX_WARNINGS = 1000;

/** A warning for each of the entries' values that is doubted, unless it is marked as meant just as it is. */
export function valueWarnings(
  entries: readonly ComponentConfig[],
  doubtOf: (value: Scalar, where: { key: string; entry: ComponentConfig; file: RenderedText }) => Doubt | null,
): Problem[] {
  const found: Problem[] = [];
  for (const entry of entries) {
    for (const [key, { node, rendered: file }] of entry.origin?.keys ?? []) {
      const doubt = node instanceof Branch || node.style === "literal" ? null : doubtOf(node, { key, entry, file });
      if (!doubt) continue;
      const place = { component: entry.descriptor?.toString() ?? null, ...entry.place(key) };
      found.push(...warning(doubt.code, `${Secrets.maskText(key)}: ${doubt.message}`, doubt.hint, place));
      if (found.length === MAX_WARNINGS) return found;
    }
  }
  return found;
}

function pastedCharacters({ written, style, offset }: Scalar): Doubt | null {
  if (style !== "bare") return null;
  const slip = oddSpaceIn(written, offset);
  if (slip) return { code: "ODD_VALUE", message: slip.reason, hint: slip.hint ?? "" };
  if (!/^[\u2018\u201c\u201e].*[\u2019\u201c\u201d]$/.test(written)) return null;
  const message = "the typographic quotes around the value are a part of it";
  return { code: "ODD_VALUE", message, hint: "Use straight quotes, in their place or around them." };
}

/** From its opening quote: a drive, a dot or a server, and then a backslash that makes a control character of a name's first letter. */
const ESCAPE_IN_PATH = /^"(?:[A-Za-z]:|\.\.?|\\\\[\w.-]+)(?=\\)(?:[^"\\]|\\\\)*\\[0abtnvfreN_LP][\w.-]/;
/** Lines of text, as in "Q:\nA:\n": a second colon, a question mark, a capital after a line break, or one at the end. */
const LINES_OF_TEXT = /^"..[^"]*?(?:[:?]|(?<!\\)\\n[A-Z"])/;
/** The template has taken the backslash before the braces. */
const TAG_IN_PATH = /^(?:[A-Za-z]:|\.\.?)(?:\\.*)?\{\{|^\\\\.*\{\{|\w\{\{\w+\}\}\\\w/;

function windowsPath({ written, offset }: Scalar, { text }: RenderedText): Doubt | null {
  const doubt = (message: string, hint: string) => ({
    code: "WINDOWS_PATH",
    message,
    hint: `${hint} If it is meant as it is, write !!str before it.`,
  });
  if (TAG_IN_PATH.test(written.slice(0, 400)))
    return doubt("the backslash before {{ makes text of the tag", "Double that backslash: \\\\{{NAME}}.");
  const quoted = text.slice(offset - 1, offset + 400);
  if (!ESCAPE_IN_PATH.test(quoted) || LINES_OF_TEXT.test(quoted)) return null;
  const message = "in double quotes, a backslash of this path is an escape, as \\t is a tab and \\n a line break";
  return doubt(message, "Use single quotes, or double each backslash.");
}

/** From the key on: "password: #abc". A remark has a space after its "#", or several words. */
const COMMENT_AS_VALUE = /^[^\n:#]+:[ \t]+#+[^\s#]\S*[ \t]*(?:\n|$)/;

function commentedValue({ written, style, offset }: Scalar, file: RenderedText): Doubt | null {
  if (written !== "" || style !== "bare") return null;
  // An empty value has the offset of its key.
  const line = COMMENT_AS_VALUE.exec(file.text.slice(offset, offset + 400))?.[0];
  if (!line || file.hasBlank(offset, offset + line.indexOf("#"))) return null;
  const message = 'the value starts with "#", so YAML takes it for a comment, and the value is empty';
  const hint = 'If it is text, put it in quotes. If it is a comment, put a space after the "#".';
  return { code: "COMMENTED_VALUE", message, hint };
}

/** Values that are read as they are written, and were hardly meant so. */
export const oddValues = ({ entries }: Listing): Problem[] =>
  valueWarnings(
    entries,
    (value, { file }) => pastedCharacters(value) ?? windowsPath(value, file) ?? commentedValue(value, file),
  );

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

/** What pasting or an editor has done to a file, in words that a parser does not have. */
export interface Slip {
  offset: number;
  reason: string;
  hint: string | null;
}

/** The characters that look like a space, or like nothing, and are neither to YAML or JSON. */
const ODD = "\\u00a0\\u00ad\\u1680\\u2000-\\u200b\\u200e\\u200f\\u2028-\\u202f\\u205f\\u2060\\u3000\\ufeff";
const ANY_ODD = new RegExp(`[${ODD}]`);
const AT_AN_END = new RegExp(`^[${ODD}]|[${ODD}]$`);
/** In a line's indentation, or next to the colon of its first key. */
const IN_LAYOUT = new RegExp(`^[ \\t-]*(?:\\w[\\w.-]*:?)??(?<![\\w.](?![${ODD}]+:\\s))[${ODD}]`, "gm");

const NAMES: Record<string, string> = {
  "00A0": "a no-break space",
  "00AD": "a soft hyphen",
  "200B": "a zero-width space",
  "202F": "a narrow no-break space",
  "3000": "an ideographic space",
  FEFF: "a byte order mark",
};

function oddSpace(character: string, offset: number): Slip {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const reason = `this line has ${NAMES[code] ?? "an invisible character"} (U+${code}), which does not count as a space`;
  return { offset, reason, hint: "Type the spaces of the line anew; such characters come with text that is pasted." };
}

/** One at either end of a key or a value. */
export function oddSpaceIn(text: string, offset: number): Slip | null {
  const [found] = AT_AN_END.exec(text) ?? [];
  return found === undefined ? null : oddSpace(found, offset);
}

export function oddSpacesInLayout(text: string): Slip[] {
  if (!ANY_ODD.test(text)) return [];
  return Array.from(text.matchAll(IN_LAYOUT), ({ 0: head, index }) =>
    oddSpace(head.slice(-1), index + head.length - 1),
  );
}

type Known = readonly [pattern: RegExp, reason: string, hint: string];

const FENCE: Known = [/^(```|~~~)/m, "this line is a Markdown fence", "Delete it, and the one at the other end."];
const CONFLICT: Known = [/^(<{7}|>{7})( |$)/m, "this line marks a merge conflict", "Resolve the conflict."];
const TAB: Known = [/^[ -]*\t[ \t]*[^\s#]/m, "this line is indented with a tab", "Indent with spaces."];
const STATEMENT: Known = [
  /^[ \t]*\{%/m,
  "this line is a statement of Jinja, as in Ansible",
  "Write {{#if NAME}}, {{else}} and {{/if}}, or use an overlay.",
];
const IN_JSON: Known[] = [
  [/^(\/[/*]|#)/, "JSON has no comments", "Delete it, or name the file .yml and use # comments."],
  [/^"[A-Za-z]:\\(?!\\)/, "in JSON, a backslash starts an escape such as \\n", "Double each backslash of the path."],
  [/^'/, "JSON has no single quotes", "Use double quotes."],
  [/^[\u2018\u2019\u201c-\u201e]/, "this is a typographic quote", 'Use straight double quotes (").'],
];

const slipOf = ([, reason, hint]: Known, offset: number): Slip => ({ offset, reason, hint });

/** The likely cause of a YAML error. A parser may notice a slip only some lines later. */
export function yamlSlipBefore(text: string, offset: number): Slip | null {
  const lineEnd = text.indexOf("\n", offset);
  const head = lineEnd < 0 ? text : text.slice(0, lineEnd);
  for (const known of [FENCE, CONFLICT, STATEMENT])
    if (known[0].test(head)) return slipOf(known, head.search(known[0]));
  // Further up, a tab or an odd space may be part of a text.
  const near = head.lastIndexOf("\n", head.lastIndexOf("\n") - 1) + 1;
  const tab = head.slice(near).search(TAB[0]);
  if (tab >= 0) return slipOf(TAB, near + tab);
  return oddSpacesInLayout(head).find((slip) => slip.offset >= near) ?? null;
}

/** By how the parser's reason begins. */
const YAML_REASONS: Known[] = [
  [
    /^(bad indentation|deficient indentation)/,
    "this line does not line up with those above it",
    "Indent the keys of one section alike. Above it, check for a quote or a bracket that is not closed.",
  ],
  [
    /^unexpected end .* quoted scalar/,
    "a quote is not closed by the end of the file",
    "Close it where its value ends.",
  ],
  [
    /^unexpected end .* flow collection/,
    "a bracket is not closed by the end of the file",
    "Close it, or if it is text, put it in quotes.",
  ],
  [
    /^(unknown escape|expected hexadecimal)/,
    "in double quotes, a backslash starts an escape such as \\n, and this one is none",
    "Put it in single quotes.",
  ],
  [
    /^(expected ':' after|can not read a block mapping|a whitespace character is expected)/,
    "a key here lacks its colon, or the space after that",
    'Write "key: value".',
  ],
  [
    /^end of the stream or a document separator/,
    "this line does not continue the list or the map that the file began with",
    'In a list, each item starts with "- ", as "- x-defaults:" does, and its other keys are indented.',
  ],
];

/** The parser's reason in a writer's words, where there are any. */
export function yamlSlipOf(reason: string, offset: number): Slip {
  const known = YAML_REASONS.find(([pattern]) => pattern.test(reason));
  // A reason about a tag quotes it, and it may be a password that starts with "!".
  const safe = /\btag\b/.test(reason) ? 'a value starts with "!", but is no valid tag' : reason;
  return known ? slipOf(known, offset) : { offset, reason: safe, hint: null };
}

/** The cause of a JSON error at this offset, if it is a known one. */
export function jsonSlipAt(text: string, offset: number): Slip | null {
  const rest = text.slice(offset, offset + 8).split("\n")[0] ?? "";
  const known = [FENCE, CONFLICT, ...IN_JSON].find(([pattern]) => pattern.test(rest));
  if (known) return slipOf(known, offset);
  const before = text.slice(0, offset).trimEnd();
  if (/^[\]}]/.test(rest) && before.endsWith(","))
    return { offset: before.length - 1, reason: "JSON allows no trailing comma", hint: "Delete the comma." };
  const token = /^[^ \t\n,:{}[\]"]*/.exec(text.slice(offset, offset + 64))?.[0] ?? "";
  return oddSpaceIn(token, offset);
}

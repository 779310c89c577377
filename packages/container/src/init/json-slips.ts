// The reasons are worded as in config/slips.ts, which `init` may not import.
const KNOWN: [pattern: RegExp, reason: string][] = [
  [/^(```|~~~)/, "this line is a Markdown fence"],
  [/^(<{7}|>{7})/, "this line marks a merge conflict"],
  [/^(\/[/*]|#)/, "JSON has no comments"],
  [/^'/, "JSON has no single quotes"],
  [/^[\u2018\u2019\u201c-\u201e]/, "this is a typographic quote"],
  [/^,\s*[\]}]/, "JSON allows no trailing comma"],
];

const STRING_OR_CHARACTER = /"(?:[^"\\\n]|\\.)*"|\S/g;

/** The first known slip outside a string, up to `end`. It is searched for, since JSON.parse does not always give a place. */
export function firstSlipIn(json: string, end: number): { offset: number; reason: string } | null {
  for (const { index } of json.matchAll(STRING_OR_CHARACTER)) {
    if (index > end) break;
    const known = KNOWN.find(([pattern]) => pattern.test(json.slice(index)));
    if (known) return { offset: index, reason: known[1] };
  }
  return null;
}

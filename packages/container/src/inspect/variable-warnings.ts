import { Secrets } from "@mortise/commons";
import type { ComponentConfig } from "../config/component-config";
import type { Listing } from "../config/overlay";
import type { RenderedText } from "../config/rendered-text";
import type { Problem } from "../problems/problem";
import { type Doubt, valueWarnings } from "./text-warnings";

/** As a shell, Compose or Kubernetes would expand it. Within a text, a name in lower case is usually a pattern's own. */
const VARIABLE =
  /(?<!\$)\$[{(]([A-Z][A-Z\d_]*)(:?[-?=](?:(?!\$[{(])[^})]){0,999})?[})]|^\$\{([\w.]+)(:?[-?=][^}]*)?\}$/;
/** Each has the name as its first group, and as its second whatever says that it has a default. */
const FOREIGN = [
  // Spring's.
  /(?<!\$)\$\{([A-Z][A-Z\d_]*)(:)[^${}]{0,999}\}/,
  /^\$\{(?!env:)([\w.-]+)(:)[^}]*\}$/,
  // OpenTelemetry's and PowerShell's.
  /(?<!\$)\$\{?env:(\w+)(:-)?/,
  // The shell's. Within a text, "$SYS/broker" and "5 $US" are none, and "$LATEST" and "$DEFAULT" are names at AWS.
  /^\$(?!(?:LATEST|DEFAULT)$)([A-Z][A-Z\d_]+)$/,
  /(?<![\w$\\])\$([A-Z][A-Z\d]*_[A-Z\d_]+|HOME|HOST|HOSTNAME|PORT|PWD|TMPDIR|USER)\b/,
  // Windows', at the start of a path. Two letters between percent signs are more likely a URL's escape.
  /^%([A-Z][A-Z\d_]{2,})%[\\/]/,
  // Rails'.
  /<%= *ENV(?:\[|\.fetch\()["'](\w+)/,
];
/** "redis://$REDIS" has the form of "$SYS/broker", and "%STAGE%" that of SQL's "%ERROR%". They count if the name is set. */
const FOREIGN_IF_SET = [/(?<![$\\])\$([A-Z][A-Z\d_]+)\b/g, /%([A-Z][A-Z\d_]{2,})%/g];
/** Few files have any of these, and the others are spared the search. */
const ANY = /\$[{(A-Ze]|%[A-Z=]/;
const AS_IT_IS = "If it is meant as it is, write !!str before it, or in JSON \\u0024 for the $.";

function doubtOf(code: string, name: string | null, operator = ""): Doubt {
  const shown = name ?? "NAME";
  const tag =
    operator === "" ? `{{${shown}}}` : operator.includes("?") ? `{{required ${shown}}}` : `{{default ${shown} "..."}}`;
  const message = `${name ? `the variable ${name}` : "what looks like a variable"} is not expanded, and stays as it is written`;
  return { code, message, hint: `Write ${tag}. ${AS_IT_IS}` };
}

function setVariableIn(written: string, { setVariables }: RenderedText): RegExpExecArray | null {
  for (const pattern of setVariables.size > 0 ? FOREIGN_IF_SET : [])
    for (const match of written.matchAll(pattern)) if (setVariables.has(match[1] ?? "")) return match;
  return null;
}

function variableIn(written: string, key: string, entry: ComponentConfig, file: RenderedText): Doubt | null {
  // Within a password, it is a chance, and a part of the secret.
  const counts = (match: RegExpExecArray | null): match is RegExpExecArray =>
    match !== null && (match[0] === written || !Secrets.isSecretKey(key));
  const variable = VARIABLE.exec(written);
  if (counts(variable))
    return doubtOf("UNEXPANDED_VARIABLE", variable[1] ?? variable[3] ?? null, variable[2] ?? variable[4]);
  const foreign = [...FOREIGN.map((pattern) => pattern.exec(written)), setVariableIn(written, file)].find(counts);
  if (!foreign) return null;
  // "$ECRET" may well be the password itself.
  const [, name = "", operator] = foreign;
  const isShown = entry.mayShow(key) && Secrets.maskText(written) === written;
  return doubtOf("FOREIGN_VARIABLE", isShown ? name : null, operator);
}

/** Variables that another tool would have expanded. */
export function unexpandedVariables({ files, entries }: Listing): Problem[] {
  if (!files.some(({ text }) => ANY.test(text))) return [];
  return valueWarnings(entries, ({ written }, { key, entry, file }) =>
    ANY.test(written) ? variableIn(written, key, entry, file) : null,
  );
}

import { entriesOf, isObject } from "../shapes";

const SECRET_NAME = new RegExp(
  [
    "passw(or)?d|passphrase|secret|^credentials?$",
    // Words such as "bypass" end in "pass", and name no password.
    "((?<!(^|_)(by|com|sur|over|under|tres|low|high|band|multi))pass|pwd|authorization)(_?\\d+)?$",
    "token(_?\\d*|s)$",
    "(access|api|client|private|signing|encryption|account|auth|license|master)_?keys?$",
  ].join("|"),
);
const URI_USER = /:\/\/[^\s:/]{0,256}:/;
// In a text that is one URI, the password may also hold spaces.
const WHOLE_URI = /^([\w+.:-]{1,64}:\/\/[^\s:/]*:)(?!\d+[\s/])(.+)@/;
const PAIR_NAME = /(?<=^|[;&?,\s"'])([\w.-]{1,64}) ?= ?/g;
const PRIVATE_KEY = /(?<=-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----)(?:(?!-----END )[\w\s+/=\\:,-])+/g;

/** The values that a template has read as secrets. They are kept for good, since an old one may still be quoted. */
const declared = new Set<string>();

type Span = [start: number, end: number];

/** A value in a query ends at the next "&", and any other at the next ";", unless it is quoted. */
function valueLength(rest: string, inQuery: boolean): number {
  return (
    (/^("[^"]*"|'[^']*'|\{[^}]*\})(?=;|\s|$)/.exec(rest) ?? (inQuery ? /^[^&\s]*/ : /^[^;\n]*/).exec(rest))?.[0]
      .length ?? 0
  );
}

/** Where a text holds the password of a URI, a private key, or the secret of a `k=v;` string. */
function embeddedSecrets(text: string): Span[] {
  const spans: Span[] = [];
  if (text.includes("PRIVATE KEY"))
    for (const match of text.matchAll(PRIVATE_KEY)) spans.push([match.index, match.index + match[0].length]);
  if (text.includes("://") && text.includes("@")) {
    for (const { 0: word, index } of text.matchAll(/\S+/g)) {
      // The password runs to the word's last "@", since people leave "@", "/" and "#" in it unescaped.
      const end = word.lastIndexOf("@");
      const user = end < 0 ? null : URI_USER.exec(word.slice(0, end - 1));
      if (user) spans.push([index + user.index + user[0].length, index + end]);
    }
    const [, head, password = ""] = WHOLE_URI.exec(text) ?? [];
    if (head) spans.push([head.length, head.length + password.length]);
  }
  if (!text.includes("=")) return spans;
  let masked = 0;
  for (const match of text.matchAll(PAIR_NAME)) {
    // A pair within a value that is masked already needs no search of its own, which would make this quadratic.
    if (match.index < masked || !Secrets.isSecretKey(match[1] ?? "")) continue;
    const start = match.index + match[0].length;
    const length = valueLength(text.slice(start), /[?&]/.test(text[match.index - 1] ?? ""));
    if (length > 0) spans.push([start, (masked = start + length)]);
  }
  return spans;
}

function occurrences(text: string, values: Iterable<string>): Span[] {
  const spans: Span[] = [];
  for (const value of values) {
    for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + 1)) {
      const end = start + value.length;
      // A short secret is masked only as a word, or "a" would take every message apart.
      const insideWord = /[a-z\d]/i.test((text[start - 1] ?? "") + (text[end] ?? ""));
      if (value.length >= 6 || !insideWord) spans.push([start, end]);
    }
  }
  return spans;
}

/** The forms in which an error message is likely to quote a secret. Each line counts, since breaks get respelt. */
function spellingsOf(value: string): string[] {
  const lines = value.includes("\n") ? value.split("\n").map((line) => line.trim()) : [];
  const spellings = [value, value.trim(), JSON.stringify(value).slice(1, -1), value.replaceAll("\\", "\\\\")];
  try {
    spellings.push(encodeURIComponent(value), decodeURIComponent(value));
  } catch {
    // Text that is not valid percent-encoding has no such spelling.
  }
  return [...spellings.filter(Boolean), ...lines.filter((line) => line.length >= 4 && !line.startsWith("-----"))];
}

function maskSpans(text: string, spans: Span[]): string {
  // Joined at the end, since a string that grows piece by piece keeps a node for each.
  const pieces: string[] = [];
  let done = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= done) pieces.push(text.slice(done, start), Secrets.MASK);
    done = Math.max(done, end);
  }
  return pieces.join("") + text.slice(done);
}

/** Whether these are the settings of an entry for a credential store, by its descriptor or its class. */
export function isCredentialStore(config: unknown): boolean {
  if (!isObject(config)) return false;
  const names = [String(config.descriptor).split(":")[1], String(config.type).split(",")[0]];
  return names.some((name) => /credential[-_]?store/i.test(name ?? ""));
}

/** Knows which settings are secret, and keeps their values out of text. */
export class Secrets {
  static readonly MASK = "***";

  readonly #values = new Set<string>();

  /** Whether a dotted key names a secret, or lies under `credential` or `credentials`. */
  static isSecretKey(key: string): boolean {
    const snakeCase = key.replace(/(?<=[a-z\d])(?=[A-Z])|[- ]/g, "_").toLowerCase();
    return snakeCase.split(/[.[\]]/).some((name) => SECRET_NAME.test(name));
  }

  /** Makes a value a secret under any key, throughout the process. `{{secret NAME}}` does this. */
  static declare(value: string): void {
    const inner = embeddedSecrets(value).map((span) => value.slice(...span));
    for (const spelling of [value, ...inner].flatMap(spellingsOf)) declared.add(spelling);
  }

  /** Masks the password of a URI, a private key, the secrets of a `k=v;` string, and the declared values. */
  static maskText(text: string): string {
    return maskSpans(text, [...embeddedSecrets(text), ...occurrences(text, declared)]);
  }

  /** A component's settings, fit to print. With `allSecret`, as in a credential store, no value is shown. */
  static mask(config: unknown, allSecret = isCredentialStore(config)): Record<string, string | null> {
    const shown = ([key, value]: [string, unknown]) => {
      if (typeof value !== "string" || value === "") return [key, null] as const;
      return [key, Secrets.#hidesWhole(key, allSecret) ? Secrets.MASK : Secrets.maskText(value)] as const;
    };
    return Object.fromEntries(entriesOf(config).map(shown));
  }

  static #hidesWhole(key: string, allSecret: boolean): boolean {
    return (allSecret && !/^(descriptor$|type$|lifecycle\.)/.test(key)) || Secrets.isSecretKey(key);
  }

  /** Remembers the secret values of a component's settings. */
  learn(config: unknown): void {
    const allSecret = isCredentialStore(config);
    for (const [key, value] of entriesOf(config)) {
      if (typeof value !== "string" || value === "") continue;
      if (Secrets.#hidesWhole(key, allSecret)) this.#remember(value);
      for (const span of embeddedSecrets(value)) this.#remember(value.slice(...span));
    }
  }

  /** Masks what was learnt, and what {@link Secrets.maskText} masks, in text such as a driver's error. */
  redact(text: string): string {
    return maskSpans(text, [...embeddedSecrets(text), ...occurrences(text, [...declared, ...this.#values])]);
  }

  #remember(value: string): void {
    for (const spelling of spellingsOf(value)) this.#values.add(spelling);
  }
}

import { Secrets } from "@mortise/commons";
import type { SourceFile } from "./source-file";

/** A tag in another tool's spelling: what is wrong with it here, and how it is written instead. */
export interface Habit {
  cause: string;
  /** Ours, without the braces. */
  spelling: string;
}

/** A pattern for what is between the braces, whose groups `name` and `fallback` go into our spelling. */
type Known = readonly [pattern: RegExp, cause: string, spelling: string];

/** What Helm, GitHub, Ansible, Node and the shell put before a name: `.Values.`, `secrets.`, `process.env.`, `$`. */
const PREFIX = String.raw`(?:\$?\.(?:Values\.|Env\.)?(?=\w)|(?:process\.env|env|Env|ENV|ansible_env|Values|secrets|vars)\.|\$?env:|\$)`;
/** `PORT`, `.Values.db.port` */
const NAME = String.raw`${PREFIX}?(?<name>[A-Za-z_][\w.]*)`;
/** `"info"`, `30s`, `true` */
const TEXT = String.raw`"[^"]+"|'[^']+'|-?\d[\w.]*|true|false`;
/** `"PORT"` */
const QUOTED_NAME = String.raw`["'](?<name>\w+)["']`;
/** ` | quote` */
const FILTERS = String.raw`(?:\s*\|.*)?`;

const DEFAULT = "default NAME FALLBACK";
const NO_PREFIX = "a parameter's name has no prefix or sigil";
const NO_OPERATOR = "a tag has no operator for a default";
const NO_QUOTES = "a parameter's name in quotes is a text, so the parameter is not read";

function knownHabits(): Known[] {
  const known = (pattern: string, cause: string, spelling: string): Known => [
    new RegExp(`^(?:${pattern})$`),
    cause,
    spelling,
  ];
  return [
    // default 8080 PORT
    known(
      String.raw`default\s+(?<fallback>${TEXT})\s+(?!true|false)${NAME}${FILTERS}`,
      "default takes the parameter first, and a text in that place always wins",
      DEFAULT,
    ),
    // default "PORT" 8080
    known(String.raw`default\s+["'](?<name>[A-Za-z_]\w*)["']\s+(?<fallback>.+)`, NO_QUOTES, DEFAULT),
    // required "PORT"
    known(String.raw`(?<helper>required|secret|#if|#unless)\s+["'](?<name>[A-Za-z_]\w*)["']`, NO_QUOTES, "HELPER NAME"),
    // required "it is needed" .Values.port
    known(String.raw`required\s+(?:${TEXT})\s+${NAME}${FILTERS}`, "required takes no message", "required NAME"),
    // default env.PORT 8080
    known(String.raw`default\s+(?=${PREFIX})${NAME}\s+(?<fallback>${TEXT})`, NO_PREFIX, DEFAULT),
    // #if env.TLS
    known(String.raw`(?<helper>required|secret|#if|#unless)\s+(?=${PREFIX})${NAME}`, NO_PREFIX, "HELPER NAME"),
    // secrets.TOKEN
    known(String.raw`secrets\.(?<name>\w+)`, NO_PREFIX, "secret NAME"),
    // process.env.PORT
    known(String.raw`(?=${PREFIX})${NAME}`, NO_PREFIX, "NAME"),
    // PORT:?missing, or PORT | mandatory
    known(
      String.raw`${NAME}\s*(?::?\?(?!\?).*|\|\s*(?:required|mandatory)\b.*)`,
      "a tag has no operators or filters",
      "required NAME",
    ),
    // PORT:-8080, or PORT || 8080
    known(String.raw`${NAME}(?::-|:?=|\s*(?:\|\||\?\?)|\s+or\s)\s*(?<fallback>.*)`, NO_OPERATOR, DEFAULT),
    // A name may hold a colon or a dash, so only what looks like a variable and a value counts.
    // HOST:localhost, PORT-8080, or server.port:8080
    known(String.raw`(?=[A-Z][A-Z\d_]*(?::|-\d+$)|[\w.]+:\d+$)${NAME}[:-](?<fallback>.*)`, NO_OPERATOR, DEFAULT),
    // PORT | default(8080)
    known(
      String.raw`${NAME}\s*\|\s*(?:default|d)\b[\s(:]*(?<fallback>${TEXT}|""|''|[^\s|),]+).*`,
      "a tag has no filters",
      DEFAULT,
    ),
    // PORT | quote
    known(String.raw`${NAME}\s*\|.*`, "a tag has no filters", "NAME"),
    // env "PORT", or lookup('env', 'PORT')
    known(
      String.raw`(?:(?:env|getenv)[\s(]+|lookup\(\s*["'][\w.]*env["'],\s*)${QUOTED_NAME}\)?${FILTERS}`,
      "a tag reads the environment by the name alone",
      "NAME",
    ),
    // default(PORT, 8080)
    known(String.raw`default[\s(]+${NAME}\s*,\s*(?<fallback>.+?)\)?`, "default takes no commas or brackets", DEFAULT),
    // - if .Values.tls
    known(String.raw`-?\s*if\s+${NAME}\s*-?`, "a section opens with #if", "#if NAME"),
    // - end, or endif
    known(String.raw`-\s*end(?:if)?\s*-?|endif`, "a section closes with /if", "/if"),
    // - PORT -
    known(String.raw`-\s*${NAME}\s*-?`, "a tag trims white space with ~, and not with -", "~NAME~"),
  ];
}

/** `default HOST 127.0.0.1`, for a tag that cannot be read. In one that can, the last word is a parameter's name. */
const BARE_FALLBACK: Known = [
  /^default\s+(?<name>\w+)\s+(?<fallback>[^\s"'(][^"']*)$/,
  "the fallback of this default is a text, and needs quotes",
  DEFAULT,
];

/** `host:localhost` or `HOST-localhost`. Either may be one name, so it counts only if its first part is set. */
const JOINED_FALLBACK: Known = [
  /^(?=\w+:|[A-Z][A-Z\d_]*-[^A-Z])(?<name>\w+)[:-](?<fallback>.+)$/,
  NO_OPERATOR,
  DEFAULT,
];

/** Nearly every tag is one of these, and is spared the search: `PORT`, `#if TLS`, `default LEVEL "info"`. */
const USUAL = /^(?:[#^]|(?:default|required|secret|#if|#unless) )?(?!true |false )[A-Za-z_]\w*(?: "[^"]*"| \w+)?$/;
/** A longer tag is no slip of habit, and the patterns would be slow. */
const MAX_LENGTH = 300;

let habits: Known[] | undefined;

function quoted(fallback: string): string {
  // 'info', in straight or typographic quotes
  const text = fallback.trim().replace(/^["'\u2018\u201c](.*)["'\u2019\u201d]$/, "$1");
  // 8080, or true
  if (/^(\d+|true|false)$/.test(text)) return text;
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

function habitAmong(known: readonly Known[], inner: string, source: SourceFile, line: number): Habit | null {
  for (const [pattern, cause, spelling] of inner.length > MAX_LENGTH ? [] : known) {
    const match = pattern.exec(inner);
    if (!match) continue;
    const { helper = "", name = "", fallback = "" } = match.groups ?? {};
    const isShown = source.mayShowValueOn(line) && !Secrets.isSecretKey(name);
    const parts: Record<string, string> = {
      HELPER: helper,
      // Braces may be a part of a password.
      // A name such as DB_PASSWORD is none.
      NAME: isShown || /^[A-Z]+(_[A-Z\d]+)+$/.test(name) ? name : "NAME",
      FALLBACK: isShown ? quoted(Secrets.maskText(fallback)) : '"..."',
    };
    // The NAME and the FALLBACK of "default NAME FALLBACK"
    return { cause, spelling: spelling.replace(/[A-Z]+/g, (part) => parts[part] ?? part) };
  }
  return null;
}

/** What stands between the braces of the first tag from this column on. */
export function tagAt(source: SourceFile, line: number, column = 0): string {
  const text = source.lineText(line).slice(column, column + 2 * MAX_LENGTH);
  // {{PORT}}, {{{PORT}}} or {{~PORT~}}
  return /(?<!\\)\{\{[{~]?(.*?)~?\}\}/.exec(text)?.[1]?.trim() ?? "";
}

/** The habit in a tag that can be read, though not as it was meant. `isSet` tells whether a parameter has a value. */
export function habitIn(
  inner: string,
  source: SourceFile,
  line: number,
  isSet: (name: string) => boolean,
): Habit | null {
  if (USUAL.test(inner)) return null;
  const name = JOINED_FALLBACK[0].exec(inner)?.groups?.name;
  const ifSet = name !== undefined && isSet(name) ? [JOINED_FALLBACK] : [];
  return habitAmong([...(habits ??= knownHabits()), ...ifSet], inner, source, line);
}

/** The habit for which a tag is refused. */
export function habitInRefused(inner: string, source: SourceFile, line: number): Habit | null {
  return habitAmong([...(habits ??= knownHabits()), BARE_FALLBACK], inner, source, line);
}

export const hintFor = ({ spelling }: Habit) => `Write {{${spelling}}}.`;

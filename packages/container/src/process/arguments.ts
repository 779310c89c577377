import { ConfigException, ConfigParams, SettingRules } from "@mortise/commons";
import { GRAPH_FORMATS, type GraphFormat } from "../inspect/graph";
import { isSlip } from "../problems/nearest";
import { printable } from "../problems/problem";

export interface Arguments {
  config?: string;
  overlays: string[];
  /** The values of `--role`, which are the application's own unless a part has a role. Null for one that is missing. */
  roles: (string | null)[];
  /** The values of `--param`, as they were typed. */
  params: string[];
  graph?: GraphFormat;
  list?: (typeof LISTS)[number];
  switches: Set<string>;
  /** `--strict=all`. */
  refusesAllWarnings?: boolean;
  timeouts: { openTimeout?: number; closeTimeout?: number; shutdownTimeout?: number };
  /** What is left for the application. */
  unknown: string[];
}

const LISTS = ["params", "components", "schema"] as const;
const SWITCHES = [
  "--help",
  "--check",
  "--json",
  "--print-config",
  "--parallel",
  "--rolling",
  "--strict",
  "--timings",
  "--watch",
];
const TIMEOUTS = new Map([
  ["--open-timeout", "openTimeout"],
  ["--close-timeout", "closeTimeout"],
  ["--shutdown-timeout", "shutdownTimeout"],
] as const);
const ALIASES = new Map([
  ["-c", "--config"],
  ["-p", "--param"],
  ["--params", "--param"],
  ["-h", "--help"],
]);

export const FLAGS = [
  "--config",
  "--overlay",
  "--param",
  "--role",
  "--graph",
  "--list",
  ...SWITCHES,
  ...TIMEOUTS.keys(),
];

export const usageError = (message: string) => new ConfigException(null, "BAD_ARGUMENT", message);

const graphFormat = (text: string | undefined) => GRAPH_FORMATS.find((format) => format === text);

export function parseArguments(argv: readonly string[]): Arguments {
  const parsed: Arguments = {
    overlays: [],
    roles: [],
    params: [],
    switches: new Set(),
    timeouts: {},
    unknown: [],
  };
  const rest = [...argv];
  for (let word = rest.shift(); word !== undefined && word !== "--"; word = rest.shift()) {
    const [, written = word, attached] = /^(-[^=]+)=([^]*)$/.exec(word) ?? [];
    const flag = ALIASES.get(written) ?? written;
    const value = () => {
      const given = attached ?? (rest[0]?.startsWith("-") ? undefined : rest.shift());
      if (given === undefined || (given === "" && flag !== "--param")) throw usageError(`${written} needs a value`);
      return given;
    };
    const timeout = TIMEOUTS.get(flag as "--open-timeout");
    // With any other value, `--list` is the application's own.
    const list = flag === "--list" ? LISTS.find((one) => one === (attached ?? rest[0])) : undefined;
    // With a value, so is `--rolling`.
    const isOwnRolling = flag === "--rolling" && attached !== undefined;

    if (flag === "--config") parsed.config = value();
    else if (flag === "--role")
      parsed.roles.push(attached ?? (rest[0]?.startsWith("-") ? null : (rest.shift() ?? null)));
    else if (flag === "--overlay") parsed.overlays.push(value());
    else if (flag === "--strict" && attached !== undefined) {
      if (attached !== "all") throw usageError("--strict takes no value but all");
      parsed.refusesAllWarnings = true;
    } else if (list) parsed.list = value() as typeof list;
    else if (flag === "--param") parsed.params.push(value());
    else if (flag === "--graph") {
      parsed.graph = graphFormat(attached ?? (graphFormat(rest[0]) ? rest.shift() : "text"));
      if (!parsed.graph) throw usageError(`--graph takes one of ${GRAPH_FORMATS.join(", ")}`);
    } else if (timeout) {
      parsed.timeouts[timeout] = SettingRules.milliseconds.parse(value()) ?? undefined;
      if (parsed.timeouts[timeout] === undefined)
        throw usageError(`${flag} takes ${SettingRules.milliseconds.expected}`);
    } else if (!SWITCHES.includes(flag) || isOwnRolling) parsed.unknown.push(written);
    else if (attached === undefined) parsed.switches.add(flag);
    else throw usageError(`${written} takes no value`);
  }
  return parsed;
}

/** An argument that may be a command, since it is no flag and no value of one of ours. */
export interface Word {
  readonly index: number;
  /** Whether it follows a flag of the application's, whose value it may be. */
  readonly mayBeValue: boolean;
}

const TAKE_A_VALUE = ["--config", "--overlay", "--param", "--role", ...TIMEOUTS.keys()];

function takesAsValue(flag: string, next: string): boolean {
  if (flag === "--graph") return graphFormat(next) !== undefined;
  return flag === "--list" ? LISTS.some((list) => list === next) : TAKE_A_VALUE.includes(flag);
}

/** Those before any `--`. Node's own two at the front of `process.argv` are none. */
export function wordsIn(argv: readonly string[]): Word[] {
  const first = argv[0] === process.argv[0] || /(^|[\\/])node(\.exe)?$/.test(argv[0] ?? "") ? 2 : 0;
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  return argv.slice(0, end).flatMap((word, index) => {
    const before = index > first ? (argv[index - 1] as string) : "";
    const flag = ALIASES.get(before) ?? before;
    if (index < first || word.startsWith("-") || takesAsValue(flag, word)) return [];
    return { index, mayBeValue: flag.startsWith("-") && !flag.includes("=") && !FLAGS.includes(flag) };
  });
}

/** One letter away from `--list` or `--json` is usually another word, such as `--last` or `--jsonl`. */
const LONG_FLAGS = FLAGS.filter((flag) => flag.length > "--list".length);

/** The application may have flags of its own, so one that looks like a slip gets only a warning. */
export function warningsAbout({ unknown }: Arguments): string[] {
  return unknown.flatMap((word) => {
    const meant =
      word.startsWith("--") && !FLAGS.includes(word) ? LONG_FLAGS.find((flag) => isSlip(word, flag)) : undefined;
    return meant ? `${word} is left to the application. If you meant ${meant}, it has not been applied.` : [];
  });
}

/** A template's names ignore case, so `--param port=1` must win over PORT as well. */
export function withEnvironment(params: readonly string[]): ConfigParams {
  const parameters = ConfigParams.fromString(params.join(";"));
  const given = new Set(parameters.getKeys().map((key) => key.toLowerCase()));
  const inherited = Object.entries(process.env).filter(([key]) => !given.has(key.toLowerCase()));
  return new ConfigParams(new Map(inherited)).override(parameters);
}

export function helpPage(
  name: string,
  description: string | null,
  command: string,
  configPath: string,
  more: string,
  commands: readonly { name: string; description: string | null }[],
): string {
  const lines = commands.map(({ name, description }) =>
    `  ${printable(name).padEnd(26)} ${printable(description ?? "")}`.trimEnd(),
  );
  const listed =
    lines.length > 0
      ? ` [command [arguments]]\n\nCommands, each of which starts only what it needs:\n${lines.join("\n")}`
      : "";
  return `${name}${description ? ` - ${description}` : ""}

Usage: ${command} [options]${listed}

Running:
  -c, --config <file>        The YAML or JSON config (default: ${configPath})
  --overlay <file>           Entries to merge into the config's, add to them or remove; repeatable
  -p, --param <a=1;b=2>      Values for the config's template, which win over the environment; repeatable
  --role <name>              Leave out the parts that have only other roles; repeatable
  --parallel                 Open each component as soon as its own dependencies are open
  --rolling                  In a reload or a restart, bring the new components up before the old ones close
  --strict[=all]             Take the warnings of --check for errors, also in a start and a reload: a fixed set, or all
  --timings                  Print a chart of what the start spent its time on
  --watch                    Reload when the config, an overlay or a secret's file changes, and on SIGHUP
  --open-timeout <time>      For each component to open, as 90s, 2m or milliseconds (default: 60s; 0 is none)
  --close-timeout <time>     For each component to drain, and to close (default: 10s)
  --shutdown-timeout <time>  For the whole shutdown (default: 25s)

Inspecting, with nothing opened:
  --check                    Report every mistake in the config; exit 1 if there is one
  --graph[=<format>]         Print the components, what each uses, and the start order: text, mermaid, dot or json
  --print-config             Print the config as the components get it, with secrets masked
  --list=params              Print the template's parameters: their defaults, and whether they are required and set
  --list=components          Print what the factories can create
  --list=schema              Print a JSON Schema of this service's configs, for an editor
  --json                     Print any of these as JSON
  -h, --help                 Print this page${more}`;
}

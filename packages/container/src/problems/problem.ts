import {
  type ApplicationException,
  ConfigException,
  describeError,
  FileException,
  InternalException,
  InvalidStateException,
} from "@mortise/commons";
import { type ContextLike, CreateException, ReferenceException } from "@mortise/components";

/** One mistake or failure, with its place. No field holds a secret. */
export interface Problem {
  /** A warning stops nothing. */
  severity: "error" | "warning";
  code: string;
  message: string;
  file: string | null;
  /** In the file as written, not as rendered. */
  line: number | null;
  /** The locator of the component that it is about. */
  component: string | null;
  /** The setting that it is about. */
  key: string | null;
  /** The source line, where that is safe to show. */
  excerpt: string | null;
  /** What to do. */
  hint: string | null;
  /** The frames of an exception from the application's own code. */
  stack: string | null;
}

export type ProblemFields = Pick<Problem, "code" | "message"> & Partial<Problem>;

/** Kept aside, since the original error may hold a secret and a problem is printed whole. */
const causes = new WeakMap<Problem, unknown>();

export function problem({ code, message, ...rest }: ProblemFields, cause?: unknown): Problem {
  const blank = { file: null, line: null, component: null, key: null, excerpt: null, hint: null, stack: null };
  const made: Problem = { severity: "error", code, message, ...blank, ...rest };
  if (cause !== undefined) causes.set(made, cause);
  return made;
}

export const cancelled = (what: "start" | "reload", by = "a stop") =>
  problem({ code: `${what.toUpperCase()}_CANCELLED`, message: `the ${what} was cancelled by ${by}` });

/** File by file, in the order of the lines, with those that have no line last. */
export function byLine(problems: readonly Problem[]): Problem[] {
  const files = [...new Set(problems.map(({ file }) => file))];
  const rankOf = ({ file, line }: Problem) => (line === null ? files.length : files.indexOf(file));
  return problems.toSorted((a, b) => rankOf(a) - rankOf(b) || (a.line ?? 0) - (b.line ?? 0));
}

export const messageOf = (error: unknown) => describeError(error).message;

/** Control characters, which could forge a line or steer a terminal, as escapes. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex -- they are what it looks for
  return text.replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]/g, (found) =>
    found === "\n" ? "\\n" : `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export interface ProblemStyle {
  colour?: boolean;
  stacks?: boolean;
}

export function formatProblem(one: Problem, { colour = false, stacks = false }: ProblemStyle = {}): string {
  const paint = (code: number, text: string) => (colour ? `\x1b[${code}m${printable(text)}\x1b[0m` : printable(text));
  const place = one.file === null ? "" : `${paint(1, one.line === null ? one.file : `${one.file}:${one.line}`)}: `;
  const [headline = "", ...more] = one.message.split("\n");
  return [
    place + (one.severity === "warning" ? paint(33, `warning: ${headline}`) : paint(31, headline)),
    ...more.map((line) => `  ${printable(line)}`),
    ...(one.excerpt === null ? [] : [`  ${paint(2, `${one.line} |`)} ${printable(one.excerpt)}`]),
    ...(one.hint === null ? [] : [`  ${paint(36, one.hint)}`]),
    ...(stacks && one.stack !== null ? one.stack.split("\n").map((line) => paint(2, line)) : []),
  ].join("\n");
}

function exceptionFor({ code }: Problem, cause: unknown, message: string, context: ContextLike): ApplicationException {
  if (code === "CANNOT_CREATE") return new CreateException(context, message);
  if (code === "READ_FAILED") return new FileException(context, code, message);
  if (code.endsWith("_CANCELLED")) return new InvalidStateException(context, code, message);
  if (/_(FAILED|TIMEOUT)$/.test(code)) return new InternalException(context, code, message);
  if (code !== "REF_ERROR") return new ConfigException(context, code, message);

  const error = new ReferenceException(context, (cause as Partial<ReferenceException> | undefined)?.locator);
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}

/** One exception that lists them all. Its class, code and cause are those of the first. */
export function problemError(problems: readonly Problem[], context: ContextLike = null): ApplicationException {
  const [first = problem({ code: "UNKNOWN", message: "unknown problem" })] = problems;
  const cause = causes.get(first);
  const error = exceptionFor(first, cause, problems.map((one) => formatProblem(one)).join("\n"), context);
  for (const key of ["file", "line", "component"] as const) if (first[key] !== null) error.withDetails(key, first[key]);
  if (cause !== undefined) error.withCause(cause);
  return Object.defineProperty(error, "problems", { value: [...problems] });
}

export function throwIfAny(problems: readonly Problem[], context: ContextLike = null): void {
  if (problems.length > 0) throw problemError(problems, context);
}

/** The problems that an error from a container or a config reader lists. Any other error has none. */
export function problemsOf(error: unknown): Problem[] {
  const problems = (error as { problems?: unknown } | null | undefined)?.problems;
  const isOurs =
    Array.isArray(problems) && problems.every((one: Partial<Problem> | null) => one?.excerpt !== undefined);
  return isOurs ? (problems as Problem[]) : [];
}

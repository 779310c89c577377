import { Secrets } from "../config/secrets";
import { isObject } from "../shapes";
import { contentOf } from "./content";

/** Masks the secrets in a text. */
export type Redact = (text: string) => string;

/** Something that was thrown, in words that are safe to print. */
export interface ErrorAccount {
  /** Its own message. For one that has none, its `headline`, unless that is only its name. */
  message: string;
  /** Its message, with its code and with the errors that it gathers. */
  headline: string;
  /** The headline, followed by those of its causes that it does not quote already. */
  text: string;
  /** The lines of its stack, each starting with "    at ". */
  frames: string[];
  /** The text, with the frames beneath it. */
  report: string;
  cause: ErrorAccount | null;
}

const MAX_DEPTH = 6;
const MAX_GATHERED = 10;
/** Of the errors that one account tells of, at any depth. */
const MAX_ERRORS = 50;
const MAX_FRAMES = 50;
const MAX_LENGTH = 8000;
/** A text is masked before it is cut to length, or a secret on the cut would show. This much of it is searched. */
const MAX_SEARCHED = 256 * 1024;

/** A getter or a proxy may throw, and the wording of one error must never raise another. */
function fieldOf(thrown: unknown, name: string): unknown {
  try {
    return isObject(thrown) ? thrown[name] : undefined;
  } catch {
    return undefined;
  }
}

function textOf(thrown: unknown, name: string): string {
  const value = fieldOf(thrown, name);
  return typeof value === "string" ? value : "";
}

/** The code of a system's or a library's error. An application exception says all in its message. */
function codeOf(thrown: unknown): string {
  const code = fieldOf(thrown, "code");
  if (fieldOf(thrown, "category") !== undefined || textOf(thrown, "name") === "AbortError") return "";
  return typeof code === "string" || typeof code === "number" ? String(code) : "";
}

/** The errors of an `AggregateError` or a `SuppressedError`. */
function gatheredBy(thrown: unknown): unknown[] {
  const [name, errors] = [textOf(thrown, "name"), fieldOf(thrown, "errors")];
  if (name === "SuppressedError") return [fieldOf(thrown, "error"), fieldOf(thrown, "suppressed")];
  return Array.isArray(errors) && (name === "AggregateError" || textOf(thrown, "message") === "") ? errors : [];
}

/** What else a plain object says that has a message, as the answer of an API does. */
function dataBeside(thrown: unknown): string {
  if (fieldOf(thrown, "stack") !== undefined || fieldOf(thrown, "category") !== undefined) return "";
  const content = contentOf(thrown, ["message", "code", "cause"]);
  return content.startsWith("{") && content !== "{}" ? ` ${content}` : "";
}

function framesOf(thrown: unknown): string[] {
  const stack = textOf(thrown, "stack_trace") || textOf(thrown, "stack");
  // The stack starts with the message, whose own lines must not pass for frames.
  const lines = stack.replace(textOf(thrown, "message"), "").slice(0, MAX_SEARCHED).split("\n");
  // A syntax error names its file on a line of its own, before the message.
  const position = /^\S+:\d+$/.test(lines[0] ?? "") ? [`at ${lines[0]}`] : [];
  return [...position, ...lines.filter((line) => /^\s+at /.test(line))].slice(0, MAX_FRAMES);
}

const cut = (text: string) => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}... (cut off)` : text);

class Teller {
  readonly #redact: Redact;
  readonly #told = new Set<unknown>();

  constructor(redact: Redact) {
    this.#redact = redact;
  }

  tell(thrown: unknown, depth: number): ErrorAccount {
    this.#told.add(thrown);
    const own = this.#safe(textOf(thrown, "message"));
    const isError = own !== "" || textOf(thrown, "stack") !== "";
    const headline = isError ? this.#headline(thrown, own, depth) : this.#safe(contentOf(thrown));
    const [cause = null] = isError ? this.#tellNew([fieldOf(thrown, "cause")], depth) : [];
    // Of a cause whose message is quoted already, only what follows that message is new.
    const isQuoted = cause?.message && headline.includes(cause.message);
    const rest = cause && (isQuoted ? cause.text.slice(cause.message.length) : `: ${cause.text}`);
    const frames = framesOf(thrown).map((frame) => `    ${this.#safe(frame.trim())}`);
    const text = cut(headline + (rest ?? ""));
    const message = own || (headline === textOf(thrown, "name") ? "" : headline);
    return { message, headline, text, frames, report: [text, ...frames].join("\n"), cause };
  }

  #headline(thrown: unknown, message: string, depth: number): string {
    const gathered = gatheredBy(thrown);
    const parts = this.#tellNew(gathered.slice(0, MAX_GATHERED), depth).map(({ text }) => text);
    const untold = gathered.length - parts.length;
    const list = [...new Set(parts), ...(untold > 0 && parts.length > 0 ? [`and ${untold} more`] : [])].join("; ");
    const words = [message, list].filter(Boolean).join(": ") || this.#safe(textOf(thrown, "name")) || "Error";
    const code = this.#safe(codeOf(thrown));
    const data = this.#safe(dataBeside(thrown));
    return cut((words.includes(code) ? words : `${words} (${code})`) + data);
  }

  /** Leaves out those that have been told, which ends a cycle, and all that are past the limits. */
  #tellNew(errors: readonly unknown[], depth: number): ErrorAccount[] {
    return errors.flatMap((error) => {
      const isPast = depth + 1 >= MAX_DEPTH || this.#told.size >= MAX_ERRORS;
      return error == null || isPast || this.#told.has(error) ? [] : this.tell(error, depth + 1);
    });
  }

  #safe(text: string): string {
    return text && cut(this.#redact(text.slice(0, MAX_SEARCHED)));
  }
}

/**
 * Words whatever was thrown, for a report or a log, and never throws. It follows causes six deep, lists ten errors of
 * an `AggregateError`, and cuts a text at 8,000 characters. By default it masks what {@link Secrets.maskText} masks.
 */
export function describeError(thrown: unknown, redact: Redact = (text) => Secrets.maskText(text)): ErrorAccount {
  return new Teller(redact).tell(thrown, 0);
}

import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { Secrets } from "@mortise/commons";
import { messageOf, type Problem, problem, problemError, type ProblemFields } from "../problems/problem";

const MAX_BYTES = 16 * 1024 * 1024;
const READ_FAILURES: Record<string, string> = {
  ENOENT: "the config file does not exist",
  EISDIR: "this is a folder, not a config file",
  EACCES: "there is no permission to read the config file",
};
const KEY_AND_VALUE = /^(\s*(?:- +)*["']?([\w.-]+)["']?:)(\s.*|)$/;
const ONE_SCALAR = /^\s*("[^"]*"|'[^']*'|[^#,{["']*?|[^#:{["']*?),?(?:\s+#.*|\s*)$/d;

/** The line, from 1, that an offset is on. */
export function lineOf(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

/** What follows a key, without its comment, if that is one scalar and nothing more. */
function loneScalar(rest: string): string | undefined {
  const withoutTags = rest.replace(/\{\{\{?[^{}]*\}\}\}?/g, (tag) => "x".repeat(tag.length));
  const range = ONE_SCALAR.exec(withoutTags)?.indices?.[1];
  return range && rest.slice(...range);
}

function refusal(file: string, fields: ProblemFields, cause?: unknown): Error {
  return problemError([problem({ ...fields, file }, cause)]);
}

/** In pieces, since a pipe or a device has no size to check beforehand. */
function readBytes(path: string): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const descriptor = openSync(path, "r");
    try {
      for (let count = -1; count !== 0 && size <= MAX_BYTES; size += count) {
        const chunk = Buffer.allocUnsafe(65536);
        count = readSync(descriptor, chunk);
        chunks.push(chunk.subarray(0, count));
      }
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    const message = READ_FAILURES[(error as NodeJS.ErrnoException).code ?? ""] ?? `cannot be read: ${messageOf(error)}`;
    throw refusal(path, { code: "READ_FAILED", message }, error);
  }
  if (size > MAX_BYTES)
    throw refusal(path, { code: "LIMIT_EXCEEDED", message: "the file is over the limit of 16 MiB" });
  return Buffer.concat(chunks);
}

function decode(path: string, bytes: Buffer): string {
  const refuse = (line: number) => {
    const message = "this line is not text in UTF-8, or in UTF-16 with a byte order mark";
    return refusal(path, { code: "BAD_ENCODING", line, message, hint: "Save the file as UTF-8." });
  };
  const mark = bytes.length < 2 ? 0 : bytes.readUInt16BE(0);
  let text: string;
  if (mark === 0xfffe || mark === 0xfeff) {
    const whole = bytes.subarray(0, bytes.length & ~1);
    text = (mark === 0xfeff ? whole.swap16() : whole).toString("utf16le");
    const broken = whole.length < bytes.length ? text.length : text.search(/\p{Surrogate}/u);
    if (broken >= 0) throw refuse(lineOf(text, broken));
  } else if (isUtf8(bytes)) text = bytes.toString();
  else {
    const lines = bytes.toString("latin1").split(/\r\n?|\n/);
    throw refuse(lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1);
  }
  text = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  // What UTF-16 without a mark, and UTF-32, look like from here.
  if (text.includes("\0")) throw refuse(lineOf(text, text.indexOf("\0")));
  return text;
}

/** A config file's text as written, with LF line ends. */
export class SourceFile {
  #lines: string[] | undefined;
  #parents: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  static read(path: string): SourceFile {
    if (!path) throw problemError([problem({ code: "NO_PATH", message: "the path of the config file is missing" })]);
    return new SourceFile(path, decode(path, readBytes(path)));
  }

  lineText(line: number): string {
    return (this.#lines ??= this.text.split("\n"))[line - 1] ?? "";
  }

  /** The excerpt shows a value only if the line holds `shownKey` and nothing else. */
  place(line: number, shownKey: string | null = null): Pick<Problem, "file" | "line" | "excerpt"> {
    const [, head, key, rest = ""] = KEY_AND_VALUE.exec(this.lineText(line).slice(0, 400)) ?? [];
    let excerpt: string | null = null;
    if (head !== undefined && !this.#continuesSecret(line)) {
      const isShown = shownKey !== null && `.${shownKey}`.endsWith(`.${key}`);
      const value = isShown ? loneScalar(rest) : undefined;
      excerpt = rest.trim() === "" ? head : `${head} ${value === undefined ? "..." : Secrets.maskText(value)}`;
    }
    return { file: this.path, line, excerpt };
  }

  /** Whether a word on this line may be part of a secret, and so must not be quoted. */
  mayHoldSecret(line: number): boolean {
    const text = this.lineText(line).slice(0, 400);
    const keys = text.match(/[\w.-]+(?=["']?\s*[:=])/g) ?? [];
    return keys.some((key) => Secrets.isSecretKey(key)) || text.includes("://") || this.#continuesSecret(line);
  }

  syntaxError(line: number, fields: ProblemFields): Error {
    return problemError([problem({ ...fields, ...this.place(line) })]);
  }

  /** In a value that runs over several lines, what looks like a key is part of the value. */
  #continuesSecret(line: number): boolean {
    const parents = (this.#parents ??= parentsOf(this.text.split("\n")));
    for (let above = parents[line] ?? 0; above > 0; above = parents[above] ?? 0) {
      const [, , key = "", rest = ""] = KEY_AND_VALUE.exec(this.lineText(above).slice(0, 400)) ?? [];
      if (Secrets.isSecretKey(key) && (rest.trim() !== "" || !key.startsWith("credential"))) return true;
    }
    return false;
  }
}

/** For each line's number, that of the nearest line above that is indented less, or 0. */
function parentsOf(lines: readonly string[]): number[] {
  const indents = [-1, ...lines.map((text) => text.search(/[^\s-]/))];
  const parents = [0];
  let last = 0;
  for (let line = 1; line < indents.length; line++) {
    const indent = indents[line] ?? -1;
    let above = indent < 0 ? 0 : last;
    while (above > 0 && (indents[above] ?? -1) >= indent) above = parents[above] ?? 0;
    parents.push(above);
    if (indent >= 0) last = line;
  }
  return parents;
}

import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { messageOf, problem, problemError, type ProblemFields } from "../problems/problem";
import { BYTES, LINES, offsetPast } from "./limits";

export type FileKind = "config" | "overlay" | "secret";

const LINE_END = /\r\n?|\n/g;

const failuresOf = (kind: FileKind): Record<string, string> => ({
  ENOENT: `the ${kind} file does not exist`,
  EISDIR: `this is a folder, not ${kind === "overlay" ? "an" : "a"} ${kind} file`,
  EACCES: `there is no permission to read the ${kind} file`,
});

/** The line, from 1, that an offset is on. */
export function lineOf(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function refusal(file: string, fields: ProblemFields, cause?: unknown): Error {
  return problemError([problem({ ...fields, file }, cause)]);
}

/** In pieces, since a pipe or a device has no size to check beforehand. */
function readBytes(path: string, kind: FileKind): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const descriptor = openSync(path, "r");
    try {
      for (let count = -1; count !== 0 && size <= BYTES.max; size += count) {
        const chunk = Buffer.allocUnsafe(65536);
        count = readSync(descriptor, chunk);
        chunks.push(chunk.subarray(0, count));
      }
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    const message =
      failuresOf(kind)[(error as NodeJS.ErrnoException).code ?? ""] ?? `cannot be read: ${messageOf(error)}`;
    throw refusal(path, { code: "READ_FAILED", message }, error);
  }
  if (size > BYTES.max) throw refusal(path, BYTES.exceeded);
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
    const broken = whole.length < bytes.length ? text.length : text.search(/[\ud800-\udfff]/u);
    if (broken >= 0) throw refuse(lineOf(text, broken));
  } else if (isUtf8(bytes)) text = bytes.toString();
  else {
    const lines = bytes.toString("latin1").split(LINE_END, LINES.max + 1);
    const broken = lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1")));
    throw broken < 0 ? refusal(path, LINES.exceeded) : refuse(broken + 1);
  }
  if (offsetPast(LINES, text, LINE_END) !== null) throw refusal(path, LINES.exceeded);
  text = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  // What UTF-16 without a mark, and UTF-32, look like from here.
  if (text.includes("\0")) throw refuse(lineOf(text, text.indexOf("\0")));
  return text;
}

/** A file's text with LF line ends, however it was saved. What cannot be read is thrown as a problem. */
export function readText(path: string, kind: FileKind): string {
  if (!path) throw problemError([problem({ code: "NO_PATH", message: `the path of the ${kind} file is missing` })]);
  return decode(path, readBytes(path, kind));
}

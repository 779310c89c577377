import { Secrets } from "@mortise/commons";
import { type Problem, problem, problemError, type ProblemFields } from "../problems/problem";

const KEY_AND_VALUE = /^(\s*(?:- +)*["']?([\w.-]+)["']?:)(\s.*|)$/;
const ONE_SCALAR = /^\s*("[^"]*"|'[^']*'|[^#,{["']*?|[^#:{["']*?),?(?:\s+#.*|\s*)$/d;

/** What follows a key, without its comment, if that is one scalar and nothing more. */
function loneScalar(rest: string): string | undefined {
  const withoutTags = rest.replace(/\{\{\{?[^{}]*\}\}\}?/g, (tag) => "x".repeat(tag.length));
  const range = ONE_SCALAR.exec(withoutTags)?.indices?.[1];
  return range && rest.slice(...range);
}

/** A config file's text as written, with LF line ends. */
export class SourceFile {
  #lines: string[] | undefined;
  #parents: number[] | undefined;
  #hasCredentialStore: boolean | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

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
    return this.#hasSecretKey(line) || this.lineText(line).slice(0, 400).includes("://") || this.#continuesSecret(line);
  }

  /** Whether a value that a tag puts on this line would be masked: by its key, a section, or its place in a URI. */
  hidesValuesOn(line: number): boolean {
    let named = line;
    while (named > 1 && !/\b(descriptor|type)"?:/.test(this.lineText(named))) named--;
    const isInUserInfo = /:\/\/[^@]*:[^@]*\{\{[^@]*@/.test(this.lineText(line).slice(0, 400));
    const isUnderSecret = [line, ...this.#linesAbove(line)].some((one) => this.#hasSecretKey(one));
    return isInUserInfo || isUnderSecret || /credential[-_]?store/i.test(this.lineText(named));
  }

  /** Whether advice may quote the value on this line, though the file cannot be read to learn whose it is. */
  mayShowValueOn(line: number): boolean {
    const isSeenWhole = this.lineText(line).length <= 400;
    // A store's descriptor may stand below its settings.
    this.#hasCredentialStore ??= /credential[-_]?store/i.test(this.text);
    return isSeenWhole && !this.#hasCredentialStore && !this.mayHoldSecret(line) && !this.hidesValuesOn(line);
  }

  syntaxError(line: number, fields: ProblemFields): Error {
    return problemError([problem({ ...fields, ...this.place(line) })]);
  }

  /** In a value that runs over several lines, what looks like a key is part of the value. */
  #continuesSecret(line: number): boolean {
    return this.#linesAbove(line).some((above) => {
      const [, , key = "", rest = ""] = KEY_AND_VALUE.exec(this.lineText(above).slice(0, 400)) ?? [];
      return Secrets.isSecretKey(key) && (rest.trim() !== "" || !key.startsWith("credential"));
    });
  }

  #hasSecretKey(line: number): boolean {
    const keys =
      this.lineText(line)
        .slice(0, 400)
        .match(/[\w.-]+(?=["']?\s*[:=])/g) ?? [];
    return keys.some((key) => Secrets.isSecretKey(key));
  }

  /** Those that the line is indented under, nearest first. */
  #linesAbove(line: number): number[] {
    const parents = (this.#parents ??= parentsOf(this.text.split("\n")));
    const lines: number[] = [];
    for (let above = parents[line] ?? 0; above > 0; above = parents[above] ?? 0) lines.push(above);
    return lines;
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

import type { AST } from "@handlebars/parser";
import { Secrets } from "@mortise/commons";
import { MAX_ADVICE } from "../problems/failures";
import { type Problem, problem } from "../problems/problem";
import { habitIn, hintFor, tagAt } from "./foreign-tags";
import type { SourceFile } from "./source-file";
import type { TemplateParameters } from "./template-parameters";
import { type Call, isContent, isPrint, nameOf } from "./template-tags";

/** Finds the tags that render, but hardly as they were meant to. */
export class TagWarnings {
  readonly #source: SourceFile;
  readonly #parameters: TemplateParameters;
  readonly #found: Problem[];

  /** `source` is the text that was parsed. The warnings are added to `found`. */
  constructor(source: SourceFile, parameters: TemplateParameters, found: Problem[]) {
    this.#source = source;
    this.#parameters = parameters;
    this.#found = found;
  }

  /** In `{{default HOST localhost}}` the fallback is a parameter's name, and gives nothing. */
  ofBareWord({ params, loc }: Call): void {
    const word = nameOf(params.at(-1));
    if (!word || !/[a-z]/.test(word) || /[a-z]/.test(nameOf(params[0]) ?? "a") || this.#parameters.get(word)) return;
    const message = "the fallback of this default has no quotes, so it names a parameter, which is not set";
    const hint = 'If it is text, put it in quotes. If it is a parameter, add "" after it.';
    this.#warn("UNQUOTED_DEFAULT", message, hint, loc.start.line);
  }

  /** Another tool's spelling, such as `{{PORT:-8080}}` or `${{PORT}}`. */
  ofHabit(tag: AST.MustacheStatement | AST.BlockStatement, before: AST.Node | undefined): void {
    if (this.#found.length >= MAX_ADVICE) return;
    const { line, column } = tag.loc.start;
    const inner = tagAt(this.#source, line, column);
    const habit = habitIn(inner, this.#source, line, (name) => this.#parameters.get(name) !== null);
    const hasDollar = isPrint(tag) && tag.escaped && isContent(before) && before.value.endsWith("$");
    if ((!habit && !hasDollar) || (isPrint(tag) && this.#isInComment(line, column))) return;
    if (hasDollar) {
      const message = 'the "$" before this tag stays in the value';
      const isShown = this.#source.mayShowValueOn(line) && !inner.split(" ").some((word) => Secrets.isSecretKey(word));
      const spelling = habit?.spelling ?? (inner && isShown ? Secrets.maskText(inner) : "...");
      const hint = `${habit ? hintFor(habit) : "Delete it."} If the "$" is meant, write \${{{${spelling}}}}.`;
      this.#warn("FOREIGN_TAG", message, hint, line);
    } else if (habit && !this.#namesSetParameter(tag)) {
      this.#warn("FOREIGN_TAG", `this tag is in another tool's spelling: ${habit.cause}`, hintFor(habit), line);
    }
  }

  /** Code may pass nested parameters, and `{{env.PORT}}` is then right. */
  #namesSetParameter({ path, params }: Call): boolean {
    const name = nameOf(params[0] ?? path);
    return !!name && this.#parameters.hasSectionOf(name);
  }

  #isInComment(line: number, column: number): boolean {
    return /^[^"']*(^|\s)#/.test(this.#source.lineText(line).slice(0, Math.min(column, 400)));
  }

  #warn(code: string, message: string, hint: string, line: number): void {
    this.#found.push(problem({ severity: "warning", code, message, hint, ...this.#source.place(line) }));
  }
}

import { existsSync } from "node:fs";
import { ConfigParams, Secrets } from "@mortise/commons";
import { problemsOf, type ProblemFields } from "../problems/problem";
import type { Secret } from "./rendered-text";
import { readText } from "./text-file";

/** Editors and `echo` end a file with a line break, and blank lines around a secret are never a part of it. */
export function secretOf(fileText: string): string {
  const lines = fileText.split("\n");
  const hasText = (line: string) => line.trim() !== "";
  return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1).join("\n");
}

/** What a template's names stand for. A name matches exactly, or else ignoring case. */
export class TemplateParameters {
  readonly #exact: Map<string, string | null>;
  readonly #anyCase: Map<string, string | null>;

  constructor(values: unknown) {
    const parameters = ConfigParams.fromValue(values);
    const entries = parameters.getKeys().map((key) => [key, parameters.get(key)] as const);
    this.#exact = new Map(entries);
    this.#anyCase = new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));
  }

  get(name: string): string | null {
    return (this.#exact.has(name) ? this.#exact.get(name) : this.#anyCase.get(name.toLowerCase())) ?? null;
  }

  /** Whether this name was given, even with no value, or another that has the same part before its first dot. */
  hasSectionOf(name: string): boolean {
    const [lower, section] = [name.toLowerCase(), /^[^.]+\./.exec(name.toLowerCase())?.[0]];
    return this.#anyCase.has(lower) || (!!section && [...this.#anyCase.keys()].some((key) => key.startsWith(section)));
  }

  /** NAME, or else what the file NAME_FILE holds, or why that cannot be had. The file is noted in `files`. */
  secret(name: string, files: Map<string, string | null>): Secret | ProblemFields | null {
    const path = this.get(`${name}_FILE`);
    const found = this.get(name) ?? (path === null ? null : secretIn(path, name, files));
    if (typeof found !== "string") return found;
    Secrets.declare(found);
    return { secret: found };
  }
}

function secretIn(path: string, name: string, files: Map<string, string | null>): string | ProblemFields {
  // Unless its first folder exists, it may be the secret itself, put into the wrong variable.
  const shown = existsSync(/^[\\/]?[^\\/]+/.exec(path)?.[0] ?? "") ? ` (${path})` : "";
  const refusal = (code: string, reason: string, hint: string | null) => {
    return { code, message: `the secret ${name} cannot be read from ${name}_FILE${shown}: ${reason}`, hint };
  };
  files.set(path, null);
  try {
    const text = readText(path, "secret");
    files.set(path, text);
    return secretOf(text) || refusal("MISSING_PARAMETER", "the file is empty", null);
  } catch (error) {
    const [found] = problemsOf(error);
    if (!found) throw error;
    const reason = found.message.replace("this line", `its line ${found.line}`).replaceAll(path, `${name}_FILE`);
    return refusal(found.code, reason, found.hint);
  }
}

import { ArrayConverter } from "../convert/collections";

/** The dotted paths in a text such as `id,user(name)`. The text may come from a client, so stray brackets and commas are passed over. */
function pathsIn(text: string): string[] {
  const paths: string[] = [];
  const prefixes: string[] = [];
  const namesAndMarks = text.split(/([(),])/);
  for (let index = 0; index < namesAndMarks.length; index += 2) {
    const [name, mark] = [namesAndMarks[index]?.trim(), namesAndMarks[index + 1]];
    const prefix = prefixes.at(-1) ?? "";
    if (mark === "(") prefixes.push(name ? `${prefix}${name}.` : prefix);
    else if (name) paths.push(prefix + name);
    if (mark === ")") prefixes.pop();
  }
  return paths;
}

/** The fields that a query is to give, as dotted paths. */
export class ProjectionParams extends Array<string> {
  /** `map` and `filter` would otherwise pass a length to the constructor. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(values: readonly unknown[] | null = null) {
    super();
    for (const value of values ?? []) this.push(String(value));
  }

  /** Takes each item of a list as one path. */
  static fromValue(value: unknown): ProjectionParams {
    return new ProjectionParams(ArrayConverter.toArray(value));
  }

  /** Reads `id,user(name)` as `id` and `user.name`. */
  static fromString(...texts: (string | null | undefined)[]): ProjectionParams {
    return new ProjectionParams(texts.flatMap((text) => pathsIn(text ?? "")));
  }
}

import { SettingKeys, type SettingRule, SettingRules } from "@mortise/commons";

export type Json = Record<string, unknown>;

export const TEXT: Json = { type: ["string", "number", "boolean"] };

/** What may stand wherever a value does. The whole schema has it among its definitions. */
export const TAG_OR_NOTHING: Json = { type: ["string", "null"], pattern: "\\{\\{|^$" };

/** An editor shows this in place of its own words, which would name one branch of the choice. */
function withMessage(json: Json, errorMessage: string): Json {
  const anyOf = (json.anyOf as Json[] | undefined)?.map((branch) => withMessage(branch, errorMessage));
  return anyOf ? { ...json, anyOf } : { ...json, errorMessage };
}

/** As YAML would read the text, so that an editor inserts it with no quotes. */
function bare(value: unknown): unknown {
  if (value === "true" || value === "false") return value === "true";
  return typeof value === "string" && String(Number(value)) === value ? Number(value) : value;
}

/** One key of an entry: a value, a section of further keys, or either. */
export class Key {
  description: string | undefined;
  default: unknown;
  /** A JSON Schema of its values, or null if it is only a section. */
  values: Json | null = null;
  /** Ends the sentence "Expected …". */
  expected: string | null = null;
  isSuggested = true;
  /** Whether a name that it does not list is a mistake. */
  isClosed = false;
  /** The name `*` stands for each item of a list, and for each name that is not listed. */
  readonly children = new Map<string, Key>();

  child(name: string): Key {
    const child = this.children.get(name) ?? new Key();
    this.children.set(name, child);
    return child;
  }

  /** The key at a dotted path beneath it. */
  at(path: string): Key {
    return SettingKeys.split(path).reduce<Key>((key, name) => key.child(name), this);
  }

  addRules(rules: Readonly<Record<string, SettingRule<unknown>>>): void {
    for (const [path, rule] of Object.entries(rules)) {
      const [key, { description, defaultText, ifUnset }] = [this.at(path), rule];
      const words = description ?? `Takes ${rule.expected}`;
      key.description = ifUnset === "refuse" ? `${words}. Required` : words;
      key.default = defaultText ?? (typeof ifUnset === "object" ? ifUnset.value : undefined);
      key.values = rule.json ?? (rule.parseItems ? { type: ["array", ...(TEXT.type as string[])] } : TEXT);
      key.expected = rule.expected;
      key.isSuggested = description !== SettingRules.ignored.description;
    }
  }

  /** Says that it lists all its keys, and so does each section beneath it. */
  close(): void {
    this.isClosed = true;
    for (const child of this.children.values()) child.close();
  }

  /** No key is ever required, since an overlay, a default or the code may give it. */
  toJson(): Json {
    // A hover shows only the description.
    const usual =
      this.default !== undefined &&
      `Default: ${typeof this.default === "string" ? this.default : JSON.stringify(this.default)}`;
    const description = [this.description, usual].filter(Boolean).join(". ");
    const notes = {
      ...(description !== "" && { description }),
      ...(this.default !== undefined && { default: bare(this.default) }),
      ...(!this.#isOffered && { doNotSuggest: true }),
    };
    if (this.children.size > 0) return { ...notes, ...this.#asSection() };
    if (this.values === null || Object.keys(this.values).length === 0) return notes;
    const choice = { anyOf: [this.values, TAG_OR_NOTHING] };
    return { ...notes, ...(this.expected === null ? choice : withMessage(choice, `Expected ${this.expected}`)) };
  }

  get #isOffered(): boolean {
    const children = [...this.children.values()];
    return (
      this.isSuggested && (this.values !== null || children.length === 0 || children.some((one) => one.#isOffered))
    );
  }

  #asSection(): Json {
    const named = [...this.children].filter(([name]) => name !== "*" && name !== "**");
    const [each, beneath] = [this.children.get("*")?.toJson(), this.children.get("**")];
    const hasItems = each !== undefined || beneath !== undefined || named.some(([name]) => /^\d+$/.test(name));
    const textPattern = this.values?.type === "string" ? (this.values.pattern as string | undefined) : undefined;
    const takesValue = (this.values !== null && textPattern === undefined) || beneath !== undefined;
    return {
      type: ["object", ...(hasItems ? ["array"] : []), "null", ...(takesValue ? (TEXT.type as string[]) : ["string"])],
      // A section may also be written as one text, "host=a;port=1".
      ...(!takesValue && {
        pattern: `${String(TAG_OR_NOTHING.pattern)}|${textPattern ?? "="}`,
        patternErrorMessage: "Expected a section of keys",
      }),
      ...(beneath?.description !== undefined && this.description === undefined && { description: beneath.description }),
      properties: Object.fromEntries(named.map(([name, key]) => [name, key.toJson()])),
      // A key may be written with dots, as "options.timeout". Only a check follows those.
      patternProperties: { "\\.": {} },
      additionalProperties: each ?? (beneath !== undefined || !this.isClosed),
      ...(each && { items: each }),
    };
  }
}

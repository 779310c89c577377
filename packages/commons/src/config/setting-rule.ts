/** How to read one setting. `parse` gives null for text that it refuses. */
export interface SettingRule<T> {
  /** Ends the sentence "expected …". */
  readonly expected: string;
  parse(text: string): T | null;
  /** Reads the items of a YAML list. A rule without it refuses one. */
  parseItems?(items: readonly string[]): T | null;
  /** What a schema does if the key is not set. Without this, it leaves the key out. */
  readonly ifUnset?: "refuse" | { readonly value: T };
  /** What the key is for, as an editor shows it. */
  readonly description?: string;
  /** The value that the component takes if the key is not set, as one would write it. */
  readonly defaultText?: string;
  /** A JSON Schema of the values that it takes, as YAML reads them. Without it, an editor accepts any that is no section. */
  readonly json?: Readonly<Record<string, unknown>>;
  /** A schema only lists its key, and neither refuses nor parses a value. */
  readonly isUnchecked?: boolean;
  /** For text that it accepts, and that was hardly meant as it is read: what a container warns of. Otherwise null. */
  doubt?(text: string): { message: string; hint: string } | null;
}

/** A rule that knows its key's default. A schema still leaves an unset key out, so that a subclass's own default can stand. */
export type RuleWithDefault<T> = SettingRule<T> & { readonly default: T };

/** A rule whose key a schema's result always has. */
export type CertainRule<T> = SettingRule<T> & Required<Pick<SettingRule<T>, "ifUnset">>;

type ValueOf<Rule> = Rule extends SettingRule<infer T> ? T : never;

/** What {@link SettingRules.schema} parses: the settings, by their dotted keys. */
export type RuleValues<Rules> = { [Key in keyof Rules]?: ValueOf<Rules[Key]> } & {
  [Key in keyof Rules as Rules[Key] extends CertainRule<unknown> ? Key : never]: ValueOf<Rules[Key]>;
};

/** A name in brackets may hold dots. The limit keeps a key of many open brackets from taking quadratic time. */
const NAME = /(?<=^|\.)(?:\[[^\]]{1,1024}\](?=\.|$)|[^.]*)/g;

export const withoutBrackets = (name: string) => /^\[([^\]]+)\]$/.exec(name)?.[1] ?? name;

/** Reads dotted keys, in which a name in brackets is one name: `tenants.[globex.com].rps` has three. */
export class SettingKeys {
  /** The key's names, with their brackets. */
  static split(key: string): string[] {
    return key.includes("[") ? (key.match(NAME) ?? []) : key.split(".");
  }

  /** In the pattern, `*` stands for one name, and a last `**` for one or more. */
  static matches(pattern: string, key: string): boolean {
    const [wanted, names] = [SettingKeys.split(pattern), SettingKeys.split(key)];
    const fits = wanted.at(-1) === "**" ? names.length >= wanted.length : names.length === wanted.length;
    return fits && wanted.every((name, index) => name === "*" || name === "**" || name === names[index]);
  }

  /** Gives a function that turns a path in a schema's input back into its key, with the brackets that these keys have. */
  static spellingOf(keys: readonly string[]): (path: readonly string[]) => string {
    const bracketed = new Set<string>();
    for (const key of keys.filter((one) => one.includes("["))) {
      SettingKeys.split(key).forEach((name, index, names) => {
        if (name !== withoutBrackets(name)) bracketed.add(names.slice(0, index + 1).join("."));
      });
    }
    return (path) =>
      path.reduce((section, name, index) => {
        const prefix = index === 0 ? "" : `${section}.`;
        return bracketed.has(`${prefix}[${name}]`) ? `${prefix}[${name}]` : prefix + name;
      }, "");
  }
}

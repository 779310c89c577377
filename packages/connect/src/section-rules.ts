import { ConfigParams, type SettingRule, SettingRules } from "@mortise/commons";

type Rules = Record<string, SettingRule<unknown>>;

/** The whole section as one text. No message quotes a part of it, since that may be a bare URI or password. */
function textRule(name: string, keys: readonly string[]): SettingRule<string> {
  return {
    ...SettingRules.text,
    description: `The ${name}'s keys, as a section or as one text: key=value;key=value`,
    isUnchecked: true,
    // "host=a;port=1", and not "http://a?b=1".
    json: { type: "string", pattern: "^[\\s;]*[\\w.-]+\\s*=" },
    doubt(text) {
      const parts = ConfigParams.fromString(text).getKeys();
      if (parts.every((key) => keys.includes(key))) return null;
      const isUri = /^[\w+.-]+:\/\//.test(text) && keys.includes("uri");
      const hint = isUri ? `Write the URI under ${name}.uri.` : `Its keys are ${keys.join(", ")}.`;
      return { message: "the text is read as key=value;key=value, and a part of it names no key", hint };
    },
  };
}

/**
 * For a `configSchema`: lists the keys of a connection or a credential in every form that the resolvers read. That is
 * one section, several under the plural, or a text for each. The rules refuse nothing, since a section may not be in use.
 */
export function sectionRules(name: "connection" | "credential", rules: Readonly<Rules>): Rules {
  const asText = textRule(name, Object.keys(rules));
  const listed: Rules = { [name]: asText, [`${name}s.*`]: asText };
  for (const [key, rule] of Object.entries(rules))
    listed[`${name}.${key}`] = listed[`${name}s.*.${key}`] = SettingRules.unchecked(rule);
  return listed;
}

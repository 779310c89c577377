import { type SettingRule, SettingRules } from "@mortise/commons";
import { endpointRules } from "./endpoint-rules";

const text = SettingRules.unchecked(SettingRules.text);

/** The endpoint checks these itself, if the controller has one of its own. Most have none, so the defaults are left out. */
const ownEndpointRules = Object.entries<SettingRule<unknown>>(endpointRules).map(
  ([key, rule]) => [key, { ...rule, isUnchecked: true, defaultText: undefined }] as const,
);

/** For the `configSchema` of a subclass: the keys that every `RestController` has. The rules refuse nothing. */
export const controllerRules: Readonly<Record<string, SettingRule<unknown>>> = {
  base_route: SettingRules.described(text, "The path before each of its routes"),
  "dependencies.endpoint": SettingRules.described(
    SettingRules.unchecked(SettingRules.list),
    "The descriptor of its endpoint. Without it, any http endpoint",
  ),
  name: SettingRules.described(text, "Names the endpoint that it makes for a connection of its own"),
  id: SettingRules.described(text, "The same as name, which wins over it"),
  ...Object.fromEntries(ownEndpointRules),
  "dependencies.swagger": SettingRules.ignored,
  "swagger.**": SettingRules.ignored,
};

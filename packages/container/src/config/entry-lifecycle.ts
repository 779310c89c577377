import { Secrets, type SettingRule, SettingRules } from "@mortise/commons";
import { Descriptor } from "@mortise/components";
import { didYouMean, nearestWords } from "../problems/nearest";
import { messageOf, type Problem, problem } from "../problems/problem";
import { WARNING_CODES } from "../problems/warning-codes";
import type { ComponentConfig } from "./component-config";

/** An entry's `lifecycle` section. */
export interface EntryLifecycle {
  after: { key: string; descriptor: Descriptor }[];
  open_timeout?: number;
  close_timeout?: number;
  retry_for?: number;
  on_failure?: "stop" | "restart";
  max_restarts?: number;
  rolling?: boolean | undefined;
  /** The codes of the warnings about the entry that it accepts. */
  allow?: string[];
}

const { count, flag, milliseconds } = SettingRules;
/** `readLifecycle` reads these item by item, to give each mistake its line. */
const list = SettingRules.unchecked(SettingRules.list);

export const LIFECYCLE_RULES = {
  after: SettingRules.described(list, "The descriptors of what must open first, though it does not look those up"),
  allow: SettingRules.described(list, "The codes of the warnings about this entry that it accepts"),
  roles: SettingRules.described(list, "The roles in which it runs. Without any, it runs in all"),
  open_timeout: SettingRules.described(
    milliseconds,
    "How long it may take to open; 0 is no limit. Without it, the container's",
  ),
  close_timeout: SettingRules.described(
    milliseconds,
    "How long it may take to drain, and to close. Without it, the container's",
  ),
  retry_for: SettingRules.described(milliseconds, "For how long a failed create or open is tried again", "0"),
  on_failure: SettingRules.described(SettingRules.oneOf("stop", "restart"), "What follows its context.fail", "stop"),
  max_restarts: SettingRules.described(count, "How many restarts it gets in a minute, or in a row", "5"),
  rolling: SettingRules.described(
    flag,
    "False if it cannot run twice at once. Without it, its class or provider decides",
  ),
};
const RULES = new Map<string, SettingRule<unknown>>(Object.entries(LIFECYCLE_RULES));
const KEYS = [...RULES.keys()];

const ROLES_KEY = /^lifecycle\.roles(\.\d+)?$/;

/** An item of a list may hold several too, with commas. */
const namesIn = (text: string) => SettingRules.list.parse(text) ?? [text];

/** Empty for an entry that runs in every role. */
export function rolesOf({ config }: ComponentConfig): string[] {
  const texts = config.getKeys().flatMap((key) => (ROLES_KEY.test(key) ? (config.get(key) ?? []) : []));
  return texts.flatMap(namesIn);
}

/** Null for an entry that has no such section. What is wrong with it is added to `problems`. */
export function readLifecycle(entry: ComponentConfig, problems: Problem[]): EntryLifecycle | null {
  let lifecycle: EntryLifecycle | null = null;
  for (const key of entry.config.getKeys()) {
    if (key !== "lifecycle" && !key.startsWith("lifecycle.")) continue;
    const value = entry.config.get(key);
    if (value === null) continue;
    const name = key.slice("lifecycle.".length);
    const refuse = (reason: string, hint: string | null = null) =>
      problems.push(problem({ code: "BAD_SETTING", message: `${key}: ${reason}`, hint, ...entry.place(key) }));

    lifecycle ??= { after: [] };
    const rule = RULES.get(name);
    if (rule && !rule.isUnchecked) {
      const parsed = rule.parse(value);
      if (parsed === null) refuse(`expected ${rule.expected}, but found ${JSON.stringify(Secrets.maskText(value))}`);
      else Object.assign(lifecycle, { [name]: parsed });
    } else if (/^after(\.\d+)?$/.test(name)) {
      try {
        lifecycle.after.push({ key, descriptor: Descriptor.fromString(value) });
      } catch (error) {
        refuse(messageOf(error));
      }
    } else if (ROLES_KEY.test(key)) {
      if (!namesIn(value).every((role) => /^[^\s:*]+$/.test(role))) refuse("expected words, such as [api, worker]");
    } else if (/^allow(\.\d+)?$/.test(name)) {
      const codes = namesIn(value);
      const unknown = codes.find((code) => !WARNING_CODES.includes(code));
      const hint = unknown && didYouMean(nearestWords(unknown, WARNING_CODES).slice(0, 1));
      if (unknown === undefined) lifecycle.allow = [...(lifecycle.allow ?? []), ...codes];
      else
        refuse(
          `no warning has the code ${JSON.stringify(Secrets.maskText(unknown))}`,
          hint || "--check --json shows each warning's code.",
        );
    } else refuse(`the lifecycle section has only ${KEYS.join(", ")}`, didYouMean(nearestWords(name, KEYS)));
  }
  return lifecycle;
}

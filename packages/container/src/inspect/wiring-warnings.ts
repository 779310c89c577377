import { type ConfigSchema, SettingRules } from "@mortise/commons";
import { Descriptor } from "@mortise/components";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { methodOf } from "../composition/named-calls";
import { asksForSettings } from "../composition/needs";
import { classOf } from "../composition/schemas";
import { isModule } from "../modules/used-modules";
import { quoted } from "../problems/failures";
import { type Problem, problem } from "../problems/problem";
import { isStandIn } from "./stand-in";

export const warning = (code: string, message: string, hint: string, place: Partial<Problem>) => [
  problem({ severity: "warning", code, message, hint, ...place }),
];

/** The line of its entry, or if that is in no file, the line of code that registered it. */
export function placeOfMember(member: Member): Partial<Problem> {
  const place = member.place();
  return place.file ? place : { ...place, ...member.placeInCode };
}

/** A schema that only lists keys, as that of the null tracer does, is no sign that its component needs any. */
function checksSettings(schema: ConfigSchema | undefined): boolean {
  const rules = schema && SettingRules.rulesOf(schema);
  return rules ? Object.values(rules).some((rule) => !rule.isUnchecked) : Boolean(schema);
}

/** What a required look-up got with nothing listed: the null kind, which does nothing, or one with no settings. */
export function unlisted(placed: Member, { additions, reserve }: Composition): Problem[] {
  const member = placed.base;
  if (!member.isOnDemand || member.provider || reserve?.dormantFor(member.locator).length) return [];
  const owner = additions.of(placed)[0]?.owner;
  const [who, place] = owner ? [quoted(owner), owner.place()] : ["the application", member.place()];
  const type = /:(lock|cache|state-store):null:/.exec(member.name)?.[1];
  if (type) {
    const message = `${who} needs a ${type}, and gets one that does nothing, since the config lists none`;
    return warning("NULL_COMPONENT", message, `List a ${type}.`, place);
  }
  if (!member.has("configure") && !checksSettings(classOf(member)?.configSchema)) return [];
  const message = `${who} needs "${member.name}", which is not listed, and so is created with no settings`;
  return warning("UNLISTED_COMPONENT", message, "Add an entry for it.", place);
}

export function storedPromise(member: Member): Problem[] {
  if (member.factory === null || member.provider) return [];
  if (Object.prototype.toString.call(member.component) !== "[object Promise]") return [];
  const message = `the factory gave a promise for ${quoted(member)}, which is stored as it is, and never opened or closed`;
  return warning(
    "PROMISE_COMPONENT",
    message,
    "Use factory.provide, whose create may be asynchronous.",
    member.place(),
  );
}

/** The types whose components a composite calls, each with methods of which a sound one has at least one. */
const MEASURERS = new Map([
  ["logger", { methods: ["log"], base: "subclass of Logger" }],
  [
    "counters",
    { methods: ["increment", "incrementOne", "beginTiming", "stats", "last"], base: "subclass of CachedCounters" },
  ],
  ["tracer", { methods: ["trace", "beginTrace", "failure"], base: "class that implements ITracer" }],
]);

export function wrongShape(member: Member): Problem | undefined {
  const type = Descriptor.from(member.locator)?.getType() ?? "";
  const expected = MEASURERS.get(type);
  if (!expected || member.isPlanned || isStandIn(member.component)) return undefined;
  if (expected.methods.some((name) => methodOf(member.component, name))) return undefined;
  const message = `${quoted(member)} has the type "${type}" but no method "${expected.methods[0]}", so it cannot serve as one`;
  return warning("WRONG_SHAPE", message, `Give it another type, or wrap it in a ${expected.base}.`, member.place())[0];
}

/** A constructor's optional parameters count too, so it warns only if a field was left undefined, or none can be seen. */
export function missingArguments(member: Member): Problem[] {
  const recipe = member.factory?.recipeOf?.(member.locator);
  if (member.wrapping || (member.entry?.type && isModule(member.component))) return [];
  const type = member.entry?.type ? (member.component as object).constructor : recipe?.kind === "type" && recipe.type;
  if (!type || type.length === 0) return [];
  const fields = Object.values(member.component as object);
  const hidesFields = fields.length === 0 && !member.has("setReferences") && !member.has("configure");
  if (!fields.includes(undefined) && !hidesFields) return [];
  const message = `the constructor of ${quoted(member)} takes arguments, but is called with none`;
  const hint = "Use factory.provideClass, which passes them, or give them default values.";
  return warning("MISSING_ARGUMENTS", message, hint, member.place());
}

const CONTAINER_KEYS = /^(descriptor$|(lifecycle|dependencies)(\.|$))/;

export function unreadSettings(member: Member): Problem[] {
  const { provider, entry, wanted } = member;
  if (!provider || !entry || wanted?.some(asksForSettings)) return [];
  if (provider.kind === "class" && (isStandIn(member.component) || member.has("configure"))) return [];
  // A module's defaults are for its own provider, which a later factory may have replaced.
  const isMeant = (one: string) => !CONTAINER_KEYS.test(one) && !(entry.isDefault(one) && !member.registration?.module);
  const key = entry.config.getKeys().find((one) => isMeant(one) && entry.config.get(one) !== null);
  if (key === undefined) return [];
  const message = `${quoted(member)} has the setting "${key}", but its provider reads none`;
  return warning(
    "UNREAD_SETTING",
    message,
    "Add Need.settings(schema) to its needs, or delete the key.",
    member.place(key),
  );
}

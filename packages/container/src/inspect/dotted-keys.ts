import { Secrets, SettingKeys } from "@mortise/commons";
import type { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { quoted } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { warning } from "./wiring-warnings";

/** The keys such as `globex.com`, of which a record schema took the first name for an item, and never read the next. */
export function dottedKeys(entry: ComponentConfig, member: Member): Problem[] {
  const { reads } = member;
  if (!reads?.recordItems.size) return [];
  return [...(entry.origin?.keys ?? [])].flatMap(([key, written]) => {
    const names = SettingKeys.split(written.key);
    const pathTo = (count: number) => key.slice(0, -written.key.length) + names.slice(0, count).join(".");
    const isCutAfter = (count: number) => reads.recordItems.has(pathTo(count)) && !reads.keys.has(pathTo(count + 1));
    const item = names.slice(0, -1).findIndex((_, index) => isCutAfter(index + 1));
    if (item < 0) return [];
    const whole = [...names.slice(0, item), `[${names.slice(item).join(".")}]`].join(".");
    const message = `the schema of ${quoted(member)} gets the key "${written.key}" as "${names[item]}", since a dot begins a section`;
    const hint = `To keep it whole, write "${whole}".`;
    return warning("DOTTED_KEY", Secrets.maskText(message), Secrets.maskText(hint), {
      component: member.name,
      ...entry.place(key),
    });
  });
}

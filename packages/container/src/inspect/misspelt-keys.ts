import { Secrets } from "@mortise/commons";
import type { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { pathsTo, sectionsOf } from "../config/tree";
import type { Reads } from "../config/watched-params";
import { quoted } from "../problems/failures";
import { didYouMean, isSlip } from "../problems/nearest";
import type { Problem } from "../problems/problem";
import { warning } from "./wiring-warnings";

/** The part of a key that is wrong, and what was likely meant. */
interface Slip {
  wrong: string;
  meant: string[];
}

/** The names that are read in each section, by its path with a dot. The whole entry is under "". */
function namesBySection({ keys, sections }: Reads): Map<string, Set<string>> {
  const names = new Map([["", new Set(["lifecycle"])]]);
  for (const path of [...keys, ...sections].flatMap(pathsTo)) {
    const section = path.slice(0, path.lastIndexOf(".") + 1);
    names.set(section, (names.get(section) ?? new Set()).add(path.slice(section.length)));
  }
  return names;
}

/** A section in which more names are read holds data, and to compare each key with them all would take minutes. */
const MAX_NAMES = 200;

function misspelt(key: string, known: Map<string, Set<string>>, present: ReadonlySet<string>): Slip | null {
  let section = "";
  for (const name of key.split(".")) {
    const names = known.get(section) ?? new Set();
    if (!names.has(name)) {
      if (names.size > MAX_NAMES || /^\d+$/.test(name)) return null;
      // `host` and `hosts` side by side are two settings.
      const isPair = (other: string) => present.has(section + other) && (other === `${name}s` || name === `${other}s`);
      const near = [...names].filter((other) => isSlip(name, other) && !isPair(other));
      return near.length > 0 ? { wrong: section + name, meant: near.slice(0, 3).map((one) => section + one) } : null;
    }
    section += `${name}.`;
  }
  return null;
}

/** A key that has the right name, and lacks its usual section or stands under `options` in vain. */
function misplaced(key: string, { keys, sections }: Reads, present: ReadonlySet<string>): Slip | null {
  const option = sections.has("options") ? undefined : /^options\.([^.]+)$/.exec(key)?.[1];
  const places = option ? [option] : ["options", "connection", "credential"].map((section) => `${section}.${key}`);
  const meant = places.filter((other) => keys.has(other) && !present.has(other));
  return meant.length > 0 && !keys.has(key) ? { wrong: key, meant } : null;
}

/** The keys that nothing reads, and that are close to one that is read. */
export function misspeltKeys(entry: ComponentConfig, member: Member): Problem[] {
  const { reads } = member;
  if (reads === null) return [];
  const keys = entry.config.getKeys().filter((key) => key !== "descriptor" && key !== "type");
  const [known, present] = [namesBySection(reads), new Set([...keys, ...sectionsOf(keys)])];
  const slips = keys.flatMap((key) => misspelt(key, known, present) ?? misplaced(key, reads, present) ?? []);
  return [...new Map(slips.map(({ wrong, meant }) => [wrong, meant]))].flatMap(([wrong, meant]) => {
    const message = `${quoted(member)} does not read the setting ${JSON.stringify(Secrets.maskText(wrong))}`;
    const place = meant.every((key) => !Secrets.isSecretKey(key)) ? entry.place(wrong) : entry.placeOfName(wrong);
    return warning("MISSPELT_KEY", message, didYouMean(meant) ?? "", { component: member.name, ...place });
  });
}

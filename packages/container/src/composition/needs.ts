import { Descriptor, describeLocator, type Provider } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { didYouMean, nearestWords } from "../problems/nearest";
import { messageOf, type Problem, problem } from "../problems/problem";
import type { Member, Wanted } from "./member";

const NONE: readonly Member[] = [];

/** Item 2 of a list then sorts before item 10. `localeCompare` can do that too, but its first call takes about 10 ms. */
const sortable = (key: string) => key.replace(/\d+$/, (index) => index.padStart(9, "0"));

export const asksForSettings = ({ need }: Wanted) => need.kind === "settings";

export const describeNeed = (name: string, locator: unknown) =>
  `${JSON.stringify(describeLocator(locator))} as ${name}`;

/** A provider's needs, with the entry's `dependencies` applied. What is wrong with those is added to `problems`. */
export function wantedBy(provider: Provider, entry: ComponentConfig, problems: Problem[]): Wanted[] {
  const wanted = provider.needs.map(({ name, need }): Wanted => {
    return { name, need, redirected: null, found: NONE };
  });
  // A class's needs have no names, and the section is its own to read in `configure`.
  if (provider.kind === "class") return wanted;
  const keys = entry.config.getKeys().filter((key) => /^dependencies(\.|$)/.test(key));
  const names = wanted.filter(({ need }) => need.descriptor).map(({ name }) => name);

  for (const key of keys.sort((a, b) => (sortable(a) < sortable(b) ? -1 : 1))) {
    const text = entry.config.get(key);
    if (text === null) continue;
    const [, name = "", index] = /^dependencies\.(.+?)(\.\d+)?$/.exec(key) ?? [];
    const target = names.includes(name) ? wanted.find((one) => one.name === name) : undefined;
    const refuse = (reason: string, hint: string | null = null) =>
      problems.push(problem({ code: "BAD_SETTING", message: `${key}: ${reason}`, hint, ...entry.place(key) }));
    try {
      if (!target)
        refuse(`the provider's needs are ${names.join(", ") || "none"}`, didYouMean(nearestWords(name, names)));
      else if (index && target.need.kind !== "all") refuse("this need takes one descriptor, and only Need.all a list");
      else target.redirected = [...(target.redirected ?? []), { descriptor: Descriptor.fromString(text), key }];
    } catch (error) {
      refuse(messageOf(error));
    }
  }
  return wanted;
}

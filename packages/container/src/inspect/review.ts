import type { Blueprint } from "../build/blueprint";
import type { LifecycleOptions } from "../calls/options";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import { planOf } from "../composition/plan";
import type { ComponentConfig } from "../config/component-config";
import { byLine, type Problem } from "../problems/problem";
import { STRICT_CODES } from "../problems/warning-codes";
import { withoutAllowed } from "./allowances";
import { ambiguousNeeds, missingScopes } from "./doubtful-needs";
import { dottedKeys } from "./dotted-keys";
import { doubtfulValues, unconvertedValues } from "./misread-values";
import { misspeltKeys } from "./misspelt-keys";
import { similarRoles } from "./similar-roles";
import { emptyFiles, oddValues, paddedSecrets, strayChanges } from "./text-warnings";
import { pluginsIn, unguardedRoutes } from "./unguarded-routes";
import { unknownKeys } from "./unknown-keys";
import { idleDecorators, kindsPassedOver, shadowedProviders, unusedEntries, unusedOverrides } from "./unused-wiring";
import { unexpandedVariables } from "./variable-warnings";
import { cycles, providerCycles, repeatedDescriptors } from "./warnings";
import { missingArguments, storedPromise, unlisted, unreadSettings, wrongShape } from "./wiring-warnings";

/** Finds the warnings about a linked composition. If the container is strict, they are errors. */
export class Review {
  readonly #options: LifecycleOptions;
  readonly #report: (warning: Problem) => void;
  /** Those about the composition in force, which a reload need not repeat. */
  #reported = new Set<string>();
  /** The entries that a check has seen to be HTTP plugins. */
  readonly #plugins = new Set<string>();

  constructor(options: LifecycleOptions, report: (warning: Problem) => void) {
    this.#options = options;
    this.#report = report;
  }

  beginRun(): void {
    this.#reported = new Set();
  }

  /** What is created on demand while the service runs is past refusing, so it is a warning even if strict. */
  onLateDemand(member: Member, composition: Composition): void {
    this.#reportNew(withoutAllowed(unlisted(member, composition), composition));
  }

  all(composition: Composition, blueprint: Blueprint): Problem[] {
    const listing = listingOf(composition, blueprint);
    const { opening } = planOf(composition);
    for (const name of pluginsIn(composition)) this.#plugins.add(name);
    const warnings = [
      ...emptyFiles(listing, blueprint.assembly.allEntries, composition),
      ...repeatedDescriptors(listing.entries, "Both run, but a look-up of one component finds only the later."),
      ...blueprint.assembly.repeatedListings.flatMap((entries) =>
        repeatedDescriptors(entries, "One part runs, with the later merged over the earlier. Join the two."),
      ),
      ...oddValues(listing),
      ...[...composition.entries].flatMap(([entry, member]) => misreadSettings(entry, member)),
      ...cycles(opening),
      ...likelyMistakes(composition, blueprint, this.#plugins),
      ...[...composition.members].flatMap((member) => [...missingArguments(member), ...unreadSettings(member)]),
    ];
    const { strict } = this.#options;
    for (const warning of strict ? warnings : []) if (STRICT_CODES.includes(warning.code)) warning.severity = "error";
    // Though its code is in the fixed set, plain `strict` has never refused a cycle of providers alone.
    warnings.push(...providerCycles(opening));
    for (const warning of strict === "all" ? warnings : []) warning.severity = "error";
    return withoutAllowed(warnings, composition, blueprint.assembly.entriesOfOtherRoles);
  }

  /** For a start or a reload: the problems that refuse it. Warnings that may be no mistake are left to `check`. */
  beforeOpening(composition: Composition, blueprint: Blueprint): Problem[] {
    const found = this.#options.strict
      ? this.all(composition, blueprint)
      : withoutAllowed(
          likelyMistakes(composition, blueprint, this.#plugins),
          composition,
          blueprint.assembly.entriesOfOtherRoles,
        );
    const warnings = found.filter(({ severity }) => severity === "warning");
    this.#reportNew(warnings);
    this.#reported = new Set(warnings.map(({ message }) => message));
    return byLine(found.filter(({ severity }) => severity === "error"));
  }

  #reportNew(warnings: readonly Problem[]): void {
    for (const warning of warnings) {
      if (!this.#reported.has(warning.message)) this.#report(warning);
      this.#reported.add(warning.message);
    }
  }
}

/** What only the watching of a component's settings shows. */
function misreadSettings(entry: ComponentConfig, member: Member): Problem[] {
  const misspelt = misspeltKeys(entry, member);
  return [
    ...misspelt,
    ...unknownKeys(entry, member, misspelt),
    ...dottedKeys(entry, member),
    ...unconvertedValues(entry, member),
  ];
}

const listingOf = ({ entries }: Composition, { assembly }: Blueprint) =>
  assembly.listingWith((entry) => entries.has(entry));

function likelyMistakes(composition: Composition, blueprint: Blueprint, plugins: ReadonlySet<string>): Problem[] {
  const listing = listingOf(composition, blueprint);
  const { entries, additions, observers } = composition;
  // Copies, since a strict review makes errors of them.
  const warnings = listing.files.flatMap((file) => file.warnings.map((warning) => ({ ...warning })));
  warnings.push(...strayChanges(listing));
  for (const entry of listing.entries) if (entry.origin?.secrets().size) warnings.push(...paddedSecrets(entry));
  for (const [entry, member] of entries) warnings.push(...doubtfulValues(entry, member));
  // Neither warning is about a provider's member, and one that is in both lists gets its warnings once.
  const created = new Set<Member>();
  for (const member of entries.values()) if (!member.provider) created.add(member);
  for (const { member } of additions.all()) created.add(member);
  for (const member of created) warnings.push(...unlisted(member, composition), ...storedPromise(member));
  return [
    ...warnings,
    ...unexpandedVariables(listing),
    ...[...observers].flatMap((member) => wrongShape(member) ?? []),
    ...ambiguousNeeds(composition),
    ...missingScopes(composition),
    ...unusedEntries(composition),
    ...unusedOverrides(composition, blueprint),
    ...shadowedProviders(composition),
    ...idleDecorators(composition, blueprint),
    ...kindsPassedOver(blueprint),
    ...similarRoles(blueprint.assembly),
    ...unguardedRoutes(composition, blueprint.assembly, plugins),
  ];
}

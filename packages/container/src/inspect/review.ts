import type { Composition } from "../composition/composition";
import type { ComponentConfig } from "../config/component-config";
import type { LifecycleOptions } from "../lifecycle/options";
import type { Service } from "../lifecycle/service";
import { byLine, type Problem } from "../problems/problem";
import { cycles, repeatedDescriptors } from "./warnings";
import { missingArguments, storedPromise, unlisted, unreadSettings, wrongShape } from "./wiring-warnings";

/** Finds the warnings about a linked composition. If the container is strict, they are errors. */
export class Review {
  readonly #options: LifecycleOptions;
  readonly #report: (warning: Problem) => void;
  /** Those about the composition in force, which a reload need not repeat. */
  #reported = new Set<string>();

  constructor(options: LifecycleOptions, report: (warning: Problem) => void) {
    this.#options = options;
    this.#report = report;
  }

  /** What is created on demand while the service runs is past refusing, so it is a warning even if strict. */
  follow(service: Service): void {
    this.#reported = new Set();
    service.onLateDemand = (member) => this.#reportNew(unlisted(member, service.composition));
  }

  all(composition: Composition, entries: readonly ComponentConfig[]): Problem[] {
    const warnings = [
      ...repeatedDescriptors(entries),
      ...cycles(composition.plan.opening),
      ...likelyMistakes(composition),
      ...[...composition.members.values()].flatMap((member) => [
        ...missingArguments(member),
        ...unreadSettings(member),
      ]),
    ];
    return this.#options.strict ? warnings.map((warning) => Object.assign(warning, { severity: "error" })) : warnings;
  }

  /** For a start or a reload: the problems that refuse it. Warnings that may be no mistake are left to `check`. */
  beforeOpening(composition: Composition, entries: readonly ComponentConfig[]): Problem[] {
    if (this.#options.strict) return byLine(this.all(composition, entries));
    const warnings = likelyMistakes(composition);
    this.#reportNew(warnings);
    this.#reported = new Set(warnings.map(({ message }) => message));
    return [];
  }

  #reportNew(warnings: readonly Problem[]): void {
    for (const warning of warnings) {
      if (!this.#reported.has(warning.message)) this.#report(warning);
      this.#reported.add(warning.message);
    }
  }
}

function likelyMistakes(composition: Composition): Problem[] {
  const { entries, additions, observers } = composition;
  const created = new Set([...entries.values(), ...additions.all().map(({ member }) => member)]);
  return [
    ...[...created].flatMap((member) => [...unlisted(member, composition), ...storedPromise(member)]),
    ...[...observers].flatMap((member) => wrongShape(member) ?? []),
  ];
}

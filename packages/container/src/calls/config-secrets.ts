import { Secrets } from "@mortise/commons";
import type { ComponentConfig } from "../config/component-config";
import { haveSameSettings } from "../config/same-settings";

/** The secrets of every config that a service has had. */
export class ConfigSecrets {
  readonly #secrets = new Secrets();
  /** The last config is searched only when something is printed, which keeps that work out of the start. */
  #unscanned: readonly ComponentConfig[] = [];

  keep(entries: readonly ComponentConfig[]): void {
    this.#unscanned.forEach((old, index) => {
      const next = entries[index];
      // An entry that the new config repeats can wait for that search too.
      if (!next || !haveSameSettings(old, next)) this.#secrets.learn(old.config);
    });
    this.#unscanned = entries;
  }

  redact(text: string): string {
    this.keep([]);
    return this.#secrets.redact(text);
  }
}

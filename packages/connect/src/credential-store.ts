import { type ConfigParams, type ConfigSchema, type IReconfigurable, SettingRules } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { CredentialParams } from "./credential-params";
import { namedSections } from "./sections";

/** Credentials by key. */
export interface ICredentialStore {
  /** Storing null removes the key. */
  store(context: ContextLike, key: string, credential: CredentialParams | null): Promise<void>;
  lookup(context: ContextLike, key: string): Promise<CredentialParams | null>;
}

/**
 * Credentials in the config.
 *
 * Config: for each key, `username=a;password=b` or a section.
 */
export class MemoryCredentialStore implements ICredentialStore, IReconfigurable {
  static configSchema: ConfigSchema = SettingRules.complete(
    SettingRules.schema({
      "**": SettingRules.described(
        SettingRules.anything,
        "The credential of a store_key: username=a;password=b, or a section",
      ),
    }),
  );

  #items = new Map<string, CredentialParams>();

  constructor(config?: ConfigParams | null) {
    if (config) this.configure(config);
  }

  configure(config: ConfigParams): void {
    this.readCredentials(config);
  }

  /** Replaces all credentials. */
  readCredentials(config: ConfigParams): void {
    this.#items = new Map(namedSections(config).map(([key, settings]) => [key, new CredentialParams(settings)]));
  }

  async store(_context: ContextLike, key: string, credential: CredentialParams | null): Promise<void> {
    if (credential) this.#items.set(key, credential);
    else this.#items.delete(key);
  }

  async lookup(_context: ContextLike, key: string): Promise<CredentialParams | null> {
    return this.#items.get(key) ?? null;
  }
}

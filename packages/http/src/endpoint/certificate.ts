import { readFileSync } from "node:fs";
import type { ServerOptions as TlsOptions } from "node:https";
import { createSecureContext } from "node:tls";
import type { CredentialParams } from "@mortise/connect";
import { badSetting } from "../settings/endpoint-settings";

/** One reading of an endpoint's key and certificate: the files of its credential, over what the program has passed in code. */
export class Certificate {
  readonly options: TlsOptions;
  /** By path, the text of each. */
  readonly files = new Map<string, string>();

  readonly #credential: CredentialParams | null;
  readonly #given: TlsOptions;

  /** It throws if they cannot be read, or do not belong together. */
  constructor(credential: CredentialParams | null, given: TlsOptions = {}) {
    this.#credential = credential;
    this.#given = given;
    const needsPair = given.pfx === undefined && given.SNICallback === undefined;
    this.options = {
      ...given,
      key: this.#read("ssl_key_file", given.key, needsPair),
      cert: this.#read("ssl_crt_file", given.cert, needsPair),
      ca: this.#read("ssl_ca_file", given.ca, false),
    };
    try {
      createSecureContext(this.options);
    } catch (error) {
      throw badSetting("credential", `the key and the certificate cannot be used: ${(error as Error).message}`);
    }
  }

  readAgain(): Certificate {
    return new Certificate(this.#credential, this.#given);
  }

  #read<T>(key: string, inCode: T, isRequired: boolean): Buffer | T {
    const path = this.#credential?.get(key);
    if (!path && isRequired && inCode === undefined) throw badSetting(`credential.${key}`, "https needs this setting");
    if (!path) return inCode;
    try {
      const content = readFileSync(path);
      this.files.set(path, content.toString());
      return content;
    } catch (error) {
      throw badSetting(
        `credential.${key}`,
        `the file cannot be read (${(error as NodeJS.ErrnoException).code})`,
      ).withCause(error);
    }
  }
}

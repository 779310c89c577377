import { ConfigParams } from "@mortise/commons";
import { sectionsOf } from "./sections";

const KEYS = "username user password pass access_id client_id access_key client_key secret_key store_key".split(" ");

/** How to log in to a service, or a `store_key` to find that by. `util.inspect` masks every value. */
export class CredentialParams extends ConfigParams {
  constructor(values?: unknown) {
    super(values);
    this.markAllSecret();
  }

  static override fromString(line: string | null): CredentialParams {
    return new CredentialParams(ConfigParams.fromString(line));
  }

  static override fromTuples(...tuples: unknown[]): CredentialParams {
    return new CredentialParams(ConfigParams.fromTuples(...tuples));
  }

  /** Those under `credentials`, or else the one under `credential`. */
  static manyFromConfig(config: ConfigParams): CredentialParams[] {
    return sectionsOf(config, "credential", KEYS).map((section) => new CredentialParams(section));
  }

  static fromConfig(config: ConfigParams): CredentialParams | null {
    return CredentialParams.manyFromConfig(config)[0] ?? null;
  }

  useCredentialStore(): boolean {
    return this.getStoreKey() !== null;
  }

  getStoreKey(): string | null {
    return this.get("store_key");
  }

  setStoreKey(value: string | null): void {
    this.put("store_key", value);
  }

  /** `username`, or else `user`. */
  getUsername(): string | null {
    return this.get("username") ?? this.get("user");
  }

  setUsername(value: string | null): void {
    this.put("username", value);
  }

  /** `password`, or else `pass`. */
  getPassword(): string | null {
    return this.get("password") ?? this.get("pass");
  }

  setPassword(value: string | null): void {
    this.put("password", value);
  }

  /** `access_id`, or else `client_id`. */
  getAccessId(): string | null {
    return this.get("access_id") ?? this.get("client_id");
  }

  setAccessId(value: string | null): void {
    this.put("access_id", value);
  }

  /** `access_key`, or else `client_key` or `secret_key`. */
  getAccessKey(): string | null {
    return this.get("access_key") ?? this.get("client_key") ?? this.get("secret_key");
  }

  setAccessKey(value: string | null): void {
    this.put("access_key", value);
  }
}

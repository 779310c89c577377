import { ConfigParams } from "@mortise/commons";
import { sectionsOf } from "./sections";

/** The last four are not read here. Components often read them for themselves, so they are no misspellings. */
const KEYS = ["protocol", "host", "ip", "port", "uri", "discovery_key", "url", "uris", "hosts", "ports"];

/** Where a service is: `protocol`, `host` and `port`, or `uri`, or a `discovery_key` to find those by. */
export class ConnectionParams extends ConfigParams {
  static override fromString(line: string | null): ConnectionParams {
    return new ConnectionParams(ConfigParams.fromString(line));
  }

  static override fromTuples(...tuples: unknown[]): ConnectionParams {
    return new ConnectionParams(ConfigParams.fromTuples(...tuples));
  }

  /** Those under `connections`, or else the one under `connection`. */
  static manyFromConfig(config: ConfigParams): ConnectionParams[] {
    return sectionsOf(config, "connection", KEYS).map((section) => new ConnectionParams(section));
  }

  static fromConfig(config: ConfigParams): ConnectionParams | null {
    return ConnectionParams.manyFromConfig(config)[0] ?? null;
  }

  useDiscovery(): boolean {
    return this.getDiscoveryKey() !== null;
  }

  getDiscoveryKey(): string | null {
    return this.get("discovery_key");
  }

  setDiscoveryKey(value: string | null): void {
    this.put("discovery_key", value);
  }

  getProtocol(): string | null {
    return this.get("protocol");
  }

  getProtocolWithDefault(defaultValue: string): string {
    return this.getProtocol() ?? defaultValue;
  }

  setProtocol(value: string | null): void {
    this.put("protocol", value);
  }

  /** `host`, or else `ip`. */
  getHost(): string | null {
    return this.get("host") ?? this.get("ip");
  }

  setHost(value: string | null): void {
    this.put("host", value);
  }

  /** 0 if there is none. */
  getPort(): number {
    return this.getAsInteger("port");
  }

  getPortWithDefault(defaultValue: number): number {
    return this.getAsIntegerWithDefault("port", defaultValue);
  }

  setPort(value: number | null): void {
    this.put("port", value);
  }

  getUri(): string | null {
    return this.get("uri");
  }

  setUri(value: string | null): void {
    this.put("uri", value);
  }
}

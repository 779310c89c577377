import { ConfigException } from "@mortise/commons";

/** A setting that cannot be honoured. It keeps its key, so that the schema can point at the line. */
export class BadSetting extends ConfigException {
  constructor(
    readonly key: string,
    readonly reason: string,
  ) {
    super(null, "BAD_SETTING", `${key}: ${reason}`);
    this.withStackTrace("");
  }
}

import { ConfigParams, type ConfigSchema, SettingRules, type Untyped } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { throwIfAny } from "../problems/problem";
import { ConfigReader } from "./config-reader";
import { type ConfigDocument, flatten, type Format, readDocument } from "./document";
import { Branch, toPlainValue } from "./tree";

const schema = SettingRules.complete(
  SettingRules.schema({
    path: SettingRules.described(SettingRules.unchecked(SettingRules.text), "The file to read"),
    "parameters.**": SettingRules.described(SettingRules.anything, "The default value of a parameter of the template"),
  }),
);

function read(context: ContextLike, path: string, format: Format, parameters: unknown): ConfigDocument {
  const document = readDocument(path, format, parameters);
  throwIfAny(document.rendered.problems, context);
  return document;
}

const objectOf = ({ root }: ConfigDocument) => root && toPlainValue(root);

function configOf({ root, rendered }: ConfigDocument): ConfigParams {
  if (root === null) return new ConfigParams();
  if (root instanceof Branch) return flatten(root, rendered);
  throw rendered.syntaxError(root.offset, { code: "BAD_CONFIG", message: "expected a map or a list, but found text" });
}

/**
 * Reads settings from a templated file.
 *
 * Config: `path`, and `parameters.*`, the template's default values.
 */
export abstract class FileConfigReader extends ConfigReader {
  #path: string | null;
  #parameters = new ConfigParams();

  constructor(path: string | null = null) {
    super();
    this.#path = path;
  }

  protected abstract readonly format: "yaml" | "json";

  override configure(config: ConfigParams): void {
    this.#path = config.get("path") ?? this.#path;
    this.#parameters = this.#parameters.override(config.getSection("parameters"));
    super.configure(config);
  }

  getPath(): string | null {
    return this.#path;
  }

  setPath(path: string | null): void {
    this.#path = path;
  }

  /** The file as plain data. A bare scalar is a number or a boolean only where that keeps its spelling. */
  readObject(context: ContextLike, parameters: ConfigParams | null = null): Untyped {
    return objectOf(this.#read(context, parameters));
  }

  async readConfig(context: ContextLike, parameters: ConfigParams | null = null): Promise<ConfigParams> {
    return configOf(this.#read(context, parameters));
  }

  #read(context: ContextLike, parameters: ConfigParams | null): ConfigDocument {
    return read(context, this.#path ?? "", this.format, this.#parameters.override(parameters));
  }
}

/** Reads settings from a templated YAML file. */
export class YamlConfigReader extends FileConfigReader {
  static configSchema: ConfigSchema = schema;

  protected readonly format = "yaml";

  static readObject(context: ContextLike, path: string, parameters: ConfigParams | null = null): Untyped {
    return new YamlConfigReader(path).readObject(context, parameters);
  }

  static readConfig(context: ContextLike, path: string, parameters: ConfigParams | null = null): ConfigParams {
    return configOf(read(context, path, "yaml", parameters));
  }
}

/** Reads settings from a templated JSON file. */
export class JsonConfigReader extends FileConfigReader {
  static configSchema: ConfigSchema = schema;

  protected readonly format = "json";

  static readObject(context: ContextLike, path: string, parameters: ConfigParams | null = null): Untyped {
    return new JsonConfigReader(path).readObject(context, parameters);
  }

  static readConfig(context: ContextLike, path: string, parameters: ConfigParams | null = null): ConfigParams {
    return configOf(read(context, path, "json", parameters));
  }
}

import { ConfigParams, type IConfigurable } from "@mortise/commons";
import { type ContextLike, type INotifiable, Parameters } from "@mortise/components";
import { throwIfAny } from "../problems/problem";
import { SourceFile } from "./source-file";
import { renderTemplate } from "./template";

/** A source of settings. */
export interface IConfigReader {
  readConfig(context: ContextLike, parameters?: ConfigParams | null): Promise<ConfigParams>;
  addChangeListener?(listener: INotifiable): void;
  removeChangeListener?(listener: INotifiable): void;
}

/**
 * The base of config readers. A subclass implements `readConfig`.
 *
 * Config: `parameters.*`, the template's default values.
 */
export abstract class ConfigReader implements IConfigReader, IConfigurable {
  #parameters = new ConfigParams();
  readonly #listeners = new Set<INotifiable>();

  configure(config: ConfigParams): void {
    this.#parameters = this.#parameters.override(config.getSection("parameters"));
  }

  abstract readConfig(context: ContextLike, parameters?: ConfigParams | null): Promise<ConfigParams>;

  /** The listener hears of the changes that the reader knows of. A file reader knows of none: it watches no file. */
  addChangeListener(listener: INotifiable): void {
    this.#listeners.add(listener);
  }

  removeChangeListener(listener: INotifiable): void {
    this.#listeners.delete(listener);
  }

  /** Tells the listeners that `readConfig` would now give something else. */
  protected notifyChangeListeners(): void {
    for (const listener of [...this.#listeners]) void listener.notify(null, new Parameters());
  }

  /** Renders a template with the tags of a config file. The values go in as they are, with nothing escaped. */
  protected parameterize(text: string, parameters: ConfigParams | null): string {
    const rendered = renderTemplate(new SourceFile("template", text), this.#parameters.override(parameters), []);
    throwIfAny(rendered.problems, null);
    return rendered.fill(rendered.text);
  }
}

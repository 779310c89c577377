import { ComponentConfig } from "./component-config";
import { ContainerConfig, readingOf } from "./container-config";
import { problem, problemError } from "../problems/problem";

/** The entries of a config in any form. An empty one is far likelier an accident than a wish to run nothing. */
export function entriesOf(config: unknown): ContainerConfig {
  const isEntries = Array.isArray(config) && config.every((entry) => entry instanceof ComponentConfig);
  let entries = config instanceof ContainerConfig ? config : null;
  entries ??= isEntries ? new ContainerConfig(config) : ContainerConfig.fromValue(config);
  const { isTotal, problems } = readingOf(entries);
  if (isTotal) throw problemError(problems);
  if (entries.length + problems.length > 0) return entries;
  throw problemError([
    problem({ code: "EMPTY_CONFIG", message: "the config has no entries; to stop the service, close it" }),
  ]);
}

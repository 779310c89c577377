import type { ConfigParams } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { problem, problemsOf, throwIfAny } from "../problems/problem";
import { type ContainerConfig, EntryCollector, flawsOf } from "./container-config";
import { flatten, type Format, formatOf, readDocument } from "./document";
import { EntryOrigin } from "./entry-origin";
import { Branch } from "./tree";

const ENTRY_HINT = 'The file is a list of entries, each starting like "- descriptor: group:type:kind:name:version".';

/** The entries that can be read. The problems, of single entries or of the whole file, stay with the result. */
export function readEntries(path: string, parameters: unknown, format: Format = formatOf(path)): ContainerConfig {
  try {
    return collectEntries(path, parameters, format);
  } catch (error) {
    if (problemsOf(error).length === 0) throw error;
    const collector = new EntryCollector(problemsOf(error));
    collector.flaws.isTotal = true;
    return collector.config;
  }
}

function collectEntries(path: string, parameters: unknown, format: Format): ContainerConfig {
  const { rendered, root } = readDocument(path, format, parameters);
  const collector = new EntryCollector(rendered.problems);
  if (root === null) return collector.config;
  const isLoneEntry =
    root instanceof Branch && root.children.some(({ key, node }) => key === "descriptor" && "text" in node);
  if (!(root instanceof Branch) || isLoneEntry) {
    throw rendered.syntaxError(root.offset, {
      code: "BAD_CONFIG",
      message: "expected a list of entries",
      hint: ENTRY_HINT,
    });
  }

  for (const { key, offset, node } of root.children) {
    if (node instanceof Branch && !node.isList)
      collector.add(key, flatten(node, rendered), new EntryOrigin(rendered, node));
    else {
      const place = rendered.source.place(rendered.lineAt(offset));
      const message = 'an entry must be a map with a "descriptor" or a "type"';
      collector.flaws.problems.push(problem({ code: "BAD_CONFIG", message, hint: ENTRY_HINT, ...place }));
    }
  }
  return collector.config;
}

function whole(context: ContextLike, config: ContainerConfig): ContainerConfig {
  throwIfAny(flawsOf(config).problems, context);
  return config;
}

/** Reads a container's entries from a templated file. The environment is not read unless it is in `parameters`. */
export class ContainerConfigReader {
  /** JSON for a `.json` file, and YAML for any other. */
  static readFromFile(context: ContextLike, path: string, parameters: ConfigParams | null = null): ContainerConfig {
    return whole(context, readEntries(path, parameters));
  }

  static readFromJsonFile(context: ContextLike, path: string, parameters: ConfigParams | null = null): ContainerConfig {
    return whole(context, readEntries(path, parameters, "json"));
  }

  static readFromYamlFile(context: ContextLike, path: string, parameters: ConfigParams | null = null): ContainerConfig {
    return whole(context, readEntries(path, parameters, "yaml"));
  }
}

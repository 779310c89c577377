import type { ConfigParams } from "@mortise/commons";
import type { ContextLike } from "@mortise/components";
import { problem, problemsOf, throwIfAny } from "../problems/problem";
import { type ContainerConfig, EntryCollector, readingOf } from "./container-config";
import { type ConfigDocument, flatten, formatOf, readDocument } from "./document";
import { EntryOrigin } from "./entry-origin";
import { ENTRY_HINT, isPassedOver, whyNoEntry } from "./entry-slips";
import { ENTRIES, isPast } from "./limits";
import { withOverlay } from "./overlay";
import type { RenderedText } from "./rendered-text";
import { Branch } from "./tree";

/** The entries that can be read. The problems, of single entries or of the whole file, stay with the result. */
export function readEntries(
  path: string,
  parameters: unknown,
  format = formatOf(path),
  beneath?: readonly RenderedText[],
): ContainerConfig {
  try {
    return collectEntries(readDocument(path, format, parameters, beneath));
  } catch (error) {
    if (problemsOf(error).length === 0) throw error;
    const collector = new EntryCollector(problemsOf(error));
    collector.reading.isTotal = true;
    return collector.config;
  }
}

/** The same for a config with each of these files laid over it in turn. */
export function readOverlays(config: ContainerConfig, paths: readonly string[], parameters: unknown): ContainerConfig {
  if (typeof paths === "string") throw new TypeError("The overlays must be a list of paths");
  const layOver = (base: ContainerConfig, path: string) =>
    withOverlay(base, readEntries(path, parameters, formatOf(path), readingOf(base).files));
  return paths.reduce(layOver, config);
}

function collectEntries({ rendered, root }: ConfigDocument): ContainerConfig {
  const collector = new EntryCollector(rendered.problems);
  collector.reading.files.push(rendered);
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

  const oneTooMany = isPast(ENTRIES, root.children.length) && root.children[ENTRIES.max];
  if (oneTooMany) throw rendered.syntaxError(oneTooMany.offset, ENTRIES.exceeded);
  for (const child of root.children) {
    if (isPassedOver(child)) continue;
    const { key, offset, node } = child;
    if (node instanceof Branch && !node.isList)
      collector.add(key, flatten(node, rendered), new EntryOrigin(rendered, node));
    else {
      const place = rendered.source.place(rendered.lineAt(offset));
      collector.reading.problems.push(problem({ ...whyNoEntry(child, root.isList), ...place }));
    }
  }
  return collector.config;
}

function whole(context: ContextLike, config: ContainerConfig): ContainerConfig {
  throwIfAny(readingOf(config).problems, context);
  return config;
}

/** Reads a container's entries from a templated file. The environment is not read unless it is in `parameters`. */
export class ContainerConfigReader {
  /** JSON for a `.json` file, and YAML for any other. Each overlay changes what the files before it give. */
  static readFromFile(
    context: ContextLike,
    path: string,
    parameters: ConfigParams | null = null,
    overlays: readonly string[] = [],
  ): ContainerConfig {
    return whole(context, readOverlays(readEntries(path, parameters), overlays, parameters));
  }

  static readFromJsonFile(context: ContextLike, path: string, parameters: ConfigParams | null = null): ContainerConfig {
    return whole(context, readEntries(path, parameters, "json"));
  }

  static readFromYamlFile(context: ContextLike, path: string, parameters: ConfigParams | null = null): ContainerConfig {
    return whole(context, readEntries(path, parameters, "yaml"));
  }
}

import { ConfigParams } from "@mortise/commons";
import { parseJson } from "./json-tree";
import { MARK, MARKS, offsetPast } from "./limits";
import type { RenderedText } from "./rendered-text";
import { SourceFile } from "./source-file";
import { renderTemplate } from "./template";
import { readText } from "./text-file";
import { Branch, type TreeNode, walkTree } from "./tree";
import { parseYaml } from "./yaml-tree";

export type Format = "yaml" | "json";

/** A config file, read, rendered and parsed. An empty one has no root. */
export interface ConfigDocument {
  rendered: RenderedText;
  root: TreeNode | null;
}

/** YAML also reads JSON, so it is the guess for any other extension. */
export const formatOf = (path: string): Format => (/\.json$/i.test(path) ? "json" : "yaml");

/** `beneath` makes it an overlay of those files. */
export function readDocument(
  path: string,
  format: Format,
  parameters: unknown,
  beneath?: readonly RenderedText[],
): ConfigDocument {
  const rendered = renderTemplate(
    new SourceFile(path, readText(path, beneath ? "overlay" : "config")),
    parameters,
    beneath ?? [],
  );
  const oneTooMany = offsetPast(MARKS, rendered.text, MARK);
  if (oneTooMany !== null) throw rendered.syntaxError(oneTooMany, MARKS.exceeded);
  const earlier = (rendered.size = beneath?.at(-1)?.size ?? rendered.size);
  const root = format === "json" ? parseJson(rendered) : parseYaml(rendered);
  if (root instanceof Branch)
    rendered.size = {
      values: earlier.values + root.size.values,
      characters: earlier.characters + root.size.characters,
    };
  return { rendered, root };
}

/** The tree as dotted keys. `a.b: 1` beside `a: {b: 2}` is refused, since one of them would be lost. */
export function flatten(branch: Branch, rendered: RenderedText): ConfigParams {
  const config = new ConfigParams();
  walkTree(branch, (key, { node, offset }) => {
    if (node instanceof Branch && node.children.length > 0) return;
    if (config.get(key) !== null) {
      throw rendered.syntaxError(offset, { code: "DUPLICATE_KEY", message: `the setting "${key}" is given twice` });
    }
    config.put(key, node instanceof Branch ? null : node.text);
  });
  return config;
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** How the templates are fitted to one service. */
export interface Fitting {
  name: string;
  /** Which Dockerfile the service gets. */
  way: "tarballs" | "git";
  /** Whether it imports from the one package `mortise`. */
  isBundle: boolean;
}

function filesUnder(folder: string, prefix = ""): [path: string, text: string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesUnder(path, `${prefix}${entry.name}/`);
    // npm leaves a .gitignore out of a package, so the ignore files are stored without their dot.
    return [[prefix + entry.name.replace(/^(?=\w+ignore$)/, "."), readFileSync(path, "utf8")]];
  });
}

/** The service's files but package.json, by their paths. */
export function serviceFiles(templates: string, { name, way, isBundle }: Fitting): Map<string, string> {
  const fit = (text: string) => {
    const imported = isBundle
      ? text.replaceAll("@mortise/container", "mortise").replaceAll("@mortise/", "mortise/")
      : text;
    return imported.replace('"my-service"', JSON.stringify(name));
  };
  const files = ["service", way].flatMap((folder) => filesUnder(join(templates, folder)));
  return new Map(files.map(([path, text]) => [path, fit(text)]));
}

import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Site } from "@mortise/components";
import type { Problem } from "./problem";

/** The file and line of a call in the application's code, as short as the working directory makes it. */
export function placeOfSite(site: Site | null | undefined): Pick<Partial<Problem>, "file" | "line"> {
  const place = site?.place;
  if (!place) return {};
  const path = place.file.startsWith("file://") ? fileURLToPath(place.file) : place.file;
  const shorter = isAbsolute(path) ? relative(".", path) : path;
  return { file: shorter.startsWith("..") ? path : shorter, line: place.line };
}

/** Such as ` (config.yml:4)`, or nothing. */
export const inBrackets = ({ file, line }: Partial<Problem>) => (file && line ? ` (${file}:${line})` : "");

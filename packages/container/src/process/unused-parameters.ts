import { ConfigParams } from "@mortise/commons";
import { readingOf } from "../config/container-config";
import { didYouMean, nearestWords } from "../problems/nearest";
import { type Problem, problem } from "../problems/problem";

const SPLITS = '--param splits at ";". To keep one in a value, use the environment.';

const warning = (message: string, hint: string) =>
  problem({ severity: "warning", code: "UNUSED_PARAMETER", message, hint });

/** "LOG_LEVEL" or "db.host". A random text mixes its cases. */
const NAME = /^(?:[A-Z][A-Z\d_.-]*|[a-z][a-z\d_.-]*)$/;

/** Base64 ends in "=" or "==", which makes a name of all that comes before. */
const looksLikePair = (name: string, value: unknown) =>
  NAME.test(name) && typeof value === "string" && /^[^=]/.test(value);

/** `names` are those of the tags, by their lower case. */
function warningsOf(argument: string, names: ReadonlyMap<string, string>): Problem[] {
  const given = ConfigParams.fromString(argument).toJSON();
  return Object.entries(given).flatMap(([name, value], index) => {
    if (names.has(name.toLowerCase())) {
      const hint = `Write ${name}=value, or ${name}= to leave it unset.`;
      return value === null ? warning(`--param ${name} has no value`, hint) : [];
    }
    const nearby = didYouMean(nearestWords(name, [...names.values()]));
    const opensArgument = index === 0 && looksLikePair(name, value) && argument.trimStart().startsWith(name);
    // Anything else may be a secret that was given without its name, or the rest of one that holds a ";".
    if (nearby === null && !opensArgument)
      return warning(
        `part ${index + 1} of a --param sets nothing that the config names`,
        `Write NAME=value. ${SPLITS}`,
      );
    const hint = nearby ?? `If that is meant, name it in a comment of the config: # {{${name}}}`;
    return warning(`no tag of the config names --param ${name}`, hint);
  });
}

/** Adds a warning to a config that was just read for each `--param` that has no effect on it. */
export function noteUnusedParameters(config: object, args: readonly string[]): void {
  const { files, isTotal } = readingOf(config);
  if (isTotal || args.length === 0) return;
  const used = files.flatMap((file) => [
    ...file.names,
    ...[...file.secretNames].map((name) => `${name.toUpperCase()}_FILE`),
  ]);
  const names = new Map(used.map((name) => [name.toLowerCase(), name]));
  files.at(-1)?.warnings.push(...args.flatMap((argument) => warningsOf(argument, names)));
}

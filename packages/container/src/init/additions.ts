import type { Dependency } from "./dependencies";
import { DEPENDENCY_SECTIONS, dependenciesOf, type Manifest, type Section } from "./manifest";

/** What the service wants in its package.json. */
export interface Wanted {
  scripts: Section;
  devDependencies: Section;
  mortise: readonly Dependency[];
  usesPnpm: boolean;
}

/** `npm init` writes this in place of a test script, and `pnpm init` does too. */
const NO_TEST = /^echo "Error: no test specified" && exit 1$/;

const sorted = (section: Section) => Object.fromEntries(Object.entries(section).sort(([a], [b]) => (a < b ? -1 : 1)));

/** A copy of the manifest with what it lacks. Only a placeholder and the path of a copied tarball are replaced. */
export function withAdditions(before: Manifest, wanted: Wanted): Manifest {
  const manifest = structuredClone(before);
  const scripts = (manifest.scripts ??= {});
  for (const [name, command] of Object.entries(wanted.scripts)) {
    if (scripts[name] === undefined || NO_TEST.test(scripts[name])) scripts[name] = command;
  }

  const listed = dependenciesOf(before);
  const add = (section: "dependencies" | "devDependencies", specs: [name: string, spec: string][]) => {
    const missing = specs.filter(([name]) => !(name in listed));
    if (missing.length > 0) manifest[section] = sorted({ ...manifest[section], ...Object.fromEntries(missing) });
  };
  add(
    "dependencies",
    wanted.mortise.map(({ name, spec }) => [name, spec]),
  );
  add("devDependencies", Object.entries(wanted.devDependencies));

  for (const { name, spec } of wanted.mortise.filter(({ tarball }) => tarball !== null)) {
    for (const section of DEPENDENCY_SECTIONS.map((key) => manifest[key])) {
      if (section?.[name] !== undefined) section[name] = spec;
    }
    // Without an override, pnpm looks in the registry for the packages that a tarball depends on.
    if (wanted.usesPnpm) manifest.pnpm = { ...manifest.pnpm, overrides: { ...manifest.pnpm?.overrides, [name]: spec } };
  }
  return manifest;
}

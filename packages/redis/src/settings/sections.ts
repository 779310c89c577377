import { ConfigParams } from "@mortise/commons";
import { ConnectionParams, CredentialParams } from "@mortise/connect";
import type { Topology } from "./target";

/** One connection or credential of an entry. */
export interface Section {
  /** Where it stands, such as `connections.0`. */
  path: string;
  values: ConfigParams;
}

/** The same sections as the resolvers of `@mortise/connect` read, but with their paths. */
export function sectionsOf(config: ConfigParams, name: "connection" | "credential"): Section[] {
  const listed = config.getSection(`${name}s`).getSectionNames();
  const paths = listed.length > 0 ? listed.map((item) => `${name}s.${item}`) : [name];
  return paths
    .map((path) => ({ path, values: ConfigParams.fromString(config.get(path)).override(config.getSection(path)) }))
    .filter(({ values }) => values.length() > 0);
}

export const isDiscovered = ({ values }: Section) => new ConnectionParams(values).useDiscovery();

const isStored = ({ values }: Section) => new CredentialParams(values).useCredentialStore();

/** The first section that needs no directory. Without one, all of them, since their keys are asked for in turn. */
function firstDirect(sections: Section[], needsDirectory: (section: Section) => boolean): Section[] {
  const direct = sections.find((section) => !needsDirectory(section));
  return direct ? [direct] : sections;
}

export function connectionsInUse(config: ConfigParams, { kind }: Topology): Section[] {
  const sections = sectionsOf(config, "connection");
  return kind === "server" ? firstDirect(sections, isDiscovered) : sections;
}

export const credentialsInUse = (config: ConfigParams) => firstDirect(sectionsOf(config, "credential"), isStored);

import * as ours from "@mortise/container";
import { HttpEndpoint } from "@mortise/http";
import { PrometheusCounters } from "@mortise/prometheus";

export const PART = "app:part:default:one:1.0";

export const SETTINGS = {
  descriptor: PART,
  name: "one",
  level: "debug",
  source: "",
  dependencies: { part: "app:part:*:*:1.0" },
  connection: { protocol: "http", host: "127.0.0.1", port: 8080 },
  credential: { username: "ann", password: "secret" },
  options: { timeout: 500 },
};

export const descriptorIn = (library, text = PART) => library.Descriptor.fromString(text);
export const configIn = (library, settings = SETTINGS) => library.ConfigParams.fromValue(settings);

export function referencesIn(library) {
  const components = {
    [PART]: { id: "part" },
    "app:logger:console:default:1.0": new ours.ConsoleLogger(),
    "app:counters:prometheus:default:1.0": new PrometheusCounters(),
    "app:endpoint:http:default:1.0": new HttpEndpoint(),
  };
  return new library.References(
    Object.entries(components).flatMap(([text, one]) => [descriptorIn(library, text), one]),
  );
}

function errorIn(library) {
  const error = new library.NotFoundException("t1", "NO_NOTE", "no such note").withDetails("id", 7);
  return Object.assign(error, { stack: "NO_NOTE: no such note" });
}

const describing = ({ name, type }) => `${name}: ${type}`;

/** The parameters that Pip.Services has a class for, by their `name: type`, and how a library makes each. */
const SWEPT = [
  [/: ConnectionParams\[\]/, (library) => [library.ConnectionParams.fromConfig(configIn(library))]],
  [
    /: ConnectionParams/,
    (library) => library.ConnectionParams.fromString("discovery_key=a;protocol=http;host=h;port=1"),
  ],
  [/: CredentialParams/, (library) => library.CredentialParams.fromConfig(configIn(library))],
  [/: \(?ConfigParams|^config: unknown/, (library) => configIn(library)],
  [/^\w+: \(?Parameters\b(?!<)/, (library) => library.Parameters.fromValue({ a: { b: 1 }, c: 2 })],
  [/: TypeDescriptor/, (library) => new library.TypeDescriptor("EventEmitter", "node:events")],
  [/^\w+: (Descriptor(?!Field)|Locator)|^\w*[lL]ocator: /, (library) => descriptorIn(library)],
  [/: I?References\b/, referencesIn],
  [/: ApplicationException|^(error|cause|thrown): /, errorIn],
  [/^(values?|maps): unknown/, (library) => configIn(library, { a: { b: 1 } })],
];

class Part {}

/** What the other parameters get. */
const PLAIN = [
  [/^(context|traceId): /, () => "t1"],
  [/^path: /, () => "a.b"],
  [/^level: /, () => ours.LogLevel.Error],
  [/: TypeCode/, () => ours.TypeCode.Map],
  [/: ConfigSchema/, () => ours.SettingRules.schema({ name: ours.SettingRules.anything })],
  [/: (Provider|ScopedProvider)Options/, () => ({ create: () => "made" })],
  [/: DecoratorOptions/, () => ({ create: (inner) => inner })],
  [/: new \(/, () => Part],
  [/: \(.*\) => /, () => () => "made"],
  [/^components: /, () => []],
  [/^(component: (?!string)|obj(ect)?: |settings: |target: )/, () => ({ id: "given" })],
  [/: string/, () => "part"],
  [/: number/, () => 1],
  [/: boolean/, () => true],
];

const makerOf = (makers, parameter) => makers.find(([pattern]) => pattern.test(describing(parameter)))?.[1];

export const isSwept = (parameter) => makerOf(SWEPT, parameter) !== undefined;

/** `settings` are those of a parameter called `config`, and `path` is the file to read, where the usual ones do not suit. */
export function argumentsIn(library, parameters, { settings, path } = {}) {
  return parameters.flatMap((parameter) => {
    if (settings && ["config", "value"].includes(parameter.name)) return [configIn(library, settings)];
    if (path && parameter.name === "path") return [path];
    if (isSwept(parameter)) return [makerOf(SWEPT, parameter)(library)];
    if (parameter.isRest) return [];
    return [parameter.isOptional ? undefined : (makerOf(PLAIN, parameter)?.() ?? null)];
  });
}

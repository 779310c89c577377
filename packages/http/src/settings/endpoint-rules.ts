import { type SettingRule, SettingRules } from "@mortise/commons";
import { sectionRules } from "@mortise/connect";
import { size } from "./size";

const length: SettingRule<number> = {
  ...SettingRules.count,
  expected: "a whole number, 1 or more",
  parse: (text) => SettingRules.count.parse(text) || null,
};

/** Node's timers cannot count further. */
const timeout: SettingRule<number> = {
  ...SettingRules.milliseconds,
  expected: `${SettingRules.milliseconds.expected}, and under 24 days`,
  parse(text) {
    const milliseconds = SettingRules.milliseconds.parse(text);
    return milliseconds !== null && milliseconds < 24 * 86_400_000 ? milliseconds : null;
  },
};

const errorStatus: SettingRule<number> = {
  ...SettingRules.count,
  expected: "a status from 300 to 599, such as 400",
  parse(text) {
    const status = SettingRules.count.parse(text);
    return status !== null && status >= 300 && status <= 599 ? status : null;
  },
};

const httpUri: SettingRule<URL> = {
  expected: "an http or https URI with a port from 0 to 65535",
  parse: (text) => (/^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : null),
  json: { type: "string", pattern: "^[Hh][Tt][Tt][Pp][Ss]?://" },
};

const { flag, ignored, text } = SettingRules;
const list = SettingRules.unchecked(SettingRules.list);

export const connectionRules = {
  protocol: SettingRules.described(SettingRules.oneOf("http", "https"), "https needs the credential's files", "http"),
  host: SettingRules.described(text, "The address to listen on; 0.0.0.0 is every interface", "0.0.0.0"),
  ip: SettingRules.described(text, "The same as host"),
  port: SettingRules.described(SettingRules.port, "The port to listen on; 0 takes a free one", "3000"),
  uri: SettingRules.described(httpUri, "The protocol, host and port in one, such as http://127.0.0.1:8080"),
  discovery_key: SettingRules.described(text, "The name under which a discovery has the connection"),
};

const credentialRules = {
  ssl_key_file: SettingRules.described(text, "A PEM file of the private key, for https"),
  ssl_crt_file: SettingRules.described(text, "A PEM file of the certificate, for https"),
  ssl_ca_file: SettingRules.described(text, "A PEM file of the authorities' certificates, for https"),
  store_key: SettingRules.described(text, "The name under which a credential store has the credential"),
  internal_network: ignored,
};

export const endpointRules = {
  ...sectionRules("connection", connectionRules),
  ...sectionRules("credential", credentialRules),
  "connection.protocol": connectionRules.protocol,
  "connection.port": connectionRules.port,
  "connection.uri": connectionRules.uri,
  cors_origins: SettingRules.described(
    list,
    "The origins that may call from a browser, or *. Without any, CORS is off",
  ),
  cors_headers: SettingRules.described(list, "The headers that those origins may send", "*"),
  "options.request_max_size": SettingRules.described(size, "The largest body; a larger one answers 413", "1mb"),
  "options.max_req_size": SettingRules.described(size, "The same as request_max_size, which wins over it"),
  "options.maintenance_enabled": SettingRules.described(flag, "Whether all routes but the probes answer 503", "false"),
  "options.drain_delay": SettingRules.described(
    SettingRules.milliseconds,
    "How long it goes on serving after a stop begins",
    "0",
  ),
  "options.max_param_length": SettingRules.described(
    length,
    "The longest path parameter; a longer one answers 414",
    "100",
  ),
  "options.request_timeout": SettingRules.described(
    timeout,
    "How long a whole request may take to arrive; 0 is no limit",
    "5m",
  ),
  // Longer than the 60 s of the common load balancers, so that they close an idle connection first.
  "options.keep_alive_timeout": SettingRules.described(timeout, "How long an idle connection stays open", "72s"),
  "options.trust_proxy": SettingRules.described(
    list,
    "The proxies whose X-Forwarded headers count: true, or their addresses and ranges. Without it, none",
  ),
  "options.access_log": SettingRules.described(flag, "Whether a line is logged for each request", "false"),
  "options.scope": SettingRules.described(flag, "Whether each request runs in a scope", "false"),
  "options.rollback_from": SettingRules.described(
    errorStatus,
    "With scope, an answer of this status or more rolls the scope back",
  ),
  "options.listen": SettingRules.described(
    flag,
    "With false, it opens no socket, and takes only inject and handler",
    "true",
  ),
  root_path: ignored,
  "options.connect_timeout": ignored,
  "options.debug": ignored,
  "options.file_max_size": ignored,
  "options.protocol_upgrade_enabled": ignored,
};

export const endpointSchema = SettingRules.complete(SettingRules.schema(endpointRules));

const ORIGIN = /^([a-z][a-z\d+.-]*):\/\/(\*\.)?([^\s/?#@*:[\]\\]+|\[[\da-f:.]+\])(?::(\d{1,5}|\*))?\/?$/i;

/**
 * What matches an entry of `cors_origins`, or null if no browser could send such an origin. A `*` stands for any origin,
 * for the subdomains of a host, or for any port.
 */
export function originMatcher(entry: string): string | RegExp | null {
  if (entry === "*" || entry === "null") return entry;
  const [, scheme, anySubdomain, name, port] = ORIGIN.exec(entry) ?? [];
  const written = `${scheme}://${name}${port && port !== "*" ? `:${port}` : ""}`;
  if (scheme === undefined || !URL.canParse(written)) return null;
  // As a browser spells it: in lower case, in punycode, and without a default port.
  const { protocol, host } = new URL(written);
  if (!anySubdomain && port !== "*") return `${protocol}//${host}`;
  const literal = (text: string) => text.replace(/\W/g, "\\$&");
  const [subdomains, ports] = [anySubdomain ? "(?:[a-z\\d_-]+\\.)+" : "", port === "*" ? "(?::\\d+)?" : ""];
  return new RegExp(`^${literal(protocol)}//${subdomains}${literal(host)}${ports}$`);
}

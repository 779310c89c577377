/** Markup. Only {@link html} makes it, so whatever else reaches a page is escaped. */
class Markup {
  constructor(readonly text: string) {}
}

export type { Markup };

export type Content = Markup | string | number | null | undefined | false | readonly Content[];

/** Besides the syntax, it takes the characters that hide or turn round the text beside them, and shows their numbers. */
// eslint-disable-next-line no-control-regex -- they are what it looks for
const SPECIAL = /[&<>"'\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

function escaped(character: string): string {
  const code = character.charCodeAt(0);
  return `&<>"'`.includes(character) ? `&#${code};` : `\\u${code.toString(16).padStart(4, "0")}`;
}

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === "object" && content !== null) return content.map(textOf).join("");
  return content == null || content === false ? "" : String(content).replace(SPECIAL, escaped);
}

/** A template whose values stay text, in an element and in a quoted attribute. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + textOf(values[index - 1]) + part));
}

/** The page's own style or script, to the letter, since the security policy has its hash. */
export const inline = (tag: "style" | "script", source: string) => new Markup(`<${tag}>${source}</${tag}>`);

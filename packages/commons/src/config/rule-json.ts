import { DURATION_PATTERN } from "./durations";

/** A JSON Schema. Those here may accept more than their rule does, and never less. */
export type Json = Readonly<Record<string, unknown>>;

const DECIMAL = "[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?";

const textLike = (pattern: string) => ({ type: "string", pattern: `^\\s*(${pattern})\\s*$` });

/** JSON Schema's patterns have no flag for it. */
function inAnyCase(word: string): string {
  const escaped = word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return escaped.replace(/./g, (one) => (one === one.toUpperCase() ? one : `[${one.toUpperCase()}${one}]`));
}

const wordLike = (words: readonly string[]) => textLike(words.map(inAnyCase).join("|"));

/** YAML reads a bare `true` or `1` as no text, and a rule gets its spelling. */
function bareValuesOf(word: string): (boolean | number)[] {
  if (word === "true" || word === "false") return [word === "true"];
  return word !== "" && Number.isFinite(Number(word)) ? [Number(word)] : [];
}

export const TEXT_JSON: Json = { type: ["string", "number", "boolean"] };

export const DURATION_JSON: Json = {
  anyOf: [{ type: "integer", minimum: 0 }, textLike(`${DECIMAL}|${DURATION_PATTERN}`)],
};

export const FLAG_JSON: Json = {
  anyOf: [
    { type: "boolean" },
    { type: "integer", minimum: 0, maximum: 1 },
    textLike("[01TtFfYyNn]|[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]|[Oo][Nn]|[Oo][Ff][Ff]"),
  ],
};

export const wholeNumberJson = (minimum: number, maximum: number): Json => ({
  anyOf: [{ type: "integer", minimum, maximum }, textLike(DECIMAL)],
});

export const wordsJson = (words: readonly string[]): Json => ({
  anyOf: [{ enum: [...words, ...words.flatMap(bareValuesOf)] }, wordLike(words)],
});

/** An overlay may give the items by their numbers, and an empty item is left out. */
export function listJson(item: Json = TEXT_JSON): Json {
  const items = { anyOf: [item, { type: "null" }, { type: "string", maxLength: 0 }] };
  const byNumber = { type: "object", patternProperties: { "^\\d+$": items }, additionalProperties: false };
  return { anyOf: [{ type: "array", items }, TEXT_JSON, byNumber] };
}

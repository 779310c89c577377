import { type Redact, Secrets } from "@mortise/commons";
import pino from "pino";
import { errorFields } from "./error-fields";
import type { Instance } from "./levels";

type Serializers = Record<string, pino.SerializerFn | undefined>;

const settingOf = (instance: Instance, key: symbol): unknown => Reflect.get(instance, key);

/** A value as JSON would have it, with its secrets masked. */
function masked(value: unknown, redact: Redact): unknown {
  const ancestors: unknown[] = [];
  function replace(this: unknown, key: string, field: unknown): unknown {
    if (field !== undefined && (Secrets.isSecretKey(key) || /^(set-)?cookies?$/i.test(key))) return Secrets.MASK;
    if (typeof field === "string" || typeof field === "bigint") return redact(String(field));
    if (typeof field !== "object" || field === null) return field;
    ancestors.length = ancestors.indexOf(this) + 1;
    if (ancestors.includes(field)) return "[Circular]";
    ancestors.push(field);
    return field;
  }
  return (JSON.parse(JSON.stringify({ value }, replace)) as { value?: unknown }).value;
}

/** How an instance writes errors: under which key, and with which serializer. */
export class ErrorFormat {
  readonly key: string;

  /** Null unless the application has one of its own. */
  readonly #serializer: pino.SerializerFn | null;

  constructor(instance: Instance) {
    this.key = (settingOf(instance, pino.symbols.errorKeySym) as string | undefined) ?? "err";
    const serializers = settingOf(instance, pino.symbols.serializersSym) as Serializers | undefined;
    const serializer = serializers?.[this.key] ?? serializers?.err ?? null;
    this.#serializer = serializer === pino.stdSerializers.err ? null : serializer;
  }

  /** The value for the key, and the error's message. Both have their secrets masked. */
  serialize(error: unknown, redact: Redact): { value: unknown; message: string } {
    const fields = errorFields(error, redact);
    const { message } = fields;
    try {
      return { value: this.#serializer ? masked(this.#serializer(error), redact) : fields, message };
    } catch {
      // Anything may be thrown and logged, and a serializer that cannot take it must not cost the line.
      return { value: fields, message };
    }
  }
}

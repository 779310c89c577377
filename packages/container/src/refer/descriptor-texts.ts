import { Descriptor } from "@mortise/components";

/** In code, a descriptor may be written as its text. */
export const locatorOf = (locator: unknown) =>
  typeof locator === "string" && locator.split(":").length === 5 ? Descriptor.fromString(locator) : locator;

/** Texts may be made from a request's data, so there is a limit to their number and to the length of each. */
const MAX_TEXTS = 16_384;
const MAX_LENGTH = 256;

/** Parses each text once. Its descriptor then remembers where it was found, as a held one does. */
export class DescriptorTexts {
  readonly #parsed = new Map<unknown, Descriptor>();
  #turnedAway = 0;

  locatorOf(given: unknown): unknown {
    return this.#parsed.get(given) ?? this.#parse(given);
  }

  #parse(given: unknown): unknown {
    const locator = locatorOf(given);
    if (locator === given || (given as string).length > MAX_LENGTH) return locator;
    if (this.#parsed.size < MAX_TEXTS) this.#parsed.set(given, locator as Descriptor);
    // It begins anew only after many misses, so that a few texts too many do not cost all the others their place.
    else if (++this.#turnedAway % MAX_TEXTS === 0) this.#parsed.clear();
    return locator;
  }
}

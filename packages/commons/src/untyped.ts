/**
 * A value whose type only the caller knows, such as what a factory makes for an untyped descriptor.
 * It appears in results alone, where `unknown` would force a cast on every existing program.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

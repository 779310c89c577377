/** The warnings that plain `strict` refuses. The set is fixed, so that an upgrade stops no service. */
export const STRICT_CODES = [
  "CYCLE",
  "DUPLICATE_DESCRIPTOR",
  "EMPTY_CONFIG",
  "MISSING_ARGUMENTS",
  "MISSPELT_KEY",
  "NULL_COMPONENT",
  "ODD_VALUE",
  "PADDED_SECRET",
  "PROMISE_COMPONENT",
  "UNEXPANDED_VARIABLE",
  "UNLISTED_COMPONENT",
  "UNMATCHED_OVERLAY",
  "UNQUOTED_DEFAULT",
  "UNREAD_SETTING",
  "WRONG_SHAPE",
];

/** All that a check can give. */
export const WARNING_CODES = [
  ...STRICT_CODES,
  "AMBIGUOUS_NEED",
  "NO_SCOPE",
  "SHADOWED_PROVIDER",
  "UNDECORATED_COMPONENT",
  "UNGUARDED_ROUTES",
  "UNUSED_DECORATOR",
  "UNUSED_ENTRY",
  "UNUSED_OVERRIDE",
];

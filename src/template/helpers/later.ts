/**
 * The helpers that the first release did not have. A template may already read an annotation's parameter or a
 * dictionary's key of such a name, so there, without arguments, the name still means that. A new helper joins this list.
 */
export const LATER_HELPERS = new Set(
  `bitLayout byForm byType chunk declares docInside embed enclose escapeHtml fit floatBits footprint hasCode hasImports idents
  isUsed log markdownHtml ownCode rangePattern runs sampleJson standard terminate userSource usersOf valueJson width`.split(
    /\s+/,
  ),
);

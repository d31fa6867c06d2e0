export { childrenOf } from "./children";
export { isStarred, trailingCommentsEnd } from "./comments";
export { parse } from "./parse";
export { NESTING_LIMIT } from "./recovery";
export { commentEnd, countLineBreaks, gapEnd, isName, RESERVED_WORDS, spaceEnd } from "./scan";
export { pathParts, tokenize, type Token } from "./tokens";
export type * from "./tree";

export { nextParameterNames, SHORTHANDS, SITE_NOUNS, type Site } from "./state/next-parameters";
export { BUILTIN_TYPE_NAMES, isBuiltinType } from "./state/builtins";
export { CheckCache, checkProject } from "./project";
export type { CheckOptions } from "./project";
export { References } from "./references";
export type { VisibleName } from "./references";
export type { Reference, Target } from "./state/scope";
export { STATEMENT_NAMES } from "./evaluate/statements";
export { MAX_FIELD_NUMBER, MAX_OPEN_FIELD_NUMBER } from "./state/limits";

export { nextParameterNames, SHORTHANDS, type Site } from "./next-parameters";
export { BUILTIN_TYPE_NAMES } from "./builtins";
export { CheckCache, checkProject } from "./project";
export type { CheckOptions } from "./project";
export { References } from "./references";
export type { Reference, Target, VisibleName } from "./references";
export { STATEMENT_NAMES } from "./statements";

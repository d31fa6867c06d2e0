export { checkRules } from "./check";
export { readRules } from "./read";
export type { Rules } from "./types";

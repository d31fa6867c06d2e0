export { runFormatter } from "./formatter";
export { loadHelpers } from "./helpers";
export { runPlugin } from "./plugin";
export { scriptOf } from "./program";
export type { Program, RunContext } from "./program";
export { runSolver } from "./solver";

export { runFormatter } from "./formatter";
export { loadHelpers } from "./helpers";
export { runPlugin } from "./plugin";
export { filesOf } from "./program";
export type { Program, RunContext } from "./program";
export { runSolver } from "./solver";

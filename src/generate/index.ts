export { builtinTargets } from "../load/installation";
export { nearestTarget, targetOptions, type TargetOption } from "./builtins";
export { RenderCache } from "./cache";
export { generateTarget } from "./generate";
export { BUILTIN, DEFAULT_HEAD, type Generated, type GeneratedFile, type TargetOptions } from "./options";
export { blocksIn, spellIn, type Spelling } from "./inspect";
export { traitsIn } from "./traits";

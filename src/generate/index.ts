export { builtinTargets } from "../load/installation";
export { nearestTarget, targetOptions, type TargetOption } from "./builtins";
export { RenderCache } from "./cache";
export { generateTarget } from "./generate";
export { BUILTIN, DEFAULT_HEAD, type Generated, type GeneratedFile, type TargetOptions } from "./options";
export { blockPlaces, spellIn, type BlockPlace, type Spelling } from "./inspect";

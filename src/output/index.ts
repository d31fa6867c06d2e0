export { OutputCache } from "./compare";
export { LinkResolver, lstatIfExists } from "./links";
export { errorCode, isBelow, plainRelativePath, reasonOf } from "./paths";
export { placeFiles } from "./place";
export { createScratch, removeScratch, sweepScratch } from "./scratch";
export { Transaction } from "./transaction";
export type { FileOutcome } from "./outcome";
export type { TargetOutput, WriteOptions } from "./types";
export { writeOutputs } from "./write";

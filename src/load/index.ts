export { LoadCache } from "./cache";
export { decodeSource, FILE_SIZE_LIMIT } from "./decode";
export { loadSources } from "./load";
export { endingOf, realPathOf, shownPath } from "./paths";
export { readBytes, readSource } from "./read";
export { listSourceFiles } from "./sources";
export type * from "./types";

export { LoadCache } from "./cache";
export { decodeSource, FILE_SIZE_LIMIT, normalizeText } from "./decode";
export { loadSources } from "./load";
export { compareText, endingOf, realPathOf, showPath } from "./paths";
export { readBytes, readSource } from "./read";
export { listSourceFiles } from "./sources";
export type * from "./types";

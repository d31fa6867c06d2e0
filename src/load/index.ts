// To come: loadSources(options: LoadOptions & { cache?: LoadCache }, report: Report): LoadResult
//          readSource(path: string, cwd: string, report: Report, at?: Place): Source | undefined
//          decodeSource(shownPath: string, content: string | Uint8Array, report: Report): Source | undefined
export type * from "./types";

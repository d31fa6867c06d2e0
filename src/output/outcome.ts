/** What a run did with a file. */
export interface FileOutcome {
  /** Absolute. */
  path: string;
  lang: string;
  /** `kept` is a `meta/once` file that exists. With `check`, `written` and `removed` are what a build would do. */
  status: "written" | "unchanged" | "kept" | "removed";
}

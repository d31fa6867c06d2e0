import { posix } from "node:path";
import { badArgument, fixed, type Helpers } from "../helpers/helper";
import { toText } from "../values";
import { now, parseTime } from "./time";

/** What an `.npl` file can ask of the run that it is part of. */
export interface Surroundings {
  /** From the working folder, with `/`. */
  absolute(path: string): string;
  /** The names in a folder; none if it is no folder. */
  namesIn(folder: string): string[];
  /** Marks the output as one that the next build cannot take over. */
  noteChanging(): void;
  /** Renders a block as another target has it. */
  renderIn(lang: string, block: string, context: unknown): string;
}

/** As Go's `filepath.Match` has it: `*`, `?` and `[a-z]`, none of which crosses a `/`. */
function wildcard(pattern: string): RegExp {
  const source = pattern.replace(/\\(.)|\[(?:\\.|[^\]])+\]|[^]/g, (part, escaped?: string) => {
    if (part === "[") return badArgument("matchPath", "a pattern whose brackets close", pattern);
    if (part === "*" || part === "?") return part === "*" ? "[^/]*" : "[^/]";
    return part.startsWith("[") ? part : (escaped ?? part).replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  });
  return new RegExp(`^${source}$`, "u");
}

function glob(pattern: string, run: Surroundings): string[] {
  run.noteChanging();
  const step = (paths: string[], part: string): string[] =>
    paths.flatMap((path) => {
      const matcher = wildcard(part);
      const names =
        part === "." || part === ".." ? [part] : run.namesIn(run.absolute(path)).filter((name) => matcher.test(name));
      return names.sort().map((name) => posix.join(path, name));
    });
  return pattern
    .split("/")
    .filter(Boolean)
    .reduce(step, [pattern.startsWith("/") ? "/" : ""]);
}

/** The original's functions of paths and times. A house rule has no surroundings, and so only some of them. */
export function surroundingFunctions(run: Surroundings | undefined): Helpers {
  return {
    removeExt: fixed((path: unknown) => toText(path).replace(/\.[^./]*$/, "")),
    matchPath: fixed((pattern: unknown, path: unknown) => wildcard(toText(pattern)).test(toText(path))),
    parseTime: fixed((layout: unknown, text: unknown) => parseTime(toText(layout), toText(text))),
    now: fixed(() => (run?.noteChanging(), now())),
    ...(run && {
      absPath: fixed((path: unknown) => run.absolute(toText(path))),
      glob: fixed((pattern: unknown) => glob(toText(pattern), run)),
      pwd: { arity: [0, 0], takesPath: true, run: (path: string) => posix.dirname(run.absolute(path)) },
    }),
  };
}

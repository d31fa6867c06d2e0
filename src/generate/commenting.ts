import type { Commenting } from "../template";
import type { Setup } from "./setup";

/** What `--explain` has to know of a target's comments. */
export function commentingOf({ target, options }: Setup): Commenting {
  const text = (key: string): string => target.map.get(key)?.trim() ?? "";
  const starts: string[] = [];
  const fences: Commenting["fences"] = [];
  for (const key of ["comment", "doc"]) {
    const [before = "", after = ""] = text(key)
      .split("%T%")
      .map((part) => part.trim());
    const [open, close] = [text(`${key}.open`), text(`${key}.close`)];
    if (open && close) fences.push([open, close]);
    else if (before && after) fences.push([before, after]);
    // The ` * ` inside a fence starts no comment by itself.
    if (before && open.startsWith(before) === Boolean(open)) starts.push(before);
  }
  return { comment: (mark) => target.comment.format(mark), starts, fences, head: options.head };
}

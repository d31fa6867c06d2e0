import type { MessageTable } from "../diagnostic";
import type { Span } from "../source";

export const outputMessages = {
  "output-outside-folder": (d: { lang: string; path: string; folder: string; link?: boolean }) => ({
    message: `the ${d.lang} output ${JSON.stringify(d.path)} is not a file inside its folder, ${d.folder}`,
    hint: d.link
      ? "a symbolic link on the way leads elsewhere; remove it, or name its destination with -O"
      : "give a file's path below the output folder, in `meta/path` or in the plugin's reply",
  }),
  "output-reserved": (d: { path: string }) => ({
    message: `${d.path} cannot be an output, as Next keeps its own records under that name`,
  }),
  "output-collision": (d: { path: string; other: string; langs: string[]; first: Span | undefined }) => ({
    message:
      d.path === d.other
        ? `two outputs (${d.langs.join(", ")}) have the path ${d.path}`
        : `the outputs ${d.other} and ${d.path} (${d.langs.join(", ")}) cannot both exist on every file system`,
    related: d.first && [{ span: d.first, label: "the other one is made from this" }],
    hint: "rename one, give it another `meta/path`, or give each target its own folder",
  }),
  "output-is-input": (d: { path: string }) => ({
    message: `the output ${d.path} is one of this run's inputs`,
    hint: "choose another output folder, or another `meta/path`",
  }),
  "output-not-generated": (d: { path: string }) => ({
    message: `${d.path} has no generated header, so somebody may have written it`,
    hint: "move it away, or pass --force to replace it",
  }),
  "output-unwritable": (d: { path: string; reason: string }) => ({ message: `cannot write ${d.path}: ${d.reason}` }),
  "cannot-listen": (d: { port: number; reason: string }) => ({
    message: `cannot listen on port ${d.port}: ${d.reason}`,
    hint: "give another with --port, or --port 0 for a free one",
  }),
  "stamp-not-empty": (d: { path: string }) => ({
    message: `${d.path} is not empty, so it is no stamp`,
    hint: "give --stamp a file of its own",
  }),
  "awkward-stamp": (d: { flag: string; path: string }) => ({
    message: `build tools do not agree on how to spell ${d.path}, the path of ${d.flag}`,
    hint: "keep to letters, digits, spaces and `+,-./@_`, or run the command in that folder",
  }),
  "output-stale": (d: { path: string; state: "missing" | "out of date" | "left over" }) => ({
    message: `${d.path} is ${d.state}`,
  }),
  "output-edited": (d: { path: string }) => ({
    severity: "warning",
    message: `${d.path} is no longer generated, but was edited, so it stays`,
    hint: "delete it if you do not need it",
  }),
  "output-locked": (d: { path: string }) => ({
    message: `another build is still writing to ${d.path}`,
    hint: "try again when it has ended",
  }),
  "manifest-damaged": (d: { path: string }) => ({
    severity: "warning",
    message: `${d.path} is damaged, so a build starts it afresh`,
    hint: "files that earlier builds left there will not be removed",
  }),
  "manifest-too-new": (d: { path: string; version: number }) => ({
    message: `${d.path} has version ${d.version}, from a later release of Next`,
    hint: "upgrade next-idl, or delete that file",
  }),
} satisfies MessageTable;

import { posix } from "node:path";
import { fail, nearest, type Span } from "../diagnostics";
import { splitWords, type View } from "../target";
import { wordAt } from "../template";
import { Meta } from "./meta";
import type { Output, Root } from "./output";
import type { Renderer } from "./renderer";
import { isMeta, type Entry } from "./setup";

const DECL_KINDS = ["const", "enum", "struct", "union", "alias", "interface"];
const ROOT_KINDS = ["file", "package", "folder", "project", ...DECL_KINDS];
const META_KEYS = ["this", "path", "skip", "once", "perm", "holds", "always"];

function isSet(text: string | undefined): boolean {
  return text !== undefined && text !== "" && text !== "false";
}

/** Works out the files that an entry makes, and notes what each one holds. */
export function planEntry(entry: Entry, renderer: Renderer): Output[] {
  const { view, homes } = renderer.run;
  const keys = metaKeys(renderer);
  const begin = (root: Root): Output => {
    const output: Output = { entry, root, meta: new Meta(keys, root, renderer.engine), path: "", once: false };
    renderer.begin(output);
    return output;
  };

  const kind = begin(view.project).meta.get("this") ?? "file";
  if (!ROOT_KINDS.includes(kind)) rejectMeta("this", kind, ROOT_KINDS, renderer);
  return rootsOf(kind, view).flatMap((root) => {
    const output = begin(root);
    const { meta } = output;
    if (isSet(meta.get("skip"))) return [];
    const perm = meta.get("perm");
    if (perm !== undefined && !/^(0o?)?[0-7]{3}$/.test(perm))
      rejectMeta("perm", perm, ["an octal mode such as 644"], renderer);
    const path = meta.get("path")!;
    output.path = posix.normalize(path.replaceAll("\\", "/"));
    // An entry that skips a file once it exists would otherwise have it removed as left over by the next build.
    output.once = isSet(meta.get("once")) || renderer.probed.has(path);
    const holds = meta.get("holds");
    output.holds = holds === undefined ? undefined : splitWords(holds);
    homes.add(output);
    return [output];
  });
}

function rootsOf(kind: string, { project, folders }: View): Root[] {
  if (kind === "project") return [project];
  if (kind === "folder") return folders;
  if (kind === "package") return project.packages;
  if (kind === "file") return project.files;
  return project.packages.flatMap(({ decls }) => decls.list.filter((decl) => decl.block === kind));
}

function metaKeys(renderer: Renderer): string[] {
  const keys = renderer.engine.layers.names.filter(isMeta).map((name) => name.slice("meta/".length));
  const unknown = keys.find((key) => !key.startsWith("_") && !META_KEYS.includes(key));
  if (unknown === undefined) return keys;
  return fail("unknown-meta", placeOf(unknown, renderer), {
    key: unknown,
    known: META_KEYS,
    suggestion: nearest(unknown, META_KEYS),
  });
}

function placeOf(key: string, renderer: Renderer): Span {
  const { file, definition } = renderer.engine.layers.chain(`meta/${key}`)[0]!;
  return wordAt(file.source, definition.at);
}

function rejectMeta(key: string, value: string, allowed: string[], renderer: Renderer): never {
  return fail("bad-meta", placeOf(key, renderer), { key, value, allowed, suggestion: nearest(value, allowed) });
}

import { posix } from "node:path";
import { fail, nearest, type Span } from "../diagnostics";
import { createOpenRecord } from "../model";
import { splitWords, type View } from "../target";
import { wordAt } from "../template";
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
    const output: Output = { entry, root, meta: createMeta(keys, root, renderer), path: "", once: false };
    renderer.begin(output);
    return output;
  };

  const kind = begin(view.project).meta.this ?? "file";
  if (!ROOT_KINDS.includes(kind)) rejectMeta("this", kind, ROOT_KINDS, renderer);
  return rootsOf(kind, view).flatMap((root) => {
    const output = begin(root);
    const { meta } = output;
    if (isSet(meta.skip)) return [];
    if (meta.perm !== undefined && !/^(0o?)?[0-7]{3}$/.test(meta.perm))
      rejectMeta("perm", meta.perm, ["an octal mode such as 644"], renderer);
    output.path = posix.normalize(meta.path!.replaceAll("\\", "/"));
    // An entry that skips a file once it exists would otherwise have it removed as left over by the next build.
    output.once = isSet(meta.once) || renderer.probed.has(meta.path!);
    output.holds = meta.holds === undefined ? undefined : splitWords(meta.holds);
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

function createMeta(keys: string[], root: Root, renderer: Renderer): Output["meta"] {
  const meta = createOpenRecord<string | undefined>();
  for (const key of keys) {
    let text: string | undefined;
    Object.defineProperty(meta, key, {
      enumerable: true,
      get: () => (text ??= renderer.engine.render(`meta/${key}`, root).trim()),
    });
  }
  return meta;
}

function placeOf(key: string, renderer: Renderer): Span {
  const { file, definition } = renderer.engine.layers.chain(`meta/${key}`)[0]!;
  return wordAt(file.source, definition.at);
}

function rejectMeta(key: string, value: string, allowed: string[], renderer: Renderer): never {
  return fail("bad-meta", placeOf(key, renderer), { key, value, allowed, suggestion: nearest(value, allowed) });
}

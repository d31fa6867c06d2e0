import { isUtf8 } from "node:buffer";
import { join, resolve } from "node:path";
import { DiagnosticError, Diagnostics, fail, nearest } from "../diagnostics";
import { BUILTIN, DEFAULT_HEAD, generateTarget, type GeneratedFile, type TargetOptions } from "../generate";
import { createOpenRecord, type Decl, type Project } from "../model";
import { everythingIn } from "../target";
import { declsNamedBy, Obstacles } from "../wire";

// The one place that names a target: running its output spares the project a second codec.
const LANG = "js";
const ROOT_NAME = "Root";
const ENTRY_PATH = "transcode.entry.mjs";
export const RUNTIME_PATH = "next-codec.js";
const ON_THE_WIRE = ["json_name", "varint", "zigzag"];

/** Hands on the root's functions, whatever the target calls them and wherever it puts them. */
const ENTRY = `{{#define "meta/this"}}package{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (where "annotations.next.${LANG}_name" "${ROOT_NAME}" decls.list)}}{{/define}}
{{#define "meta/path"}}${ENTRY_PATH}{{/define}}
{{#each (where "annotations.next.${LANG}_name" "${ROOT_NAME}" decls.list)}}
export {
  {{derived "encode"}} as encode, {{derived "decode"}} as decode,
  {{derived "toJson"}} as toJson, {{derived "fromJson"}} as fromJson,
  {{#if (lookup (wire) "deltas")}}{{ident}}Encoder as Encoder, {{ident}}Decoder as Decoder,{{/if}}
} from "./{{defaultPath}}";
{{/each}}
`;

interface Generated {
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
  toJson(value: unknown): string;
  fromJson(json: string): unknown;
  Encoder?: new () => Pick<Generated, "encode">;
  Decoder?: new () => Pick<Generated, "decode">;
}

/** Loads ES modules that import each other, and gives the exports of one. */
export type ImportModules = (files: GeneratedFile[], entry: string) => Promise<unknown>;

export const WHOLE_INPUT = "the input";

/** Each call gives the next message of a stream. Both fail with a diagnostic, which calls the message `place`. */
export interface Transcoder {
  encode(json: string | Uint8Array, place?: string): Uint8Array;
  decode(bytes: Uint8Array, place?: string): string;
  /** Makes the next message the first. */
  reset(): void;
}

/** Generates and loads the codecs of one type. It uses the model up. */
export async function loadTranscoder(
  project: Project,
  typeName: string,
  importModules: ImportModules,
): Promise<Transcoder> {
  const root = findType(project, typeName);
  const obstacle = new Obstacles("binary", new Set()).of(root);
  if (obstacle) fail("no-binary-form", obstacle.cause, { name: root.name, cause: obstacle.cause.name });
  narrowTo(root, project);
  const generated = (await importModules(generate(project), ENTRY_PATH)) as Generated;
  const { Encoder, Decoder } = generated;
  const createEnds = (): [Pick<Generated, "encode">, Pick<Generated, "decode">] =>
    Encoder && Decoder ? [new Encoder(), new Decoder()] : [generated, generated];
  let [encoder, decoder] = createEnds();
  const utf8 = new TextDecoder();

  function attempt<T>(place: string, format: "JSON" | "binary", work: () => T): T {
    try {
      return work();
    } catch (error) {
      if ((error as Error).name !== "CodecError") throw error;
      return fail("bad-data", undefined, { place, format, type: root.fullName, reason: (error as Error).message });
    }
  }
  function textOf(json: string | Uint8Array, place: string): string {
    if (typeof json === "string") return json;
    if (!isUtf8(json))
      fail("bad-data", undefined, { place, format: "JSON", type: root.fullName, reason: "it is not UTF-8" });
    return utf8.decode(json);
  }
  return {
    encode: (json, place = WHOLE_INPUT) =>
      attempt(place, "JSON", () => encoder.encode(generated.fromJson(textOf(json, place)))),
    decode: (bytes, place = WHOLE_INPUT) => attempt(place, "binary", () => generated.toJson(decoder.decode(bytes))),
    reset: () => void ([encoder, decoder] = createEnds()),
  };
}

const isGeneric = (decl: Decl): boolean => decl.block !== "alias" && decl.type.args.length > 0;

export function isMessage(decl: Decl): boolean {
  return decl.block !== "const" && !isGeneric(decl) && ["struct", "union", "result"].includes(decl.type.resolved.kind);
}

function findType({ packages }: Project, name: string): Decl {
  const decls = packages.flatMap((owner) => owner.decls.list);
  const exact = decls.filter(({ fullName }) => fullName === name);
  const found = exact.length > 0 ? exact : decls.filter(({ fullName }) => fullName.endsWith(`.${name}`));
  const [decl] = found;
  if (!decl) {
    const names = decls.flatMap((one) => (one.block === "const" ? [] : [one.name, one.fullName]));
    return fail("no-such-type", undefined, { name, suggestion: nearest(name, names) });
  }
  if (found.length > 1) fail("several-types", undefined, { name, names: found.map(({ fullName }) => fullName) });
  if (!isMessage(decl)) fail("not-a-message", decl, { name: decl.name, isGeneric: isGeneric(decl) });
  const { args, decl: behind } = decl.type.resolved;
  return args.length > 0 ? decl : behind!;
}

/** Leaves the target only what the type reaches, under names that cannot clash and with none of its settings or comments. */
function narrowTo(root: Decl, project: Project): void {
  const reached = new Set<unknown>([root]);
  for (const decl of reached) for (const named of declsNamedBy(decl as Decl)) reached.add(named);
  project.packages.forEach((owner, packageIndex) => {
    const settle = (item: Pick<Decl, "annotations" | "doc" | "comment">, settings: Record<string, string>): void => {
      item.doc = item.comment = null;
      const kept = Object.entries(item.annotations.next ?? {}).filter(([key]) => ON_THE_WIRE.includes(key));
      const next = Object.assign(createOpenRecord<string>(), Object.fromEntries(kept), settings);
      item.annotations = Object.assign(createOpenRecord<typeof next>(), { next });
    };
    settle(owner, { [`${LANG}_package`]: `p${packageIndex}` });
    everythingIn(owner).forEach((item, index) => {
      const isLeftOut = !("decl" in item) && !reached.has(item);
      const name = item === root ? ROOT_NAME : `N${index}`;
      settle(item, isLeftOut ? { available: `!${LANG}` } : { [`${LANG}_name`]: name });
    });
  });
}

/** It is the same for every schema, and most of the work, so it is generated once. */
let runtime: GeneratedFile | undefined;

function generate(project: Project): GeneratedFile[] {
  // Nothing is read from this folder or written to it.
  const folder = resolve("/next-transcode");
  const overlay = new Map([[join(folder, "entry.tpl"), ENTRY]]);
  if (runtime) overlay.set(join(folder, "library.tpl"), '{{#define "codec:runtime"}}{{/define}}');
  const options: TargetOptions = {
    ...{ lang: LANG, cwd: folder, output: folder, templates: [BUILTIN, ...overlay.keys()], overlay },
    ...{ env: {}, helpers: {}, head: DEFAULT_HEAD, explain: false, skipImported: false },
    // A Date and a number of milliseconds hold less than the formats do.
    mapping: { codec: "binary,json", time: "bigint", durationStyle: "nanoseconds" },
  };
  const diagnostics = new Diagnostics();
  const { files } = generateTarget(project, options, diagnostics.report);
  const error = diagnostics.list.find(({ severity }) => severity === "error");
  if (error) throw new DiagnosticError(error);
  runtime ??= files.find(({ path }) => path === RUNTIME_PATH)!;
  return [runtime, ...files.filter(({ path }) => path !== RUNTIME_PATH)];
}

// Encodes a value as `next encode` does, and then watches the generated decoder to learn whose each bit is.
import type { GeneratedFile } from "../../src/generate";
import type { Project } from "../../src/model";
import { loadTranscoder, RUNTIME_PATH, type Transcoder } from "../../src/project/transcode";
import type { Message, Stretch, Work } from "../protocol";

/** What the runtime's functions take first. */
interface Reader {
  pos: number;
  bit: number;
  steps: unknown[];
  top: number;
}

type Exports = Record<string, unknown>;

const READS = /^(read|openVariant$|openFields$|nextField$|keepField$)/;
const PACKED = /^read(Bool|Presence|(Big)?(Uint|Int)N|Array|Side|Argument|Void)$/;

/** For the functions whose result is not what their own bits say. */
const MEANINGS: Record<string, ((result: unknown, args: unknown[]) => string) | undefined> = {
  readPresence: (isPresent) => (isPresent ? "present" : "absent"),
  readVector: (items) => `count ${(items as unknown[]).length}`,
  readSet: (items) => `count ${(items as Set<unknown>).size}`,
  readMap: (entries) => `count ${(entries as Map<unknown, unknown>).size}`,
  readBitVector: (items) => `count, then ${(items as number[]).join(" ")}`,
  readBytes: (bytes) => `length, then ${(bytes as Uint8Array).length} bytes`,
  readString: (text) => `length, then ${JSON.stringify(text)}`,
  readTime: (microseconds) => `${microseconds} µs from 1970`,
  readDuration: (nanoseconds) => `${nanoseconds} ns`,
  readBoundedDuration: (nanoseconds) => `${nanoseconds} ns`,
  openVariant: (number) => `variant ${number}, and its length`,
  openFields: (fields) => `count of fields ${(fields as { left: number }).left}`,
  nextField: (_, [fields]) => `field ${(fields as { number: number }).number}, and its length`,
  keepField: () => "an unknown field",
  readUnknown: () => "an unknown variant",
};

let stretches: Stretch[] = [];

/** Where the first call inside the current one began. A call's own bits end there. */
let innerStart: number | undefined;

const bitOf = ({ pos, bit }: Reader): number => 8 * pos - (-bit & 7);

function watched(name: string, read: (...args: unknown[]) => unknown): unknown {
  return (reader: Reader, ...args: unknown[]) => {
    const steps = [...reader.steps.slice(0, reader.top), ...(/Field$|Unknown$/.test(name) ? [] : [args[0]])];
    const start = PACKED.test(name) ? bitOf(reader) : 8 * reader.pos;
    const first = innerStart ?? bitOf(reader);
    innerStart = undefined;
    const result = read(reader, ...args);
    const end = name === "readPresence" ? start + 1 : (innerStart ?? bitOf(reader));
    innerStart = first;
    const path = steps.slice(1).map((step) => (typeof step === "string" ? `.${step}` : `[${step}]`));
    if (end > start)
      stretches.push({
        path: path.join("").slice(1),
        meaning: MEANINGS[name]?.(result, args) ?? String(result),
        start,
        end,
      });
    return result;
  };
}

const urlOf = (code: string): string => URL.createObjectURL(new Blob([code], { type: "text/javascript" }));

/** A module with the runtime's exports, of which those that read are watched. The runtime is the same for every schema. */
let watchedRuntime: Promise<string> | undefined;

async function watchRuntime(code: string): Promise<string> {
  const exports = Object.entries((await import(urlOf(code))) as Exports);
  const pairs = exports.map(([name, value]) => [
    name,
    READS.test(name) ? watched(name, value as () => unknown) : value,
  ]);
  Object.assign(globalThis, { watchedExports: Object.fromEntries(pairs) });
  return urlOf(`export const { ${exports.map(([name]) => name).join()} } = watchedExports;`);
}

async function importModules(files: GeneratedFile[], entry: string): Promise<unknown> {
  const contentOf = (path: string): string => files.find((file) => file.path === path)!.content;
  const runtime = await (watchedRuntime ??= watchRuntime(contentOf(RUNTIME_PATH)));
  const urls = new Map<string, string>();
  const link = (path: string): string => {
    if (path === RUNTIME_PATH) return runtime;
    const linked = (_: string, start: string, used: string): string => `${start}"${link(used)}";`;
    if (!urls.has(path))
      urls.set(path, urlOf(contentOf(path).replace(/^((?:import .*|\}) from )"\.\/(.*)";$/gm, linked)));
    return urls.get(path)!;
  };
  try {
    return await import(link(entry));
  } finally {
    for (const url of urls.values()) URL.revokeObjectURL(url);
  }
}

let last: { key: string; transcoder: Transcoder } | undefined;

export async function messageOf(project: Project, type: string, { files, json }: Work): Promise<Message> {
  const key = JSON.stringify([type, files]);
  if (last?.key !== key) last = { key, transcoder: await loadTranscoder(project, type, importModules) };
  const { transcoder } = last;
  transcoder.reset();
  const bytes = transcoder.encode(json, "the value");
  [stretches, innerStart] = [[], undefined];
  transcoder.decode(bytes);
  return { bytes, stretches: stretches.sort((a, b) => a.start - b.start) };
}

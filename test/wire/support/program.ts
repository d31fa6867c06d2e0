import { generate, runTool } from "../../targets/support";
import type { REFUSALS } from "./refusals";

/** What `generate` of test/targets/support gives, with the types to serve. */
export interface Probe {
  root: string;
  /** The folder for the program. */
  home: string;
  /** The generated code, in `${home}/gen`. */
  folder: string;
  /** Structs and unions of the package `probe`. A driver without JSON gets only those with `binary`. */
  types: { name: string; binary: boolean; stream: boolean }[];
}

export interface Program {
  command: string;
  args?: string[];
  env?: Record<string, string>;
  /** For a runtime or sanitizer that cannot start under `ulimit -d`: its own way to cap memory. `args` come first. */
  capMemory?(megabytes: number): Pick<Program, "args" | "env">;
}

export interface Driver {
  tools: string[];
  /** Only the binary codec is generated and asked. */
  json?: false;
  /** More flags for `next`. */
  flags?: string[];
  /** The JSON parser's limit on nesting applies, and not that of 64. */
  hasParsersDepth?: boolean;
  /** An integer beyond `int64` in `any` is a `range` error. */
  hasNarrowAny?: true;
  /** A time is an `int64` of nanoseconds, so one outside the years 1678 to 2262 is a `range` error. */
  hasNarrowTimes?: true;
  /** The refusals that the language's own types rule out. They are not asked. */
  cannotHold?: (keyof typeof REFUSALS)[];
  /** The program is started in `home`, several times. */
  build(probe: Probe): Program;
}

export type Request = [operation: string, type: string, input: string];
export type Reply = { ok: string } | { kind: string; path: string };
export type Ask = (requests: Request[], megabytes?: number) => Reply[];

const CPU_SECONDS = 90;

export function start(lang: string, driver: Driver, files: Record<string, string>, types: Probe["types"]): Ask {
  const flags = ["-M", `${lang}.codec=${driver.json === false ? "binary" : "binary,json"}`, ...(driver.flags ?? [])];
  const generated = generate(lang, { name: "the probe", files }, flags);
  const served = types.filter(({ binary }) => binary || driver.json !== false);
  const program = driver.build({ ...generated, types: served });
  return (requests, megabytes = 1500) => {
    const cap = program.capMemory?.(megabytes);
    const command = [program.command, ...(cap?.args ?? []), ...(program.args ?? [])];
    const capped = `${cap ? "" : `ulimit -d ${megabytes * 1024} && `}ulimit -t ${CPU_SECONDS} && exec "$@"`;
    const input = requests.map((cells) => `${cells.join("\t")}\n`).join("");
    const options = { cwd: generated.home, input, env: { ...program.env, ...cap?.env } };
    const { status, stdout, stderr } = runTool("sh", ["-c", capped, "sh", ...command], options);
    const lines = stdout.split("\n").slice(0, -1);
    if (status !== 0 || lines.length !== requests.length) {
      const next = requests[lines.length]?.join(" ").slice(0, 600);
      throw new Error(`exit ${status} after ${lines.length} of ${requests.length} replies; next: ${next}\n${stderr}`);
    }
    return lines.map(parseReply);
  };
}

function parseReply(line: string): Reply {
  const [status, ...cells] = line.split("\t");
  if (status === "ok") return { ok: cells.join("\t") };
  if (status === "error") return { kind: cells[0], path: cells.slice(1).join("\t") };
  throw new Error(`this is no reply: ${line.slice(0, 600)}`);
}

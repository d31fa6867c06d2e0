import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const NEXT = [process.execPath, inRepository("dist/next.js")];

export const scratch = mkdtempSync(join(tmpdir(), "next-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// Reading extra certificates slows every start of Node, which would flatter the ratio to `node -e 0`.
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function mustRun([program, ...args], { cwd = scratch } = {}) {
  const { status, stderr, error } = spawnSync(program, args, { cwd, env: ENVIRONMENT, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
}

/** The folder of the workload with that many files. */
export function workload(count) {
  const folder = join(scratch, `workload${count}`);
  mustRun(["python3", inRepository("bench/workload.py"), String(count), folder]);
  return folder;
}

function runOnce(commandFor) {
  const output = mkdtempSync(join(scratch, "out-"));
  const memoryFile = join(scratch, "memory");
  const start = performance.now();
  mustRun(["/usr/bin/time", "-f", "%M", "-o", memoryFile, ...commandFor(output)]);
  const milliseconds = performance.now() - start;
  rmSync(output, { recursive: true });
  return { milliseconds, megabytes: Number(readFileSync(memoryFile, "utf8")) / 1024 };
}

/**
 * Whole-process time and peak memory of each command, into an empty folder: the medians of `rounds` runs.
 * The commands take turns, so that a busy moment slows them alike.
 */
export function compare(commands, rounds) {
  const runs = Object.entries(commands).map(([name, commandFor]) => ({ name, commandFor, results: [] }));
  for (let round = 0; round < rounds; round++)
    for (const { commandFor, results } of runs) results.push(runOnce(commandFor));
  const medians = (results) => ({
    milliseconds: median(results.map((result) => result.milliseconds)),
    megabytes: median(results.map((result) => result.megabytes)),
  });
  return Object.fromEntries(runs.map(({ name, results }) => [name, medians(results)]));
}

export function printTable(title, rows) {
  console.log(`\n${title}\n`);
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => String(cell).padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    );
}

export const next =
  (source, lang = "cpp") =>
  (output) => [...NEXT, "-O", `${lang}=${output}`, source];

export const cell = (result) =>
  result ? `${result.milliseconds.toFixed(0)} ms, ${result.megabytes.toFixed(0)} MB` : "not run";
export const ratio = (a, b) => (a.milliseconds / b.milliseconds).toFixed(2);

// The time from saving one of 1,000 schemas to its new output, in watch mode.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ENVIRONMENT, median, NEXT, printTable, scratch, workload } from "./measure.mjs";

const EDITS = 15;
const PATIENCE = 60_000;

const sources = join(workload(1000), "next");
const output = join(scratch, "watched");
const started = performance.now();
const watcher = spawn(NEXT[0], [NEXT[1], "--watch", "-O", `cpp=${output}`, sources], {
  cwd: scratch,
  env: ENVIRONMENT,
  stdio: ["ignore", "pipe", "inherit"],
});

try {
  await once(watcher.stdout, "data");
  const firstBuild = performance.now() - started;
  watcher.stdout.resume();
  await sleep(2000);
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const saved = performance.now();
    appendFileSync(join(sources, `p${edit * 50}.next`), "struct Added {}\n");
    while (!readFileSync(join(output, `p${edit * 50}.h`), "utf8").includes("Added")) {
      if (performance.now() - saved > PATIENCE) throw new Error("the output never followed the edit");
      await sleep(2);
    }
    times.push(performance.now() - saved);
    await sleep(500);
  }
  printTable("Watch mode on 1,000 files", [
    ["first build", `${firstBuild.toFixed(0)} ms`],
    [
      `an edit to its output, median of ${EDITS}`,
      `${median(times).toFixed(0)} ms`,
      `${(median(times) / firstBuild).toFixed(3)} of the first build`,
    ],
    ["slowest", `${Math.max(...times).toFixed(0)} ms`],
  ]);
} finally {
  watcher.kill();
}

// The long random run: feeds random valid schemas to every target's real compiler. Build first.
//   node scripts/fuzz.mjs [--count 500] [--seed 1] [--targets go,rust] [--batch 50] [--codec binary,json]
//     [--map KEY=VALUE]...
import { existsSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import transformer from "./jest-transform.mjs";

const SHOWN_LINES = 8;

// The harness is the tests' own, in TypeScript.
const require = createRequire(import.meta.url);
require.extensions[".ts"] = (module, path) =>
  module._compile(transformer.process(readFileSync(path, "utf8"), path).code, path);
const { generate } = require("../dist/index.js");
const { writeFiles } = require("../test/support/workspace.ts");
const { randomCase } = require("../test/targets/support/random-cases.ts");
const { TARGETS, toolchainOf } = require("../test/targets/support/toolchain.ts");
const { missingTools } = require("../test/targets/support/tools.ts");
const { hasCodecs } = require("../test/targets/support/vocabulary.ts");

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const defaults = { count: "500", seed: "1", batch: "50", targets: TARGETS.join(","), codec: "binary,json" };
  const options = Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: "string", default: value }]),
  );
  try {
    return parseArgs({ options: { ...options, map: { type: "string", multiple: true, default: [] } } }).values;
  } catch (error) {
    return stop(`${error.message}\nThe options are --${Object.keys(defaults).join(", --")} and --map.`);
  }
}

const options = readOptions();
const [count, firstSeed, batchSize] = ["count", "seed", "batch"].map((name) =>
  /^[1-9]\d{0,14}$/.test(options[name]) ? Number(options[name]) : stop(`--${name} takes a whole number from 1 up.`),
);
const targets = options.targets.split(",");
for (const target of targets) {
  if (!TARGETS.includes(target)) stop(`There is no target "${target}". The targets are ${TARGETS.join(", ")}.`);
  const missing = missingTools(toolchainOf(target).tools);
  if (missing.length > 0) stop(`${target} needs ${missing.join(" and ")}: run scripts/install-toolchains.sh.`);
}

const usesCodecs = (target) => options.codec !== "none" && hasCodecs(target);

const home = realpathSync(mkdtempSync(join(tmpdir(), "next-fuzz-")));

/** What is wrong with each case, or an empty text. It generates in this process, which spares a start for each. */
async function problemsOf(target, cases, root) {
  const toolchain = toolchainOf(target);
  toolchain.prepare?.(root);
  const mapping = Object.fromEntries(options.map.map((entry) => entry.split(/=(.*)/s)));
  if (usesCodecs(target)) mapping[`${target}.codec`] = options.codec;
  const runs = [];
  for (const [index, { files }] of cases.entries()) {
    const [schema, folder] = ["schema", "gen"].map((name) => join(root, `case${index}`, name));
    writeFiles(schema, files);
    const { ok, diagnostics } = await generate({ cwd: root, sources: [schema], output: { [target]: folder }, mapping });
    runs.push({ folder, problem: ok ? "" : diagnostics.map((one) => JSON.stringify(one)).join("\n") });
  }
  // A schema of aliases alone gives no file in a target that has none.
  const failures = toolchain.check(runs.map(({ folder }) => folder).filter((folder) => existsSync(folder)));
  return runs.map(({ folder, problem }) => problem || (failures.find((one) => one.folder === folder)?.output ?? ""));
}

/** Schemas of one project share the codecs' runtime, which is most of what a compiler has to read. */
async function passTogether(target, cases, root) {
  const files = Object.assign({}, ...cases.map((one) => one.files));
  const [problem] = await problemsOf(target, [{ files }], root);
  rmSync(root, { recursive: true });
  return !problem;
}

/** Returns how many failed. Each of those keeps its schema, its output and what the compiler said. */
async function runBatch(target, seeds) {
  const root = join(home, "batch");
  const cases = seeds.map((seed) => randomCase(target, seed, { codecs: usesCodecs(target) }));
  if (usesCodecs(target) && cases.length > 1 && (await passTogether(target, cases, root))) return 0;
  const problems = await problemsOf(target, cases, root);
  problems.forEach((problem, index) => {
    if (!problem) return;
    const [folder, kept] = [join(root, `case${index}`), join(home, `${target}-${seeds[index]}`)];
    const text = problem.replaceAll(folder, kept);
    renameSync(folder, kept);
    writeFileSync(join(kept, "problem.txt"), text);
    console.log(`FAIL ${target}, seed ${seeds[index]}: ${kept}`);
    console.log(text.trimEnd().split("\n").slice(0, SHOWN_LINES).join("\n").replace(/^/gm, "  "));
  });
  rmSync(root, { recursive: true });
  return problems.filter(Boolean).length;
}

let failedInAll = 0;
for (const target of targets) {
  let failed = 0;
  for (let done = 0; done < count; done += batchSize) {
    const seeds = Array.from({ length: Math.min(batchSize, count - done) }, (_, index) => firstSeed + done + index);
    failed += await runBatch(target, seeds);
    console.log(`${target}: ${done + seeds.length} of ${count} checked, ${failed} failed`);
  }
  failedInAll += failed;
}

if (failedInAll === 0) rmSync(home, { recursive: true });
else console.log("To run one again: node scripts/fuzz.mjs --count 1 --seed SEED --targets TARGET");
process.exitCode = failedInAll === 0 ? 0 : 1;

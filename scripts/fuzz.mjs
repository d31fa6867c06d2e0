// The long random run: `next prove` for the built-in targets, with the tests' compilers, and no refusal allowed. Build first.
//   node scripts/fuzz.mjs [--count 500] [--seed 1] [--targets go,rust] [--batch 50] [--codec binary,json]
//     [--map KEY=VALUE]...
import { parseArgs } from "node:util";
import { require } from "./require-typescript.mjs";

const { defaultOptions, withSettings } = require("../src/project/index.ts");
const { prove, randomBatches, Trial } = require("../src/prove/index.ts");
const { randomCase } = require("../test/targets/support/random-cases.ts");
const { TARGETS, toolchainOf } = require("../test/targets/support/toolchain.ts");
const { missingTools } = require("../test/targets/support/tools.ts");
const { codecsOf } = require("../test/targets/support/vocabulary.ts");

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
const [count, seed, batch] = ["count", "seed", "batch"].map((name) =>
  /^[1-9]\d{0,14}$/.test(options[name]) ? Number(options[name]) : stop(`--${name} takes a whole number from 1 up.`),
);
const targets = options.targets.split(",");
for (const target of targets) {
  if (!TARGETS.includes(target)) stop(`There is no target "${target}". The targets are ${TARGETS.join(", ")}.`);
  const missing = missingTools(toolchainOf(target).tools);
  if (missing.length > 0) stop(`${target} needs ${missing.join(" and ")}: run scripts/install-toolchains.sh.`);
}

const mapping = Object.fromEntries(options.map.map((entry) => entry.split(/=(.*)/s)));
const listener = { progress: () => undefined, print: (text) => process.stdout.write(text) };

let failures = 0;
for (const target of targets) {
  const { prepare, check } = toolchainOf(target);
  const chosen = codecsOf(target).filter((codec) => options.codec.split(",").includes(codec));
  const codecs = chosen.length > 0;
  const settings = { mapping: { ...mapping, ...(codecs && { [`${target}.codec`]: chosen.join(",") }) } };
  const checker = { prepare, check: (folder) => check([folder])[0]?.output ?? "" };
  const trial = new Trial(withSettings(defaultOptions(process.cwd()), settings, "."), target, checker, false);
  // One at a time, so that the run goes on after a failure.
  for (const schemas of randomBatches({ count, seed, batch }, (one) => randomCase(target, one, { codecs }).files))
    if (!(await prove(trial, [schemas], listener))) failures++;
  trial.close();
}
console.log(`${count} schemas for each of ${targets.join(", ")}: ${failures} batches failed`);
process.exitCode = failures === 0 ? 0 : 1;

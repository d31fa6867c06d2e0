// Whole-process time and memory of generating code, beside flatc and protoc.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cell, compare, inRepository, mustRun, NEXT, next, printTable, ratio, scratch, workload } from "./measure.mjs";
import { compareTargets } from "./targets.mjs";

const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
const flatc = (folder) => (output) => ["flatc", "--cpp", "-o", output, ...filesIn(join(folder, "fbs"))];
const protoc = (folder) => (output) => [
  "protoc",
  "-I",
  join(folder, "proto"),
  `--cpp_out=${output}`,
  ...filesIn(join(folder, "proto")),
];

const check = (source) => () => [...NEXT, "check", source];

/** One file with that many of the workload's structs. */
function oneLargeFile(structs, sample) {
  const text = readFileSync(sample, "utf8");
  const start = text.indexOf("/// Record 0");
  const copies = Array.from({ length: structs / 20 }, (_, copy) =>
    text.slice(start).replace(/Record(\d+)/g, `Record${copy}x$1`),
  );
  const path = join(scratch, `structs${structs}.next`);
  writeFileSync(path, text.slice(0, start) + copies.join(""));
  return path;
}

const folders = Object.fromEntries([1, 100, 1000].map((count) => [count, workload(count)]));
const sources = (count) => join(folders[count], "next");
const demo = inRepository("examples/demo");
// The first run after a build starts the code cache.
mustRun(next(demo)(join(scratch, "first")));

const bySize = {};
for (const [count, rounds] of [
  [1, 11],
  [100, 11],
  [1000, 5],
]) {
  // protoc takes about a minute on 1,000 files, so it runs once there.
  const peers = { flatc: flatc(folders[count]), ...(count < 1000 && { protoc: protoc(folders[count]) }) };
  bySize[count] = compare({ next: next(sources(count)), check: check(sources(count)), ...peers }, rounds);
}
bySize[1000].protoc = compare({ protoc: protoc(folders[1000]) }, 1).protoc;
printTable("C++ from the workload", [
  ["files", "next", "flatc", "protoc"],
  ...Object.entries(bySize).map(([count, { next, flatc, protoc }]) => [count, cell(next), cell(flatc), cell(protoc)]),
]);

const [node, version] = [() => [process.execPath, "-e", "0"], () => [...NEXT, "version"]];
const start = compare({ node, version, check: check(demo), demo: next(demo) }, 31);
const sample = join(sources(1), "p0.next");
const large = compare({ few: next(oneLargeFile(2000, sample)), many: next(oneLargeFile(20000, sample)) }, 3);
const project = join(folders[1000], "workload.nextproj");
writeFileSync(project, "sources: [next]\noutput: { cpp: gen }\n");
const build = (...flags) => [...NEXT, "build", project, ...flags];
mustRun(build());
// `-v 1` prints nothing here, and keeps the build from being skipped.
const again = compare({ skipped: () => build(), full: () => build("-v", "1") }, 5);
const { cpp, html, ...others } = compareTargets(sources(1000));
const worstBy = (measure) => Object.entries(others).sort(([, a], [, b]) => b[measure] - a[measure])[0];
const [[slowest, slow], [largest, heavy]] = [worstBy("milliseconds"), worstBy("megabytes")];

printTable("Other ratios of time", [
  ["100 files against protoc", ratio(bySize[100].next, bySize[100].protoc)],
  ["1,000 files against 100", ratio(bySize[1000].next, bySize[100].next)],
  ["one file of 20,000 structs against 2,000", ratio(large.many, large.few)],
]);
printTable("Before anything is rendered", [
  [`next version (${cell(start.version)}) against node -e 0 (${cell(start.node)})`, ratio(start.version, start.node)],
  [`next check of examples/demo (${cell(start.check)}) against node -e 0`, ratio(start.check, start.node)],
  ...[100, 1000].map((count) => [
    `next check of ${count} files (${cell(bySize[count].check)}) against flatc`,
    ratio(bySize[count].check, bySize[count].flatc),
  ]),
]);
const aims = [
  [`examples/demo (${cell(start.demo)}) against node -e 0`, ratio(start.demo, start.node), 1.8],
  ["100 files to C++ against flatc", ratio(bySize[100].next, bySize[100].flatc), 1.2],
  ["1,000 files to C++ against flatc", ratio(bySize[1000].next, bySize[1000].flatc), 0.6],
  ["peak memory there, in MB", bySize[1000].next.megabytes.toFixed(0), 200],
  [`the slowest target but html (${slowest}) against cpp`, ratio(slow, cpp), 2],
  [`the most memory but html's (${largest}), in MB`, heavy.megabytes.toFixed(0), 300],
  ["html against cpp", ratio(html, cpp), 2],
  ["html's memory, in MB", html.megabytes.toFixed(0), 300],
  [`an unchanged build of 1,000 (${cell(again.skipped)}) against a full one`, ratio(again.skipped, again.full), 0.2],
];
printTable("The aims", [
  ["", "measured", "aim", ""],
  ...aims.map(([name, measured, aim]) => [name, measured, aim, Number(measured) <= aim ? "met" : "missed"]),
]);

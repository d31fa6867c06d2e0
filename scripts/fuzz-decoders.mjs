// Runs libFuzzer on a decoder of the conformance suite's types, under both sanitizers. It needs Clang. Build first.
//   node scripts/fuzz-decoders.mjs c|cpp [SECONDS]
// What is read must be written, and read again to the same bytes. C++ must also agree with C, and reads JSON too.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { require } from "./require-typescript.mjs";

// Each run pays for all the code that there is, and in C++ each type brings its own.
if (process.argv[2] === "cpp") process.env.NEXT_WIRE_SCHEMAS ??= "0";
const { ROOT, writeFiles } = require("../test/support/workspace.ts");
const { theProbe } = require("../test/wire/support/probe.ts");
const { samples } = require("../test/wire/support/samples.ts");

const [lang, seconds = "600"] = process.argv.slice(2);
if (!["c", "cpp"].includes(lang) || !/^[1-9]\d*$/.test(seconds)) {
  console.error("usage: node scripts/fuzz-decoders.mjs c|cpp [SECONDS]");
  process.exit(2);
}

const cwd = mkdtempSync(join(tmpdir(), "next-fuzz-"));

function run(program, ...args) {
  const { status, error } = spawnSync(program, args, { cwd, stdio: "inherit" });
  if (status === 0) return;
  console.error(`${program} failed${error ? `: ${error.message}` : ""}. Its files are in ${cwd}`);
  process.exit(1);
}

const names = theProbe().types.flatMap(({ name, binary }) => (binary ? name : []));

/** An input starts with two bytes for its type, and one that is odd for JSON. */
function seedsOf({ name, bytes, text }) {
  const head = (format) => Buffer.of(names.indexOf(name) % 256, names.indexOf(name) >> 8, format);
  const binary = Buffer.concat([head(0), Buffer.from(bytes, "hex")]);
  return lang === "c" ? [binary] : [binary, Buffer.concat([head(1), Buffer.from(text)])];
}

cpSync(join(ROOT, "scripts/decoders"), cwd, { recursive: true });
writeFiles(cwd, { "types.inc": names.map((name) => `TYPE(${name})\n`).join("") });
writeFiles(join(cwd, "schema"), theProbe().files);
writeFiles(join(cwd, "corpus"), { ...samples().flatMap(seedsOf) });

const time = "std::chrono::time_point<std::chrono::system_clock, std::chrono::microseconds>";
const settings = ["c.codec=binary", "cpp.codec=binary,json", `cpp.time=${time}`].flatMap((key) => ["-M", key]);
run(process.execPath, join(ROOT, "dist/next.js"), "-O", "c=c", "-O", "cpp=cpp", ...settings, "schema");

const checks = ["-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all"];
run("clang", ...checks, "-O1", "-g", "-c", "recode.c");
if (lang === "c") run("clang", ...checks, "-O1", "-g", "fuzz.c", "recode.o", "-o", "fuzz");
else run("clang++", ...checks, "-O1", "-std=c++17", "fuzz.cpp", "recode.o", "-o", "fuzz");
run("./fuzz", `-max_total_time=${seconds}`, "-max_len=2048", "-timeout=20", "-print_final_stats=1", "corpus");
rmSync(cwd, { recursive: true });

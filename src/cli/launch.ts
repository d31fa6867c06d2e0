#!/usr/bin/env node
// Runs the bundles of main.ts from V8's code cache, as compiling them would take a third of a short run.
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Script } from "node:vm";

interface Bundle {
  exports: unknown;
  script: Script;
  stamp: string;
}

/** A cache starts with its bundle's size and time, because V8 tells one source from another only by its length. */
const STAMP_LENGTH = 64;

const cacheFolder = join(__dirname, "cache");
const bundles = new Map<string, Bundle>();
let lacksCache = false;

function cachePathOf(path: string): string {
  return join(cacheFolder, `${basename(dirname(path))}-${basename(path, ".js")}-${process.version}-${process.arch}`);
}

function readCache(path: string, stamp: string): Buffer | undefined {
  try {
    const bytes = readFileSync(cachePathOf(path));
    return bytes.toString("latin1", 0, STAMP_LENGTH) === stamp ? bytes.subarray(STAMP_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

/** All of them, as a run that is the first to need one bundle has run new functions in the others too. */
function writeCaches(): void {
  try {
    mkdirSync(cacheFolder, { recursive: true });
    const staged = join(cacheFolder, String(process.pid));
    for (const [path, { script, stamp }] of bundles) {
      writeFileSync(staged, Buffer.concat([Buffer.from(stamp), script.createCachedData()]), { flag: "wx" });
      renameSync(staged, cachePathOf(path));
    }
  } catch {
    // An installation that cannot be written only starts more slowly.
  }
}

function load(path: string): unknown {
  const known = bundles.get(path);
  if (known) return known.exports;
  const { size, ctimeMs } = statSync(path);
  const stamp = `${size} ${ctimeMs}`.padEnd(STAMP_LENGTH);
  const cachedData = readCache(path, stamp);
  // The build makes each bundle all ASCII, which is quicker to read as Latin-1.
  const source = `(function (module, exports, require, __dirname, importModule) {${readFileSync(path, "latin1")}\n})`;
  const bundle: Bundle = { exports: {}, script: new Script(source, { filename: path, cachedData }), stamp };
  lacksCache ||= !cachedData || bundle.script.cachedDataRejected === true;
  bundles.set(path, bundle);

  const folder = dirname(path);
  const requireHere = (name: string): unknown =>
    name.endsWith(".js") ? load(resolve(folder, name)) : module.require(name);
  const run = bundle.script.runInThisContext() as (...given: unknown[]) => void;
  run(bundle, bundle.exports, requireHere, folder, (url: string) => import(url));
  return bundle.exports;
}

// A cache holds the functions that have run, so only a run that generates code is worth keeping.
const generates = (): boolean => process.argv.some((arg) => /^(build$|-O|--output)/.test(arg));
process.on("exit", (status) => status === 0 && lacksCache && generates() && writeCaches());
load(join(__dirname, "cli", "main.js"));

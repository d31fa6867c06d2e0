#!/usr/bin/env node
// Runs the bundles of main.ts from V8's code cache, as compiling them would take a third of a short run.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Script } from "node:vm";
import { slotOf, userCacheFolder } from "../load/user-cache";

interface Bundle {
  exports: unknown;
  script: Script;
  stamp: string;
  /** The bytes of cache that V8 took. */
  cachedLength: number;
}

/** A cache starts with its bundle's size and time, because V8 tells one source from another only by its length. */
const STAMP_LENGTH = 64;

/**
 * A cache holds only the functions that have run, so later runs add theirs. Finding out whether a run has any to add
 * takes a tenth of a short one, so only this share of them tries.
 */
const SHARE_THAT_ADDS = 1 / 8;

/** A larger run marks many functions as hot, and V8 would compile those to machine code at every later start. */
const LARGEST_HEAP_THAT_ADDS = 32 * 2 ** 20;

/** Beside the program, or else in the user's own cache, as for an installation that belongs to root. */
function findCacheFolder(): string {
  const [own, ofUser] = [join(__dirname, "cache"), userCacheFolder()];
  try {
    accessSync(existsSync(own) ? `${own}/.` : __dirname, constants.W_OK);
    return own;
  } catch {
    return ofUser ? join(ofUser, "code", slotOf(__dirname)) : own;
  }
}

const cacheFolder = findCacheFolder();
const bundles = new Map<string, Bundle>();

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

function bundlesToSave(): [path: string, Bundle][] {
  const uncached = [...bundles].filter(([, { cachedLength }]) => cachedLength === 0);
  // A run that is the first to need one bundle has run new functions in the others too.
  const tries = uncached.length > 0 || Math.random() < SHARE_THAT_ADDS;
  return tries && process.memoryUsage().heapTotal <= LARGEST_HEAP_THAT_ADDS ? [...bundles] : uncached;
}

function saveCaches(): void {
  const staged = join(cacheFolder, String(process.pid));
  try {
    for (const [path, { script, stamp, cachedLength }] of bundlesToSave()) {
      mkdirSync(cacheFolder, { recursive: true });
      const code = script.createCachedData();
      if (code.length <= cachedLength) continue;
      writeFileSync(staged, Buffer.concat([Buffer.from(stamp), code]), { flag: "wx" });
      renameSync(staged, cachePathOf(path));
    }
  } catch {
    // Where nothing can be written, it only starts more slowly.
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
  const script = new Script(source, { filename: path, cachedData });
  const cachedLength = cachedData && !script.cachedDataRejected ? cachedData.length : 0;
  const bundle: Bundle = { exports: {}, script, stamp, cachedLength };
  bundles.set(path, bundle);

  const folder = dirname(path);
  const requireHere = (name: string): unknown =>
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundles name Node's own modules
    name.endsWith(".js") ? load(resolve(folder, name)) : require(name);
  const run = script.runInThisContext() as (...given: unknown[]) => void;
  run(bundle, bundle.exports, requireHere, folder, (url: string) => import(url));
  return bundle.exports;
}

process.on("exit", (status) => status === 0 && saveCaches());
load(join(__dirname, "cli", "main.js"));

#!/usr/bin/env node
// Starts the bundle of main.ts from V8's code cache, as compiling it would take a third of a short run.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const bundle = join(__dirname, "cli.js");
const cacheFolder = join(__dirname, "cache");
// V8 tells one source from another only by its length.
const { size, ctimeMs } = statSync(bundle);
const cachePath = join(cacheFolder, `${process.version}-${process.arch}-${size}-${ctimeMs}`);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  try {
    rmSync(cacheFolder, { recursive: true, force: true });
    mkdirSync(cacheFolder);
    const staged = join(cacheFolder, String(process.pid));
    writeFileSync(staged, script.createCachedData(), { flag: "wx" });
    renameSync(staged, cachePath);
  } catch {
    // An installation that cannot be written only starts more slowly.
  }
}

const cachedData = readCache();
// The bundle is one function, and all ASCII, which is quicker to read as Latin-1.
const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData });
// The cache holds the functions that have run, so only a run that generates code is worth keeping.
if ((!cachedData || script.cachedDataRejected) && process.argv.some((arg) => /^(build$|-O|--output)/.test(arg))) {
  process.on("exit", (status) => status === 0 && writeCache(script));
}
(script.runInThisContext() as (...given: unknown[]) => void)(require, __dirname, bundle, (url: string) => import(url));

#!/usr/bin/env node
// What the package installs as `next`. Next.js has that name too, and a package manager links only one of the two.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The command of Next.js, if it is in a `node_modules` that this program was started from. */
function nextJsBeside(started: string): string | undefined {
  for (let folder = dirname(started); dirname(folder) !== folder; folder = dirname(folder)) {
    const command = basename(folder) === "node_modules" && nextJsIn(join(folder, "next"));
    if (command) return command;
  }
  return undefined;
}

function nextJsIn(folder: string): string | undefined {
  try {
    const { name, bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<string, unknown>;
    const path: unknown = typeof bin === "string" ? bin : Object(bin).next;
    return name === "next" && typeof path === "string" ? join(folder, path) : undefined;
  } catch {
    return undefined;
  }
}

const nextJs = nextJsBeside(process.argv[1]!);
if (nextJs) {
  // In this very process, so that its signals, streams and exit status are as they would have been.
  process.argv[1] = nextJs;
  (module.require("node:module") as typeof import("node:module")).runMain(nextJs);
} else void import("./launch");

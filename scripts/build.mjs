// Builds dist/: the parsers, the bundles and, with --types, the declarations of the library.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import peggy from "peggy";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

for (const name of readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".peggy"))) {
  const grammar = join("src", name);
  const parser = peggy.generate(readFileSync(grammar, "utf8"), {
    output: "source",
    format: "commonjs",
    grammarSource: grammar,
  });
  writeFileSync(grammar.replace(/\.peggy$/, ".generated.js"), parser);
}

const entries = Object.entries({ next: "src/cli/main.ts", index: "src/index.ts" }).filter(([, path]) =>
  existsSync(path),
);
await build({
  entryPoints: Object.fromEntries(entries),
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
});

if (process.argv.includes("--types")) {
  const flags = ["--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { stdio: "inherit" });
}

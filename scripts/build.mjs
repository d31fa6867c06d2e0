// Builds dist/: the parsers, the bundles and, with --types, the declarations of the library.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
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

const bundling = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
};
await build({ ...bundling, entryPoints: { next: "src/cli/launch.ts", index: "src/index.ts" }, outdir: "dist" });

// launch.ts runs this bundle, as a function, from V8's code cache.
const { outputFiles, metafile } = await build({
  ...bundling,
  entryPoints: ["src/cli/main.ts"],
  minifyWhitespace: true,
  write: false,
  metafile: true,
});
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped);
writeFileSync("dist/cli.js", `(function (require, __dirname, __filename, importModule) {${code}\n})`);

// The bundles hold their dependencies, so their licences have to go along.
const packages = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
const notices = [...new Set(packages)].sort().map((folder) => {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
  return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n\n"));

await build({
  ...bundling,
  stdin: { contents: 'export { precompile } from "./src/generate/builtins";', resolveDir: "." },
  outfile: "dist/precompile.js",
});
const { precompile } = createRequire(import.meta.url)("../dist/precompile.js");
rmSync("dist/precompile.js");
mkdirSync("dist/templates", { recursive: true });
for (const lang of readdirSync("builtin-templates")) writeFileSync(`dist/templates/${lang}.json`, precompile(lang));

if (process.argv.includes("--types")) {
  const flags = ["--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { stdio: "inherit" });
}

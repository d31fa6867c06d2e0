// Builds dist/: the parsers, the bundles and, with --types, the declarations of the library.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import peggy from "peggy";
import { build } from "rolldown";
import { noticesOf } from "./notices.mjs";
import { buildPlayground } from "./build-playground.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

for (const name of readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".peggy"))) {
  const grammar = join("src", name);
  const parser = peggy.generate(readFileSync(grammar, "utf8"), {
    output: "source",
    format: "es",
    grammarSource: grammar,
  });
  writeFileSync(grammar.replace(/\.peggy$/, ".generated.js"), parser);
}

rmSync("dist", { recursive: true, force: true });

const modules = [];

const promptUtil = {
  name: "prompt-util",
  resolveId: {
    filter: { id: /^node:util$/ },
    handler: (_, importer) => (importer.includes("@clack") ? resolve("src/cli/prompt-util.ts") : null),
  },
};

async function bundle(input, output = { codeSplitting: false }) {
  const { output: chunks } = await build({
    input,
    external: Object.keys(output.paths ?? {}),
    platform: "node",
    plugins: [promptUtil],
    resolve: { mainFields: ["module", "main"] },
    transform: { target: "node20" },
    write: false,
    output: { format: "cjs", strict: true, ...output },
  });
  modules.push(...chunks.flatMap(({ moduleIds }) => moduleIds.map((path) => path.replaceAll("\\", "/"))));
  return chunks;
}

const single = async (input) => (await bundle(input))[0].code;
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const ascii = (code) => code.replace(/[\u0080-\uffff]/g, escaped);

function write(path, code) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
}

for (const [path, entry] of [
  ["dist/next.js", "launch"],
  ["dist/shared-name.js", "shared-name"],
]) {
  write(path, await single(`src/cli/${entry}.ts`));
  chmodSync(path, 0o755);
}
write("dist/index.js", await single("src/index.ts"));

// launch.ts runs these. What `import()` or `require()` names is a bundle of its own, so that other runs do not load it.
const required = {
  "handlebars/dist/cjs/handlebars/compiler/base.js": "./handlebars.js",
  "markdown-it": "./markdown.js",
  "@noble/hashes/blake3.js": "./blake3.js",
};
const minify = { mangle: { keepNames: true } };
const parts = await bundle("src/cli/main.ts", { minify, paths: required, dynamicImportInCjs: false });
for (const { fileName, code } of parts) write(`dist/cli/${fileName}`, ascii(code));
for (const [name, path] of Object.entries(required)) write(join("dist/cli", path), ascii(await single(name)));

// The bundles hold their dependencies, so their licences have to go along.
write("dist/THIRD-PARTY-LICENSES.txt", noticesOf(modules));
const inPlayground = noticesOf(await buildPlayground());
write(
  "dist/playground/licenses.txt",
  `A file of \`next playground\`.\n\n${readFileSync("LICENSE", "utf8")}\n\n${inPlayground}`,
);

write("dist/precompile.js", await single("src/generate/precompile.ts"));
const { precompile } = createRequire(import.meta.url)("../dist/precompile.js");
rmSync("dist/precompile.js");
for (const lang of readdirSync("builtin-templates")) write(`dist/templates/${lang}.js`, ascii(precompile(lang)));

if (process.argv.includes("--types")) {
  const flags = ["--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { stdio: "inherit" });
}

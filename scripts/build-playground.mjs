// Builds dist/playground/: the page, and a worker that holds the compiler of src/ with the built-in targets.
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "rolldown";

const OUT = "dist/playground";
const EXAMPLES = [
  "examples/demo",
  "examples/house-language/ruby",
  "examples/upgrade/v1",
  "examples/upgrade/v2",
  "test/fixtures/tour",
];

const pathsIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => pattern.test(path))
    .sort();

const read = (paths, folder = ".") =>
  Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));

function builtins() {
  const templates = read(pathsIn("builtin-templates", /\.tpl$/).map((path) => `builtin-templates/${path}`));
  const embedded = Object.values(templates).flatMap((text) => text.match(/(?<=embed "next\/)[^"]+/g) ?? []);
  const maps = pathsIn("builtin-maps", /\.map$/).map((path) => `builtin-maps/${path}`);
  return { ...read(maps), ...templates, ...read(embedded.map((path) => `builtin-templates/${path}`)) };
}

function catalog() {
  const targets = pathsIn("builtin-maps", /^(?!base\.).*\.map$/).map((path) => path.replace(".map", ""));
  const examples = EXAMPLES.map((folder) => [folder, read(pathsIn(folder, /^(?!gen\/).*\.(next|tpl|map)$/), folder)]);
  return { targets, examples: Object.fromEntries(examples) };
}

const SHIPPED = { "shipped:builtins": builtins, "shipped:catalog": catalog };

const forBrowser = {
  name: "for-browser",
  resolveId: {
    filter: { id: /^(shipped|node):/ },
    handler(id) {
      if (id === "node:path") return this.resolve("pathe");
      return id in SHIPPED ? `\0${id}` : resolve(`playground/worker/node/${id.slice("node:".length)}.ts`);
    },
  },
  load: {
    filter: { id: /shipped:\w+$/ },
    handler: (id) => `export default ${JSON.stringify(SHIPPED[id.slice(1)]())};`,
  },
};

async function bundle(name) {
  const { output } = await build({
    input: `playground/${name}/main.ts`,
    platform: "browser",
    plugins: [forBrowser],
    checks: { eval: false },
    transform: {
      define: { __dirname: '"/next"', "process.env": "{}" },
      inject: { Buffer: ["buffer", "Buffer"] },
    },
    output: {
      file: `${OUT}/${name}.js`,
      format: "iife",
      codeSplitting: false,
      minify: { mangle: { keepNames: name === "worker" } },
      postBanner: "// A file of `next playground`.",
    },
  });
  return output.flatMap(({ moduleIds }) => moduleIds);
}

/** Gives the paths of the modules that went in. */
export async function buildPlayground() {
  const modules = await Promise.all(["page", "worker"].map(bundle));
  for (const name of ["index.html", "style.css"]) copyFileSync(`playground/page/${name}`, `${OUT}/${name}`);
  return modules.flat().map((path) => path.replaceAll("\\", "/"));
}

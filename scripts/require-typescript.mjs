// Lets a script use the tests' own harness, which is in TypeScript. Paths are from this folder.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import transformer from "./jest-transform.mjs";

export const require = createRequire(import.meta.url);
require.extensions[".ts"] = (module, path) =>
  module._compile(transformer.process(readFileSync(path, "utf8"), path).code, path);
require.extensions[".js"] = (
  (plain) => (module, path) =>
    (path.endsWith(".generated.js") ? require.extensions[".ts"] : plain)(module, path)
)(require.extensions[".js"]);

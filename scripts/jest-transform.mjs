import { transformSync } from "esbuild";

export default {
  process(source, path) {
    return transformSync(source, {
      loader: path.endsWith(".ts") ? "ts" : "js",
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      sourcefile: path,
      sourcemap: "inline",
    });
  },
};

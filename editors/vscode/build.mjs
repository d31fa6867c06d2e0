import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { noticesOf } from "../../scripts/notices.mjs";

const { metafile } = buildSync({
  entryPoints: ["src/extension.ts"],
  outdir: "dist",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", noticesOf(Object.keys(metafile.inputs)));

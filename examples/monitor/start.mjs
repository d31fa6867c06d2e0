// npm run monitor [-- PORT]: generates both sides' code, bundles the page, then builds and runs the server.
import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const cwd = fileURLToPath(new URL(".", import.meta.url));

const generated = spawnSync(process.execPath, ["../../dist/next.js", "build"], { cwd, stdio: "inherit" });
if (generated.status !== 0) process.exit(1);

await build({ absWorkingDir: cwd, entryPoints: ["page/main.ts"], bundle: true, outfile: "gen/page.js" }).catch(
  () => process.exit(1), // esbuild has printed the errors.
);

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
const server = spawn("cargo", ["run", "--locked", "--", ...process.argv.slice(2)], { cwd, stdio: "inherit" });
server.on("error", (error) => {
  console.error(`monitor: cannot run cargo (${error.code}). The server needs Rust: see https://rustup.rs`);
  process.exit(1);
});
server.on("exit", (status) => process.exit(status ?? 0));

// Installs the dependencies if they are missing, and builds. It imports only what Node has.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { devDependencies } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

if (Object.keys(devDependencies).some((name) => !existsSync(new URL(`node_modules/${name}`, root)))) {
  const install = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: "inherit",
  });
  if (install.status !== 0) process.exit(install.status ?? 1);
}
await import("./build.mjs");

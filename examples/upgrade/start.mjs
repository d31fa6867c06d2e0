// npm run upgrade: checks the change of schema, generates and builds both sides, and lets them talk.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL(".", import.meta.url));

function run(program, ...args) {
  const { status, error } = spawnSync(program, args, { cwd, stdio: "inherit" });
  if (error) console.error(`upgrade: cannot run ${program} (${error.code})`);
  if (status !== 0) process.exit(1);
}

const next = (...args) => run(process.execPath, "../../dist/next.js", ...args);

next("compat", "v1", "v2", "--for", "binary");
next("-O", "cpp=gen/cpp", "-M", "cpp.codec=binary", "v1");
next("-O", "js=gen/js", "-M", "js.codec=binary,json", "v2");
run(process.env.CXX ?? "c++", "-std=c++17", "desk.cpp", "-o", "gen/desk");
run(process.execPath, "catalog.mjs");

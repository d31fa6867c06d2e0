import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, writeFiles } from "../../support/workspace";
import { together, type Toolchain } from "../support/toolchain";
import { complaintsOf, outputOf, TOOLCHAIN_CACHE, withScratch } from "../support/tools";

export const FLAGS = ["--edition", "2021", "-D", "warnings"];

// Some lints spare what a crate exports, and others look only at that. With this, both kinds apply.
const CLIPPY_SETTINGS = "avoid-breaking-exported-api = false\n";

let serde: string[] | undefined;

/** What rustc needs to find serde. Cargo builds it once for each lock file and compiler, outside the checkout. */
export function serdeFlags() {
  if (serde) return serde;
  const project = join(ROOT, "builtin-templates/rust/runtime");
  const inputs = ["Cargo.toml", "Cargo.lock"].map((name) => readFileSync(join(project, name), "utf8"));
  const key = createHash("sha256").update(inputs.join() + outputOf("rustc", ["-vV"]));
  const home = join(TOOLCHAIN_CACHE, `rust-serde-${key.digest("hex").slice(0, 12)}`);
  if (!existsSync(join(home, "lib.rs")))
    writeFiles(home, { "Cargo.toml": inputs[0], "Cargo.lock": inputs[1], "lib.rs": "" });
  const messages = outputOf("cargo", ["build", "--locked", "--quiet", "--message-format=json"], {
    cwd: home,
    env: { CARGO_TARGET_DIR: join(home, "target") },
  });
  const built = messages.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
  const externs = ["serde", "serde_json"].flatMap((name) => {
    const { filenames } = built.find(({ reason, target }) => reason === "compiler-artifact" && target.name === name);
    return ["--extern", `${name}=${filenames.find((file: string) => file.endsWith(".rlib"))}`];
  });
  return (serde = ["-L", `dependency=${join(home, "target/debug/deps")}`, ...externs]);
}

function usesSerde(folder: string) {
  const runtime = join(folder, "codec.rs");
  return existsSync(runtime) && readFileSync(runtime, "utf8").includes("serde");
}

/** Lints `lib.rs` or `main.rs`. clippy-driver is rustc with more lints, so one run does for both. */
export function lint(cwd: string, args: string[]) {
  writeFiles(cwd, { "clippy.toml": CLIPPY_SETTINGS });
  return complaintsOf("clippy-driver", [...FLAGS, ...args], { cwd, env: { CLIPPY_CONF_DIR: cwd } });
}

/** Each folder is a module of one library. */
const compile = (folders: string[]) =>
  withScratch((cwd) => {
    const modules = folders.map((folder, index) => {
      return `#[path = ${JSON.stringify(join(folder, "mod.rs"))}]\npub mod generated_${index};\n`;
    });
    writeFiles(cwd, { "lib.rs": modules.join("") });
    // The long form names the path only after the message, too late to tell whose it is.
    const format = folders.length > 1 ? "short" : "human";
    const crates = folders.some(usesSerde) ? serdeFlags() : [];
    return lint(cwd, [...crates, "--crate-type=lib", "--emit=metadata", `--error-format=${format}`, "lib.rs"]);
  });

export const toolchain: Toolchain = {
  tools: ["rustc", "clippy-driver", "cargo"],
  ending: ".rs",
  check: (folders) => together(folders, compile),
};

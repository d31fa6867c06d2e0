import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { outputOf } from "../../targets/support";
import { FLAGS, serdeFlags } from "../../targets/toolchains/rust";

export const driver: Driver = {
  tools: ["rustc", "cargo"],
  lacksNewForms: true,
  hasParsersDepth: true,
  cannotHold: ["octet", "negative", "fraction", "wide", "tally", "single", "text", "pair", "color", "cycle"],
  build({ home, types }) {
    const arms = types.map(({ name, binary }) => `"${name}" => ${binary ? "serve" : "rejson"}::<probe::${name}>,\n`);
    writeFiles(home, {
      "main.rs": readFileSync(fixture("programs/wire.rs")),
      "types.rs": `fn server_of(name: &str) -> Server {\nmatch name {\n${arms.join("")}_ => panic!("{name}"),\n}\n}\n`,
    });
    // Without optimization, arithmetic that overflows is a panic, which the harness would see.
    outputOf("rustc", [...FLAGS, ...serdeFlags(), "main.rs"], { cwd: home });
    return { command: join(home, "main") };
  },
};

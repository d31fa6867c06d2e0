import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { outputOf } from "../../targets/support";
import { FLAGS, serdeFlags } from "../../targets/toolchains/rust";

export const driver: Driver = {
  tools: ["rustc", "cargo"],
  hasParsersDepth: true,
  cannotHold: ["octet", "negative", "fraction", "wide", "tally", "single", "text", "pair", "color", "cycle"],
  build({ home, types }) {
    const arms = types.map(({ name, binary }) => `"${name}" => ${binary ? "serve" : "rejson"}::<probe::${name}>,\n`);
    const streams = types
      .filter(({ stream }) => stream)
      .map(
        ({ name }) =>
          `"${name}" => stream(steps, probe::${name}Encoder::new(), probe::${name}Decoder::new(), |v| v.small = 8),\n`,
      );
    const matching = (cases: string[]) => `{\nmatch name {\n${cases.join("")}_ => panic!("{name}"),\n}\n}\n`;
    writeFiles(home, {
      "main.rs": readFileSync(fixture("programs/wire.rs")),
      "types.rs": `fn server_of(name: &str) -> Server ${matching(arms)}fn stream_of(name: &str, steps: &str) -> String ${matching(streams)}`,
    });
    // Without optimization, arithmetic that overflows is a panic, which the harness would see.
    outputOf("rustc", [...FLAGS, ...serdeFlags(), "main.rs"], { cwd: home });
    return { command: join(home, "main") };
  },
};

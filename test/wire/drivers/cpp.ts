import { readFileSync } from "node:fs";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { FLAGS } from "../../targets/toolchains/cpp";
import { COMPILERS, sanitized } from "../support/sanitizers";

// The clock's own type ends in the year 2262. test/targets/cpp-codec.test.ts has that one, and `valueTypes`.
const TIME = "std::chrono::time_point<std::chrono::system_clock, std::chrono::microseconds>";

export const driver: Driver = {
  tools: [COMPILERS.cpp],
  flags: ["-M", `cpp.time=${TIME}`],
  cannotHold: ["octet", "negative", "fraction", "wide", "tally", "single", "pair", "span"],
  build({ home, types }) {
    const rows = types.map(
      ({ name, binary }) => `{"${name}", ${binary ? "server_of" : "json_server_of"}<probe::${name}>},\n`,
    );
    writeFiles(home, { "main.cpp": readFileSync(fixture("programs/wire.cpp")), "types.inc": rows.join("") });
    return sanitized(COMPILERS.cpp, [...FLAGS, "main.cpp"], home);
  },
};

import { readFileSync } from "node:fs";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { FLAGS } from "../../targets/toolchains/c";
import { COMPILERS, sanitized } from "../support/sanitizers";

export const driver: Driver = {
  tools: [COMPILERS.c],
  json: false,
  cannotHold: ["octet", "negative", "fraction", "wide", "tally", "single", "pair", "span"],
  build({ home, types }) {
    const rows = types.map(({ name }) => `TYPE(${name})\n`);
    writeFiles(home, { "main.c": readFileSync(fixture("programs/wire.c")), "types.inc": rows.join("") });
    return sanitized(COMPILERS.c, [...FLAGS, "-O1", "main.c"], home);
  },
};

import { readFileSync } from "node:fs";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";

export const driver: Driver = {
  tools: [],
  build({ home }) {
    writeFiles(home, { "main.js": readFileSync(fixture("programs/wire.js")) });
    return { command: process.execPath, args: ["main.js"] };
  },
};

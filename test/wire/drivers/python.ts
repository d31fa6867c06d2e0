import { readFileSync } from "node:fs";
import { fixture, writeFiles } from "../../support/workspace";
import type { Driver } from "..";

export const driver: Driver = {
  tools: ["python3"],
  build({ home }) {
    writeFiles(home, { "main.py": readFileSync(fixture("programs/wire.py"), "utf8") });
    return { command: "python3", args: ["-W", "error", "main.py"] };
  },
};

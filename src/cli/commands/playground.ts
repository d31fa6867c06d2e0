import { fail } from "../../diagnostics";
import { servePlayground, writePlayground } from "../../project/playground";
import type { Command, ExitStatus } from "../command";

export const command: Command = {
  name: "playground",
  summary: "serve a page on which schemas and templates compile as you type",
  usage: "playground [flags]",
  example: "next playground --out site",
  flags: [
    { name: "port", value: "N", help: "the port on 127.0.0.1; 0 takes a free one (7800, or a free one)" },
    { name: "out", value: "DIR", help: "write the page as static files, and serve nothing" },
  ],
  async run({ operands, flags, cwd, terminal }): Promise<ExitStatus> {
    const [port, out] = [flags.last("port"), flags.last("out")];
    if (operands.length > 0 || (port !== undefined && out !== undefined))
      fail("usage", undefined, { message: "playground takes --port or --out, and no sources" });
    if (out !== undefined) {
      terminal.summary(true, `wrote ${writePlayground(cwd, out)} files`);
      return 0;
    }
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16))
      fail("bad-flag-value", undefined, { flag: "--port", expected: "a number up to 65535", found: port });
    terminal.print(`${await servePlayground(port === undefined ? undefined : Number(port))}\n`);
    return new Promise(() => undefined);
  },
};

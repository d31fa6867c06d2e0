import { join } from "node:path";
import { serverCommand } from "../../editors/vscode/src/server-command";
import { workspace } from "../support/workspace";

test("the extension starts the configured server, else the workspace's, else the one on the PATH", () => {
  const root = workspace({ "node_modules/next-idl/dist/next.js": "", "app/a.next": "" });
  const started = (setting: string, folders: string[]) => {
    const { command, args } = serverCommand(setting, folders);
    return [command, ...args];
  };
  expect(started("tools/next", [root])).toEqual([join(root, "tools/next"), "lsp"]);
  expect(started("next", [root])).toEqual(["next", "lsp"]);
  expect(started("", [join(root, "app")])).toEqual([
    process.execPath,
    join(root, "node_modules/next-idl/dist/next.js"),
    "lsp",
  ]);
  expect(started("", [])).toEqual(["next-idl", "lsp"]);
});

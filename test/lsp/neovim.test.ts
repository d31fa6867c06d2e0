import { join } from "node:path";
import { NEXT, readFiles, ROOT, workspace } from "../support/workspace";
import { runTool, testWith } from "../targets/support/tools";

const SCRIPT = `
require("next_idl").setup({ cmd = { ${JSON.stringify(process.execPath)}, ${JSON.stringify(NEXT)}, "lsp" } })
vim.cmd("edit main.next")
vim.wait(120000, function() return #vim.diagnostic.get(0) > 0 end)
local problem = vim.diagnostic.get(0)[1]
vim.fn.search("Port")
vim.lsp.buf.definition()
vim.wait(120000, function() return vim.fn.expand("%:t") ~= "main.next" end)
vim.fn.writefile({ problem.lnum .. " " .. problem.code, vim.fn.expand("%:t") .. " " .. vim.fn.line(".") .. " " .. vim.fn.expand("<cword>") }, "out.txt")
`;

testWith(["nvim"], "Neovim gets a diagnostic from the server and jumps to a definition", () => {
  const cwd = workspace({
    "main.next": "struct S {\n    /* 😀 */ types.Port port;\n    Nothing other;\n}\n",
    "types.next": "const A = 1;\ntype Port = uint16;\n",
    "script.lua": SCRIPT,
  });
  const plugin = `set runtimepath^=${join(ROOT, "editors/vim")}`;
  runTool("nvim", ["--headless", "--clean", "-n", "--cmd", plugin, "-c", "luafile script.lua", "-c", "qall!"], {
    cwd,
    env: { XDG_CACHE_HOME: workspace() },
  });
  expect(readFiles(cwd)["out.txt"]).toBe("2 unknown-type\ntypes.next 2 Port\n");
});

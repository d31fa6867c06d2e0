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

function outputOfScript(cwd: string) {
  const plugin = `set runtimepath^=${join(ROOT, "editors/vim")}`;
  runTool("nvim", ["--headless", "--clean", "-n", "--cmd", plugin, "-c", "luafile script.lua", "-c", "qall!"], {
    cwd,
    env: { XDG_CACHE_HOME: workspace() },
  });
  return readFiles(cwd)["out.txt"];
}

testWith(["nvim"], "Neovim gets a diagnostic from the server and jumps to a definition", () => {
  const cwd = workspace({
    "main.next": "struct S {\n    /* 😀 */ types.Port port;\n    Nothing other;\n}\n",
    "types.next": "const A = 1;\ntype Port = uint16;\n",
    "script.lua": SCRIPT,
  });
  expect(outputOfScript(cwd)).toBe("2 unknown-type\ntypes.next 2 Port\n");
});

const UNNAMED = `
require("next_idl").setup({ cmd = { ${JSON.stringify(process.execPath)}, ${JSON.stringify(NEXT)}, "lsp" } })
vim.api.nvim_buf_set_lines(0, 0, -1, false, { "import net.limits;", "struct S { limits.Port a; Nothing b; }" })
vim.cmd("write app/u.next")
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
vim.fn.writefile(vim.tbl_map(function(problem) return problem.code end, vim.diagnostic.get(0)), "out.txt")
`;

testWith(["nvim"], "a new buffer attaches once it is saved, and finds its imports with no project file", () => {
  const cwd = workspace({ "net/limits.next": "type Port = uint16;\n", "app/other.next": "", "script.lua": UNNAMED });
  expect(outputOfScript(cwd)).toBe("unknown-type\n");
});

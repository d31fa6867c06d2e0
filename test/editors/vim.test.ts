import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { firstFence } from "../support/manual";
import { NEXT, readFiles, ROOT, workspace } from "../support/workspace";
import { runTool, testWith } from "../targets/support/tools";

const SCHEMA = String.raw`import "a\n" as b; // note
/// doc
@next(x=true)
struct User { vector<int> interface @1; string string; }
const A = 7%3 + 5% + 1.5KiB;
type T = uint3;
`;

// Writes the file type, then each run of characters that share a group.
const SCRIPT = String.raw`
let runs = [&filetype]
for row in range(1, line('$'))
  let last = ''
  for column in range(1, len(getline(row)))
    let group = synIDattr(synID(row, column, 1), 'name')
    if group !=# '' && group !=# last | call add(runs, group[4:] . ' ') | endif
    if group !=# '' | let runs[-1] .= getline(row)[column - 1] | endif
    let last = group
  endfor
endfor
call writefile(runs, 'out.txt')
qall!
`;

testWith(["nvim"], "Neovim detects and highlights a schema", () => {
  const cwd = workspace({ "a.next": SCHEMA, "dump.vim": SCRIPT });
  const plugin = `set runtimepath^=${join(ROOT, "editors/vim")}`;
  const { stderr } = runTool("nvim", ["--headless", "--clean", "-n", "--cmd", plugin, "a.next", "-S", "dump.vim"], {
    cwd,
  });
  expect(stderr).toBe("");
  expect(readFiles(cwd)["out.txt"].trim().split("\n").join("|")).toBe(
    [
      "next",
      'Include import|String "a|Escape \\n|String "|Include as|Comment // note',
      "Doc /// doc",
      "Annotation @next|Boolean true",
      "Keyword struct|Name User|Type vector|Type int|Number @1|Type string",
      "Keyword const|Number 7|Number 3|Number 5%|Number 1.5KiB",
      "Keyword type|Name T|Type uint3",
    ].join("|"),
  );
});

const SERVER = `
const { createConnection } = require(${JSON.stringify(require.resolve("vscode-languageserver/node"))});
const connection = createConnection(process.stdin, process.stdout);
connection.onInitialize(() => ({ capabilities: {} }));
connection.listen();
`;

const CLIENT = `
require("next_idl").setup({ cmd = { ${JSON.stringify(process.execPath)}, "server.js" } })
local function clients() return (vim.lsp.get_clients or vim.lsp.get_active_clients)() end
local seen = {}
for _, file in ipairs({ "app/schema/a.next", "app/t.tpl", "other.tpl" }) do
  vim.cmd("edit " .. file)
  vim.wait(60000, function() return #clients() > 0 end)
  table.insert(seen, tostring(vim.lsp.buf_is_attached(vim.api.nvim_get_current_buf(), clients()[1].id) or false))
end
vim.fn.writefile({ table.concat(seen, " "), tostring(#clients()), clients()[1].config.root_dir }, "out.txt")
`;

testWith(["nvim"], "the manual's lines connect Neovim to the real server", () => {
  const script = `${firstFence("docs/editors.md", "lua").replace("path/to/next", ROOT)}
    vim.cmd("edit a.next")
    vim.wait(60000, function() return #vim.diagnostic.get() > 0 end)
    vim.fn.writefile({ vim.diagnostic.get()[1].message }, "out.txt")`;
  const cwd = workspace({ "a.next": "struct S { Nope n; }", "client.lua": script });
  symlinkSync(NEXT, join(cwd, "next-idl"));
  const path = `let $PATH = "${cwd}:" . $PATH`;
  runTool("nvim", ["--headless", "--clean", "-n", "--cmd", path, "-c", "luafile client.lua", "-c", "qall!"], { cwd });
  expect(readFiles(cwd)["out.txt"]).toContain("there is no type `Nope`");
});

testWith(["nvim"], "Neovim starts one client for the schemas and templates of a project", () => {
  const files = { "app/a.nextproj": "", "app/schema/a.next": "", "server.js": SERVER, "client.lua": CLIENT };
  const cwd = workspace(files);
  const plugin = `set runtimepath^=${join(ROOT, "editors/vim")}`;
  runTool("nvim", ["--headless", "--clean", "-n", "--cmd", plugin, "-c", "luafile client.lua", "-c", "qall!"], { cwd });
  expect(readFiles(cwd)["out.txt"]).toBe(`true true false\n1\n${join(cwd, "app")}\n`);
});

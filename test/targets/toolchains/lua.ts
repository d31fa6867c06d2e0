import { oneByOne, type Toolchain } from "../support/toolchain";
import { complaintsOf, filesIn } from "../support/tools";

// A module named as a standard one, such as `string`, is never read by `require`, so each file is run directly.
const LOAD_EACH = `
package.path = "./?.lua;./?/init.lua"
for _, path in ipairs(arg) do
  local name = path:gsub("%.lua$", ""):gsub("/", ".")
  local module = assert(loadfile(path))(name, path)
  assert(type(module) == "table", path .. " does not return a table")
end`;

const load = (cwd: string) => complaintsOf("lua5.4", ["-W", "-", ...filesIn(cwd, ".lua")], { cwd, input: LOAD_EACH });

export const toolchain: Toolchain = {
  tools: ["lua5.4"],
  ending: ".lua",
  check: (folders) => oneByOne(folders, load),
};

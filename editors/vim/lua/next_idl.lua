-- Connects Neovim's client (0.7 or later) to `next lsp`:
--   require("next_idl").setup()
-- Options are those of vim.lsp.start, such as cmd and on_attach.
local M = {}

-- Where `next check .` would be run, if the file is below it and it does not hold everything.
local function working_folder_of(own)
  local cwd = vim.fn.getcwd()
  local is_wide = cwd == vim.fn.expand("~") or cwd == vim.fn.fnamemodify(cwd, ":h")
  return not is_wide and own:sub(1, #cwd) == cwd and own:sub(#cwd + 1):match("^[/\\]") and cwd or own
end

-- The nearest folder with a project file, or else the working folder, or else the file's own.
local function root_of(file)
  local own = vim.fn.fnamemodify(file, ":p:h")
  local folder, below = own, nil
  while folder ~= below do
    for _, name in ipairs(vim.fn.isdirectory(folder) == 1 and vim.fn.readdir(folder) or {}) do
      if vim.endswith(name, ".nextproj") then
        return folder, true
      end
    end
    folder, below = vim.fn.fnamemodify(folder, ":h"), folder
  end
  return working_folder_of(own), false
end

local function attach(buffer, config)
  if vim.lsp.start then
    return vim.api.nvim_buf_call(buffer, function()
      vim.lsp.start(config)
    end)
  end
  -- Neovim 0.7 has no vim.lsp.start to share a client.
  for _, client in ipairs(vim.lsp.get_active_clients()) do
    if client.name == config.name and client.config.root_dir == config.root_dir then
      return vim.lsp.buf_attach_client(buffer, client.id)
    end
  end
  local id = vim.lsp.start_client(config)
  return id and vim.lsp.buf_attach_client(buffer, id)
end

function M.setup(options)
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile", "BufFilePost", "BufWritePost" }, {
    group = vim.api.nvim_create_augroup("next_idl", {}),
    pattern = { "*.next", "*.tpl", "*.hbs", "*.npl", "*.map" },
    callback = function(event)
      local file = vim.api.nvim_buf_get_name(event.buf)
      -- `:w copy.next` leaves a buffer its own name.
      if vim.fn.fnamemodify(event.file, ":p") ~= file then
        return
      end
      local root, is_project = root_of(file)
      -- Other tools have files with these endings too.
      if is_project or vim.endswith(file, ".next") then
        local defaults = { name = "next", cmd = { "next-idl", "lsp" }, root_dir = root }
        attach(event.buf, vim.tbl_extend("force", defaults, options or {}))
      end
    end,
  })
end

return M

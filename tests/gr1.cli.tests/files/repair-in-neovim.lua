-- Does what a user would, in the buffer that Neovim was started on. Any error ends it with status 1.
local function await(what, condition)
  assert(vim.wait(120000, condition, 20), 'waited in vain for ' .. what .. ': ' .. vim.inspect(vim.diagnostic.get(0)))
end

local function marked(code)
  return vim.tbl_filter(function(each) return each.code == code end, vim.diagnostic.get(0))
end

local function repair()
  local said
  vim.lsp.handlers['window/showMessage'] = function(_, params) said = params.message end
  await('the core', function() return #marked('unrealizable') == 1 and #marked('core') > 0 end)

  -- Neovim counts bytes, and the server UTF-16 units.
  local guarantee = marked('core')[1]
  local line = vim.fn.getline(guarantee.lnum + 1)
  assert(line:sub(guarantee.col + 1):find('^guarantee'), line)
  vim.api.nvim_win_set_cursor(0, { guarantee.lnum + 1, guarantee.col })

  local answered, picked
  vim.ui.select = function(items, options, choose)
    answered = true
    picked = vim.tbl_filter(function(item) return options.format_item(item):find('^Assume') end, items)[1]
    choose(picked)
  end
  for _ = 1, 1200 do
    answered = false
    vim.lsp.buf.code_action()
    await('the code actions', function() return answered end)
    if picked then break end
    vim.wait(100)
  end
  await('the edit', function() return vim.bo.modified end)

  vim.cmd('write')
  await('the verdict', function() return said and said:find('Realizable') and #vim.diagnostic.get(0) == 0 end)
end

local ok, failure = pcall(repair)
if not ok then io.stderr:write(failure .. '\n') end
vim.cmd(ok and 'quitall' or 'cquit')

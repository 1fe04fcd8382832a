import { execFile } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { documentedSetUp, editedProject, editorsFolder } from "../../test-support/editors.ts";

/** It uses Neovim's own commands and keys, and prints what they have led to. */
const SESSION = `
local seen = {}
local function await(name, read)
  local session = coroutine.running()
  seen[name] = read()
  while not seen[name] do
    vim.defer_fn(function() assert(coroutine.resume(session)) end, 20)
    coroutine.yield()
    seen[name] = read()
  end
end

coroutine.wrap(function()
  local script = vim.api.nvim_get_current_buf()
  await("diagnostic", function()
    local first = vim.diagnostic.get(0, { severity = "ERROR" })[1]
    return first and first.code .. " on line " .. first.lnum + 1
  end)

  vim.api.nvim_input("4GoCounter.co<C-x><C-o>")
  await("completed", function() return vim.api.nvim_get_current_line():match("^%s*(Counter.cou.*)") end)
  vim.api.nvim_input("<Esc>dd")
  await("mode", function() return vim.fn.line("$") == 6 and vim.fn.mode() end)

  vim.fn.search("count()")
  vim.lsp.buf.definition()
  await("definition", function()
    local line, column = unpack(vim.api.nvim_win_get_cursor(0))
    return vim.api.nvim_get_current_buf() ~= script and vim.fn.expand("%:t") .. ":" .. line .. ":" .. column + 1
  end)

  vim.lsp.buf.rename("total")
  await("renamed", function() return vim.api.nvim_buf_get_lines(script, 4, 5, true)[1]:match(".*total.*") end)

  io.stdout:write(vim.json.encode(seen))

  -- The server writes into the project as it ends, so it must have ended before the folder is removed.
  vim.lsp.get_clients()[1]:stop()
  await("exit", function() return #vim.lsp.get_clients({ _uninitialized = true }) == 0 end)
  vim.api.nvim_input("<Esc>:wqall<CR>")
end)()
`;

test.runIf(editorsFolder)("Neovim shows an error, completes, goes to a definition and renames", async () => {
  const { root, write, read, env } = editedProject();
  write("init.lua", documentedSetUp("lua"));
  write("session.lua", SESSION);
  const [init, session, file] = ["init.lua", "session.lua", "read.cdc"].map((name) => join(root, name));
  const words = ["--headless", "-u", init, file, "-S", session];
  const options = { cwd: tmpdir(), env, timeout: 100_000 };
  const { stdout } = await promisify(execFile)(join(editorsFolder, "nvim"), words, options);
  expect(JSON.parse(stdout)).toEqual({
    diagnostic: "type-mismatch on line 4",
    completed: "Counter.count",
    mode: "n",
    definition: "Counter.cdc:2:21",
    renamed: "    return Counter.total()",
  });
  expect(read("my contracts/Counter.cdc")).toContain("fun total()");
});

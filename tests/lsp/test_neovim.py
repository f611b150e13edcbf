"""A real Neovim shows a finding and applies its fix."""

import json
import os
import shutil
import subprocess

import pytest

from support.lsp import COMMAND

SCRIPT = """
local function wait_for(count)
  assert(vim.wait(120000, function() return #vim.diagnostic.get(0) == count end, 50), "timed out")
  return vim.diagnostic.get(0)
end
local function choose(title)
  vim.ui.select = function(items, options, chosen)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then return chosen(item) end
    end
  end
  local first = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
  vim.lsp.buf.code_action()
end
local ok, problem = pcall(function()
  local command = vim.fn.json_decode(vim.env.APRUMO_COMMAND)
  vim.lsp.buf_attach_client(0, vim.lsp.start_client({ name = "aprumo", cmd = command }))
  local found = wait_for(1)[1]
  io.stdout:write(vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col))
  choose("por “exceção”")
  wait_for(0)
  vim.cmd("normal! GoVi o brufalonque.")
  wait_for(1)
  choose("Adicionar")
  wait_for(0)
  vim.cmd("write")
end)
if not ok then io.stderr:write(tostring(problem)) end
vim.cmd("qall!")
"""


@pytest.mark.skipif(not shutil.which("nvim"), reason="Neovim is not installed")
def test_neovim_shows_a_finding_applies_its_fix_and_adds_a_word(tmp_path):
    text = "# Título\n\nJá vi 😀 `naum` e uma **excessão** aqui.\n\n"
    (tmp_path / "nota.md").write_text(text, "utf-8")
    (tmp_path / "script.lua").write_text(SCRIPT, "utf-8")
    homes = {f"XDG_{kind}_HOME": str(tmp_path) for kind in ("CONFIG", "CACHE", "DATA", "STATE")}
    done = subprocess.run(
        ["nvim", "--headless", "--clean", "-n", "nota.md", "-c", "luafile script.lua"],
        cwd=tmp_path,
        env={**os.environ, **homes, "APRUMO_COMMAND": json.dumps(COMMAND)},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert done.stdout == "excessão", done.stderr
    expected = text.replace("excessão", "exceção") + "Vi o brufalonque.\n"
    assert (tmp_path / "nota.md").read_text("utf-8") == expected, done.stderr
    assert "brufalonque" in (tmp_path / "aprumo/words.txt").read_text()

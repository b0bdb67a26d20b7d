import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { temporaryFolder } from '../../scripts/shared.js';
import { ES5 } from '../language-server/apps.js';
import { blocksOf } from '../support/markdown.js';
import { createProject, writeFiles } from '../support/project.js';

/** What a user does, with each wait for the server spelt out. */
const SESSION = `
local result = {}
local function wait(done) assert(vim.wait(60000, done, 20), debug.traceback('timed out')) end
local function codes() return vim.tbl_map(function(one) return one.code end, vim.diagnostic.get(0)) end

vim.cmd.edit('app/card.html')
wait(function() return #codes() > 0 end)
result.findings = codes()
vim.cmd('%s/lable/label/')
wait(function() return #codes() == 0 end)

vim.fn.cursor(1, 1)
vim.fn.search('money')
vim.lsp.buf.rename('currencyText')
wait(function() return vim.api.nvim_get_current_line():find('currencyText') end)
vim.cmd('silent wall')

vim.lsp.buf.definition()
wait(function() return vim.fn.expand('%:t') == 'cart.js' end)
result.definition = vim.fn.expand('<cword>')
io.stdout:write(vim.json.encode(result))
`;

describe('Neovim, with the lines of the docs', () => {
  it('shows a finding, renames and goes to a definition', () => {
    const app = createProject({
      ...ES5,
      'app/card.html': ES5['app/card.html'].replace('label', 'lable'),
    });
    const home = temporaryFolder();
    const { code } = blocksOf('docs/editor.md').find(({ language }) => language === 'lua');
    writeFiles(home, { 'init.lua': code, 'session.lua': SESSION });
    const folders = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((name) => [`XDG_${name}_HOME`, home]);
    const args = [
      '--headless',
      '-n',
      '-u',
      path.join(home, 'init.lua'),
      '-l',
      path.join(home, 'session.lua'),
    ];

    const { stdout, stderr, error } = spawnSync('nvim', args, {
      cwd: app,
      encoding: 'utf8',
      env: { ...process.env, ...Object.fromEntries(folders) },
    });

    expect(stdout, error?.message ?? stderr).to.match(/^\{/);
    expect(JSON.parse(stdout)).to.eql({ findings: ['unknown-member'], definition: 'currencyText' });
    expect(fs.readFileSync(path.join(app, 'app/home.html'), 'utf8')).to.include(
      '| currencyText }}',
    );
  });
});

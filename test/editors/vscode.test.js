// To renew the picture of the docs: SCREENSHOT=docs/editor.png npm run test:editors
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { output, ROOT, temporaryFolder } from '../../scripts/shared.js';
import { ES5 } from '../language-server/apps.js';
import { launchBrowser } from '../support/browser.js';
import { createProject, writeFiles } from '../support/project.js';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 100,
};

const HOME = `<h1>{{ prodcts.length }} products</h1>
<a shop-focus ui-sref="checkout">Check out</a>








<product-card ng-repeat="one in products" product="one" on-pick="pay()">
</product-card>
`;

/** It needs the newer Node that is installed beside it. */
function pathOfCodeServer() {
  const folders = process.env.PATH.split(path.delimiter);
  const own = folders.find((folder) => fs.existsSync(path.join(folder, 'code-server')));
  return [own, ...folders].join(path.delimiter);
}

function startCodeServer(flags) {
  const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
  const child = spawn(
    'code-server',
    [...flags, ...quiet, '--auth=none', '--bind-addr=127.0.0.1:0'],
    {
      env: { ...process.env, PATH: pathOfCodeServer(), EXTENSIONS_GALLERY: '{}' },
      detached: true,
    },
  );
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => reject(new Error(`It ended with ${code}.`)));
    child.stdout.on('data', (chunk) => {
      const url = /listening on (http:\S+)/.exec(chunk)?.[1];
      if (url) resolve({ url, stop: () => process.kill(-child.pid, 'SIGKILL') });
    });
  });
}

describe('the extension for VS Code, in code-server', () => {
  let app, server, browser, page;

  const word = (text) => page.locator('.view-line span span', { hasText: text }).first();
  const read = (name) => fs.readFileSync(path.join(app, name), 'utf8');

  before(async () => {
    const extension = path.join(ROOT, 'editors/vscode');
    output(extension, 'npm', 'run', 'package');
    const home = temporaryFolder();
    writeFiles(home, { 'User/settings.json': SETTINGS });
    const flags = [
      `--user-data-dir=${home}`,
      `--extensions-dir=${home}/extensions`,
      `--config=${home}/config.yaml`,
    ];
    output(extension, 'code-server', ...flags, '--install-extension', 'ng-next.vsix');
    // With no ng-next installed, the extension has to use the server that it carries.
    app = createProject({ ...ES5, 'app/home.html': HOME }, { bare: true });
    [server, browser] = await Promise.all([startCodeServer(flags), launchBrowser()]);
    page = await browser.newPage({ viewport: { width: 1000, height: 440 } });
    page.setDefaultTimeout(60_000);
    await page.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await page.goto(`${server.url}?${new URLSearchParams({ folder: app })}`);
    for (const name of ['app', 'home.html'])
      await page.getByRole('treeitem', { name, exact: true }).click();
  });

  after(async () => {
    await browser?.close();
    server?.stop();
  });

  it('marks a fault, and shows the bindings of an element', async () => {
    await page.locator('.squiggly-error').waitFor();
    await word('product-card').hover();
    const hover = page.locator('.monaco-hover', { hasText: 'Shows one product' });
    expect(await hover.innerText()).to.include('on-pick');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  });

  it('renames a binding in the script and the template', async () => {
    await page.mouse.move(0, 0);
    await word('on-pick').click();
    await page.keyboard.press('F2');
    const input = page.locator('input.rename-input');
    await input.fill('on-choose');
    await input.press('Enter');
    await word('on-choose').waitFor();
    while (!read('app/card.js').includes('onChoose')) await page.waitForTimeout(100);
    expect(read('app/card.js')).to.include('this.onChoose({');
  });
});

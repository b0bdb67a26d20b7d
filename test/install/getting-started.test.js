// Follows the README and docs/getting-started.md word for word, in a fresh folder.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { temporaryFolder } from '../../scripts/shared.js';
import { useBrowser } from '../support/browser.js';
import { commandsOf, follow, shell, userEnvironment } from '../support/install.js';
import { blocksOf, readPage } from '../support/markdown.js';

const PAGE = 'docs/getting-started.md';
const under = (title, page = PAGE) => blocksOf(page).filter(({ heading }) => heading === title);

/** Edits the file that the sentence above the diff names. */
function applyDiff(folder, { code, line }) {
  const sentence = readPage(PAGE).split('\n')[line - 3];
  const file = path.join(folder, /`(src\/.*?)`/.exec(sentence)[1]);
  const without = (sign) =>
    code.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '');
  const text = fs.readFileSync(file, 'utf8');
  expect(text).to.include(without('+'));
  fs.writeFileSync(
    file,
    text.replace(without('+'), () => without('-')),
  );
}

describe('a new user', () => {
  const servers = [];
  const open = useBrowser();
  after(() => servers.forEach(({ pid }) => process.kill(-pid)));

  /** Runs the commands, of which the last starts a server, and gives the address that it prints. */
  function startApp(folder, commands) {
    for (const line of commands.slice(0, -1)) shell(folder, line);
    const server = spawn(commands.at(-1), {
      cwd: folder,
      shell: true,
      detached: true,
      env: userEnvironment(),
    });
    servers.push(server);
    let printed = '';
    return new Promise((resolve, reject) => {
      const read = (chunk) => {
        const address = /http:\/\/localhost:\d+\//.exec((printed += chunk));
        if (address) resolve(address[0]);
      };
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      server.on('exit', () => reject(new Error(printed)));
    });
  }

  for (const flags of ['', ' --bundler webpack']) {
    it(`gets the README's sample running after init${flags}`, async () => {
      const folder = temporaryFolder();
      const [sample, commands] = under('ng-next', 'README.md');
      const lines = commandsOf(commands).map((line) => line.replace('--write', `--write${flags}`));
      const page = await open(await startApp(folder, lines));
      await page.getByText('Write a class').waitFor();
      fs.writeFileSync(path.join(folder, sample.file), sample.code);
      await page.getByText('Hello, Ada!').waitFor();
      shell(folder, 'npx tsc --strict --noEmit');
      shell(folder, 'npx ng-next check --templates --max-warnings 0');
    });
  }

  for (const build of ['With Vite', 'With Babel and webpack']) {
    it(`gets an app running ${build.replace('W', 'w')}`, async () => {
      const folder = temporaryFolder();
      follow(folder, PAGE, ['Install', build]);
      const page = await open(await startApp(folder, under('Run it').flatMap(commandsOf)));
      await page.getByLabel('New task').fill('Ship it');
      await page.getByRole('button', { name: 'Add' }).click();
      expect(await page.locator('h1, li').allTextContents()).to.eql([
        'Today',
        'Write a class',
        'Ship it',
      ]);

      for (const { file, code } of under('What you have'))
        expect(`// ${file}\n${fs.readFileSync(path.join(folder, file), 'utf8')}`).to.equal(code);

      follow(folder, PAGE, ['Add a filter']);
      for (const block of under('Add a filter'))
        if (block.language === 'diff') applyDiff(folder, block);
      await page.getByText('TODAY!', { exact: true }).waitFor();

      follow(folder, PAGE, ['Check and build']);
      await (await open(path.join(folder, 'dist'))).getByText('TODAY!', { exact: true }).waitFor();
      expect(shell(folder, 'npx ng-next init --write')).to.include('No file was changed.');
    });
  }
});

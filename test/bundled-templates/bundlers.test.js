import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { createProject, writeFiles } from '../support/project.js';
import { failureOf, TOOLS, WITH_BABEL_LOADER } from '../toolchains/tools.js';
import { APP, OPTIONS, TEXT, textOf } from './app.js';

const CONFIG = 'ng-next.config.json';
const bundleOf = (folder) => fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8');

/** Saves again until the watcher has caught it, as none tells when it starts to listen. */
async function untilBuilt(folder, word, files = {}) {
  const isBuilt = () =>
    fs.existsSync(path.join(folder, 'dist/main.js')) && bundleOf(folder).includes(word);
  for (let turn = 0; !isBuilt(); turn++) {
    if (turn > 600) expect.fail(`No build has "${word}".`);
    if (turn % 100 === 0) writeFiles(folder, files);
    await sleep(50);
  }
}

for (const [title, tool] of Object.entries({ ...TOOLS, ...WITH_BABEL_LOADER })) {
  const entry = tool.entry && (await import(`ng-next-transform/${tool.entry}`));
  const plugins = () => (entry ? [entry.default()] : []);
  const project = (files) => createProject({ ...APP, [CONFIG]: OPTIONS, ...files });

  describe(`bundleTemplates in ${title}`, () => {
    it('builds an app that makes no request', async () => {
      const folder = project();
      expect(await tool.build(folder, plugins())).to.eql([]);
      expect(await textOf(bundleOf(folder))).to.equal(TEXT);
      expect(bundleOf(folder)).not.to.include(folder);
    });

    // It differs from the next only in that it checks types, which the first test has shown.
    if (title === 'webpack with ts-loader') return;

    it('fails with a code frame if a file is missing', async () => {
      const folder = project();
      fs.rmSync(path.join(folder, 'src/old.html'));
      expect(await failureOf(tool.build(folder, plugins()))).to.match(
        /old\.js: \(2:29\) \[ng-next:template-missing\][^]*> 2 \|.*templateUrl/,
      );
    });

    it('follows edits to the HTML and the config, and new files', async () => {
      const folder = project();
      const stop = await tool.watch(folder, plugins());
      try {
        await untilBuilt(folder, 'footer');
        await untilBuilt(folder, 'nested!', {
          'src/parts/more.html': 'nested!',
          'src/parts/footer.html': `<i ng-include="'parts/more.html'"></i>`,
        });
        await untilBuilt(folder, 'light!', { 'src/skins/light.html': 'light!' });
        if (entry) {
          const bundleTemplates = { include: ['src/skins/*.html', 'extra/*.html'] };
          await untilBuilt(folder, 'extra!', {
            'extra/one.html': 'extra!',
            [CONFIG]: { ...OPTIONS, bundleTemplates },
          });
        }
        expect(await textOf(bundleOf(folder))).to.equal(TEXT.replace('footer', 'nested!'));
      } finally {
        await stop();
      }
    });
  });
}

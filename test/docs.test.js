import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { errorsPage } from '../scripts/errors-page.js';
import { withImports } from './support/behaves.js';
import { ROOT, withPreset } from './support/compile.js';

const inFolder = (folder, suffix = '') =>
  fs.readdirSync(path.join(ROOT, folder)).map((name) => path.join(folder, name, suffix));
const PAGES = ['README.md', ...inFolder('docs'), ...inFolder('packages', 'README.md')];
const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

describe('the docs', () => {
  for (const page of PAGES) {
    for (const { 1: language, 2: code, index } of read(page).matchAll(
      /^```(ts|js|json)\n([^]*?)^```/gm,
    )) {
      it(`${page}:${read(page).slice(0, index).split('\n').length} compiles`, () => {
        if (language !== 'json') {
          const { printed, code: output } = withPreset(
            withImports(code),
            { module: 'app' },
            { filename: `sample.${language}` },
          );
          expect([
            printed,
            /\bimport \{[^}]*\b[A-Z]\w+[^}]*\} from ['"]ng-next['"]/.test(
              output.replace('NgZone', ''),
            ),
          ]).to.eql([[], false]);
          return;
        }
        const { presets = [], plugins = [] } = JSON.parse(code);
        const ours = [...presets, ...plugins]
          .map((entry) => [entry].flat())
          .filter(([name]) => /ng-(next|class)/.test(name));
        expect(ours).to.have.length(1);
        withPreset('', ours[0][1]);
      });
    }
  }

  it('link only to files that exist', () => {
    const links = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!http)([^)#]+)/g)].map((match) =>
        path.join(ROOT, page, '..', match[1]),
      ),
    );
    expect(links).not.to.eql([]);
    expect(links.filter((file) => !fs.existsSync(file))).to.eql([]);
  });

  it('are all listed in the README', () => {
    expect(inFolder('docs').filter((page) => !read('README.md').includes(`(${page})`))).to.eql([]);
  });

  it('list the errors of the catalogue (npm run docs)', async () => {
    expect(read('docs/errors.md')).to.equal(await errorsPage());
  });
});

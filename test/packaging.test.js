import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import { filesIn, folderOf, NODE_PACKAGES, PACKAGES } from '../scripts/build/packages.js';
import { ROOT } from '../scripts/shared.js';

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
const root = readJson(ROOT, 'package.json');

/** The packages that the built code asks Node for. Our own are shipped inside it. */
function requiredBy(name) {
  const required = filesIn(folderOf(name, 'lib'), /\.[cm]?js$/).flatMap((file) => {
    const code = fs.readFileSync(folderOf(name, 'lib', file), 'utf8');
    return [
      ...code.matchAll(
        /^(?!\s*(?:\/|\*))[^'"`\n]*(?<![\w.])(?:require|import)\(["']((?:@[\w-]+\/)?\w[\w:.-]*)/gm,
      ),
    ];
  });
  return [...new Set(required.map((match) => match[1]))].filter(
    (found) => !isBuiltin(found) && !PACKAGES.includes(found),
  );
}

describe('the manifests', () => {
  it('are compared with what the built code really loads', () => {
    expect(requiredBy('ng-next-core')).to.include('@babel/parser');
    expect(requiredBy('ng-next-cli')).to.include('commander');
  });

  for (const name of NODE_PACKAGES) {
    it(`declare what ${name} loads, for its own tarball and for the whole`, () => {
      const required = requiredBy(name);
      for (const { dependencies, peerDependencies } of [
        root,
        readJson(folderOf(name), 'package.json'),
      ])
        expect(Object.keys({ ...dependencies, ...peerDependencies })).to.include.members(required);
    });
  }

  it('never send a package manager to a registry for one of our names', () => {
    for (const manifest of [
      root,
      ...PACKAGES.map((name) => readJson(folderOf(name), 'package.json')),
    ]) {
      const {
        dependencies,
        optionalDependencies,
        peerDependencies = {},
        peerDependenciesMeta,
      } = manifest;
      const fetched = [
        ...Object.keys({ ...dependencies, ...optionalDependencies }),
        ...Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta?.[name]?.optional),
        ...(manifest.bundleDependencies ?? []),
      ];
      expect(fetched.filter((name) => PACKAGES.includes(name))).to.eql([]);
    }
  });

  it('keep a git install within 150 packages', () => {
    const locked = Object.values(readJson(ROOT, 'package-lock.json').packages);
    const forThisMachine = locked.filter(
      ({ integrity, os = [process.platform], cpu = [process.arch] }) =>
        integrity && os.includes(process.platform) && cpu.includes(process.arch),
    );
    expect(forThisMachine.length).to.be.within(1, 150);
  });
});

import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { ngNext } from './cli.js';
import { Page } from './page.js';
import { createProject } from './project.js';

const isScript = (name) => /\.[jt]s$/.test(name) && !/\.spec\./.test(name);

/** Converts a throwaway project, and checks that a second run finds nothing to do. */
export function converted(files, ...flags) {
  const folder = createProject(files);
  const run = () => ngNext(folder, 'convert', '--write', '--yes', '--format', 'json', ...flags);
  const { stdout, stderr, status } = run();
  expect(status, stderr).to.equal(0);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const after = Object.fromEntries(Object.keys(files).map((name) => [name, read(name)]));
  expect(JSON.parse(run().stdout).changes, 'the second run').to.eql([]);
  return { ...JSON.parse(stdout), files: after, folder };
}

/** Runs plain scripts as they are, strict or not, and compiles only what has imports or types. */
class ScriptPage extends Page {
  run(name) {
    const isPlain = name.endsWith('.js') && !/^(import|export) /m.test(this.files[name]);
    if (isPlain && this.kind === 'native') this.window.eval(this.files[name]);
    else this.load(`./${name}`);
  }

  compile(name) {
    return Page.prototype.compile.call(
      { ...this, kind: this.kind.replace('native', 'modern') },
      name,
    );
  }
}

/**
 * What the app reports, shows and throws. `kind` is `native`, or one of the builds, which run under
 * `strictDi`. `act` may drive the page.
 */
export async function observed(files, { kind = 'native', act, libs } = {}) {
  const page = new ScriptPage({ files, html: files['index.html'], libs }, kind);
  try {
    for (const name of Object.keys(files).filter(isScript)) page.run(name);
    const cache = (templates) =>
      Object.keys(files).forEach((name) => templates.put(name, files[name]));
    page.angular.module('templates', []).run(['$templateCache', cache]);
    page.angular.bootstrap(page.element('body'), ['templates', 'app'], {
      strictDi: kind !== 'native',
    });
    await page.settle(3);
    await act?.(page);
    return { reports: page.reports, text: page.text(), errors: page.errors };
  } finally {
    page.close();
  }
}

/** Converts the files, and expects the app to do the same before and after. Returns the result. */
export async function convertsAlike(files, { flags = [], kinds = ['native'], ...options } = {}) {
  const result = converted(files, ...flags);
  const before = await observed(files, options);
  expect(before.errors).to.eql([]);
  expect(before.reports.length + before.text.length, 'something to compare').to.be.above(0);
  for (const kind of kinds) {
    const texts = Object.values(result.files).join('\n');
    expect(await observed(result.files, { ...options, kind }), texts).to.eql(before);
  }
  return result;
}

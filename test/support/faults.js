import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { ROOT } from './compile.js';
import { checkMarked } from './marked-cases.js';
import { Page } from './page.js';

const MARKS = /\s*(\/\/|<!--) @(error|warning)\b.*/g;

/** The files of a folder in `fixtures/cases`, and the arguments in its `flags`. */
export function readCase(name) {
  const folder = path.join(ROOT, 'fixtures/cases', name);
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((one) => fs.statSync(path.join(folder, one)).isFile());
  const { flags = '', ...files } = Object.fromEntries(
    names.map((one) => [
      one.replaceAll(path.sep, '/'),
      fs.readFileSync(path.join(folder, one), 'utf8'),
    ]),
  );
  return { files, flags: flags.split(/\s+/).filter(Boolean) };
}

/** Holds the findings to the marks in the files, and gives the code of each, `cannot-tell` too. */
export function codesOf(files, flags = ['--templates']) {
  return checkMarked(files, ...flags).diagnostics.map(({ code }) => code);
}

/**
 * Boots the scripts on real AngularJS, with each HTML file in the cache under its own name. Gives
 * what `observe` returns, or else the text of the page, and the errors that were logged.
 */
export async function observeApp(files, { html = '', libs, observe = (page) => page.text() }) {
  const page = new Page({ files, html, libs });
  try {
    for (const name of Object.keys(files)) if (/\.[jt]s$/.test(name)) page.load(name);
    const fill = (cache) => {
      for (const [name, text] of Object.entries(files))
        if (name.endsWith('.html')) cache.put(name, text);
    };
    page.angular.module('templates', []).run(['$templateCache', fill]);
    page.bootstrap(['templates', 'app']);
    await page.settle(4);
    const seen = await observe(page);
    return { seen, errors: page.errors.join('\n') };
  } finally {
    page.close();
  }
}

/**
 * Tests a rule on a faulty program and on its mended twin.
 *
 * - `files` have `@error` and `@warning` marks, and `codes` are all that the check may say of them.
 * - `mend` lists pairs of an old and a new text. The twin that they make has no findings.
 * - `html`, `libs` and `observe` are those of `observeApp`.
 * - `faulty` is what is seen of the faulty program, or a pattern for the error that it logs.
 * - `mended` is what is seen of the twin, which logs no error.
 */
export function provesFault(title, { files, flags, codes, mend, faulty, mended, ...run }) {
  it(title, async () => {
    const mendText = (text) =>
      mend.reduce(
        (result, [old, next]) => result.replaceAll(old, () => next),
        text.replace(MARKS, ''),
      );
    const twin = Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, mendText(text)]),
    );
    expect(codesOf(files, flags)).to.deep.equal(codes);
    expect(codesOf(twin, flags)).to.deep.equal([]);

    const { seen, errors } = await observeApp(files, run);
    if (faulty instanceof RegExp) expect(errors).to.match(faulty);
    else expect(seen).to.deep.equal(faulty).and.not.deep.equal(mended);
    expect(await observeApp(twin, run)).to.deep.equal({ seen: mended, errors: '' });
  });
}

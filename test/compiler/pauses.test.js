import { expect } from 'chai';
import { transform } from 'ng-next-transform';
import { withPlugin } from '../support/compile.js';

const options = { digestAfterAwait: 'all' };
const WRITERS = {
  plugin: (code) =>
    withPlugin(code, options, { parserOpts: { plugins: ['explicitResourceManagement'] } }).code,
  text: (code) => transform(code, { ...options, filename: 'input.js' }).code,
};

describe('the places where async code resumes', () => {
  for (const [body, count] of [
    ['try { return a; } catch { b(); } finally { c(); }', 2],
    ['function* plain() { try { yield; } finally { c(); } }', 0],
    ['await using a = b;', 0],
    ['outer: { await using a = b; await using c = d; break outer; }', 1],
    ['while (a) { await using b = c; }', 1],
    ['try { await using a = b; } catch { c(); }', 2],
    ['for (await using a of b) c();', 2],
    ['for await (const a of b) { await using c = a; }', 3],
  ]) {
    for (const [writer, compile] of Object.entries(WRITERS)) {
      it(`are marked once in ${body} (${writer})`, () => {
        const once = compile(`export async function* steps() { ${body} }`);
        for (const code of [once, compile(once)])
          expect(code.match(/resumed\(/g) ?? [], code).to.have.length(count);
      });
    }
  }
});

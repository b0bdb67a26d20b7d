import { expect } from 'chai';
import { applyPatch, createTwoFilesPatch } from 'diff';
import { unifiedDiff } from '../../packages/ng-next-cli/lib/rewrite/diff.js';

describe('the diff of a preview', () => {
  const lines = (amount, make) => Array.from({ length: amount }, (_, n) => make(n)).join('');

  for (const [before, after] of [
    ['a\nb\nc\n', 'a\nc\nd'],
    ['', 'a\n'],
    ['a\r\nb', ''],
    [lines(40, (n) => `${n}\n`), lines(40, (n) => (n % 13 ? `${n}\n` : 'x\ny\n'))],
  ]) {
    it(`is the usual patch from ${JSON.stringify(before.slice(0, 8))}`, () => {
      const usual = createTwoFilesPatch('a/f', 'b/f', before, after).replace(/^=+\n/, '');
      expect(unifiedDiff('f', before, after)).to.equal(usual);
    });
  }

  it('shows thousands of edits, and no more than those', () => {
    const rest = (n) => `  use(${n});\n${'\n'.repeat(n % 12)}`;
    const before = lines(3000, (n) => `run([\n  'a${n}',\n  (a) => {\n${rest(n)}}]);\n`);
    const after = lines(3000, (n) => `run((a) => {\n${rest(n)}});\n`);
    const patch = unifiedDiff('f', before, after);
    expect(applyPatch(before, patch)).to.equal(after);
    expect(patch).not.to.match(/^[-+] {2}use/m);
  });
});

import { expect } from 'chai';
import { ngNext } from '../support/cli.js';
import { uriOf } from '../support/language-client.js';
import { CLASSES, ES5 } from './apps.js';
import { useServer } from './editing.js';

const CARD = 'app/card.html';
const FAULTY = {
  ...ES5,
  [CARD]: ES5[CARD].replace('label', 'lable'),
  'app/home.js': ES5['app/home.js'].replace('cart)', 'carts)').replace('cart.', 'carts.'),
};

describe('the diagnostics that an editor pulls', () => {
  const open = useServer();

  it('are those of check, on the exact text', async () => {
    const app = await open(FAULTY);
    const { diagnostics } = JSON.parse(
      ngNext(app.root, 'check', '--templates', '--format=json').stdout,
    );
    const pulled = [];
    for (const file of Object.keys(FAULTY).sort()) {
      for (const { code, range, message } of await app.client.diagnostics(app.at(file)))
        pulled.push([
          file,
          code,
          range.start.line + 1,
          range.start.character + 1,
          message.split('\n')[0],
        ]);
    }
    expect(pulled).to.eql(
      diagnostics.map((one) => [one.file, one.code, one.line, one.column, one.message]),
    );
    expect(await app.findings(CARD)).to.eql(['unknown-member lable']);
    expect(await app.findings('app/home.js')).to.eql(['unknown-token carts']);
  });

  it('follow unsaved text, in the templates that depend on it too', async () => {
    const app = await open(ES5);
    await app.replace('app/card.js', 'this.label', 'this.caption');
    expect(await app.findings(CARD)).to.eql(['unknown-member label']);
    await app.client.close(app.at('app/card.js'));
    expect(await app.findings(CARD)).to.eql([]);
  });

  it('count lines and characters as the protocol does', async () => {
    const app = await open({
      ...ES5,
      [CARD]: '\uFEFF<p>😀</p>\r\n<b title="𝒳">😀 {{ $ctrl.lable }}</b>\r\n',
    });
    const at = { start: { line: 1, character: 26 }, end: { line: 1, character: 31 } };
    expect((await app.client.diagnostics(app.at(CARD))).map(({ range }) => range)).to.eql([at]);
    await app.type(CARD, '\uFEFF😀{{ $ctrl.lable }}');
    expect(await app.findings(CARD)).to.eql(['unknown-member lable']);
  });

  it('obey the config, the baseline and comments', async () => {
    const config = { check: { baseline: 'known.json' }, rules: { 'unknown-filter': 'warning' } };
    const app = await open({ ...FAULTY, 'ng-next.config.json': config });
    expect(ngNext(app.root, 'check', '--templates', '--update-baseline').status).to.equal(0);
    expect(await app.findings(CARD)).to.eql([]);
    await app.type(
      CARD,
      `${FAULTY[CARD]}{{ 1 | mony }}\n<!-- ng-next-ignore unknown-member -->\n{{ $ctrl.gone }}`,
    );
    const items = await app.client.diagnostics(app.at(CARD));
    expect(items.map(({ code, severity }) => [code, severity])).to.eql([['unknown-filter', 2]]);
  });

  it('tell of a config that is wrong, until it is mended', async () => {
    const app = await open({ ...FAULTY, 'ng-next.config.json': '{ "modul": "shop" }' });
    expect(await app.findings(CARD)).to.eql([]);
    expect((await app.client.next('window/showMessage')).message).to.match(
      /config\.json:1:3.*module/s,
    );
    await app.type('ng-next.config.json', '{}');
    expect(await app.findings(CARD)).to.eql(['unknown-member lable']);
  });

  describe('have a quick fix that', () => {
    async function fix(files, name, title) {
      const app = await open(files);
      const actions = await app.fixes(name);
      const action = actions.find((one) => title.test(one.title));
      expect(action, actions.map((one) => one.title).join()).to.not.equal(undefined);
      const texts = await app.apply(action.edit);
      expect(await app.findings(name)).to.eql([]);
      return texts[name];
    }

    it('takes a suggestion', async () => {
      expect(await fix(FAULTY, CARD, /"label"/)).to.equal(ES5[CARD]);
    });

    it('corrects a parameter with its uses', async () => {
      expect(await fix(FAULTY, 'app/home.js', /"cart"/)).to.equal(ES5['app/home.js']);
    });

    it('corrects an element with its end tag', async () => {
      const files = { ...ES5, 'app/home.html': ES5['app/home.html'].replaceAll('-card', '-crad') };
      expect(await fix(files, 'app/home.html', /"product-card"/)).to.equal(ES5['app/home.html']);
    });

    it('adds an import', async () => {
      const files = {
        ...CLASSES,
        'ng-next.config.json': { check: { entry: ['src/main.ts'] } },
        'src/main.ts': `import angular from 'angular';\nangular.module('shop', []).run((CartService) => {});`,
      };
      expect(await fix(files, 'src/main.ts', /import/)).to.include(
        "'angular';\nimport './cart';\n",
      );
    });

    it('silences a finding in a script', async () => {
      expect(await fix(FAULTY, 'app/home.js', /Silence/)).to.equal(
        `// ng-next-ignore unknown-token\n${FAULTY['app/home.js']}`,
      );
    });

    it('silences a finding in the middle of a tag', async () => {
      const markup = '<p>\r\n  <b class="a"\r\n     ng-if="$ctrl.gone"></b>\r\n</p>';
      expect(await fix({ ...ES5, [CARD]: markup }, CARD, /Silence/)).to.equal(
        markup.replace('<b', '<!-- ng-next-ignore unknown-member -->\r\n  <b'),
      );
    });

    it('silences a finding inside a template literal', async () => {
      const files = {
        ...CLASSES,
        'src/card.ts': CLASSES['src/card.ts'].replace('<b>', '\n  <b>{{ $ctrl.gone }}'),
      };
      expect(await fix(files, 'src/card.ts', /Silence/)).to.include(
        '`\n  <!-- ng-next-ignore unknown-member -->\n  <b>',
      );
    });
  });
});

describe('an editor that does not pull diagnostics', () => {
  const open = useServer({ capabilities: {} });

  it('is sent them for each open file that an edit bears on, and has them cleared at the end', async () => {
    const app = await open(ES5);
    const sent = async (count) => {
      const isAwaited = ({ uri, diagnostics }) =>
        uri === uriOf(app.at(CARD)) && diagnostics.length === count;
      return (await app.client.next('textDocument/publishDiagnostics', isAwaited)).diagnostics;
    };
    expect(app.client.server.capabilities).to.not.have.property('diagnosticProvider');
    await app.type(CARD);
    await sent(0);
    await app.replace('app/card.js', 'this.label', 'this.caption');
    expect((await sent(1))[0]).to.include({
      code: 'unknown-member',
      source: 'ng-next',
      severity: 1,
    });
    await app.client.close(app.at(CARD));
    await sent(0);
  });
});

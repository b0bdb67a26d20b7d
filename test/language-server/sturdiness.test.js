import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { LanguageClient, uriOf } from '../support/language-client.js';
import { createProject, writeFiles } from '../support/project.js';
import { ES5 } from './apps.js';
import { useServer } from './editing.js';

const CARD = 'app/card.html';
const FEATURES = [
  'definition',
  'references',
  'hover',
  'completion',
  'prepareRename',
  'rename',
  'codeAction',
];
const INVALID_PARAMS = -32602;

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

describe('the language server survives', () => {
  const open = useServer();

  it('requests that make no sense', async () => {
    const app = await open(ES5);
    const { client } = app;
    const textDocument = { uri: uriOf(app.at(CARD)) };
    const codeOf = (request) =>
      request.then(
        () => 'answered',
        ({ code }) => code,
      );
    for (const method of FEATURES.map((name) => `textDocument/${name}`)) {
      for (const params of [{}, { textDocument }, { textDocument, position: 'here', newName: 'a' }])
        expect(await codeOf(client.request(method, params)), method).to.equal(INVALID_PARAMS);
      const position = { line: 9999, character: 9999 };
      const more = { position, range: { start: position, end: position }, newName: 'a' };
      for (const uri of [textDocument.uri, uriOf(app.at('gone.js')), uriOf(app.root), 'untitled:1'])
        expect(
          await codeOf(client.request(method, { textDocument: { uri }, ...more })),
          `${method} ${uri}`,
        ).to.equal('answered');
    }
    expect(await codeOf(client.request('textDocument/nothing', {}))).to.equal(-32601);
    await client.notify('textDocument/didChange', {
      textDocument: { ...textDocument, version: 1 },
      contentChanges: [{ text: '' }],
    });
    expect(await app.definitions(CARD, '$ctrl.‸label')).to.eql(['app/card.js:6 label']);
  });

  it('a question at every place of half-typed files', async () => {
    const app = await open(ES5);
    for (const name of ['app/home.html', 'app/checkout.js']) {
      for (let end = 0; end < ES5[name].length; end += 7) {
        await app.type(name, ES5[name].slice(0, end));
        for (const feature of ['completion', 'hover'])
          await app.client.ask(feature, app.at(name), end);
      }
      await app.type(name, ES5[name]);
      expect(await app.findings(name)).to.eql([]);
    }
  });

  it('files that vanish, and a change of branch', async () => {
    const app = await open(ES5);
    const tell = (name, type) =>
      app.client.notify('workspace/didChangeWatchedFiles', {
        changes: [{ uri: uriOf(app.at(name)), type }],
      });
    await app.type(CARD);
    expect(await app.findings(CARD)).to.eql([]);
    fs.rmSync(app.at('app'), { recursive: true });
    await tell('app', 3);
    expect(await app.definitions(CARD, '$ctrl.‸label')).to.eql([]);
    writeFiles(app.root, { ...ES5, 'app/card.js': ES5['app/card.js'].replace('label', 'caption') });
    await tell('app', 1);
    expect(await app.findings(CARD)).to.eql(['unknown-member label']);
  });

  it('a change on the disk that nobody reports, before it renames', async () => {
    const app = await open(ES5);
    expect(await app.findings(CARD)).to.eql([]);
    writeFiles(app.root, { 'app/card.js': `// New.\n${ES5['app/card.js']}` });
    const texts = await app.apply(
      await app.ask('rename', CARD, '$ctrl.‸label', { newName: 'caption' }),
    );
    expect(texts['app/card.js']).to.equal(
      `// New.\n${ES5['app/card.js'].replace('label', 'caption')}`,
    );
  });

  it('several folders, with spaces and accents in their paths', async () => {
    const other = { ...ES5, 'app/card.js': ES5['app/card.js'].replace('label', 'caption') };
    const app = await open({ ...within('my shop', ES5), ...within('café (2)', other) });
    const folders = ['my shop', 'café (2)'].map(app.at);
    await app.client.changeFolders(folders, [app.root]);
    expect(await app.definitions(`my shop/${CARD}`, '$ctrl.‸label')).to.eql([
      'my shop/app/card.js:6 label',
    ]);
    expect(await app.findings(`café (2)/${CARD}`)).to.eql(['unknown-member label']);
    await app.client.changeFolders([], folders);
  });

  it('a Babel config that prints', async () => {
    const config = `console.log('hello'); process.stdout.write('again'); module.exports = { presets: ['ng-next'] };`;
    const app = await open({ ...ES5, 'babel.config.cjs': config });
    expect(await app.definitions(CARD, '$ctrl.‸label')).to.eql(['app/card.js:6 label']);
    expect(app.client.stderr).to.include('hello');
  });
});

describe('in a folder with no AngularJS, the language server', () => {
  const open = useServer();

  it('runs no config and says nothing, until a file shows that it is needed', async () => {
    const app = await open({
      'babel.config.cjs': `require('fs').writeFileSync(__dirname + '/loaded', ''); module.exports = {};`,
      'src/a.js': 'const broken = ;',
      'src/a.html': '<user-card>{{ a | b }}</user-card>',
    });
    await app.type('src/a.js');
    expect([await app.findings('src/a.js'), await app.findings('src/a.html')]).to.eql([[], []]);
    expect(await app.client.request('workspace/symbol', { query: '' })).to.eql([]);
    expect(fs.existsSync(app.at('loaded'))).to.equal(false);
    await app.type('src/a.js', `angular.module('app', []).run(function (gone) { gone(); });`);
    expect(await app.findings('src/a.js')).to.include('unknown-token gone');
  });
});

describe('with no folder open, the language server', () => {
  it("takes a file's package for the project, and ends when it is told to", async () => {
    const card = path.join(
      fs.realpathSync(createProject({ ...ES5, [CARD]: '{{ $ctrl.lable }}' })),
      CARD,
    );
    const client = await LanguageClient.start();
    expect((await client.diagnostics(card)).map(({ code }) => code)).to.eql(['unknown-member']);
    expect(await client.stop()).to.equal(0);
  });
});

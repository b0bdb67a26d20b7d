import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LanguageClient, uriOf } from '../support/language-client.js';
import { createProject } from '../support/project.js';

/** A folder that is open in the editor. A place is written `file`, `some te‸xt`, with the cursor. */
export class Editing {
  constructor(client, files, options) {
    this.client = client;
    this.files = files;
    this.root = fs.realpathSync(createProject(files, options));
  }

  at = (name) => path.join(this.root, name);
  nameOf = (uri) => path.relative(this.root, fileURLToPath(uri)).replaceAll(path.sep, '/');
  textOf = (name) => this.client.textOf(this.at(name));
  type = (name, text) => this.client.type(this.at(name), text);

  replace(name, old, text) {
    expect(this.textOf(name)).to.include(old);
    return this.type(
      name,
      this.textOf(name).replace(old, () => text),
    );
  }

  offsetOf(name, marked) {
    const start = this.textOf(name).indexOf(marked.replace('‸', ''));
    expect(start, `"${marked}" in ${name}`).to.be.at.least(0);
    return start + marked.indexOf('‸');
  }

  ask(feature, name, marked, more) {
    return this.client.ask(feature, this.at(name), this.offsetOf(name, marked), more);
  }

  /** As `file:line text`. */
  describe({ uri, range }) {
    const text = this.client.documentOf(fileURLToPath(uri)).getText(range);
    return `${this.nameOf(uri)}:${range.start.line + 1} ${text}`;
  }

  /** As `code text`. */
  async findings(name) {
    const document = this.client.documentOf(this.at(name));
    const items = await this.client.diagnostics(this.at(name));
    return items.map(({ code, range }) => `${code} ${document.getText(range)}`);
  }

  async definitions(name, marked) {
    return ((await this.ask('definition', name, marked)) ?? []).map((one) => this.describe(one));
  }

  async references(name, marked, includeDeclaration = false) {
    const found = await this.ask('references', name, marked, { context: { includeDeclaration } });
    return found.map((one) => this.describe(one));
  }

  /** What is offered once the file holds this text. */
  async completions(name, marked) {
    await this.type(name, marked.replace('‸', ''));
    const items = await this.client.ask('completion', this.at(name), marked.indexOf('‸'));
    return items.map(({ label }) => label);
  }

  async fixes(name) {
    const document = this.client.documentOf(this.at(name));
    const range = { start: document.positionAt(0), end: document.positionAt(Infinity) };
    const params = {
      textDocument: { uri: uriOf(this.at(name)) },
      range,
      context: { diagnostics: [] },
    };
    return this.client.request('textDocument/codeAction', params);
  }

  /** Gives the new texts, by the file's name. */
  async apply({ changes }) {
    const texts = {};
    for (const [uri, edits] of Object.entries(changes)) {
      const name = this.nameOf(uri);
      texts[name] = TextDocument.applyEdits(this.client.documentOf(this.at(name)), edits);
      await this.type(name, texts[name]);
    }
    return texts;
  }

  /** By how much an edit moves the name that starts at an offset. */
  growthBefore(name, offset, { changes }) {
    const document = this.client.documentOf(this.at(name));
    return changes[uriOf(this.at(name))]
      .filter(({ range }) => document.offsetAt(range.end) <= offset)
      .reduce(
        (sum, { range, newText }) => sum + newText.length - document.getText(range).length,
        0,
      );
  }
}

/** Gives a suite one server, and `open(files)` for a folder of each test's own. */
export function useServer(options) {
  let client;
  const opened = [];
  before(async () => {
    client = await LanguageClient.start(options);
  });
  afterEach(async () => {
    await client.closeAll();
    await client.changeFolders([], opened.splice(0));
    const logged = client.received.splice(0).filter(({ method }) => method === 'window/logMessage');
    expect(logged).to.eql([]);
  });
  after(() => client.stop());
  return async (files, projectOptions) => {
    const editing = new Editing(client, files, projectOptions);
    opened.push(editing.root);
    await client.changeFolders([editing.root]);
    return editing;
  };
}

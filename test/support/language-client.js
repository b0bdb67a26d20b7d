// Talks to `ng-next lsp --stdio` as an editor does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ROOT } from '../../scripts/shared.js';

const COMMAND = path.join(ROOT, 'packages/ng-next-cli/bin/ng-next.js');

export const PULLING = { textDocument: { diagnostic: {}, rename: { prepareSupport: true } } };

export const uriOf = (file) => pathToFileURL(file).href;
const folderOf = (folder) => ({ uri: uriOf(folder), name: path.basename(folder) });

export class LanguageClient {
  /** What the server has sent unasked, as `{ method, params }`. */
  received = [];
  #texts = new Map();
  #version = 0;
  #listeners = new Set();

  static async start({ folders = [], capabilities = PULLING, nodeFlags = [] } = {}) {
    const client = new LanguageClient(nodeFlags);
    const workspaceFolders = folders.map(folderOf);
    const params = { processId: process.pid, rootUri: null, capabilities, workspaceFolders };
    client.server = await client.request('initialize', params);
    await client.notify('initialized', {});
    return client;
  }

  constructor(nodeFlags) {
    const args = [...nodeFlags, COMMAND, 'lsp', '--stdio'];
    this.process = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'pipe'] });
    this.stderr = '';
    this.process.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    const receive = (method, params) => {
      this.received.push({ method, params });
      for (const listener of this.#listeners) listener();
      return null;
    };
    this.connection.onNotification(receive);
    this.connection.onRequest(receive);
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  request = (...message) => this.connection.sendRequest(...message);
  notify = (...message) => this.connection.sendNotification(...message);

  /** Waits for a message that passes the test, and takes it out of `received`. */
  next(method, test = () => true) {
    return new Promise((resolve) => {
      const look = () => {
        const index = this.received.findIndex((one) => one.method === method && test(one.params));
        if (index < 0) return;
        this.#listeners.delete(look);
        resolve(this.received.splice(index, 1)[0].params);
      };
      this.#listeners.add(look);
      look();
    });
  }

  changeFolders(added, removed = []) {
    const event = { added: added.map(folderOf), removed: removed.map(folderOf) };
    return this.notify('workspace/didChangeWorkspaceFolders', { event });
  }

  textOf(file) {
    return this.#texts.get(file) ?? fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  }

  documentOf(file) {
    return TextDocument.create(uriOf(file), '', 0, this.textOf(file));
  }

  /** Opens the file if need be, and gives it this text without saving. */
  type(file, text = this.textOf(file)) {
    const textDocument = { uri: uriOf(file), version: ++this.#version };
    const isOpen = this.#texts.has(file);
    this.#texts.set(file, text);
    return isOpen
      ? this.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
      : this.notify('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: '', text },
        });
  }

  close(file) {
    this.#texts.delete(file);
    return this.notify('textDocument/didClose', { textDocument: { uri: uriOf(file) } });
  }

  async closeAll() {
    for (const file of [...this.#texts.keys()]) await this.close(file);
  }

  async diagnostics(file) {
    const textDocument = { uri: uriOf(file) };
    return (await this.request('textDocument/diagnostic', { textDocument })).items;
  }

  ask(feature, file, offset, more = {}) {
    const position = this.documentOf(file).positionAt(offset);
    return this.request(`textDocument/${feature}`, {
      textDocument: { uri: uriOf(file) },
      position,
      ...more,
    });
  }

  async stop() {
    const exited = once(this.process, 'exit');
    await this.request('shutdown');
    await this.notify('exit');
    return (await exited)[0];
  }
}

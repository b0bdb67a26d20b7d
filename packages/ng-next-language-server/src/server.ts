import type { Change } from 'ng-next-project/host';
import * as lsp from 'vscode-languageserver';
import { fileOf } from './documents.js';
import { serveCompletion } from './features/completion.js';
import { Diagnostics } from './features/diagnostics.js';
import { serveFixes } from './features/fixes.js';
import { serveNavigation } from './features/navigation.js';
import { serveRename } from './features/rename.js';
import { Session } from './session.js';

/** How often the disk is looked at, for what the editor does not report. */
const POLL_MS = { unwatched: 2000, watched: 15_000 };

const foldersOf = (folders: { uri: string }[] = []): string[] =>
  folders.flatMap(({ uri }) => fileOf(uri) ?? []);

/** Keeps the projects in step with the editor and the disk. */
export class Server {
  private readonly session: Session;
  private readonly diagnostics: Diagnostics;

  constructor(
    private readonly connection: lsp.Connection,
    private readonly version: string,
  ) {
    this.session = new Session(connection);
    this.diagnostics = new Diagnostics(this.session);
  }

  listen(): void {
    const { connection, session } = this;
    const { documents } = session;
    connection.onInitialize((params) => this.initialize(params));
    connection.onInitialized(() => this.startWatching());
    connection.onDidOpenTextDocument(({ textDocument }) =>
      this.apply(documents.open(textDocument)),
    );
    connection.onDidChangeTextDocument((params) => this.apply(documents.edit(params)));
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      this.apply(documents.close(uri));
      this.diagnostics.clear(uri);
    });
    connection.onDidChangeWatchedFiles(({ changes }) =>
      this.apply(foldersOf(changes).map((file) => documents.changeOf(file))),
    );
    connection.onDidSaveTextDocument(() => this.catchUp());
    serveNavigation(session);
    serveCompletion(session);
    serveFixes(session);
    serveRename(session, () => this.catchUp());
    connection.listen();
  }

  private initialize(params: lsp.InitializeParams): lsp.InitializeResult {
    const { capabilities = {}, workspaceFolders, rootUri } = params;
    this.session.client = capabilities;
    this.session.projects.setFolders(
      foldersOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])),
    );
    return {
      serverInfo: { name: 'ng-next', version: this.version },
      capabilities: {
        textDocumentSync: {
          openClose: true,
          change: lsp.TextDocumentSyncKind.Incremental,
          save: true,
        },
        diagnosticProvider: this.diagnostics.arePulled
          ? { identifier: 'ng-next', interFileDependencies: true, workspaceDiagnostics: false }
          : undefined,
        codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
        completionProvider: { triggerCharacters: ['.', '<', '|', '"', "'"] },
        definitionProvider: true,
        referencesProvider: true,
        hoverProvider: true,
        renameProvider: capabilities.textDocument?.rename?.prepareSupport
          ? { prepareProvider: true }
          : true,
        workspaceSymbolProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  }

  private startWatching(): void {
    const { connection, session } = this;
    // The library's own event for this would register a second time what `initialize` has declared.
    connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      session.projects.setFolders(foldersOf(event.added), foldersOf(event.removed));
      this.diagnostics.renew([]);
    });
    const isWatched = session.client.workspace?.didChangeWatchedFiles?.dynamicRegistration;
    if (isWatched) {
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, {
          watchers: [{ globPattern: '**/*' }],
        })
        .catch(() => connection.console.warn('The editor refused to watch files.'));
    }
    setInterval(() => this.catchUp(), isWatched ? POLL_MS.watched : POLL_MS.unwatched).unref();
  }

  private catchUp(): void {
    this.apply(this.session.guarded([], () => this.session.projects.missedChanges()));
  }

  private apply(changes: Change[]): void {
    const wanted = changes.filter(({ file }) => !/[\\/]\.git([\\/]|$)/.test(file));
    if (wanted.length === 0) return;
    this.session.guarded(undefined, () => this.session.projects.update(wanted));
    this.diagnostics.renew(wanted.map(({ file }) => file));
  }
}

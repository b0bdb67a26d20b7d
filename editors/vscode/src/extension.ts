import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { commands, type ExtensionContext, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

const LANGUAGES = ['html', 'javascript', 'javascriptreact', 'typescript', 'typescriptreact'];

interface Manifest {
  bin: { 'ng-next': string };
  dependencies: Record<string, string>;
}

let client: LanguageClient | undefined;

/** The command of the ng-next that a folder has installed, if that is new enough to serve. */
function commandIn(folder: string): string | undefined {
  try {
    const manifest = createRequire(path.join(folder, 'package.json')).resolve(
      'ng-next/package.json',
    );
    const { bin, dependencies } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as Manifest;
    const hasServer = 'vscode-languageserver' in dependencies;
    return hasServer ? path.resolve(manifest, '..', bin['ng-next']) : undefined;
  } catch {
    return undefined;
  }
}

async function start(context: ExtensionContext): Promise<void> {
  const installed = workspace.workspaceFolders
    ?.map(({ uri }) => commandIn(uri.fsPath))
    .find(Boolean);
  const module = installed ?? context.asAbsolutePath('dist/server.js');
  client = new LanguageClient(
    'ngNext',
    'ng-next',
    { module, args: ['lsp'], transport: TransportKind.stdio },
    { documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })) },
  );
  await client.start();
}

export async function activate(context: ExtensionContext): Promise<void> {
  const restart = async (): Promise<void> => {
    await deactivate();
    await start(context);
  };
  context.subscriptions.push(commands.registerCommand('ngNext.restart', restart));
  await start(context);
}

export async function deactivate(): Promise<void> {
  if (client?.needsStop()) await client.stop();
}

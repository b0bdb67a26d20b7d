// Checks every project in one process, so that the libraries' declarations are read only once.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { folderOf, PACKAGES } from './build/packages.js';
import { ROOT } from './shared.js';

const examples = fs
  .readdirSync(path.join(ROOT, 'examples'))
  .map((name) => path.join(ROOT, 'examples', name))
  .filter((folder) => fs.existsSync(path.join(folder, 'tsconfig.json')));

const FORMAT = {
  getCurrentDirectory: () => ROOT,
  getCanonicalFileName: (file) => file,
  getNewLine: () => '\n',
};
const registry = ts.createDocumentRegistry();

function fail(errors) {
  process.stderr.write(ts.formatDiagnostics(errors, FORMAT));
  process.exitCode = 1;
}

function hostFor(options) {
  const host = ts.createCompilerHost(options);
  // The registry shares a file among the projects whose options read it alike.
  host.getSourceFile = (file, how) => {
    const text = ts.sys.readFile(file);
    if (text === undefined) return undefined;
    const snapshot = ts.ScriptSnapshot.fromString(text);
    return registry.acquireDocument(file, options, snapshot, '1', undefined, how);
  };
  return host;
}

const extension = path.join(ROOT, 'editors/vscode');

for (const folder of [...PACKAGES.map((name) => folderOf(name)), extension, ...examples]) {
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(
    path.join(folder, 'tsconfig.json'),
    { noEmit: true, emitDeclarationOnly: false },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error) => fail([error]) },
  );
  const program = ts.createProgram(fileNames, options, hostFor(options), undefined, errors);
  const found = ts.getPreEmitDiagnostics(program);
  if (found.length > 0) fail(found);
}

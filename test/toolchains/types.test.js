import path from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { ROOT } from '../support/compile.js';

function errorsIn(files, experimentalDecorators) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    experimentalDecorators,
  };
  const program = ts.createProgram(
    files.map((file) => path.join(ROOT, 'fixtures/types', file)),
    options,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0;
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200)}`;
  });
}

describe('the types accept right use and reject wrong use', () => {
  it('under experimentalDecorators', () =>
    expect(errorsIn(['both.ts', 'parameters.ts'], true)).to.eql([]));
  it('under standard decorators', () => expect(errorsIn(['both.ts'], false)).to.eql([]));
});

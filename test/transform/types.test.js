import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { readOptions } from 'ng-next-core';
import { transform } from 'ng-next-transform';
import { compile as compileJob } from 'ng-next-transform/internal';
import typescript from 'typescript';
import typescript4 from 'typescript4';
import { ROOT } from '../support/compile.js';

const FOLDER = path.join(ROOT, 'fixtures/transform');
const SOURCES = new Map(
  fs.readdirSync(FOLDER).map((name) => {
    const file = path.join(FOLDER, name);
    return [file, fs.readFileSync(file, 'utf8')];
  }),
);

function errorsIn(ts, texts, options, libraries) {
  const all = {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    allowUnreachableCode: false,
    experimentalDecorators: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.React,
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.CommonJS,
    types: ['angular'],
    typeRoots: [path.join(ROOT, 'node_modules/@types')],
    ...options,
  };
  const host = ts.createCompilerHost(all);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version);
    if (!libraries.has(name)) libraries.set(name, read(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram([...texts.keys()], all, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${ts.flattenDiagnosticMessageText(messageText, ' ')} in ${line}`;
  });
}

function compiled(sources) {
  const compile = (filename, source) => transform(source, { filename, module: 'app' }).code;
  return new Map([...sources].map(([name, source]) => [name, compile(name, source)]));
}

for (const ts of [typescript, typescript4]) {
  describe(`the text writer under TypeScript ${ts.versionMajorMinor}`, () => {
    const libraries = new Map();
    // Before TypeScript 5, a decorator cannot stand on a #private field; nor can a legacy one.
    const sources = new Map(
      [...SOURCES].map(([name, text]) => [
        name,
        text.replace(/^.*@Inject\S* #/gm, '// @ts-ignore\n$&'),
      ]),
    );

    it('is given files that pass', () => expect(errorsIn(ts, sources, {}, libraries)).to.eql([]));

    for (const useDefineForClassFields of [false, true]) {
      it(`writes files that pass, with useDefineForClassFields ${useDefineForClassFields}`, () => {
        const written = compiled(sources);
        for (const [name, text] of written) expect(text, name).not.to.equal(sources.get(name));
        expect(errorsIn(ts, written, { useDefineForClassFields }, libraries)).to.eql([]);
      });
    }

    it('writes files that pass in the plain style', () => {
      const job = { root: ROOT, settings: readOptions({}), linkage: 'global', plain: {} };
      const written = new Map(
        [...sources].map(([filename, text]) => [
          filename,
          compileJob(text, { ...job, filename }).code,
        ]),
      );
      expect(written.get(path.join(FOLDER, 'leaving.ts'))).to.include('static $inject');
      expect(errorsIn(ts, written, { noImplicitOverride: false }, libraries)).to.eql([]);
    });

    it('hides no type error', () => {
      const source = `import { Component, Debounce, Self } from 'ng-next';
        @Component({ template: '', link: (scope) => scope.wrongA })
        export class A { @Self close() {}
          @Debounce(1) count = () => 1;
          async load() { (await Promise.resolve(1)).wrongB; this.count().wrongC; } }`;
      const written = compiled(new Map([[path.join(FOLDER, 'wrong.ts'), source]]));
      const named = errorsIn(ts, written, {}, libraries).map((error) => /wrong\w/.exec(error)?.[0]);
      expect(named).to.have.members(['wrongA', 'wrongB', 'wrongC']);
    });
  });
}

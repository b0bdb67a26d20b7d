import { createRequire } from 'node:module';
import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect } from 'chai';
import { transform } from 'ng-next-transform';
import { behaves } from '../support/behaves.js';
import { placeOf } from '../support/source-maps.js';

const compile = (code, options) => transform(code, { filename: 'a.ts', ...options });

const CARD = `/// <reference path="globals.d.ts" />
import { Component, Init, Inject } from 'ng-next';
import { Unused } from './types';

@Component({ template: 'moved' })
export class UserCard {
\t@Inject   $http : Unused ;   // odd spacing

\t@Init
\tasync load( ) {
\t\tthrow new Error( await inside );
\t}
}

const   after = 'end' ;
`;

describe('transform', () => {
  it('is the same function by import and by require', () => {
    expect(createRequire(import.meta.url)('ng-next-transform').transform).to.equal(transform);
  });

  it('returns a file that needs nothing as it is, with a map', () => {
    const source = '\uFEFFconst  a : number = 1 \r\n\n// end';
    const { code, map, warnings } = compile(source);
    expect([code, warnings]).to.eql([source, []]);
    const place = { line: 1, column: source.indexOf('number') };
    expect(originalPositionFor(new TraceMap(map), place)).to.include(place);
    expect(compile('').code).to.equal('');
  });

  it('leaves declaration files alone', () => {
    const source = 'export class AService { constructor($http: unknown); }';
    expect(compile(source, { filename: 'a.d.ts', module: 'app' }).code).to.equal(source);
  });

  for (const [name, lineBreak] of Object.entries({ LF: '\n', CRLF: '\r\n' })) {
    it(`keeps every line's number, and the lines that need no change (${name})`, () => {
      const lines = CARD.split('\n');
      const written = compile(lines.join(lineBreak)).code.split(lineBreak);
      expect(written).to.have.length(lines.length);
      expect(written.join()).not.to.match(/[\r\n]/);
      const changed = lines.flatMap((line, index) => (line === written[index] ? [] : index + 1));
      expect(changed).to.eql([2, 5, 7, 9, 11, 13]);
      expect(written[6]).to.equal('\tdeclare $http : Unused ;   // odd spacing');
    });
  }

  it('keeps a BOM, a shebang and directives first', () => {
    const rest = 'export class AService {}';
    for (const head of ['\uFEFF', '#!/usr/bin/env node\n', '"use client";\n', '/** @jsx h */\n'])
      expect(compile(head + rest, { module: 'app' }).code).to.satisfy((code) =>
        code.startsWith(`${head}import `),
      );
  });

  it('maps code that stays and code that moves', () => {
    const { code, map } = compile(CARD, { filename: 'src/card.ts' });
    expect(map).to.deep.include({ version: 3, sources: ['src/card.ts'], sourcesContent: [CARD] });
    for (const text of ['UserCard {', '$http :', 'inside', "template: 'moved'", 'after', "'end'"])
      expect(originalPositionFor(new TraceMap(map), placeOf(code, text)), text).to.include(
        placeOf(CARD, text),
      );
  });

  it('writes plain ES5 into JavaScript', () => {
    const source = `angular.module('a').run(function ($q) {}).run(f);\nfunction f($log) {}`;
    expect(compile(source, { filename: 'a.js' }).code).to.equal(
      `f.$inject = ["$log"]; angular.module('a').run(["$q", function ($q) {}]).run(f);\nfunction f($log) {}`,
    );
  });

  it('adds no import to a script', () => {
    const { code } = compile('namespace A { export class BService {} }', { module: 'app' });
    expect(code)
      .to.include('ngNext.$$service')
      .and.not.match(/import|require|export \{/);
  });

  it('reads `importSources` and path names from `root`', () => {
    const source = `import { Service } from '../decorators'; @Service export class A {}`;
    const options = { filename: '/app/src/a.ts', root: '/app', importSources: ['./decorators'] };
    expect(compile(source, options).code).to.include("import '../decorators'").and.not.include('@');
    const named = compile('export class AService {}', {
      ...options,
      module: 'app',
      names: { service: 'path' },
    });
    expect(named.code).to.include('name: "src/a"');
  });

  it('returns warnings with their places', () => {
    const { warnings } = compile(`\nangular.module('a').run(function ({ a }) {});`);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include({ code: 'not-injectable', line: 2, column: 35 });
  });

  it('throws all errors at once, with code frames', () => {
    const source = `import { Filter } from 'ng-next';\n@Filter class A {}\n@Filter class B {}`;
    expect(() => compile(source))
      .to.throw(/^a\.ts: \(2:1\) \[ng-next:missing-member\][^]*> 2 \| @Filter class A[^]*\(3:1\)/)
      .with.deep.property('loc', { file: 'a.ts', line: 2, column: 0 });
  });

  it('takes syntax that TypeScript allows and Babel does not by default', () => {
    for (const head of [
      `import data from './a.json' assert { type: 'json' };`,
      `import defer * as later from './later';`,
      `declare module 'a' { export { Elsewhere }; }`,
      `export @other class A { constructor(@other a) {} }`,
      `namespace A { export function f(arguments, package) { return 010; } }`,
    ]) {
      const { code } = compile(`${head}\nangular.module('a').run(($q) => {});`);
      expect(code).to.include(head).and.include('["$q", ');
    }
    expect(() => compile('let a; let a; app.run(a);')).to.throw('[ng-next:cannot-parse]');
  });

  it('maps every word of an unchanged file to itself, however long its lines', () => {
    const source = `\n\n  const é = [${'a,'.repeat(2000)}];\r\n\n\tend(é)`;
    const mapped = [];
    eachMapping(new TraceMap(compile(source).map), (each) => {
      expect([each.originalLine, each.originalColumn]).to.eql([
        each.generatedLine,
        each.generatedColumn,
      ]);
      mapped.push(`${each.generatedLine}:${each.generatedColumn}`);
    });
    const words = source
      .split('\n')
      .flatMap((line, index) =>
        [...line.matchAll(/[\wé]+|\S/g)].map((word) => `${index + 1}:${word.index}`),
      );
    expect(mapped.join()).to.equal(words.join());
  });

  it('explains bad input', () => {
    expect(() => compile('let a = ; app.run(a);')).to.throw(
      /a\.ts: \(1:9\) \[ng-next:cannot-parse\][^]*> 1 \|/,
    );
    expect(() => compile('', { modul: 'a' })).to.throw('Did you mean "module"?');
    expect(() => transform('')).to.throw('[ng-next:no-filename]');
    expect(() => transform(Buffer.from(''), { filename: 'a.js' })).to.throw(
      '[ng-next:no-filename]',
    );
  });
});

for (const useDefineForClassFields of [false, true]) {
  describe(`the text writer with useDefineForClassFields ${useDefineForClassFields}`, () => {
    const setup = { builds: ['text'], babel: { compilerOptions: { useDefineForClassFields } } };

    behaves('fields are injected, bound and initialised in order', {
      ...setup,
      code: `@Service class A {
          @Inject suffix: string;
          @Inject('greeting') #hello: string;
          handler = this.shout;
          text = this.greeting + this.suffix + this.#hello;
          constructor(private greeting: string) { const { handler } = this; report(handler()); report(Object.keys(this).sort()); }
          @Self shout() { return this.text; }
        }`,
      get: ['A'],
      reports: ['hi!hi', ['greeting', 'handler', 'shout', 'text']],
    });

    behaves('a class with another decorator is registered as that one left it', {
      ...setup,
      code: `import { Inject, Service } from 'ng-next';
        const louder = (Base) => class extends Base { say() { return super.say() + '!'; } };
        @Service @louder class A { @Inject greeting: string; say() { return this.greeting; } }`,
      then: (page) => expect(page.get('A').say()).to.equal('hi!'),
    });
  });
}

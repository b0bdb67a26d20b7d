import fs from 'node:fs';
import * as babel from '@babel/core';
import plugin from 'babel-plugin-ng-class';
import { expect } from 'chai';
import fc from 'fast-check';
import { analyze, needsAnalysis, parseFile, readOptions } from 'ng-next-core';
import { transform } from 'ng-next-transform';
import { globSync } from 'tinyglobby';
import { INTERESTING_KEYS } from '../../packages/ng-next-core/lib/injectables/interests.js';
import { PATTERNS } from '../../packages/ng-next-core/lib/injectables/patterns.js';
import { ROOT, transform as withBabel, withPlugin, withPreset } from '../support/compile.js';
import { programs } from '../transform/programs.js';

const OPTIONS = [
  {},
  { module: 'app', importSources: ['./barrel'], digestAfterAwait: 'all' },
  { explicitOnly: true },
  { conventions: false, regexp: '.' },
];

function hasEffect(file, settings) {
  const { diagnostics, planEdits } = analyze(file, settings);
  return diagnostics.length + planEdits('import').edits.length > 0;
}

function parsed(code, filename) {
  try {
    return [parseFile({ code, filename })];
  } catch {
    return [];
  }
}

/** Checks each file, and each of its statements as a file: that has few other signs to hide a lost one. */
function expectNoneWronglySkipped(files) {
  const parts = files.flatMap(({ code, filename, program }) =>
    program.body.flatMap(({ start, end }) => parsed(code.slice(start, end), filename)),
  );
  for (const settings of OPTIONS.map(readOptions)) {
    const skipped = [...files, ...parts].filter(({ code }) => !needsAnalysis(code, settings));
    expect(skipped).to.have.length.above(100);
    expect(skipped.filter((file) => hasEffect(file, settings)).map(({ code }) => code)).to.eql([]);
  }
}

function expectNeeded(code, options = {}, filename = 'a.ts') {
  const settings = readOptions(options);
  expect(hasEffect(parseFile({ code, filename }), settings), `no effect: ${code}`).to.equal(true);
  expect(needsAnalysis(code, settings), code).to.equal(true);
}

const CALLS = [
  (owner, method) => `${owner}.${method}`,
  (owner, method) => `${owner}?.${method}?.`,
  (owner, method) => `${owner}.\n  ${method}\n`,
  (owner, method) => `${owner}./* a */${method}/* b */`,
  (owner, method) => `${owner}. // a\n${method} // b\n`,
  (owner, method) => `${owner}[\`${method}\`]`,
  (owner, method) => `(${owner}.${method} as any)`,
  (owner, method) => `(${owner}["${method}"]!)<A>`,
  (owner, method) => `${owner}.\\u00${method.charCodeAt(0).toString(16)}${method.slice(1)}`,
  (owner, method) => `${owner}["\\x${method.charCodeAt(0).toString(16)}${method.slice(1)}"]`,
  (owner, method) => `${owner}["${method[0]}\\\n${method.slice(1)}"]`,
];

function valueFor({ role, definition, each }) {
  if (each) return `[${valueFor(each)}]`;
  if (role) return 'function (a) {}';
  return definition && '{ ...options }';
}

function argumentsFor({ argument, slot }) {
  const before = { named: 1, second: 1, third: 2, 'from third': 2 }[argument] ?? 0;
  return '"a", '.repeat(before) + valueFor(slot);
}

const NEEDED = [
  ['function f(a) { g(); "ng\\Inject"; }', { explicitOnly: true }],
  [
    'function A() {} A.$inject = ["a"]; class B extends A { constructor(b) {} }',
    { explicitOnly: true },
  ],
  ['import { module as m } from "angular"; m("a", [], function (a) {});'],
  ['function f($injector) { const { invoke: call } = $injector; call((a) => {}); }'],
  ['function f(uibModal) { uibModal.open(o); } const o = {}; o.controller = function (a) {};'],
  ['app.filter(/* (a) => */ "a", function (a) {});'],
  ['$controller(function (a) {});'],
  ['export default ["a", (a) => ({})];'],
  ['export default [/* one */ `a` /* two */, a => ({})];'],
  ['export const MainCtrl: A = function (a) {};'],
  ['exports["MainCtrl"] = function (a) {};'],
  ['export default (a) => (_scope, el) => {};'],
  ['export default (a) => { const d = {}; d.restrict = "E"; return d; };'],
  ['export default function (a): IDirective { return b; }'],
  ['function f(jwtProvider) { jwtProvider.tokenGetter = function (a) {}; }'],
  ['const CartService =\nclass Other { constructor(a) {} };'],
  ['export class CartDepôt { constructor(a) {} }', { suffixes: { Depôt: 'service' } }],
  ['export abstract class Base { constructor(a) {} }', { module: 'app' }],
  ['export class A { constructor(a: ng.ILogService) {} }'],
  ['import { IScope } from "angular"; export class A { constructor(a: IScope) {} }'],
  ['export class A { static make() { return (a) => new A(a); } }'],
  ['export class A { @ngNext.Init start() {} }'],
  ['import { Init } from "."; export class A { @Init start() {} }', { importSources: ['./index'] }],
  ['async function f() { await a; }', { digestAfterAwait: 'all' }],
];

const SKIPPED = [
  'export const sum = (list) => list.filter((item) => item.value).length;',
  'import React from "react"; export class Row extends React.Component { render() { return <p className="a" />; } }',
  'module.exports = async () => { await Promise.resolve(`<a class="b">${/\\d/}</a>`); };',
  'import { UserService } from "@app/users"; export const all = () => UserService.find();',
];

describe('recognising from its text a file that needs nothing', () => {
  it('skips no fixture that needs an edit or a message', () => {
    const names = globSync('{fixtures,examples}/**/*.{js,jsx,ts,tsx}', {
      cwd: ROOT,
      absolute: true,
      ignore: ['**/node_modules/**', '**/dist/**'],
    });
    expectNoneWronglySkipped(names.flatMap((name) => parsed(fs.readFileSync(name, 'utf8'), name)));
  });

  it('skips no such generated program', () => {
    const sample = fc.sample(programs, { seed: 24, numRuns: 200 });
    expectNoneWronglySkipped(sample.flatMap(({ source, filename }) => parsed(source, filename)));
  });

  it('sees every call of the table of patterns, however it is spelt', () => {
    const options = 'const options = {}; options.controller = function (a) {};';
    for (const pattern of PATTERNS.filter(({ slot }) => valueFor(slot))) {
      for (const name of pattern.on) {
        const owner = { module: 'app', angular: 'angular' }[name] ?? `this.${name}`;
        for (const callee of pattern.methods.flatMap((key) =>
          CALLS.map((call) => call(owner, key)),
        ))
          expectNeeded(`${options} ${callee}(${argumentsFor(pattern)});`, { conventions: false });
      }
    }
  });

  it('sees every key that makes an object worth a look', () => {
    for (const key of INTERESTING_KEYS)
      expect(needsAnalysis(`use({ ${key} })`, readOptions({})), key).to.equal(true);
  });

  for (const [code, options] of NEEDED) it(`sees ${code}`, () => expectNeeded(code, options));

  it('does not parse such a file, and leaves its syntax errors to the next compiler', () => {
    for (const code of SKIPPED.map((text) => `${text} }`)) {
      const result = transform(code, { filename: 'a.tsx', module: 'app' });
      expect(result).to.deep.include({ code, warnings: [] });
    }
  });

  describe('under Babel', () => {
    const IDLE = 'use(1);';
    const added = () =>
      babel.parseSync('use(/* @ngInject */ function ($q) {}); app.run(function ($log) {});', {
        configFile: false,
      });
    const change = (program) => void program.body.push(...added().program.body);
    const expectAnnotated = ({ code }) => expect(code).to.include('["$q"').and.include('["$log"');

    it('publishes empty metadata', () => {
      const metadata = { annotations: [], registrations: [], warnings: [] };
      expect(withPlugin(IDLE).metadata.ngClass).to.eql(metadata);
    });

    it('does not walk the tree', () => {
      const earlier = () => ({ pre() {} });
      let reads = 0;
      const counting = (api) => {
        const types = Object.create(api.types, {
          VISITOR_KEYS: {
            value: new Proxy(api.types.VISITOR_KEYS, {
              ownKeys: (keys) => (reads++, Reflect.ownKeys(keys)),
            }),
          },
        });
        return plugin({ ...api, types }, {}, ROOT);
      };
      withBabel(IDLE, { plugins: [counting] });
      expect(reads).to.equal(0);
      withBabel(IDLE, { plugins: [earlier, counting] });
      expect(reads).to.equal(1);
    });

    it('goes by the tree if an earlier hook, pass or parser may have changed it', () => {
      const hook = () => ({ pre: (file) => change(file.ast.program) });
      const pass = { plugins: [() => ({ visitor: { Program: ({ node }) => change(node) } })] };
      const parser = () => ({ parserOverride: added });
      expectAnnotated(withBabel(IDLE, { plugins: [hook, plugin] }));
      expectAnnotated(withBabel(IDLE, { plugins: [plugin, parser] }));
      expectAnnotated(
        withBabel(IDLE, { ...pass, passPerPreset: true, presets: [{ plugins: [plugin] }] }),
      );
    });

    it('goes by a tree that is handed in, with other text or none', () => {
      for (const code of [IDLE, undefined])
        expectAnnotated(
          babel.transformFromAstSync(added(), code, { configFile: false, plugins: [plugin] }),
        );
    });

    it('still gives TypeScript the meaning that tsc does', () => {
      const { code } = withPreset('namespace a { export let b = 1; b++; }');
      expect(code).to.match(/a\.b\+\+/);
    });
  });
});

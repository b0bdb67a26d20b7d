import { expect } from 'chai';
import { parseFragment, serialize } from 'parse5';
import { parseFragment as parseOurs } from '../../packages/ng-next-project/lib/templates/markup/html-parser.js';
import { check, checkMarks, pageWith, withCard } from './support.js';

const placesOf = (files) =>
  check(files).findings.map(({ code, line, column }) => `${code} ${line}:${column}`);

describe('templates: places and encodings', () => {
  const MARKUP = `<user-card\n  userId="1"\n  title="a &amp;&amp;\n b {{$ctrl.lost}}"></user-card>\n<p ng-if="1 &lt; 2 && $ctrl.gone">&nbsp;😀 {{1 | nope}}</p>`;
  const PLACES = [
    'misspelt-binding 2:3',
    'unknown-filter 5:50',
    'unknown-member 4:12',
    'unknown-member 5:29',
  ];
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const FORMS = {
    'UTF-8': MARKUP,
    'a BOM': `\uFEFF${MARKUP}`,
    CRLF: MARKUP.replaceAll('\n', '\r\n'),
    CR: MARKUP.replaceAll('\n', '\r'),
    'UTF-16LE': utf16(`\uFEFF${MARKUP}`),
    'UTF-16BE': utf16(`\uFEFF${MARKUP}`).swap16(),
    'UTF-16 without a BOM': utf16(MARKUP),
    'upper-case tags': MARKUP.replace(/user-card|userId|title|ng-if|(?<=<\/?)p/g, (name) =>
      name.toUpperCase(),
    ),
  };

  for (const [name, content] of Object.entries(FORMS)) {
    it(`gives the exact places with ${name}`, () => {
      expect(placesOf(withCard(content))).to.deep.equal(PLACES);
    });
  }

  it('gives the exact places in strings', () => {
    const code = [
      `const end = '{{$ctrl.one}}';`,
      `angular.module('app', []).component('a', { template: '\\n\\'\\u00e9\\u{1F600}\\`,
      `{{$ctrl.two}}' + \``,
      `  \${end} {{$ctrl.three}}\` });`,
    ];
    const expected = ['two', 'one', 'three'].map((name) => {
      const row = code.findIndex((line) => line.includes(name));
      return `unknown-member ${row + 1}:${code[row].indexOf(name) + 1}`;
    });
    for (const end of ['\n', '\r\n'])
      expect(placesOf({ 'main.js': code.join(end) })).to.deep.equal(expected);
  });
});

describe('templates: bad input', () => {
  const BEYOND = {
    'is longer than': '<p>'.padEnd(2_000_001),
    'nests elements': '<div>'.repeat(300_000),
    'more than 1000 attributes': `<p ${Array.from({ length: 200_000 }, (_, n) => `a${n}`).join(' ')}>`,
    'for one expression': `{{${'('.repeat(5000)}1${')'.repeat(5000)}}}`,
  };

  for (const [excess, markup] of Object.entries(BEYOND)) {
    it(`refuses a template: ${excess}`, () => {
      const { findings } = check(pageWith(markup));
      expect(findings.map(({ code }) => code)).to.deep.equal(['template-beyond-limits']);
      expect(findings[0].message).to.include(excess);
    });
  }

  it('checks includes that are each nested up to the limit', () => {
    const deep = (inner) => '<div ng-repeat="a in []">'.repeat(500) + inner;
    const parts = [1, 2, 3, 4].map((n) => [
      `p${n}.html`,
      deep(`<p ng-include="'p${(n % 4) + 1}.html'">{{a}}`),
    ]);
    const page = deep(`<p ng-include="'p1.html'">{{$ctrl.missing}} <!-- @error -->`);
    checkMarks({ ...pageWith(page), ...Object.fromEntries(parts) });
  });
});

describe('templates: random markup', () => {
  const BROKEN = `< > </ /> " ' = {{ }} <!-- --> & &amp \n <p <table> <tr> <select> <svg> <template> </b> <b> <body <script type="text/ng-template" id=a> </script> <user-card ng-if= ng-repeat="a in b" ng-repeat-end ng-include ng-controller ng-options userId $ctrl.x | __proto__ constructor <constructor> xlink:href é 😀`;
  const WHOLE = [
    '{{$ctrl.lost}}',
    '{{ 1 &lt; 2 | nope }}',
    '<p title="&quot;\n{{$ctrl.gone}}">',
    '<p\nng-if = "$ctrl.name &amp;&amp;\n\tstray">',
    '<user-card user-idd=1>',
    '<user-crad>',
    '<pre>\n',
    '<textarea>\n{{$ctrl.lost}}</textarea>',
  ];
  const PARTS = [...BROKEN.split(' '), ...WHOLE];
  const upperCase = (markup) =>
    markup.replace(/(?<=<\/?)(p|pre|b|tr|table|user-c\w+)(?=[\s>])/g, (name) => name.toUpperCase());
  const utf16 = (markup) => Buffer.from(`\uFEFF${markup}`, 'utf16le');

  let seed = 1;
  const next = () => (seed = (seed * 48271) % 0x7fffffff);
  const randomOf = (parts) =>
    Array.from({ length: 40 }, () => parts[next() % parts.length] + (next() % 2 ? ' ' : '')).join(
      '',
    );
  const markups = Array.from({ length: 200 }, (_, n) => randomOf(n % 2 ? PARTS : WHOLE));

  function findingsWith(change) {
    const files = markups.map((markup, n) => [`t${n}.html`, change(markup)]);
    const code = markups.map((_, n) => `app.component('c${n}', { templateUrl: 't${n}.html' });`);
    const binary = Buffer.from([1, 0, 0, 255, 0]);
    return check({ ...Object.fromEntries(files), ...withCard(binary, code.join('\n')) }).findings;
  }
  const asPlaces = (findings) =>
    findings.map(({ code, file, line, column }) => `${code} ${file}:${line}:${column}`);

  let plain;
  before(() => (plain = findingsWith((markup) => markup)));

  it('builds the tree that parse5 builds by itself', () => {
    // A textarea that closes itself is read otherwise on purpose.
    const samples = markups.filter((markup) => !markup.includes('/>'));
    for (const markup of samples.flatMap((one) => [one, one.replaceAll('\n', '\r \n')]))
      expect(serialize(parseOurs(markup))).to.equal(serialize(parseFragment(markup)));
  });

  it('places each finding on the name that it is about', () => {
    expect(plain).to.have.length.above(1000);
    for (const { code, file, line, column, message } of plain) {
      const text = markups[file.match(/\d+/)].split('\n')[line - 1];
      expect(column).to.be.within(1, text.length + 1);
      const [, name] = / ["<]([\w$-]+)[">](?:\.| on the scope)/.exec(message) ?? [];
      if (name && code !== 'expression-syntax')
        expect(text.slice(column - 1, column - 1 + name.length), message).to.equal(name);
    }
  });

  const FORMS = {
    'a BOM and CRLF': (markup) => `\uFEFF${markup.replaceAll('\n', '\r\n')}`,
    'UTF-16': utf16,
    'upper-case tags': upperCase,
  };
  for (const [name, change] of Object.entries(FORMS)) {
    it(`gives the same findings with ${name}`, () => {
      expect(asPlaces(findingsWith(change))).to.deep.equal(asPlaces(plain));
    });
  }
});

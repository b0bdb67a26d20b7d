import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { COMPILER_DIAGNOSTICS } from 'ng-next-core';
import { RUNTIME_ERRORS } from '../../packages/ng-next/errors.js';
import { expect } from 'chai';
import { withImports } from '../support/behaves.js';
import { ROOT, withPlugin, withPreset } from '../support/compile.js';

/** `»` marks the place that the message must point at. */
const CASES = [
  ['not-registered', '(() => { class »CartService {} })();', /only at the top/],
  ['unknown-decorator', '»@Servce class A {}', /@Service\?/],
  ['angular-decorator', 'class A { »@Input() a; }', /Use @Bind in/],
  ['angular-decorator', '»@Injectable() class A {}', /Use @Service in/],
  ['misspelt-option', '@Component({ »tempalte: "" }) class A {}', /"template"\?/],
  ['uncalled-hook', '@Component class A { »ngOnInit() {} }', /Use \$onInit/],
  ['watch-of-nothing', '@Component class A { id; @Watch(»"idd") a() {} }', /Watch "id"/],
  [
    'foreign-component',
    'import { Bind } from "ng-next"; import { Component } from "ng-metadata/core"; @Component({}) class A { »@Bind a; }',
    /comes from "ng-metadata\/core"/,
  ],
  [
    'foreign-member',
    'import { Component } from "ng-next"; import { Output } from "@angular/core"; @Component class A { »@Output() a; }',
    /@Bind\("&"\)/,
  ],
  [
    'name-hides-type',
    '@Service("store") class Local {} @Service class Remote {} @Service class A { constructor(»store: Remote) {} }',
    /gives the service Local, but the type says Remote/,
  ],
  ['wrong-target', 'class A { »@Service a() {} }', /Put it on a class\./],
  ['wrong-target', '»@Init class A {}'],
  ['wrong-target', 'class A { »@Init count = 1; }'],
  ['wrong-target', 'class A { »@Bind static a; }'],
  ['wrong-target', 'class A { »@Init async [key]() {} }'],
  ['wrong-target', 'class A { »@Watch("a") #a() {} }'],
  ['wrong-target', 'class A { run(»@Arg a) {} }'],
  ['wrong-arguments', 'class A { »@On a() {} }', /@On\("event"\)/],
  ['wrong-arguments', 'class A { »@Debounce("soon") a() {} }'],
  ['wrong-arguments', '»@Service(1) class A {}'],
  ['wrong-arguments', '»@Service("") class A {}'],
  ['wrong-arguments', '»@Animation("fade") class A {}'],
  ['wrong-arguments', '»@Route class A {}'],
  ['wrong-arguments', 'class A { »@Inject("a", "b") a; }'],
  ['wrong-kind', '@Service class A { »@Bind a; }'],
  ['wrong-kind', '@Service class A { constructor(»@Arg a) {} }'],
  ['wrong-kind', '@Provider class A { $get() {} »@Init a() {} }'],
  ['two-registrations', '@Service »@Controller class A {}', /A has both @Service and @Controller/],
  ['repeated-decorator', 'class A { @Bind »@Bind a; }'],
  ['anonymous-class', 'export default »@Service class {}'],
  ['abstract-class', '»@Service abstract class A {}'],
  ['name-taken', '@Service("a") class A {} »@Service("a") class B {}'],
  ['missing-member', '»@Filter class A {}', /transform/],
  ['missing-member', 'class B {} »@Provider class A extends B {}', /\$get/],
  ['missing-member', '»@Decorator("a") class A {}', /\$decorate/],
  ['no-token', '@Service class A { constructor(a, »{ b }) {} }'],
  ['no-token', 'function f(»...all) { "ngInject"; }'],
  ['bad-token', 'class B {} class A { @Inject(»B) a; }'],
  [
    'bad-token',
    'import type { B } from "b"; class A { constructor(@Inject(»B) a) {} }',
    /type only/,
  ],
  ['bad-token', 'class A { @Inject(»1) a; }'],
  [
    'foreign-inject',
    'import { Service } from "ng-next"; import { Inject } from "./all"; @Service class A { constructor(»@Inject("b") a) {} }',
  ],
  ['private-in-decorator', 'class A { #a; @Watch((self) => self.»#a) b() {} }', /where #a is/],
  ['private-in-decorator', 'class A { static #a; constructor(@Inject(A.»#a) b) {} }'],
  ['injected-initialiser', 'class A { @Inject a = »1; }'],
  ['binding-mode', 'class A { @Bind(»">") a; }'],
  ['binding-mode', 'class A { @Bind(»"@*") a; }'],
  [
    'two-modules',
    '@Service class A {} @NgModule({ providers: [A] }) class B {} @NgModule({ providers: [»A] }) class C {}',
  ],
  [
    'module-cycle',
    '@NgModule({ imports: [»B] }) class A {} @NgModule({ imports: [A] }) class B {}',
    /A -> B -> A/,
  ],
  ['undecorated-class', 'class A {} @NgModule({ declarations: [»A] }) class B {}'],
  ['used-before-definition', '@NgModule({ providers: [»B] }) class A {} @Service class B {}'],
  [
    'binding-in-constructor',
    'class A { @Bind a; constructor() { this.a = 1; later(() => this.a); use(»this.a); } }',
  ],
  ['binding-in-constructor', '@Component({ bindings: { a: "<" } }) class A { b = »this.a; }'],
  ['parameter-property-unset', 'class AService { a = »this.b; c = b; constructor(private b) {} }'],
  ['parameter-property-unset', 'class AService { @other a = »this.b; constructor(private b) {} }'],
  [
    'parameter-property-unset',
    'class AService { a = »this.b; [c] = 1; constructor(private b) {} }',
  ],
  [
    'parameter-property-unset',
    'class AService extends B { a = »this.b; constructor(private b) { if (b) super(); else super(1); } }',
  ],
  ['not-injectable', 'angular.module("a").run((»{ a }) => {});'],
  ['written-tokens-win', 'class A { static $inject = ["a"]; constructor(@Inject(»"b") a) {} }'],
  [
    'inherited-tokens',
    'class A { static $inject = ["$q"]; } class B extends A { constructor(»q) { super(q); } }',
  ],
  ['selector-prefix', '»@Component("data-table") class A {}', /every <table>/],
  ['resource-constructor', '@Resource class A { »constructor() {} }'],
];

const WRONG_OPTIONS = [
  [{ modul: 'app' }, /option-name.*"modul"[^]*Did you mean "module"/],
  [{ names: { servce: 'short' } }, /option-name[^]*"names.service"/],
  [{ conventions: 'regster' }, /option-value[^]*Did you mean "register"/],
  [{ explicitOnly: 'true' }, /option-value[^]*Did you mean true/],
  [{ suffixes: { Srv: 'servise' } }, /"suffixes.Srv"[^]*Did you mean "service"/],
  [{ regexp: '(' }, /option-value.*"regexp"/],
  [{ importSources: './a' }, /option-value[^]*a list/],
  [{ module: '' }, /option-value.*"module"/],
];

function caught(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('It compiled');
}

describe('diagnostics', () => {
  for (const [code, marked, text = /Fix: \w/] of CASES) {
    it(`${code}: ${marked}`, () => {
      const full = withImports(marked.replace(/»@(\w+)/, '» @$1')).replace('» @', '»@');
      // With TypeScript's transform, such a class is mended or refused.
      const compiler = code === 'parameter-property-unset' ? withPlugin : withPreset;
      const options = code === 'not-registered' ? { module: 'app' } : {};
      const compile = () => compiler(full.replace('»', ''), options);
      const isError = COMPILER_DIAGNOSTICS[code].severity === 'error';
      const messages = (isError ? [caught(compile).stack] : compile().printed).map(
        stripVTControlCharacters,
      );
      expect(messages).to.have.length(1);
      expect(messages[0])
        .to.include(`(1:${full.indexOf('»') + 1}) [ng-next:${code}]`)
        .and.include('input.ts')
        .and.match(text);
      expect(messages[0])
        .to.match(/\| .*\^/)
        .and.not.match(/^\s+at |undefined/m);
    });
  }

  it('allow a #name in arguments that stay within its class', () => {
    const inner = 'class A { @Watch(() => Outer.#a) b() {} }';
    const code = `class Outer { static #a = 1; @Debounce(Outer.#a) c() { ${inner} } }`;
    expect(withPlugin(withImports(code)).code.match(/Outer\.#a/g)).to.have.length(2);
  });

  it('report all errors of a file at once', () => {
    const { message } = caught(() =>
      withPreset(withImports('@Filter class A {}\n@Provider class B {}')),
    );
    expect(message.match(/\[ng-next:/g)).to.have.length(2);
  });

  for (const [options, message] of WRONG_OPTIONS) {
    it(`refuse the options ${JSON.stringify(options)}`, () => {
      for (const compile of [withPlugin, withPreset])
        expect(() => compile('', options)).to.throw(message);
    });
  }

  it("refuse the preset's options where they are wrong", () => {
    expect(() => withPreset('', { decorators: '2023-05' })).to.throw(/Did you mean "2023-11"/);
    expect(() => withPreset('', { typescript: true })).to.throw(/option-value/);
    expect(() => withPlugin('', { decorators: 'legacy' })).to.throw(/option-name/);
  });

  it('are each tested', () => {
    // In config.test.js, not-registered.test.js, limits.test.js and test/bundled-templates.
    const elsewhere = [
      'config-folder',
      'config-syntax',
      'not-registered',
      'script-beyond-limits',
      'internal-fault',
      'template-ambiguous',
      'template-computed',
      'template-host',
      'template-missing',
      'template-option',
      'template-unreadable',
    ];
    expect(COMPILER_DIAGNOSTICS).to.have.keys([
      ...new Set(['option-name', 'option-value', ...elsewhere, ...CASES.map(([code]) => code)]),
    ]);
  });

  it('list exactly the codes that the runtime throws', () => {
    const folder = path.join(ROOT, 'packages/ng-next/src');
    const sources = fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts'));
    const text = sources.map((file) => fs.readFileSync(path.join(folder, file), 'utf8')).join();
    const thrown = [...text.matchAll(/\bfail\(\s*'([\w-]+)'/g)].map((match) => match[1]);
    expect(RUNTIME_ERRORS).to.have.keys([...new Set([...thrown, 'abstract'])]);
  });
});

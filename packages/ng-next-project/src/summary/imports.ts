import path from 'node:path';
import type * as t from '@babel/types';
import {
  dottedPath,
  isClass,
  isFunction,
  literalText,
  outsideOf,
  referenceOf,
  type Site,
} from 'ng-next-core/syntax';
import { isConditional } from './conditions.js';
import { callOf, isReference, wordsIn } from './mentions.js';
import type { FileFacts, Link, Ref } from './model.js';
import { detached } from './plain-refs.js';
import type { RefReader } from './refs.js';

/** How the build treats an import that only types use. */
export interface Elision {
  keepsImports?: boolean;
  emitsMetadata?: boolean;
}

const REFERENCE = /^\/\/\/\s*<reference\s+path=["']([^"']+)(?<!\.d\.ts)["']/gm;

/** Adds the files that this one refers to, and whether they run once it is compiled. */
export function addImports(facts: FileFacts, refs: RefReader, elision: Elision): void {
  const { program, candidates, file } = refs.source;
  const add = (source: string, site: Site, traits: Partial<Link> = {}): void => {
    facts.links.push({
      source: detached(source),
      place: refs.placeOf(site),
      runs: true,
      ...traits,
    });
  };
  const elides = /\.[cm]?tsx?$/.test(facts.file) && !elision.keepsImports;

  for (const statement of program.list('body')) {
    const { node } = statement;
    const source = statement.get('source') ?? statement.get('moduleReference')?.get('expression');
    if (!source?.is('StringLiteral')) continue;
    const names =
      node.type === 'TSImportEqualsDeclaration' ? [statement] : statement.list('specifiers');
    const isUsed = (name: Site): boolean =>
      !isType(name.node) &&
      (node.type === 'ExportNamedDeclaration' ||
        (node as t.TSImportEqualsDeclaration).isExport ||
        isUsedAsValue(name, refs) ||
        (elision.emitsMetadata === true && isInMetadata(name, refs)));
    const runs = !isType(node) && (!elides || names.length === 0 || names.some(isUsed));
    const asDefault = names.find((name) => name.is('ImportDefaultSpecifier'));
    add(source.node.value, statement, {
      runs,
      defaultName: asDefault && detached(localNameOf(asDefault)),
      isBare: node.type === 'ImportDeclaration' && names.length === 0,
    });
  }

  for (const load of candidates.loads) {
    const argument = load.list('arguments')[0] ?? load.get('source');
    const sources = argument?.is('ArrayExpression') ? refs.of(argument) : undefined;
    const traits = {
      isConditional: isConditional(load, refs),
      isBare: load.parent!.is('ExpressionStatement'),
    };
    facts.isCommonJs ||= !sources && !traits.isConditional && isRequiredAtTop(load);
    const all = sources?.kind === 'list' ? sources.items : argument ? refs.all(argument) : [];
    for (const source of all) {
      if (source.kind === 'text') add(source.text, load, traits);
      else addComputed(facts, source);
    }
  }
  facts.isCommonJs ||= /^module\.exports\s*=/m.test(file.code);
  for (const name of refs.mentions('define', '(')) {
    const list = callOf(name)
      ?.list('arguments')
      .find((argument) => argument.is('ArrayExpression'));
    for (const item of name.key === 'callee' ? (list?.list('elements') ?? []) : [])
      if (item.is('StringLiteral')) add(item.node.value, item, { isOptional: true });
  }
  for (const [, target] of facts.isModule ? [] : file.code.matchAll(REFERENCE))
    add(`./${target}`, program, { isOptional: true });
  addGlobs(facts, refs);
}

function isRequiredAtTop(load: Site): boolean {
  return load.get('callee')?.is('Identifier') === true && !load.above(isFunction);
}

function isType(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return /^type/.test(importKind ?? '') || exportKind === 'type';
}

function localNameOf(specifier: Site): string {
  return ((specifier.get('local') ?? specifier.get('id'))!.node as t.Identifier).name;
}

function isUsedAsValue(specifier: Site, refs: RefReader): boolean {
  const name = localNameOf(specifier);
  for (const mention of refs.mentions(name)) {
    if (mention.parent!.node === specifier.node || !isReference(mention)) continue;
    if (refs.source.scopes.lookUp(name, mention)?.site.node === specifier.node) return true;
  }
  return false;
}

/** Decorators of ours are gone before TypeScript would write their metadata. */
function isInMetadata(specifier: Site, refs: RefReader): boolean {
  const { file, candidates, settings, scopes } = refs.source;
  const asType = new RegExp(`:\\s*${localNameOf(specifier).replaceAll('$', '\\$')}\\b`);
  const isOurs = (decorator: Site): boolean =>
    settings.importSources.includes(outsideOf(referenceOf(decorator), scopes)?.source ?? '');
  return candidates.decorators.some((decorator) => {
    const cls = decorator.above(isClass)?.node;
    return cls && !isOurs(decorator) && asType.test(file.code.slice(cls.start!, cls.end!));
  });
}

/** A bundler takes `import("./pages/" + name)` for every file that could match. */
function addComputed(facts: FileFacts, source: Ref): void {
  const patternOf = (ref: Ref): string =>
    ref.kind === 'joined'
      ? ref.parts.map(patternOf).join('')
      : ref.kind === 'text'
        ? ref.text
        : '*';
  const pattern = patternOf(source);
  const start = pattern.lastIndexOf('/', pattern.indexOf('*'));
  if (!pattern.includes('*')) return;
  if (start > 0 && !/\.(html?|json|s?css|less|svg|png)$/.test(pattern))
    facts.globs.push({ folder: pattern.slice(0, start), patterns: ['**/*'] });
}

function addGlobs(facts: FileFacts, refs: RefReader): void {
  const { values, program, file } = refs.source;
  const callsOf = (name: string, owner: RegExp): Site[][] =>
    [...wordsIn(program, file.code, name)].flatMap((mention) => {
      const object = mention.parent!.get('object');
      const isMeant =
        object &&
        owner.test(
          object.is('MetaProperty')
            ? 'import.meta'
            : (dottedPath(object.get('expression')?.node ?? object.node) ?? ''),
        );
      const args = isMeant ? callOf(mention)?.list('arguments') : undefined;
      return args?.length ? [args] : [];
    });

  const contexts = [
    ...callsOf('context', /^require$/),
    ...callsOf('webpackContext', /^import\.meta$/),
  ];
  for (const [folder, second, third] of contexts) {
    const option = (key: string): Site | undefined => second && values.property(second, key);
    const deep = (option('recursive') ?? second)?.node;
    const test = values.only(third ?? option('regExp'))?.node;
    facts.globs.push({
      folder: values.text(folder) ?? '.',
      patterns: [deep?.type === 'BooleanLiteral' && !deep.value ? '*' : '**/*'],
      test:
        test?.type === 'RegExpLiteral'
          ? new RegExp(test.pattern, test.flags.replace(/[gy]/g, ''))
          : undefined,
    });
  }
  for (const [given] of ['glob', 'globEager'].flatMap((name) => callsOf(name, /^import\.meta$/))) {
    const items = given.is('ArrayExpression') ? given.list('elements') : [given];
    facts.globs.push({
      folder: '.',
      patterns: items.map((item) => literalText(item.node) ?? '**/*'),
    });
  }
  // Some loaders and plugins take a pattern in a plain import.
  for (const link of facts.links.filter(({ source }) => source.includes('*'))) {
    link.isOptional = true;
    facts.globs.push({
      folder: '.',
      patterns: [path.posix.normalize(link.source.replace(/^.*[!:]/, ''))],
    });
  }
}

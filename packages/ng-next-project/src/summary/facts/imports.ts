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
import { isReference } from '../reader/mentions.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft, Link } from '../summary.js';
import { alternatives, type Value } from '../value.js';

const REFERENCE = /^\/\/\/\s*<reference\s+path=["']([^"']+)(?<!\.d\.ts)["']/gm;

/** Adds the files that this one refers to, and whether they run once it is compiled. */
export function addImports(draft: Draft, reader: ValueReader): void {
  const { compilation } = draft;
  const { program, candidates, file } = reader.source;
  const add = (source: string, site: Site, traits: Partial<Link> = {}): void => {
    draft.links.push({
      source: source,
      place: reader.placeOf(site),
      runs: true,
      ...traits,
    });
  };
  const elides = /\.[cm]?tsx?$/.test(draft.file) && !compilation.keepsImports;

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
        isUsedAsValue(name, reader) ||
        (compilation.emitsMetadata === true && isInMetadata(name, reader)));
    const runs = !isType(node) && (!elides || names.length === 0 || names.some(isUsed));
    const asDefault = names.find((name) => name.is('ImportDefaultSpecifier'));
    add(source.node.value, statement, {
      runs,
      defaultName: asDefault && localNameOf(asDefault),
      isBare: node.type === 'ImportDeclaration' && names.length === 0,
    });
  }

  for (const load of candidates.loads) {
    const argument = load.list('arguments')[0] ?? load.get('source');
    const sources = argument?.is('ArrayExpression') ? reader.of(argument) : undefined;
    const traits = {
      isConditional: isConditional(load, reader),
      isBare: load.parent!.is('ExpressionStatement'),
    };
    draft.isCommonJs ||= !sources && !traits.isConditional && isRequiredAtTop(load);
    const all =
      sources?.kind === 'list' ? sources.items : argument ? alternatives(reader.of(argument)) : [];
    for (const source of all) {
      if (source.kind === 'text') add(source.text, load, traits);
      else addComputed(draft, source);
    }
  }
  draft.isCommonJs ||= candidates.exportAssignments.some(
    (site) =>
      dottedPath(site.get('left')!.node) === 'module.exports' && site.parent!.parent!.is('Program'),
  );
  for (const call of reader
    .callsNamed('define')
    .filter((one) => one.get('callee')!.is('Identifier'))) {
    const list = call.list('arguments').find((argument) => argument.is('ArrayExpression'));
    for (const item of list?.list('elements') ?? [])
      if (item.is('StringLiteral')) add(item.node.value, item, { isOptional: true });
  }
  for (const [, target] of draft.isModule ? [] : file.code.matchAll(REFERENCE))
    add(`./${target}`, program, { isOptional: true });
  addGlobs(draft, reader);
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

function isUsedAsValue(specifier: Site, reader: ValueReader): boolean {
  const name = localNameOf(specifier);
  for (const mention of reader.mentions(name)) {
    if (mention.parent!.node === specifier.node || !isReference(mention)) continue;
    if (reader.source.scopes.lookUp(name, mention)?.site.node === specifier.node) return true;
  }
  return false;
}

/** Decorators of ours are gone before TypeScript would write their metadata. */
function isInMetadata(specifier: Site, reader: ValueReader): boolean {
  const { file, candidates, settings, scopes } = reader.source;
  const asType = new RegExp(`:\\s*${localNameOf(specifier).replaceAll('$', '\\$')}\\b`);
  const isOurs = (decorator: Site): boolean =>
    settings.importSources.includes(outsideOf(referenceOf(decorator), scopes)?.source ?? '');
  return candidates.decorators.some((decorator) => {
    const cls = decorator.above(isClass)?.node;
    return cls && !isOurs(decorator) && asType.test(file.code.slice(cls.start!, cls.end!));
  });
}

/** A bundler takes `import("./pages/" + name)` for every file that could match. */
function addComputed(draft: Draft, source: Value): void {
  const patternOf = (value: Value, depth = 0): string => {
    if (value.kind === 'text') return value.text;
    const parts = value.kind === 'joined' && depth < 3 ? value.items : undefined;
    return parts?.map((part) => patternOf(part, depth + 1)).join('') ?? '*';
  };
  const pattern = patternOf(source);
  const start = pattern.lastIndexOf('/', pattern.indexOf('*'));
  if (!pattern.includes('*')) return;
  if (start > 0 && !/\.(html?|json|s?css|less|svg|png)$/.test(pattern))
    draft.globs.push({ folder: pattern.slice(0, start), patterns: ['**/*'] });
}

function addGlobs(draft: Draft, reader: ValueReader): void {
  const { values } = reader.source;
  const callsOf = (name: string, owner: RegExp): Site[][] =>
    reader.callsNamed(name).flatMap((call) => {
      const object = call.get('callee')!.get('object');
      const isMeant =
        object &&
        owner.test(
          object.is('MetaProperty')
            ? 'import.meta'
            : (dottedPath(object.get('expression')?.node ?? object.node) ?? ''),
        );
      const args = isMeant ? call.list('arguments') : undefined;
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
    draft.globs.push({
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
    draft.globs.push({
      folder: '.',
      patterns: items.map((item) => literalText(item.node) ?? '**/*'),
    });
  }
  // Some loaders and plugins take a pattern in a plain import.
  for (const link of draft.links.filter(({ source }) => source.includes('*'))) {
    link.isOptional = true;
    draft.globs.push({
      folder: '.',
      patterns: [path.posix.normalize(link.source.replace(/^.*[!:]/, ''))],
    });
  }
}

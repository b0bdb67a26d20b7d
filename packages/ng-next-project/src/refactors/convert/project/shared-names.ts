import type * as t from '@babel/types';
import { addTo, type Analysis } from 'ng-next-core';
import {
  isMember,
  keyOf,
  lastName,
  literalText,
  requiredSource,
  type Site,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';
import { accessOf } from '../../../summary/member-uses/access.js';
import { spanOf } from '../../../summary/member-uses/read-member-uses.js';
import type { References } from '../../../summary/member-uses/references.js';
import type { Span } from '../../../support/span.js';
import { handedIn } from '../reading/units.js';

/** A place where one file names what another may define. */
export interface Mention {
  span: Span;
  /** `handed` to AngularJS, `constructed` with `new`, or anything else. */
  how: 'handed' | 'constructed' | 'other';
}

export interface ImportedName {
  source: string;
  /** `*` for a whole module. */
  name: string;
  mention: Mention;
  /** The mention only exports it again. */
  exportedAs?: string;
}

const OF_A_FUNCTION = /^(call|apply|bind|prototype|\$inject)$/;

/** Gathers what one file does with each name that it imports, and with each global. */
export class SharedNames {
  /** Those that it declares, and those that it mentions. */
  readonly globals = new Map<string, Mention[]>();
  readonly imports: ImportedName[] = [];

  constructor(
    private readonly file: string,
    private readonly references: References,
    private readonly handed: ReadonlySet<t.Node>,
  ) {}

  static of(
    { source, injections }: Analysis['facts'],
    references: References,
    file: string,
  ): SharedNames {
    const names = new SharedNames(
      file,
      references,
      new Set(injections.uses.map((use) => handedIn(use).node)),
    );
    const statements = source.program.list('body');
    for (const statement of statements) names.readImport(statement);
    for (const call of references.calls) names.readRequire(call);
    const isScript = !statements.some(({ node }) => /^(Import|Export)/.test(node.type));
    for (const name of references.names()) {
      const own = isScript ? source.scopes.namesIn(source.program).get(name) : undefined;
      for (const site of own ? [own.site] : references.to(name, undefined))
        names.addGlobal(name, site);
    }
    for (const { key, parent } of ['window', '$window', 'globalThis'].flatMap((name) =>
      references.named(name),
    )) {
      const name = key === 'object' && isMember(parent!) ? keyOf(parent!.node) : undefined;
      if (name !== undefined)
        addTo(names.globals, name, { span: spanOf(parent!, file), how: 'other' });
    }
    return names;
  }

  private mentionAt(site: Site): Mention {
    const how = this.handed.has(site.node)
      ? 'handed'
      : accessOf(site) === 'constructed'
        ? 'constructed'
        : 'other';
    return { span: spanOf(site, this.file), how };
  }

  private addGlobal(name: string, site: Site): void {
    addTo(this.globals, name, this.mentionAt(site));
  }

  private readRequire(call: Site): void {
    const isImport = call.get('callee')!.is('Import');
    const source = isImport
      ? literalText(call.list('arguments').at(0)?.node)
      : requiredSource(call);
    const holder = withWrappers(call).parent!;
    if (source === undefined || holder.is('ExpressionStatement')) return;
    const target =
      holder.is('VariableDeclarator') && !isImport ? unwrap(holder.get('id')!) : undefined;
    const mentionsOf = (id: Site | undefined, otherwise: Site): readonly Site[] =>
      id?.is('Identifier') ? this.references.like(id) : [otherwise];
    if (!target?.is('ObjectPattern')) return this.addImport(source, '*', mentionsOf(target, call));
    for (const property of target.list('properties'))
      this.addImport(
        source,
        keyOf(property.node) ?? '*',
        mentionsOf(property.get('value'), property),
      );
  }

  private readImport(statement: Site): void {
    const source = literalText(statement.get('source')?.node);
    if (source === undefined) return;
    if (statement.is('ExportAllDeclaration')) return this.addImport(source, '*', [statement]);
    for (const specifier of statement.list('specifiers')) {
      const named = specifier.get(specifier.is('ExportSpecifier') ? 'local' : 'imported');
      const whole = specifier.is('ImportDefaultSpecifier') ? 'default' : '*';
      const name = named ? (lastName(named) ?? literalText(named.node)!) : whole;
      const mentions = statement.is('ImportDeclaration')
        ? this.references
            .like(specifier.get('local')!)
            .filter(({ parent }) => parent!.node !== specifier.node)
        : [specifier];
      this.addImport(source, name, mentions);
    }
  }

  /** A member of a whole module, as in `services.users`, is an import of that name. */
  private addImport(source: string, name: string, sites: readonly Site[]): void {
    for (const site of sites) {
      const key = name === '*' && site.key === 'object' ? keyOf(site.parent!.node) : undefined;
      const isExport = key !== undefined && !OF_A_FUNCTION.test(key);
      const specifier = [site, site.parent!].find((one) => one.is('ExportSpecifier'));
      this.imports.push({
        source,
        name: isExport ? key : name,
        mention: this.mentionAt(isExport ? site.parent! : site),
        exportedAs: site.is('ExportAllDeclaration')
          ? '*'
          : specifier && lastName(specifier.get('exported')!),
      });
    }
  }
}

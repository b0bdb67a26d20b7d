import type * as t from '@babel/types';
import { keyOf, type Site } from 'ng-next-core/syntax';
import { looksLikeAlias, looksLikeScope } from '../../support/names.js';
import { lastName, type Observer } from '../reader/sightings.js';
import type { ViewFacts } from '../view-facts.js';

const ATTRIBUTES_NAME = /attr(ibute)?s?$/i;
const NAME = /^[a-z]\w{0,40}-?$/;
const DASHED_WORD = /(?<![\w-])[a-z][a-z\d]*(?:-[a-z\d]+)+/g;
/** A state has one of the former, and at least two of all these. */
const PLACING_KEYS = ['url', 'abstract', 'views', 'parent', 'redirectTo'];
const STATE_KEYS = [
  ...PLACING_KEYS,
  'template',
  'templateUrl',
  'component',
  'controller',
  'resolve',
  'children',
];

/** Takes note of names during the one walk over a file. */
export class NameNotes implements Observer {
  readonly stateObjects: Site[] = [];
  /** The strings that name a web component, or the element of another library's decorator. */
  readonly selectors: Site[] = [];
  readonly bareImports: Site[] = [];

  constructor(
    private readonly facts: ViewFacts,
    private readonly isLibrary: boolean,
  ) {}

  /** A library is minified, so any string may be one that it looks for. */
  text({ value }: t.StringLiteral): void {
    if (!this.isLibrary) return;
    if (NAME.test(value)) this.facts.words.add(value.replace(/-$/, ''));
    if (!value.includes('-')) return;
    for (const word of value.toLowerCase().match(DASHED_WORD) ?? []) this.facts.selected.add(word);
  }

  node(site: Site, aliases: ReadonlySet<string>): void {
    const { node } = site;
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.read(node.object, keyOf(node), aliases);
      case 'VariableDeclarator':
        if (node.id.type === 'ObjectPattern' && node.init)
          for (const entry of node.id.properties) this.read(node.init, keyOf(entry), aliases);
        return this.named(lastName(node.id), node.init);
      case 'AssignmentExpression':
        return this.named(lastName(node.left), node.right);
      case 'ObjectProperty':
      case 'ClassProperty':
        return this.named(keyOf(node), node.value);
      case 'ObjectMethod':
      case 'ClassMethod':
        return add(this.facts.functions, keyOf(node));
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return add(this.facts.functions, node.id?.name);
      case 'ObjectExpression':
        return this.isLibrary ? undefined : this.object(site, node);
      case 'ExpressionStatement':
        if (
          node.expression.type === 'CallExpression' &&
          lastName(node.expression.callee) === 'require'
        )
          this.bareImports.push(...site.get('expression')!.list('arguments'));
        return;
      case 'LogicalExpression':
        return node.operator === '&&' ? undefined : this.defaulted(node.left, site);
      case 'ConditionalExpression':
        return lastName(node.test) === lastName(node.consequent)
          ? this.defaulted(node.test, site)
          : undefined;
      case 'ImportDeclaration':
        if (node.specifiers.length === 0) this.bareImports.push(site.get('source')!);
    }
  }

  /** `this.size || 10`, where that is a value and not a test. */
  private defaulted(value: t.Node, { key }: Site): void {
    if (value.type === 'MemberExpression' && key !== 'test')
      add(this.facts.membersDefaulted, keyOf(value));
  }

  private named(name: string | undefined, value: t.Node | null | undefined): void {
    if (value?.type.endsWith('FunctionExpression')) add(this.facts.functions, name);
  }

  private read(object: t.Node, key: string | undefined, aliases: ReadonlySet<string>): void {
    const holder = lastName(object) ?? '';
    const isOwn = object.type === 'ThisExpression' || aliases.has(holder) || holder === 'changes';
    if (ATTRIBUTES_NAME.test(holder) || (this.isLibrary && holder.length === 1))
      this.facts.attributesRead.add(key ?? '*');
    else if (!this.isLibrary && (isOwn || looksLikeScope(holder) || looksLikeAlias(holder)))
      add(this.facts.membersRead, key);
  }

  private object(site: Site, { properties }: t.ObjectExpression): void {
    const keys = properties.map((property) => keyOf(property));
    const has = (key: string): boolean => keys.includes(key);
    const isNamed = has('name') && PLACING_KEYS.some(has) && STATE_KEYS.filter(has).length > 1;
    if (isNamed || (has('state') && has('config'))) this.stateObjects.push(site);
    if (has('selector') && site.parent!.parent!.is('Decorator'))
      this.selectors.push(site.list('properties')[keys.indexOf('selector')].get('value')!);
  }
}

function add(names: Set<string>, name: string | undefined): void {
  if (name !== undefined) names.add(name);
}

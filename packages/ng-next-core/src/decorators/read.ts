import type * as t from '@babel/types';
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import {
  type Applied,
  type Classes,
  type OwnClass,
  plainClass,
  type Target,
} from '../model/classes.js';
import type { Source } from '../source/source.js';
import { nearest } from '../support/nearest.js';
import { membersOf } from '../syntax/classes.js';
import { referenceOf } from '../syntax/decorators.js';
import { sitesIn } from '../syntax/descend.js';
import { isClass, keyOf } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { ANGULAR_EQUIVALENTS } from './angular-equivalents.js';
import { anyOf, hasExpectedArguments } from './expectations.js';
import { decoratorsIn, importedName } from './find.js';
import { DECORATOR_NAMES, HANDLERS } from './handlers.js';

function withArticle(target: Target): string {
  return `${target === 'accessor' ? 'an' : 'a'} ${target}`;
}

function wrongTarget(name: string, decorator: Site, target: string): Diagnostic {
  const allowed = anyOf(HANDLERS[name].targets.map(withArticle));
  return diagnostic('wrong-target', decorator, { name, target, allowed });
}

/** A barrel file may export decorators of the user's own beside ours. */
function identify(source: Source, decorator: Site): { name?: string; problem?: Diagnostic } {
  const imported = importedName(source, referenceOf(decorator));
  if (!imported) return {};
  const { name, direct } = imported;
  if (Object.hasOwn(HANDLERS, name)) return { name };
  if (!direct) return {};
  const equivalent = ANGULAR_EQUIVALENTS.get(name);
  if (equivalent)
    return { problem: diagnostic('angular-decorator', decorator, { name, equivalent }) };
  const suggestion = nearest(name, DECORATOR_NAMES)!;
  return { problem: diagnostic('unknown-decorator', decorator, { name, suggestion }) };
}

/** The first use, at or below the site, of a `#name` that the class declares. */
function privateUse(root: Site, cls: Site): Site | undefined {
  return sitesIn(root).find((site) => {
    if (!site.is('PrivateName')) return false;
    const key = `#${site.node.id.name}`;
    const declares = (outer: Site): boolean =>
      isClass(outer) && membersOf(outer).some(({ node }) => keyOf(node) === key);
    return site.above(declares)?.node === cls.node;
  });
}

function unreachableMember({ name, args, target, subject }: Applied): Diagnostic | undefined {
  if (target === 'class' || HANDLERS[name].keepsArguments) return undefined;
  const [use] = args.flatMap((argument) => privateUse(argument, subject.above(isClass)!) ?? []);
  const member = use && `#${(use.node as t.PrivateName).id.name}`;
  return use && diagnostic('private-in-decorator', use, { name, member });
}

function faultOf(applied: Applied, earlier: Applied[]): Diagnostic | undefined {
  const { name, decorator, target, args, subject } = applied;
  const { targets, arity, usage, repeats, takes } = HANDLERS[name];
  if (!targets.includes(target)) return wrongTarget(name, decorator, withArticle(target));
  const hasSpread = args.some((argument) => argument.is('SpreadElement'));
  const fitsArity =
    args.length >= arity[0] && args.length <= arity[1] && (!hasSpread || arity[1] === Infinity);
  if (!fitsArity || (takes && !hasExpectedArguments(applied, takes)))
    return diagnostic('wrong-arguments', decorator, { name, usage });
  const isRepeated =
    !repeats && earlier.some((other) => other.name === name && other.subject.node === subject.node);
  return isRepeated
    ? diagnostic('repeated-decorator', decorator, { name })
    : unreachableMember(applied);
}

/** Finds our decorators by their imports, and checks where they stand and what they are given. */
export function readDecorators(source: Source): { classes: Classes; diagnostics: Diagnostic[] } {
  const { candidates } = source;
  const classes = new Map<t.Node, OwnClass>();
  const diagnostics: Diagnostic[] = [];
  const inClasses = new Set<t.Node>();
  for (const site of candidates.classes) {
    const decorators: Applied[] = [];
    const ours = new Map<t.Node, Site>();
    for (const found of decoratorsIn(site)) {
      inClasses.add(found.decorator.node);
      const { name, problem } = identify(source, found.decorator);
      const fault = name ? faultOf({ ...found, name }, decorators) : problem;
      if (name) ours.set(found.decorator.node, found.decorator);
      if (fault) diagnostics.push(fault);
      else if (name) decorators.push({ ...found, name });
    }
    if (ours.size > 0) classes.set(site.node, { ...plainClass(site), decorators, ours });
  }
  for (const decorator of candidates.decorators.filter(({ node }) => !inClasses.has(node))) {
    const { name, problem } = identify(source, decorator);
    const fault = name ? wrongTarget(name, decorator, 'something outside a class') : problem;
    if (fault) diagnostics.push(fault);
  }
  return { classes, diagnostics };
}

import type * as t from '@babel/types';
import { writtenFor } from '../injectables/written.js';
import type { Facts } from '../model/facts.js';
import { kindOf, parametersOf } from '../syntax/classes.js';
import { sitesIn } from '../syntax/descend.js';
import { lastName, nameOf, unwrap } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import {
  assign,
  call,
  member,
  methodOf,
  named,
  ownerOfMethod,
  returning,
  wrap,
  WRAPPED,
} from './code.js';
import type { Attachment } from './placement.js';
import type { Edit, Expression } from './plan.js';

/** A function that `new` accepts, and that hands its `this` and arguments on to `value`. */
function constructible(value: Expression): Expression {
  const forwarded = call(member(named('fn'), 'apply'), { type: 'this' }, named('arguments'));
  return call(returning(returning(forwarded), 'fn'), value);
}

/** Whether an arrow would mean something else as a function. */
function usesSurroundings(arrow: Site): boolean {
  const childrenOf = (site: Site): Site[] =>
    site.is('FunctionExpression', 'FunctionDeclaration') ? [] : site.children();
  return sitesIn(arrow, childrenOf).some(
    ({ node }) =>
      /^(ThisExpression|TSThisType|Super|MetaProperty)$/.test(node.type) ||
      ('name' in node && /^(arguments|eval|this)$/.test(node.name as string)),
  );
}

/** Whether the file has `name = wrapper(name)`, as it does once it is compiled. */
function isReplaced({ source }: Facts, site: Site): boolean {
  const name = nameOf(site)?.split('.').at(-1) ?? '';
  return source.values.assignments.named(name).some((assignment) => {
    const [argument] = unwrap(assignment.get('right')!).list('arguments');
    return argument !== undefined && lastName(unwrap(argument)) === name;
  });
}

/**
 * AngularJS calls services, providers and controllers with `new`. That throws for an arrow, a
 * method or an async function, unless it is lowered to ES5. This makes them work everywhere.
 */
export function constructorCode(facts: Facts): { edits: Edit[]; attachments: Attachment[] } {
  const edits: Edit[] = [];
  const attachments: Attachment[] = [];
  const annotated = new Set(facts.annotations.map(({ site }) => site.node));
  for (const site of facts.injections.constructed.values()) {
    const { async, generator } = site.node as t.Function;
    const isPlain = site.is('FunctionExpression', 'FunctionDeclaration') && !async;
    const isAccessor = /^[gs]et$/.test(kindOf(site) ?? '');
    if (isPlain || generator || isAccessor || site.is('ClassPrivateMethod')) continue;
    if (facts.marks.blocked.has(site.node)) continue;

    const owner = ownerOfMethod(site);
    // A wrapper hides the parameters, so it must not be all that AngularJS has to go by.
    const canWrap =
      annotated.has(site.node) || writtenFor(facts, site) || parametersOf(site).length === 0;
    if (site.is('ArrowFunctionExpression') && !async && !usesSurroundings(site)) {
      edits.push({ type: 'to-function', site });
    } else if (site.is('ObjectMethod') && !async && !owner) {
      edits.push(wrap(site, WRAPPED));
    } else if (canWrap && (owner || site.is('FunctionDeclaration'))) {
      const code = (subject: Expression): Expression => {
        const target = owner ? methodOf(subject, site) : subject;
        return assign(target, constructible(target));
      };
      if (!isReplaced(facts, site)) attachments.push({ site: owner ?? site, code });
    } else if (canWrap) {
      edits.push(wrap(site, constructible(WRAPPED)));
    }
  }
  return { edits, attachments };
}

import type * as t from '@babel/types';
import { lastName, type Site, unwrap, type Values } from 'ng-next-core/syntax';
import type { Argument, BareCall } from './facts.js';
import type { Holders } from './holders.js';

function describe(site: Site, values: Values): Argument | undefined {
  const { node } = (site.is('Identifier') && values.only(site)) || site;
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return { is: node.value ? 'primitive' : 'empty' };
    case 'TemplateLiteral':
    case 'BinaryExpression':
      return { is: 'primitive' };
    case 'UnaryExpression':
      return node.operator === 'void' ? undefined : { is: 'primitive' };
    case 'ArrayExpression':
      return { is: 'list' };
    case 'ObjectExpression':
    case 'NullLiteral':
      return undefined;
  }
  const name = lastName(site);
  return name === undefined || name === 'undefined' ? undefined : { is: 'named', name };
}

/** A call of a member of a controller or a scope, with something other than an object literal. */
export function bareCallOf(call: Site, holders: Holders): BareCall | undefined {
  const { callee, arguments: given } = call.node as t.CallExpression;
  if (callee.type === 'Identifier' || given.length === 0 || given[0].type === 'ObjectExpression')
    return undefined;
  const touch = holders.touchOf(unwrap(call.get('callee')!));
  if (!touch) return undefined;
  const { reader } = holders;
  const [first] = call.list('arguments');
  const argument = describe(unwrap(first), reader.source.values);
  return (
    argument && {
      ...touch,
      argument,
      argumentSpan: reader.placeOf(first),
      count: given.length,
    }
  );
}

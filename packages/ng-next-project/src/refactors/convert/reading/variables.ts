import type * as t from '@babel/types';
import { isFunction, parametersOf, patternOf, type Site, unwrap } from 'ng-next-core/syntax';
import { isWritten } from '../../../summary/member-uses/access.js';
import { type Body, isDeclaredOnce, type Step } from './body.js';
import type { Script } from './script.js';

/** A name that the unit's function declares, and that its inner functions close over. */
export interface Variable {
  name: string;
  id: Site;
  mentions: readonly Site[];
  /** Absent for a parameter, and for what is declared inside another statement. */
  step?: Step;
  isParameter: boolean;
  isReassigned: boolean;
  /** `this.name` could stand in every place where it is mentioned. */
  canBeField: boolean;
  /** The function that it always holds. */
  fn?: Site;
}

function takesMember({ node, key, parent }: Site): boolean {
  const holder = parent!.node as t.Node & { optional?: boolean };
  if (node.type !== 'Identifier' || key === 'exprName' || key === 'tag') return false;
  if (key === 'callee' && holder.optional) return false;
  return (
    holder.type !== 'TSQualifiedName' && !(holder.type === 'AssignmentPattern' && key === 'left')
  );
}

export function readVariables(fn: Site, { steps, aliases }: Body, script: Script): Variable[] {
  const { scopes, references } = script;
  const block = fn.get('body')!;
  const parameters = parametersOf(fn).map((site) => patternOf(site).node);
  const bindings = [
    ...[...scopes.namesIn(fn)].filter(([, { kind }]) => kind === 'parameter'),
    ...(block.is('BlockStatement') ? scopes.namesIn(block) : []),
  ];
  return bindings.flatMap(([name, binding]): Variable[] => {
    const id = binding.site.get('id') ?? binding.site;
    if (aliases.some(({ node }) => node === id.node)) return [];
    const mentions = references.to(name, binding);
    const step = steps.find(({ site, is }) => site.node === binding.site.node && is !== 'code');
    const isParameter = parameters.includes(id.node as t.Identifier);
    const isReassigned = mentions.some(isWritten);
    const canBeField =
      (isParameter || step !== undefined) &&
      isDeclaredOnce(id, script) &&
      mentions.every(takesMember);
    const value = step?.value && unwrap(step.value);
    const holdsFunction = canBeField && !isReassigned && value && isFunction(value);
    return [
      {
        name,
        id,
        mentions,
        step,
        isParameter,
        isReassigned,
        canBeField,
        fn: holdsFunction ? value : undefined,
      },
    ];
  });
}

import * as t from '@babel/types';
import { pascalCase } from '../layout/names.js';
import type { Definition } from '../reading/definition.js';
import type { Script } from '../reading/script.js';
import { isController, type Unit } from '../reading/units.js';
import { holds } from '../text/source-text.js';
import type { Position } from './position.js';

export interface Naming {
  /** Whether another script of the project declares or mentions a global of that name. */
  isGlobalUsed(name: string): boolean;
  /** Given to other classes since the file was read. */
  taken: ReadonlySet<string>;
}

const SUFFIXES = {
  service: 'Service',
  factory: 'Service',
  directive: 'Directive',
  filter: 'Filter',
};
/** A script's top level may not hide these of the browser's, which are named as our classes are. */
const BROWSER_NAMES = /^(NodeFilter|AbortController|\w*Stream\w*Controller)$/;

function candidatesFor({ kind, name, fn, isRegistered }: Unit, own: string | undefined): string[] {
  const suffix = kind === 'controller' || kind === 'component' ? 'Controller' : SUFFIXES[kind];
  const written = own ?? (fn.node as t.FunctionExpression).id?.name ?? '';
  const isVague = /^(controller|ctrl|service|factory|directive|filter)?$/i.test(written);
  const base = pascalCase(isVague ? name : written.replace(/Factory$/, ''));
  const hasSuffix = base.endsWith(suffix) || (isController(kind) && base.endsWith('Ctrl'));
  const standsAlone = suffix === 'Service' || (kind === 'controller' && isRegistered);
  const full = hasSuffix ? base : base + suffix;
  return [
    ...(/^[A-Z]/.test(written) && !isVague ? [written] : []),
    ...(standsAlone && base ? [base] : []),
    full,
  ];
}

export function classNameOf(
  unit: Unit,
  definition: Definition,
  position: Position,
  naming: Naming,
  script: Script,
): string {
  const { id, mentions, isNamePublic } = definition;
  const own = id?.parent!.is('FunctionExpression')
    ? undefined
    : (id?.node as t.Identifier | undefined)?.name;
  const { replaces, precedes } = position;
  const staysVariable = own !== undefined && !replaces;
  if (own && (staysVariable || (isNamePublic && (!script.isGlobal || naming.isGlobalUsed(own)))))
    return own;

  const block = (precedes ?? replaces)?.parent;
  const isGlobal = script.isGlobal && block?.is('Program') === true;
  const ours = new Set([...(id ? [id] : []), ...mentions].map(({ node }) => node));
  const isFree = (name: string): boolean =>
    t.isValidIdentifier(name) &&
    !naming.taken.has(name) &&
    !(
      script.isTypeScript &&
      name !== own &&
      new RegExp(`\\b(interface|type|enum) ${name}\\b|: ${name}\\b`).test(script.text.code)
    ) &&
    !(isGlobal && name !== own && (BROWSER_NAMES.test(name) || naming.isGlobalUsed(name))) &&
    script.references
      .named(name)
      .every(({ node }) => ours.has(node) || !holds((block ?? unit.fn).node, node));
  const candidates = candidatesFor(unit, own);
  // Without its suffix, a new global such as `Location` might hide the browser's.
  if (isGlobal && own && /^(service|factory|controller)$/.test(unit.kind) && !/^[A-Z]/.test(own))
    candidates.splice(0, candidates.length - 1);
  if (own && own === candidates[0] && block?.node === replaces?.parent!.node) return own;
  for (let count = 2; ; count++) {
    const name = candidates.find(isFree);
    if (name) return name;
    candidates.push(candidates.at(-1)!.replace(/\d*$/, String(count)));
  }
}

import type * as t from '@babel/types';
import type { Use } from 'ng-next-core';
import {
  isClass,
  isFunction,
  nameOf as nameOfFunction,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import type { Script } from './script.js';

export type UnitKind = 'controller' | 'component' | 'service' | 'factory' | 'directive' | 'filter';

/** A function that AngularJS is given, and that a class could replace. */
export interface Unit {
  kind: UnitKind;
  /** That of its registration, or of the directive, state or route whose controller it is. */
  name: string;
  /** Tells the unit again after the file has changed. */
  key: string;
  fn: Site;
  /** Where this file hands it to AngularJS. There is none if only other files do. */
  uses: Use[];
  /** It is registered under its name, and is not just an option of something else. */
  isRegistered: boolean;
  /** The same function is also another kind of unit. */
  isAmbiguous?: boolean;
}

const KINDS: ReadonlySet<string> = new Set(
  'controller service factory directive filter'.split(' '),
);

/** `use` is one of the compiler's, or of a summary. */
export function kindOf(use: {
  role: string;
  definition?: { kind: string };
  registration?: { kind: string };
}): UnitKind | undefined {
  const { role, definition, registration } = use;
  if (role === 'controller')
    return definition?.kind === 'component'
      ? 'component'
      : definition || registration
        ? 'controller'
        : undefined;
  return !definition && KINDS.has(registration?.kind ?? '')
    ? (registration!.kind as UnitKind)
    : undefined;
}

export function isSameKind(one: UnitKind, other: UnitKind | undefined): boolean {
  return one === other || (other !== undefined && isController(one) && isController(other));
}

function nameOf({ values }: Script, { definition, registration }: Use): string {
  const name = registration?.name ?? definition?.name ?? definition?.parent?.name;
  return (typeof name === 'string' ? name : values.text(name)) ?? definition?.kind ?? '';
}

/** The functions and classes that a value may be, with or without an annotation around them. */
export function injectablesIn({ values }: Pick<Script, 'values'>, value: Site): Site[] {
  return values
    .of(value)
    .flatMap((site) => {
      const last = site.is('ArrayExpression') ? site.list('elements').at(-1) : site;
      return last ? values.of(last) : [];
    })
    .filter((site) => isFunction(site) || isClass(site));
}

/** What stands for the function where it is handed over: itself, or a reference to it. */
export function handedIn(use: Use): Site {
  const value = unwrap(use.value);
  return value.is('ArrayExpression') ? unwrap(value.list('elements').at(-1) ?? value) : value;
}

/** Whether the function only makes an instance of a class, as what `convert` writes may do. */
function isWrapper({ values }: Script, fn: Site): boolean {
  const body = fn.get('body')!;
  const statements = body.is('BlockStatement') ? body.list('body') : [body];
  const [first] = statements;
  if (statements.length === 0 || statements.length > 2) return false;
  const made = first.list('declarations').at(0)?.get('init') ?? first.get('argument') ?? first;
  return made.is('NewExpression') && values.of(made.get('callee')!).some(isClass);
}

/** Inner units come first, so that a directive's controller is a class before the directive is. */
export function findUnits(script: Script): Unit[] {
  const units = new Map<t.Node, Unit>();
  for (const use of script.facts.injections.uses) {
    const kind = kindOf(use);
    if (!kind) continue;
    for (const fn of injectablesIn(script, use.value)) {
      if (isClass(fn) || isWrapper(script, fn)) continue;
      const known = units.get(fn.node);
      if (known) {
        known.uses.push(use);
        known.isAmbiguous ||= !isSameKind(known.kind, kind);
        continue;
      }
      const name = nameOf(script, use);
      const isRegistered = use.registration?.kind === kind || kind === 'component';
      // A function with a name of its own keeps it, while the way to it may change.
      const own = fn.node === handedIn(use).node ? undefined : nameOfFunction(fn);
      const key =
        own === undefined ? `${kind} ${isRegistered ? '' : 'of '}${name}` : `function ${own}`;
      units.set(fn.node, { kind, name, key, fn, uses: [use], isRegistered });
    }
  }
  return [...units.values()].sort((a, b) => a.fn.node.end! - b.fn.node.end!);
}

export function isController(kind: UnitKind): boolean {
  return kind === 'controller' || kind === 'component';
}

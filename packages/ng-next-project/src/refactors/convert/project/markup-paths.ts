import { addTo } from 'ng-next-core';
import { keyOfCallable } from '../../../model/member-uses.js';
import type { Access } from '../../../summary/member-uses/access.js';
import type { Span } from '../../../support/span.js';
import type { Reference } from '../../../templates/scopes/references.js';
import { type BoundExpression, definitionIn } from '../../../templates/scopes/scope.js';
import type { Footprint, Holder } from './footprint.js';
import type { Survey } from './survey.js';

/** A chain such as `vm.users.list()`, in a template or in a string that a script evaluates. */
interface Path {
  /** A computed one is `*`. */
  names: string[];
  /** What is done with the last. */
  access: Access;
  span(): Span;
  /** The keys of the controllers that its first name stands for. Undefined if it may be any. */
  controllers?: string[];
  /** Its first name is a variable of the markup, such as that of a loop. */
  isLocal?: boolean;
}

const ACCESSES: Record<Reference['access'], Access> = {
  read: 'passed',
  call: 'called',
  model: 'written',
  write: 'written',
};
const CHAIN = /[a-z_$][\w$]*(?:\s*\.\s*[\w$]+)*\s*[([]?/gi;
const TESTS = /^ng(If|Show|Hide|Disabled)$/;

function pathOf(expression: BoundExpression, { root, path, access }: Reference): Path {
  const { definitions, passed } = expression.scope.lookUp(root.name);
  const isSure =
    definitions.length > 0 && !passed.some(({ opening }) => opening && opening.is !== 'element');
  const possible = passed.flatMap(({ possibleOwners }) =>
    possibleOwners.flatMap((owner) => definitionIn(owner, root.name) ?? []),
  );
  const callables = [...definitions, ...possible].flatMap((one) =>
    one.is === 'alias' ? one.controller.members.callables : [],
  );
  const [only] = expression.program.statements;
  const isTested =
    access === 'read' &&
    TESTS.test(expression.attribute ?? '') &&
    only.start === root.start &&
    only.type !== 'Filter';
  return {
    names: [root, ...path].map((part) => part?.name ?? '*'),
    access: isTested ? 'tested' : ACCESSES[access],
    span: () => expression.source.spanAt(root.start, root.end),
    controllers: isSure ? callables.map(keyOfCallable) : undefined,
    isLocal: isSure && definitions.every((one) => one.is === 'local'),
  };
}

function pathsIn(text: string, span: Span): Path[] {
  return [...text.matchAll(CHAIN)].map(([chain]) => ({
    names: [...chain.match(/[\w$]+/g)!, ...(chain.endsWith('[') ? ['*'] : [])],
    access: chain.endsWith('(') ? 'called' : 'passed',
    span: () => span,
  }));
}

/** Finds objects in expressions, by the names that hold them. */
export class MarkupPaths {
  private readonly byName = new Map<string, Path[]>();

  constructor({ templates, traces }: Survey) {
    const inMarkup = templates
      .expressions()
      .filter(
        ({ isGuess, attribute }) => !(isGuess && /^(type|class|id|role)$/.test(attribute ?? '')),
      )
      .flatMap((expression) => expression.references.map((one) => pathOf(expression, one)));
    const inScripts = [...traces.values()]
      .flatMap(({ expressions }) => expressions)
      .flatMap(({ text, span }) => pathsIn(text, span));
    for (const path of [...inMarkup, ...inScripts])
      for (const name of new Set(path.names)) addTo(this.byName, name, path);
  }

  /** `own` is the key of the object itself, which a scope may hold as a controller's alias. */
  addTo(footprint: Footprint, { name, key }: Holder, own: string): void {
    for (const path of this.byName.get(name) ?? []) {
      const { names, controllers, isLocal } = path;
      for (const index of names.keys()) {
        if (names[index] !== name) continue;
        const isOnScope =
          index === 0
            ? !isLocal && (!controllers?.length || controllers.includes(own))
            : /^\$(parent|root)$/.test(names[index - 1]);
        const isOnHolder =
          index > 1 ||
          (index === 1 && !isLocal && (!controllers?.length || controllers.includes(key!)));
        if (key === undefined ? isOnScope : isOnHolder)
          addRest(footprint, path, names.slice(index + 1));
      }
    }
  }
}

function addRest(footprint: Footprint, { access, span }: Path, rest: string[]): void {
  if (rest.length > 0) footprint.use(rest[0], rest.length > 1 ? 'read' : access, span());
  else if (access === 'passed' || access === 'written') footprint.expose(span());
}

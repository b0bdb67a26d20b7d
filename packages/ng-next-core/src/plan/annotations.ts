import type { Facts } from '../model/facts.js';
import type { Annotation } from '../model/tokens.js';
import { isMember, unwrap } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import {
  assign,
  call,
  either,
  literal,
  member,
  methodOf,
  named,
  ownerOfMethod,
  wrap,
  WRAPPED,
} from './code.js';
import { lower } from './lower.js';
import type { Attachment } from './placement.js';
import type { Edit, Expression } from './plan.js';
import type { RuntimeLink } from './runtime-link.js';

function defineOwn(subject: Expression, value: Expression): Expression {
  const flags = ['writable', 'enumerable', 'configurable'].map((key) => ({
    key,
    value: literal(true),
  }));
  const descriptor: Expression = { type: 'object', entries: [{ key: 'value', value }, ...flags] };
  return call(member(named('Object'), 'defineProperty'), subject, literal('$inject'), descriptor);
}

function tokensOf({ tokens }: Annotation, runtime: RuntimeLink): Expression[] {
  return tokens.map(({ value }) => lower(value, runtime));
}

function setInject(annotation: Annotation, subject: Expression, runtime: RuntimeLink): Expression {
  const current = member(subject, '$inject');
  let list: Expression = { type: 'array', items: tokensOf(annotation, runtime) };
  // Until it is set, `$inject` reads as the parent's.
  if (annotation.inherited === 'prefer') list = either(current, list);
  else if (annotation.inherited === 'append')
    list = call(member(list, 'concat'), either(current, { type: 'array', items: [] }));
  const assignment = annotation.needsDefine ? defineOwn(subject, list) : assign(current, list);
  if (!annotation.unlessOwn) return assignment;
  return either(call(member(subject, 'hasOwnProperty'), literal('$inject')), assignment);
}

/** Classes that have to tell AngularJS that they are classes, even once lowered to ES5. */
function constructedClasses({ source: { values }, marks, injections, classes }: Facts): Site[] {
  const flagged = new Set(
    values.assignments.named('$$ngIsClass').flatMap((assignment) => {
      const left = unwrap(assignment.get('left')!);
      return isMember(left) ? values.of(left.get('object')!).map(({ node }) => node) : [];
    }),
  );
  return [...injections.invoked.values()].filter(
    ({ node }) =>
      !flagged.has(node) &&
      !marks.blocked.has(node) &&
      !marks.compiled.has(node) &&
      !classes.get(node)?.registrations.length,
  );
}

/** Each annotation is either an array around its function, or code to attach. */
export function annotationCode(
  facts: Facts,
  runtime: RuntimeLink,
  omitted?: ReadonlySet<Annotation>,
): { arrays: Edit[]; attachments: Attachment[] } {
  const arrays: Edit[] = [];
  const attachments: Attachment[] = [];
  const attach = (site: Site, code: Attachment['code']): void =>
    void attachments.push({ site, code });

  for (const annotation of facts.annotations) {
    if (omitted?.has(annotation)) continue;
    const { site, types } = annotation;
    const owner = ownerOfMethod(site);
    if (owner) attach(owner, (holder) => setInject(annotation, methodOf(holder, site), runtime));
    else if (!annotation.asArray)
      attach(site, (subject) => setInject(annotation, subject, runtime));
    else
      arrays.push(
        wrap(site, { type: 'array', items: [...tokensOf(annotation, runtime), WRAPPED] }),
      );
    // As plain data, so that a file with no registration need not load the runtime.
    if (types && !facts.managed.has((owner ?? site).node))
      attach(site, (cls) => assign(member(cls, '$$types'), lower(types, runtime)));
  }
  // AngularJS caches here whether a function is a class, and then calls it with `new`.
  for (const site of constructedClasses(facts))
    attach(site, (cls) => assign(member(cls, '$$ngIsClass'), literal(true)));
  return { arrays, attachments };
}

import type { ScriptModel } from '../../model/scripts.js';
import type { ContractFacts, Touch } from '../../summary/contracts/facts.js';
import type { Callable } from '../../summary/value.js';
import type { Context } from '../names/context.js';
import type { BoundElement } from '../scopes/bound.js';
import type { Binding } from '../views/bindings.js';
import type { Directive } from '../views/directives.js';
import type { View } from '../views/view.js';

/** Those of the project that have code in the file, or all of them. */
export function directivesIn({ directives }: Context, file?: string): Directive[] {
  return directives.own().filter(({ view }) => file === undefined || view.files.has(file));
}

export function directiveOf(view: View, { directives }: Context): Directive | undefined {
  const { shown } = view;
  const named = shown.by === 'directive' ? directives.named(shown.name) : [];
  return named.find((one) => one.view === view);
}

/** Code that has not been followed puts its markup on the page. */
export function isShownUnseen({ shown, compiled }: View): boolean {
  const isUnregistered = shown.by === 'directive' && shown.name === '';
  return isUnregistered || shown.by === 'unknown' || shown.by === 'router' || compiled.length > 0;
}

/** The elements that it matches. */
export function hostsOf(directive: Directive, { bound }: Context): BoundElement[] {
  return bound.elementsWith(directive.name).filter((one) => one.directives.includes(directive));
}

/** Its options are all in sight, and no decorator changes them. */
export function isPlain({ name, options, isDowngraded }: Directive, { scripts }: Context): boolean {
  const token = `${name}Directive`;
  const isDecorated = (): boolean =>
    scripts.running.some(({ registrations }) =>
      registrations.some(
        (one) => one.kind === 'decorator' && scripts.evaluator.text(one.name) === token,
      ),
    );
  return !options.isOpen && !isDowngraded && !isDecorated();
}

export function codeOfDirective({ view, links }: Directive): Callable[] {
  return [...(view.controller?.members.callables ?? []), ...links.flatMap((link) => link ?? [])];
}

/** The facts of one kind that belong to any of the functions and classes. */
export function factsIn<Fact extends Pick<Touch, 'home'>>(
  callables: readonly Callable[],
  { files }: ScriptModel,
  pick: (facts: ContractFacts) => Fact[],
): Fact[] {
  return callables.flatMap(({ declaration: { file, span } }) => {
    const facts = files.get(file)?.contracts;
    return facts ? pick(facts).filter(({ home }) => span.start <= home && home < span.end) : [];
  });
}

/** What the code of a directive does with one of its bindings. */
export function touchesOf<Fact extends Touch>(
  { property, holder }: Binding,
  directive: Directive,
  scripts: ScriptModel,
  pick: (facts: ContractFacts) => Fact[],
): Fact[] {
  const { name, view, requires, links } = directive;
  const made = (callables: readonly Callable[], holds: Touch['on']): Fact[] =>
    factsIn(callables, scripts, pick).filter((fact) => fact.name === property && fact.on === holds);
  if (holder === view.scope) return made(codeOfDirective(directive), 'scope');
  const getsOwn = requires.every((required) => required === name);
  const linking = getsOwn ? links.flatMap((link) => link ?? []) : [];
  return [...made(holder?.callables ?? [], 'this'), ...made(linking, 'controller')];
}

import type { Members } from '../../model/members.js';
import type { Declaration, Value } from '../../summary/value.js';
import type { Span } from '../../support/span.js';
import type { Options } from './options.js';
import { addKeys, type Readers, spanOfWord, type View } from './view.js';

export interface Binding {
  /** Absent if it cannot be read. */
  readonly mode?: '<' | '=' | '@' | '&';
  /** Normalised. */
  readonly attribute: string;
  readonly property: string;
  readonly isOptional: boolean;
  /** The text that names the attribute. */
  readonly span?: Span;
  /** The controller or the scope that gets it. Absent for the prop of a React component. */
  readonly holder?: Members;
  /** Where the holder's own code declares or assigns the property. */
  readonly writes: readonly Span[];
  /** Of the controller that gets it. */
  readonly declaration?: Declaration;
}

export interface Bindings {
  /** By the normalised name of the attribute. */
  readonly bindings: ReadonlyMap<string, Binding>;
  readonly hasAllBindings: boolean;
}

const BINDING = /^\s*([@&=<])\*?(\??)\s*([\w$]*)\s*$/;

/** `@Bind('&', 'on-save')` has it with dashes, in an argument of its own. */
function spanOfAlias(value: Value, alias: string): Span | undefined {
  return spanOfWord(value, alias, 'last') ?? (value.kind === 'text' ? value.place : undefined);
}

/** Reads the bindings under those keys, and adds them to the view's controller or scope. */
export function readBindings(options: Options, keys: string[], view: View): Bindings {
  const bindings = new Map<string, Binding>();
  let hasAllBindings = !options.isOpen;
  for (const key of keys) {
    const object = options.inner(key);
    const isOnScope = key === 'scope' && !options.isTrue('bindToController');
    const holder = isOnScope ? view.scope : view.controller?.members;
    for (const property of object.keys()) {
      const [, mode, mark, alias] = BINDING.exec(object.text(property) ?? '') ?? [];
      const attribute = alias || property;
      const isRenamed = attribute !== property;
      bindings.set(attribute, {
        mode: mode as Binding['mode'],
        attribute,
        property,
        isOptional: mark === '?',
        span: isRenamed ? spanOfAlias(object.get(property)!, alias) : object.siteOf(property),
        holder,
        writes: holder?.sites.get(property) ?? [],
        declaration: isOnScope ? undefined : holder?.callables[0]?.declaration,
      });
      hasAllBindings &&= mode !== undefined;
    }
    addKeys(holder, object, 'bindings');
    hasAllBindings &&= !object.isOpen;
  }
  return { bindings, hasAllBindings };
}

/** The list in `react2angular(Component, ["a", "b"])`. Without it, that goes by `propTypes`. */
export function readProps(names: Value | undefined, { evaluator }: Readers): Bindings {
  const [list, other] = evaluator.all(names);
  const bindings = new Map<string, Binding>();
  let hasAllBindings: boolean = list?.kind === 'list' && !other;
  for (const item of list?.kind === 'list' ? list.items : []) {
    const name = evaluator.text(item);
    hasAllBindings &&= name !== undefined;
    if (name === undefined) continue;
    const span = spanOfWord(evaluator.resolve(item), name, 'first');
    // Nothing says which props are needed.
    bindings.set(name, {
      mode: '<',
      attribute: name,
      property: name,
      isOptional: true,
      span,
      writes: [],
    });
  }
  return { bindings, hasAllBindings };
}

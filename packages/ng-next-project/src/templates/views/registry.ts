import { addTo } from 'ng-next-core';
import type { Place } from '../../support/finding.js';
import type { Value } from '../../summary/value.js';
import type { ViewFacts } from '../../summary/view-facts.js';
import type { Entry as Registration } from '../../model/registry.js';
import { kebabCase, nameInSelector, normalize } from '../../support/names.js';
import { BUILT_IN_ATTRIBUTES, BUILT_IN_ELEMENTS, BUILT_IN_FILTERS } from './built-in.js';
import { type Directive, directivesOf } from './directives.js';
import { Names } from './known-names.js';
import { Options } from './options.js';
import { routedViews, viewOfObject } from './routes.js';
import type { Readers, View } from './view.js';

/** The directives, filters and views of a project. */
export class Registry {
  readonly elements = new Names(BUILT_IN_ELEMENTS);
  readonly filters = new Names(BUILT_IN_FILTERS);
  readonly attributes = new Names(BUILT_IN_ATTRIBUTES.keys());
  readonly controllers = new Names([]);
  /** The CSS classes that are directives. */
  readonly classes = new Set<string>();
  readonly views: View[] = [];
  /** The `templateUrl` of objects that say nothing of a controller. */
  readonly otherUrls: { url: Value; place: Place }[] = [];
  private readonly directives = new Map<string, Directive[]>();
  private readonly claimed = new Set<Place>();

  constructor(
    facts: ViewFacts,
    entries: Registration[],
    private readonly readers: Readers,
  ) {
    const components = entries.filter(({ kind }) => kind === 'component');
    const componentClasses = new Set(components.map(({ target }) => target));
    for (const registration of entries) {
      if (/^(component|directive|controller|filter)$/.test(registration.kind))
        this.register(registration);
      else if (
        /^(state|route)$/.test(registration.kind) &&
        !registration.isLibrary &&
        !componentClasses.has(registration.target)
      )
        this.views.push(...routedViews(registration, readers));
    }
    for (const { place } of this.views) this.claimed.add(place);
    for (const object of facts.views) {
      const { shape } = object;
      if (this.claimed.has(shape.place!)) continue;
      const view = viewOfObject(object, readers);
      const url = Options.of({ kind: 'shape', shape }, readers.evaluator).get('templateUrl');
      if (view) this.views.push(view);
      else if (url) this.otherUrls.push({ url, place: shape.place! });
    }
    for (const selector of facts.vocabulary.selectors)
      this.elements.add(nameInSelector(selector), false);
    this.shareRequired();
  }

  /** `restrict` is `E` for an element, `A` for an attribute and `C` for a class. */
  matching(name: string, restrict: string): Directive[] {
    return this.named(name).filter((directive) => directive.restrict.includes(restrict));
  }

  named(name: string): Directive[] {
    return this.directives.get(name) ?? [];
  }

  private register(registration: Registration): void {
    const { kind, isLibrary } = registration;
    const name = registration.name.includes('*') ? undefined : registration.name;
    const addName = (names: Names, known = name): void =>
      name === undefined ? names.addComputed(registration) : names.add(known!, isLibrary);
    if (kind === 'controller') return addName(this.controllers);
    if (kind === 'filter') return addName(this.filters);
    for (const directive of directivesOf(registration, name ?? '', this.readers)) {
      if (!isLibrary) this.views.push(directive.view);
      for (const claimed of directive.places) this.claimed.add(claimed);
      if (directive.restrict.includes('E')) addName(this.elements, directive.name);
      if (directive.restrict.includes('A')) addName(this.attributes, directive.name);
      if (name === undefined) continue;
      addTo(this.directives, directive.name, directive);
      if (directive.restrict.includes('C')) this.classes.add(kebabCase(directive.name));
      for (const slot of directive.slots) this.elements.add(normalize(slot), true);
    }
  }

  /** A directive that requires a controller may write to it. */
  private shareRequired(): void {
    for (const { requires } of [...this.directives.values()].flat()) {
      for (const { view } of requires.flatMap((name) => this.named(name)))
        if (view.controller) view.controller.members.isShared = true;
    }
  }
}

import { addTo } from 'ng-next-core';
import type { ScriptModel } from '../../model/scripts.js';
import type { Shape, Value } from '../../summary/value.js';
import type { Span } from '../../support/span.js';
import { Options } from './options.js';

export interface State {
  /** A part that is computed is `*`. A future state ends in `.**`. */
  readonly name: string;
  /** The text of its name. */
  readonly place: Span;
  readonly options: Options;
  readonly isLibrary: boolean;
  /** No call is seen to register it, but it is written as a state is. */
  readonly isPresumed?: boolean;
  /** For `@State`, the class and its default alias. */
  readonly controller?: { value: Value; alias?: string };
}

/** The states of ui-router that a project declares. */
export class States {
  readonly all: State[] = [];
  /** Those whose names are computed in part or in full. */
  readonly computed: State[] = [];
  private readonly byName = new Map<string, State[]>();
  private readonly registered = new Set<Span | undefined>();

  constructor(private readonly scripts: ScriptModel) {
    const { running, registry, evaluator, loading } = scripts;
    for (const { kind, name, target, place, declared, isLibrary } of registry.entries) {
      const cls = kind === 'state' && loading.mayRun(place.file) && evaluator.resolve(target);
      if (!cls || cls.kind !== 'callable') continue;
      const options = new Options(evaluator).addClass(cls.callable, declared?.options);
      const controller = { value: cls, alias: declared?.alias };
      this.add({ name: options.text('name') ?? name, place, options, isLibrary, controller });
    }
    for (const { views, isLibrary } of running)
      for (const { name, definition, place } of views.stateCalls)
        this.addCall(name, definition, place, isLibrary);
    for (const { views, isLibrary } of running)
      for (const shape of isLibrary ? [] : views.stateObjects) this.presume(shape);
  }

  named(name: string): readonly State[] {
    return this.byName.get(name) ?? [];
  }

  /** The name of its parent. That of the root is empty. */
  parentOf(name: string): string {
    if (name.includes('.')) return name.slice(0, name.lastIndexOf('.'));
    const options = this.named(name)[0]?.options;
    return options?.text('parent') ?? options?.inner('parent').text('name') ?? '';
  }

  /** From its parent up to the root. */
  ancestorsOf(name: string): string[] {
    const names = new Set([this.parentOf(name)]);
    for (const one of names) names.add(this.parentOf(one));
    return [...names];
  }

  private addCall(
    given: Value | undefined,
    definition: Value,
    place: Span,
    isLibrary: boolean,
  ): void {
    const { evaluator } = this.scripts;
    const pairs = evaluator
      .variants(given ? [definition, given] : [definition])
      .flatMap(([choice, name]) =>
        name ? [[choice, name]] : evaluator.all(choice).map((one) => [one]),
      );
    for (const [one, own] of pairs) {
      const options = Options.of(one, evaluator);
      for (const shape of options.shapes) this.registered.add(shape.span);
      const names = evaluator.all(own ?? options.get('name'));
      if (names.length === 0) this.add({ name: '*', place, options, isLibrary });
      for (const value of names) {
        const at = value.kind === 'text' ? value.place : place;
        for (const name of evaluator.patterns(value))
          this.add({ name, place: at, options, isLibrary });
      }
    }
  }

  /** `{ name, url }`, or `{ state, config }` as helpers often take them. */
  private presume(shape: Shape): void {
    if (this.registered.has(shape.span)) return;
    const { evaluator } = this.scripts;
    const own = Options.of({ kind: 'shape', shape }, evaluator);
    const isPair = own.get('config') !== undefined && own.get('state') !== undefined;
    const options = isPair ? own.inner('config') : own;
    for (const value of evaluator.all(own.get(isPair ? 'state' : 'name'))) {
      const name = evaluator.text(value);
      const place = value.kind === 'text' ? value.place : shape.span!;
      if (name !== undefined && !this.byName.has(name))
        this.add({ name, place, options, isLibrary: false, isPresumed: true });
    }
  }

  private add(state: State): void {
    this.all.push(state);
    if (state.name.includes('*')) this.computed.push(state);
    else addTo(this.byName, state.name, state);
  }
}

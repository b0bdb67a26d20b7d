import { addTo } from 'ng-next-core';
import type { Value } from '../summary/value.js';
import { withoutAlias } from '../support/names.js';
import type { Span } from '../support/span.js';
import type { Doubt } from './doubt/causes.js';
import type { UnknownTokens } from './doubt/unknown-tokens.js';
import type { Linked } from './linked.js';
import type { ModuleUses } from './module-uses.js';
import type {
  Cause,
  NameIndex,
  NameUse,
  ProjectSymbol,
  Resolution,
  SymbolKind,
} from './symbols.js';
import type { Injections } from './tokens/injections.js';
import type { Injection } from './tokens/look-up.js';

interface Resolved extends Linked {
  injections: Injections;
  moduleUses: ModuleUses;
  doubt: Doubt;
  unknownTokens: UnknownTokens;
}

const COMPUTED: Cause = { reason: 'The name is computed at run time.', fix: 'Write it out.' };
const BUILT_IN_FILTER = /^(currency|date|filter|json|limitTo|lowercase|number|orderBy|uppercase)$/;

/** `xFilter` is the filter `x`, and `xDirective` the directive. */
function symbolBehind(token: string): [SymbolKind, string] {
  const [, name, suffix] = /^(.+)(Filter|Directive)$/.exec(token) ?? [];
  return name ? [suffix === 'Filter' ? 'filter' : 'directive', name] : ['token', token];
}

/** The tokens, modules, controllers, filters and directives of the scripts, and their uses there. */
export class ScriptNames implements NameIndex {
  private byFile?: Map<string, (() => NameUse)[]>;
  private readonly known = new Map<string, NameUse[]>();

  constructor(private readonly model: Resolved) {}

  symbols(): readonly ProjectSymbol[] {
    const { registry, modules } = this.model;
    const controllers = [...registry.controllers.keys()].filter((name) => !name.includes('*'));
    return [
      ...[...registry.byToken.keys()].map((token) => registry.symbolOf(...symbolBehind(token))),
      ...controllers.map((name) => registry.symbolOf('controller', name)),
      ...[...modules.creations.keys()].map((name) => modules.symbolOf(name)),
    ];
  }

  uses(file?: string): readonly NameUse[] {
    this.byFile ??= this.index();
    if (file === undefined) return [...this.byFile.keys()].flatMap((one) => this.uses(one));
    if (!this.known.has(file)) {
      // An injectable that is registered twice asks twice. The better answer counts.
      const bySpan = new Map<string, NameUse>();
      for (const use of this.byFile.get(file)?.map((make) => make()) ?? []) {
        const key = `${use.span.start} ${use.kind} ${use.name}`;
        if (bySpan.get(key)?.resolution.is !== 'found') bySpan.set(key, use);
      }
      this.known.set(
        file,
        [...bySpan.values()].sort((a, b) => a.span.start - b.span.start),
      );
    }
    return this.known.get(file)!;
  }

  private index(): Map<string, (() => NameUse)[]> {
    const { injections, moduleUses, running, evaluator } = this.model;
    const byFile = new Map<string, (() => NameUse)[]>();
    const add = (kind: SymbolKind, name: string, place: Span): void =>
      addTo(byFile, place.file, () => this.use(kind, name, place, this.resolve(kind, name)));
    // A constant, a loop or a helper's callers may give the name, or nothing that can be read.
    const addValue = (kind: SymbolKind, value: Value, place: Span): void => {
      for (const [given] of evaluator.variants([value])) {
        const written = evaluator.only(given);
        if (evaluator.injectable(given)) continue;
        const span = written?.kind === 'text' && written.place.end > 0 ? written.place : place;
        for (const name of evaluator.patterns(given).filter(Boolean)) {
          const [asked, plain] = kind === 'token' ? symbolBehind(name) : [kind, name];
          add(asked, kind === 'controller' ? withoutAlias(plain) : plain, span);
        }
      }
    };
    for (const injection of injections.all) {
      if (injection.outcome.is !== 'local')
        addTo(byFile, injection.token.place.file, () => this.ofToken(injection));
    }
    for (const { name, span, place } of moduleUses.all) add('module', name, span ?? place);
    for (const { kind, name, place } of injections.views) add(kind, name, place);
    for (const summary of running.filter(({ isLibrary }) => !isLibrary)) {
      for (const { name, place } of summary.filterNames) addValue('filter', name, place);
      for (const { role, target, place, definition, isInterceptor } of summary.uses) {
        if (role === 'controller' && !definition) addValue('controller', target, place);
        // Both may name a service in place of a function.
        else if ((isInterceptor || role === 'resolve') && evaluator.text(target))
          addValue('token', target, place);
      }
      const asking = summary.uses.flatMap(
        ({ target }) => (target.kind === 'list' && target.injectable) || [],
      );
      for (const { name, place } of [...summary.injectables, ...asking].flatMap(
        ({ tokens = [] }) => tokens,
      ))
        if (name.kind !== 'text') addValue('token', name, place);
      for (const { name, place } of summary.optionalTokens) addValue('token', name, place);
    }
    return byFile;
  }

  private ofToken(injection: Injection): NameUse {
    const { registry, unknownTokens, doubt } = this.model;
    const { token, outcome } = injection;
    const isProvider = !registry.byToken.has(injection.name);
    const [kind, name] = symbolBehind(
      isProvider ? injection.name.replace(/(?<=.)Provider$/, '') : injection.name,
    );
    let resolution: Resolution = { is: 'found', symbols: [registry.symbolOf(kind, name)] };
    if (outcome.is === 'absent') resolution = unknownTokens.resolve(injection);
    else if (outcome.is === 'allowed') resolution = { is: 'unknown', causes: [doubt.ofAllowed()] };
    else if (outcome.is !== 'found' && registry.providersOf(kind, name).length === 0)
      resolution = { is: 'missing' };
    return this.use(kind, name, token.place, resolution, injection.name);
  }

  private resolve(kind: SymbolKind, name: string): Resolution {
    const { registry, modules, moduleUses, doubt } = this.model;
    if (name.includes('*')) return { is: 'unknown', causes: [COMPUTED] };
    if (
      this.model.isAllowed(name) &&
      !modules.creations.has(name) &&
      registry.providersOf(kind, name).length === 0
    )
      return { is: 'unknown', causes: [doubt.ofAllowed()] };
    if (kind === 'module') {
      if (modules.exists(name)) return { is: 'found', symbols: [modules.symbolOf(name)] };
      if (doubt.missingModules.has(name))
        return { is: 'missing', suggestion: moduleUses.suggestionFor(name) };
      return { is: 'unknown', causes: doubt.ofModule(name) };
    }
    if (
      registry.providersOf(kind, name).length > 0 ||
      (kind === 'filter' && BUILT_IN_FILTER.test(name))
    )
      return { is: 'found', symbols: [registry.symbolOf(kind, name)] };
    const causes =
      kind === 'controller'
        ? doubt.ofController(name)
        : doubt.causesOf(name + (kind === 'filter' ? 'Filter' : 'Directive'));
    return causes.length > 0 ? { is: 'unknown', causes } : { is: 'missing' };
  }

  /** Narrows the place to the name, if the text there starts with it. */
  private use(
    kind: SymbolKind,
    name: string,
    place: Span,
    resolution: Resolution,
    whole = name,
  ): NameUse {
    const text = this.model.files.get(place.file)?.text ?? '';
    const quotes = /['"`]/.test(text[place.start]) ? 1 : 0;
    const start = place.start + quotes;
    const written = withoutAlias(text.slice(start, place.end - quotes));
    const isString = /['"`]/.test(text[start - 1] ?? '');
    if (written !== whole) return { kind, name, span: place, spelling: 'indirect', resolution };
    const span = { ...place, start, end: start + name.length, column: place.column + quotes };
    const isParameter = !isString && this.model.injections.isByName(place);
    return {
      kind,
      name,
      span,
      spelling: isString ? 'exact' : isParameter ? 'parameter' : 'indirect',
      resolution,
    };
  }
}

import { CONTROLLER_LOCALS, tokenName } from 'ng-next-core';
import type { Summary, Use } from '../../summary/summary.js';
import { type Injectable, textAt, type Token, type Value } from '../../summary/value.js';
import type { Span } from '../../support/span.js';
import { ancestorsOf, fieldsOf, tokensOf } from '../lineage.js';
import type { Linked } from '../linked.js';
import { DependencyGraph } from './graph.js';
import { Locals } from './locals.js';
import { type Asker, type Injection, isEarly, lookUp } from './look-up.js';

/** These methods of a module are common on other objects too. */
const COMMON_KINDS = ['run', 'config', 'filter', 'decorator', 'factory'];

/** Resolves each token of each injectable, at each place where it is handed to AngularJS. */
export class Injections {
  /** Those of the project's own code. */
  readonly all: Injection[] = [];
  readonly absent: Injection[];
  /** The project's injectables that AngularJS is given. */
  readonly built: { use: Use; injectable: Injectable }[] = [];
  /** Functions whose own list is never read, since each use has an array around them. */
  readonly overruled = new Set<Injectable | undefined>();
  /** The controllers and components that options name. */
  readonly views: { kind: 'controller' | 'directive'; name: string; place: Span }[] = [];
  readonly locals: Locals;
  readonly graph: DependencyGraph;
  private namePlaces?: Set<Span | false>;
  private readonly resolved = new Set<Token>();
  private readonly ownedByControllers = new Set<Injectable | undefined>();
  /** Classes that the app builds itself, or that others extend. */
  private readonly handMade = new Set<Injectable | undefined>();
  /** The tokens, controllers and classes that something asks for. */
  private readonly wanted = new Set<string | Injectable | undefined>();

  constructor(private readonly linked: Linked) {
    const { running, evaluator, modules, registry } = linked;
    this.locals = new Locals(running, evaluator, modules);
    this.graph = new DependencyGraph(running, evaluator, registry);
    const own = running.filter(({ isLibrary }) => !isLibrary);
    for (const summary of own) linked.loader.attempt(summary.file, () => this.survey(summary));
    this.handMade.delete(undefined);
    this.addUses();
    for (const { injectable } of this.built)
      this.overruled.add(evaluator.injectable(injectable.annotates));
    for (const { injectable } of this.built) this.overruled.delete(injectable);
    for (const injectable of own.flatMap(({ injectables }) => injectables))
      this.addLoose(injectable);
    this.absent = this.all.filter(({ outcome }) => outcome.is === 'absent');
  }

  /** Whether the token at this place is the name of a parameter or of a field. */
  isByName(place: Span): boolean {
    this.namePlaces ??= new Set(
      this.all.map(({ token: { name } }) => name.kind === 'text' && name.place),
    );
    return this.namePlaces.has(place);
  }

  private survey({ registrations, constructed, injectables, definitions }: Summary): void {
    const { evaluator } = this.linked;
    for (const item of registrations.flatMap(({ providers }) => evaluator.items(providers)))
      this.ownedByControllers.add(evaluator.injectable(item));
    for (const value of [...constructed, ...injectables.map(({ parent }) => parent)])
      this.handMade.add(evaluator.injectable(value));
    for (const { controller, component, place } of definitions) {
      const built = this.locals.controllerOf(controller);
      const tag = evaluator.text(component);
      this.wanted.add(built);
      if (place && built && typeof built === 'string')
        this.views.push({ kind: 'controller', name: built, place });
      else if (place && tag) this.views.push({ kind: 'directive', name: tag, place });
    }
  }

  private addUses(): void {
    const { running, evaluator, loader } = this.linked;
    // Whether such a class matters shows only once the rest has asked for it.
    let spare: Use[] = [];
    for (const { uses, isLibrary } of running) {
      for (const use of uses) {
        const isSpare =
          use.registration?.origin === 'convention' &&
          this.handMade.has(evaluator.injectable(use.target));
        if (isSpare) spare.push(use);
        else loader.attempt(use.place.file, () => this.addUse(use, isLibrary));
      }
    }
    for (let next; (next = spare.filter((use) => this.isWanted(use))).length > 0;) {
      spare = spare.filter((use) => !this.isWanted(use));
      for (const use of next) this.addUse(use, false);
    }
  }

  /** The author's list of something that is not seen to reach AngularJS. */
  private addLoose(injectable: Injectable): void {
    const { source, tokens = [] } = injectable;
    if (source !== 'author' && source !== 'asked') return;
    if (this.handMade.has(injectable) || this.overruled.has(injectable)) return;
    for (const token of tokens)
      if (!this.resolved.has(token)) this.add(token, { injectable, locals: [this.locals.all] });
  }

  private add(token: Token, asker: Asker, isLibrary = false): Injection | undefined {
    const injection = lookUp(token, asker, this.linked);
    if (injection && !isLibrary) this.all.push(injection);
    return injection;
  }

  private isWanted({ registration, target }: Use): boolean {
    const { evaluator } = this.linked;
    const isEager = !['service', 'factory', 'controller'].includes(registration!.kind);
    return (
      isEager ||
      this.wanted.has(evaluator.text(registration!.name) ?? '') ||
      this.wanted.has(evaluator.injectable(target))
    );
  }

  private addUse(use: Use, isInLibrary: boolean): void {
    const { evaluator, registry, files } = this.linked;
    const { registration, role } = use;
    if (registration && registry.skipped.has(registration)) return;
    if (use.isInterceptor) this.graph.addInterceptor(evaluator.text(use.target), use.place);
    const injectable = evaluator.injectable(use.target);
    if (!injectable) return void this.wanted.add(evaluator.text(use.target));
    const tokens =
      tokensOf(injectable, evaluator) ??
      ancestorsOf(injectable, evaluator)
        .flatMap(namedTokens)
        .slice(0, injectable.variadic ? undefined : injectable.parameters.length);
    if (!this.isInjected(use, injectable, tokens)) return;

    const isLibrary = isInLibrary || files.get(injectable.place.file)!.isLibrary;
    if (!isLibrary) this.built.push({ use, injectable });
    const locals = this.locals.of(use);
    if (this.ownedByControllers.has(injectable)) locals.push(new Set(CONTROLLER_LOCALS));
    for (const [index, token] of [...tokens, ...fieldsOf(injectable, evaluator)].entries()) {
      const isLazy = index >= tokens.length;
      // At config time a field is only filled when it is first read.
      const asker = { injectable, use: isLazy && isEarly(use) ? undefined : use, locals };
      const injection = this.add(token, asker, isLibrary);
      this.resolved.add(token);
      if (injection?.outcome.is !== 'found') continue;
      this.wanted.add(injection.name);
      this.graph.add(use, injectable, injection.name, token.place, { isLazy, isLibrary });
    }
    // A decorator of a service that does not exist stops the app.
    if (role === 'decorator' && registration && !registration.isConditional && !isLibrary)
      this.add(
        { name: registration.name, place: registration.place },
        { injectable, use, locals: [] },
      );
  }

  /** Something that only looks like AngularJS needs a second sign before it can be at fault. */
  private isInjected(use: Use, injectable: Injectable, tokens: Token[]): boolean {
    const { evaluator, modules, registry } = this.linked;
    const { certain, registration, definition } = use;
    if (
      certain ||
      this.locals.isCertain(definition) ||
      modules.nameOf(registration?.module) !== undefined
    )
      return true;
    const receiver = evaluator.only(registration?.module);
    if (receiver?.kind === 'callable' || (receiver?.kind === 'shape' && !receiver.shape.isThis))
      return false;
    if (injectable.source === 'author' || injectable.source === 'asked') return true;
    const isOfPackage = receiver !== undefined && this.comesFromPackage(receiver);
    if (registration && !COMMON_KINDS.includes(registration.kind) && !isOfPackage) return true;
    return tokens.some((token) => {
      const name = evaluator.text(token.name) ?? '';
      return (
        registry.byToken.has(name) ||
        registry.atConfigTime(name) ||
        CONTROLLER_LOCALS.includes(name)
      );
    });
  }

  /** Such as a server's `app`, which has methods of the same names as a module. */
  private comesFromPackage(value: Value): boolean {
    const source = value.kind === 'call' ? value.callee : value;
    return source.kind === 'import' && this.linked.resolver.isPackage(source.source, source.from);
  }
}

/** What AngularJS reads from an injectable that has no annotation. */
function namedTokens({ parameters }: Injectable): Token[] {
  return parameters.flatMap(({ name, place }) =>
    name ? { name: textAt(tokenName(name), place), place } : [],
  );
}

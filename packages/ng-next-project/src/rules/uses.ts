import { CONTROLLER_LOCALS } from 'ng-next-core';
import type { FileFacts, Injectable, Ref, Token, Use } from '../summary/model.js';
import { ancestorsOf, fieldsOf, tokensOf } from '../model/lineage.js';
import { globalOf } from '../model/linker.js';
import { checkMinifiable, checkWrittenList } from './annotations.js';
import { checkToken, isEarly, type Rules } from './tokens.js';

/** These methods of a module are common on other objects too. */
const COMMON_KINDS = ['run', 'config', 'filter', 'decorator', 'factory'];

/** Checks each injectable at each place where it is handed to AngularJS. */
export class Uses {
  private readonly checked = new Set<Token>();
  private readonly runBlocks = new Set<Injectable>();
  private readonly ownedByControllers = new Set<Injectable | undefined>();
  /** Classes that the app builds itself, or that others extend. */
  private readonly handMade = new Set<Injectable | undefined>();
  /** The tokens, controllers and classes that something asks for. */
  private readonly wanted = new Set<string | Injectable | undefined>();

  constructor(private readonly rules: Rules) {}

  check(): void {
    const { running, linker, findings, locals } = this.rules;
    const own = running.filter((facts) => !facts.isLibrary);
    for (const facts of own) this.survey(facts);
    // Whether such a class matters shows only once the rest has asked for it.
    let spare: Use[] = [];
    for (const facts of running) {
      for (const use of facts.uses) {
        const isSpare =
          use.registration?.origin === 'convention' &&
          this.handMade.has(linker.injectable(use.target));
        if (isSpare) spare.push(use);
        else this.checkUse(use, facts.isLibrary);
      }
    }
    for (let next; (next = spare.filter((use) => this.isWanted(use))).length > 0;) {
      spare = spare.filter((use) => !this.isWanted(use));
      for (const use of next) this.checkUse(use, false);
    }

    for (const injectable of own.flatMap((facts) => facts.injectables)) {
      checkWrittenList(injectable, this.runBlocks.has(injectable), linker, findings);
      const isMeant = injectable.source === 'author' || injectable.source === 'asked';
      for (const token of isMeant && !this.handMade.has(injectable)
        ? (injectable.tokens ?? [])
        : [])
        if (!this.checked.has(token))
          checkToken(token, { injectable, locals: [locals.all] }, this.rules);
    }
  }

  private survey({ registrations, constructed, injectables, options }: FileFacts): void {
    const { linker, providers, presence } = this.rules;
    for (const item of registrations.flatMap((registration) =>
      linker.items(registration.providers),
    ))
      this.ownedByControllers.add(linker.injectable(item));
    for (const ref of [...constructed, ...injectables.map(({ parent }) => parent)])
      this.handMade.add(linker.injectable(ref));
    this.handMade.delete(undefined);
    for (const { controller, component, place } of options) {
      const built = this.rules.locals.controllerOf(controller);
      const name = typeof built === 'string' ? built : undefined;
      const tag = linker.text(component);
      this.wanted.add(built);
      const found = name
        ? providers.controllers.get(name)
        : providers.byToken.get(`${tag}Directive`);
      if (found && place)
        presence.needFile(
          name ?? tag!,
          place,
          found.map(({ registration }) => registration?.place),
        );
    }
  }

  private isWanted({ registration, target }: Use): boolean {
    const { linker } = this.rules;
    const isEager = !['service', 'factory', 'controller'].includes(registration!.kind);
    return (
      isEager ||
      this.wanted.has(linker.text(registration!.name) ?? '') ||
      this.wanted.has(linker.injectable(target))
    );
  }

  private checkUse(use: Use, isLibrary: boolean): void {
    const { linker, providers, graph, loader, findings } = this.rules;
    const { registration, role } = use;
    if (registration && providers.skipped.has(registration)) return;
    if (use.isInterceptor) graph.addInterceptor(linker.text(use.target), use.place);
    const injectable = linker.injectable(use.target);
    if (!injectable) return void this.wanted.add(linker.text(use.target));
    const tokens =
      tokensOf(injectable, linker) ??
      ancestorsOf(injectable, linker)
        .flatMap(namedTokens)
        .slice(0, injectable.variadic ? undefined : injectable.parameters.length);
    if (!this.isInjected(use, injectable, tokens)) return;
    if (role === 'run') this.runBlocks.add(injectable);

    const source = loader.files.get(injectable.place.file)!;
    const isQuiet = isLibrary || source.isLibrary;
    // Scripts may be joined before another tool annotates them.
    const mayBeJoined = globalOf(use.target) && !loader.compilationOf(source.file).build;
    if (!isQuiet && !mayBeJoined)
      checkMinifiable(injectable, use, source.annotates, linker, findings);
    const locals = this.rules.locals.of(use);
    if (this.ownedByControllers.has(injectable)) locals.push(new Set(CONTROLLER_LOCALS));
    const fields = fieldsOf(injectable, linker);
    for (const token of [...tokens, ...fields]) {
      const isField = fields.includes(token);
      // At config time a field is only filled when it is first read.
      const setting = {
        injectable,
        use: isField && isEarly(use) ? undefined : use,
        locals,
        isQuiet,
      };
      const provided = checkToken(token, setting, this.rules);
      this.checked.add(token);
      this.wanted.add(provided);
      if (provided !== undefined)
        graph.add(use, injectable, provided, token.place, { isLazy: isField, isLibrary: isQuiet });
    }
    // A decorator of a service that does not exist stops the app.
    if (role === 'decorator' && registration && !registration.isConditional && !isQuiet)
      checkToken(
        { name: registration.name, place: registration.place },
        { injectable, use, locals: [] },
        this.rules,
      );
  }

  /** Something that only looks like AngularJS needs a second sign before it can be at fault. */
  private isInjected(
    { certain, registration, options }: Use,
    injectable: Injectable,
    tokens: Token[],
  ): boolean {
    const { linker, modules, providers } = this.rules;
    if (certain || options?.certain || modules.nameOf(registration?.module) !== undefined)
      return true;
    const receiver = registration?.module && linker.resolve(registration.module);
    if (receiver?.kind === 'object' || receiver?.kind === 'injectable') return false;
    if (injectable.source === 'author' || injectable.source === 'asked') return true;
    const isOfPackage = receiver !== undefined && this.comesFromPackage(receiver);
    if (registration && !COMMON_KINDS.includes(registration.kind) && !isOfPackage) return true;
    return tokens.some((token) => {
      const name = linker.text(token.name) ?? '';
      return (
        providers.byToken.has(name) ||
        providers.atConfigTime(name) ||
        CONTROLLER_LOCALS.includes(name)
      );
    });
  }

  /** Such as a server's `app`, which has methods of the same names as a module. */
  private comesFromPackage(value: Ref): boolean {
    const source = value.kind === 'unknown' && value.clue?.is === 'result' ? value.clue.of : value;
    return (
      source.kind === 'import' && this.rules.loader.resolver.isPackage(source.source, source.from)
    );
  }
}

/** What AngularJS reads from an injectable that has no annotation. */
function namedTokens({ parameters }: Injectable): Token[] {
  return parameters.flatMap(({ name, place }): Token[] =>
    name ? [{ name: { kind: 'text', text: name }, place }] : [],
  );
}

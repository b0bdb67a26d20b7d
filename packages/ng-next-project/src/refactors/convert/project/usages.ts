import { addTo } from 'ng-next-core';
import { keyAt, keyOfCallable, type LinkedUses } from '../../../model/member-uses.js';
import { isEntry } from '../../../model/registry.js';
import { type Span, startOf } from '../../../support/span.js';
import { isController, type UnitKind } from '../reading/units.js';
import type { Usage } from '../usage.js';
import { Footprint, type Holder } from './footprint.js';
import { MarkupPaths } from './markup-paths.js';
import { usesOldAngular } from './old-angular.js';
import type { Survey } from './survey.js';
import type { Held } from './traces.js';

/** A function as the project knows it. */
export interface Subject {
  kind: UnitKind;
  file: string;
  start: number;
  end: number;
  /** Under which it is registered. */
  names: string[];
}

/** `$http` calls these without their object. */
const INTERCEPTS = ['request', 'requestError', 'response', 'responseError'];
const SCOPES = /scope$|^\$(parent|root)$/i;

export function hasWord(text: string, word: string): boolean {
  return new RegExp(`(?<![\\w$])${word.replace(/\W/g, '\\$&')}(?![\\w$])`).test(text);
}

/** Works out what the project does with the object of each unit. It errs towards more. */
export class Usages {
  private readonly paths: MarkupPaths;
  private readonly held = new Map<string, Held[]>();
  private readonly byName = new Map<string, LinkedUses[]>();

  constructor(private readonly survey: Survey) {
    this.paths = new MarkupPaths(survey);
    for (const { held } of survey.traces.values())
      for (const [name, sites] of held) for (const site of sites) addTo(this.held, name, site);
    for (const uses of survey.memberUses.in()) {
      const { origin } = uses;
      if (origin.is === 'parameter') addTo(this.byName, `token ${origin.token}`, uses);
      else if (origin.is !== 'instance') addTo(this.byName, `${origin.is} ${origin.name}`, uses);
    }
  }

  /** One for all the subjects, which later passes cannot tell apart. */
  of(subjects: readonly Subject[], exposure: Span | undefined): Usage {
    const footprint = new Footprint((file) =>
      this.isTest(file) ? this.survey.traces.get(file)?.taken : undefined,
    );
    footprint.escape(exposure);
    const aliases = subjects.flatMap((subject) => this.follow(subject, footprint));
    const { registry, modules } = this.survey.scripts;
    const handovers = subjects.flatMap(
      ({ file, start }) => this.survey.handovers.get(keyAt(file, start)) ?? [],
    );
    return {
      members: footprint.members,
      exposure: footprint.exposure,
      prefilled: subjects.map((subject) => this.prefillOf(subject)).find(Boolean),
      aliases,
      isOldAngular: usesOldAngular(subjects[0].file, this.survey.workspace),
      needsCall:
        handovers.length !== subjects.length ||
        subjects.some((subject) => this.isRedefined(subject)) ||
        // The decorator takes that element for the place of transcluded content.
        registry.providersOf('directive', 'content').length > 0,
      hasModule: handovers.every(({ registration }) => modules.of(registration) !== undefined),
    };
  }

  private isTest(file: string): boolean {
    const { files, loading } = this.survey.scripts;
    return !files.has(file) || files.get(file)!.isTest === true || loading.isTooling(file);
  }

  private isRedefined({ kind, names }: Subject): boolean {
    const space =
      kind === 'service' || kind === 'factory'
        ? 'token'
        : kind === 'component'
          ? 'directive'
          : kind;
    return names.some((name) => this.survey.scripts.registry.providersOf(space, name).length > 1);
  }

  /** Returns its aliases. */
  private follow(subject: Subject, footprint: Footprint): string[] {
    const key = keyAt(subject.file, subject.start);
    for (const uses of this.survey.memberUses.of(key)) {
      const { origin, file } = uses;
      if (origin.is !== 'instance' || keyAt(file, origin.offset) !== key)
        footprint.addMembers(uses);
      footprint.addWholes(uses);
    }
    if (subject.kind === 'directive') this.followDirective(subject, footprint);
    else if (!isController(subject.kind) && subject.kind !== 'filter')
      this.followService(subject, footprint);
    const aliases = isController(subject.kind) ? this.followController(subject, footprint) : [];
    for (const holder of footprint.holders) {
      this.paths.addTo(footprint, holder, key);
      this.followHolder(holder, key, footprint);
    }
    return aliases;
  }

  /** What is asked for by a computed name may be any. Merely handing it on is how routers work. */
  private followComputed(kind: string, footprint: Footprint): void {
    for (const { members, wholes } of this.byName.get(`${kind} *`) ?? []) {
      footprint.addMembers({ members: members.filter(({ name }) => name !== '*') });
      footprint.addWholes({ wholes: wholes.filter(({ how }) => how === 'copied') });
    }
  }

  private followService({ names, file }: Subject, footprint: Footprint): void {
    const { traces, unparsed, scripts } = this.survey;
    this.followComputed('token', footprint);
    // Nobody can be seen to ask for a name that is computed.
    if (names.length === 0 || names.some((name) => name.includes('*')))
      footprint.expose(startOf(file));
    for (const name of names) {
      for (const uses of this.byName.get(`token ${name}`) ?? []) {
        footprint.addMembers(uses);
        footprint.addWholes(uses);
      }
      for (const { strings, interceptors } of traces.values()) {
        footprint.escape(strings.get(name));
        if (interceptors.includes(name))
          for (const one of INTERCEPTS) footprint.use(one, 'passed', startOf(file));
      }
      for (const [other, text] of unparsed)
        if (hasWord(text, name)) footprint.expose(startOf(other));
      // It takes the place of a library's, whose code uses it.
      const providers = scripts.registry.providersOf('token', name);
      if (providers.some(({ isLibrary }) => isLibrary))
        footprint.expose(providers.find(isEntry)?.place);
    }
  }

  /** Decorators get its definition under this token. */
  private followDirective({ names }: Subject, footprint: Footprint): void {
    for (const token of names.map((name) => `${name}Directive`)) {
      for (const { members, wholes } of this.byName.get(`token ${token}`) ?? [])
        footprint.expose([...members, ...wholes][0]?.span);
      for (const { strings } of this.survey.traces.values()) footprint.expose(strings.get(token));
    }
  }

  private followController({ file, start, end }: Subject, footprint: Footprint): string[] {
    const key = keyAt(file, start);
    const owners = this.survey.owners.get(key) ?? [];
    const own = this.survey.memberUses.declaredBy(key).map(({ span }) => span.start);
    const isOwn = (site: Span): boolean =>
      site.file === file && (own.includes(site.start) || (start <= site.start && site.end <= end));
    for (const { controller, hasHiddenAlias, place } of owners) {
      if (hasHiddenAlias) footprint.expose(place);
      // AngularJS sets bindings and required controllers.
      for (const [name, sites] of controller!.members.sites)
        for (const site of sites) if (!isOwn(site)) footprint.use(name, 'written', site);
    }
    this.followComputed('controller', footprint);
    for (const directive of this.survey.templates.directives.own())
      if (owners.includes(directive.view)) this.followRequirers(directive.name, footprint);
    const aliases = [...new Set(owners.flatMap((owner) => [...owner.aliases.keys()]))];
    // Markup that is not tied to it may still show it.
    for (const name of owners.length > 0 ? aliases : ['vm', '$ctrl', 'ctrl'])
      footprint.hold({ name });
    return aliases;
  }

  /** The model follows a required controller into the link functions of the same file. */
  private followRequirers(name: string, footprint: Footprint): void {
    this.followComputed('directive', footprint);
    for (const {
      name: own,
      requires,
      links,
      options,
      view,
      place,
    } of this.survey.templates.directives.own()) {
      const takesIt = requires.includes(name) || (own === name && requires.length === 0);
      const file = options.places.at(0)?.file ?? place.file;
      const unseen = links.some(
        (link) => !link || (link.parameters.length > 3 && link.declaration.file !== file),
      );
      if (takesIt && unseen) footprint.expose(place);
      const holders = requires.includes(name) ? (view.controller?.members.callables ?? []) : [];
      for (const holder of holders)
        for (const key of options.inner('require').keys())
          footprint.hold({ name: key, key: keyOfCallable(holder) });
    }
  }

  private followHolder({ name, key }: Holder, own: string, footprint: Footprint): void {
    const { memberUses } = this.survey;
    const family = key === undefined ? [] : memberUses.of(key);
    for (const { origin, members, wholes } of family) {
      // What copies the holder deeply, copies what it holds.
      footprint.expose(wholes.find(({ how }) => how === 'copied')?.span);
      if (origin.is !== 'instance')
        footprint.expose(members.find((use) => use.name === name && use.access === 'passed')?.span);
    }
    for (const held of this.held.get(name) ?? []) {
      const { on, span } = held;
      const isHolder =
        typeof on !== 'string'
          ? family.some(
              ({ file, origin }) =>
                file === span.file && origin.is === 'instance' && on.includes(origin.offset),
            )
          : key === undefined
            ? SCOPES.test(on) && (on === '$parent' || !this.isAliasOfOther(name, own, span))
            : !SCOPES.test(on) &&
              (!/^vm$/.test(on) || family.some(({ file }) => file === span.file));
      if (!isHolder) continue;
      footprint.addMembers(held);
      footprint.addWholes(held);
    }
  }

  /** Whether the place is in the code of another controller, or of its directive, with that alias. */
  private isAliasOfOther(alias: string, own: string, { file }: Span): boolean {
    const there = [...this.survey.owners].filter(([, owners]) =>
      owners.some(({ aliases, files }) => aliases.has(alias) && files.has(file)),
    );
    return there.length > 0 && !there.some(([key]) => key === own);
  }

  private prefillOf({ kind, file, start }: Subject): Span | undefined {
    if (!isController(kind)) return undefined;
    const { scripts, traces, templates, workspace } = this.survey;
    const key = keyAt(file, start);
    const modal = scripts.running
      .flatMap(({ definitions }) => definitions)
      .find(
        ({ keys, controller }) =>
          keys?.includes('bindToController') &&
          controller &&
          scripts.members
            .ofController(controller)
            .callables.some((one) => keyOfCallable(one) === key),
      );
    if (modal) return modal.place ?? startOf(file);
    const bound = templates.directives
      .own()
      .flatMap(({ bindings }) => [...bindings.values()])
      .filter(
        ({ declaration }) => declaration && keyAt(declaration.file, declaration.offset) === key,
      );
    if (bound.length === 0) return undefined;
    // There, bindings are set before the function runs, which may rely on it.
    if (usesOldAngular(file, workspace)) return bound[0].span ?? startOf(file);
    return [...traces.values()].map(({ preassigns }) => preassigns).find(Boolean);
  }
}

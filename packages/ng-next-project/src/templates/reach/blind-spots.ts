import { libraryOf } from '../../libraries/index.js';
import { type App, isOpen } from '../../model/apps.js';
import type { UnseenSource } from '../../summary/summary.js';
import type { Value } from '../../summary/value.js';
import { normalize } from '../../support/names.js';
import { type Span, spanIn, spanOfPlace, startOf } from '../../support/span.js';
import type { Link } from '../linking/links.js';
import { isPage } from '../markup/parse.js';
import { includeOf } from '../scopes/included-url.js';
import type { TemplateModel } from '../template-model.js';
import type { Mentions } from './mentions.js';
import type { Unit } from './units.js';

/** Something that may use each unit of these kinds whose name fits. */
export interface BlindSpot {
  kinds: Unit['kind'][];
  /** `*` stands for any text. */
  pattern: string;
  /** It only reaches the registrations of this module. */
  module?: string;
  /** Such as `the computed name`. */
  label: string;
  readonly span: Span;
}

const IN_MARKUP: Unit['kind'][] = ['directive', 'controller', 'filter', 'template'];
const ALL_KINDS: Unit['kind'][] = ['token', ...IN_MARKUP];
const UNSEEN: Record<UnseenSource['what'], [Unit['kind'][], string]> = {
  markup: [IN_MARKUP, 'the markup that is compiled'],
  url: [['template'], 'the computed URL'],
  script: [ALL_KINDS, 'the script that is loaded by a computed URL'],
};
const SHOWCASE = /(^|\/)(demos?|docs?|examples?|samples?|tests?)\//;
const LIBRARY_URL = /^(uib\/|template\/)|(node_modules|bower_components)\//;
/** `<*`, `<widget-*` and `<div *` */
const COMPUTED_TAG = /<(?:[a-z][\w-]*\s(?:[^<>"'=]*\s)?)?([\w:-]*\*[\w*-]*)/gi;

/** The apps that the project starts. A library's demo is none, as others use more of it. */
function startedApps({ scripts }: TemplateModel): App[] {
  const { apps, loader, running, host } = scripts;
  const isReal = (file: string): boolean => !SHOWCASE.test(host.displayPath(file));
  const isLibrary = loader.owners.some(({ manifest }) =>
    /"peerDependencies"\s*:\s*\{[^}]*"angular"/.test(manifest),
  );
  const hasStart =
    running.some(
      ({ file, starts, isLibrary: isOther }) => starts.length > 0 && !isOther && isReal(file),
    ) ||
    loader.surroundings.pages.some(
      ({ file, text }) => /ng-app|\.bootstrap\(/.test(text) && isReal(file),
    );
  return hasStart && !isLibrary ? apps.all.filter((app) => apps.isStarted(app)) : [];
}

export function findBlindSpots(model: TemplateModel, texts: Map<string, Mentions>): BlindSpot[] {
  return [
    ...ofLibrary(model),
    ...ofProject(model),
    ...ofNames(model),
    ...ofUrls(model),
    ...ofStrings(model, texts),
  ];
}

function spot(kinds: Unit['kind'][], label: string, span: Span, pattern = '*'): BlindSpot {
  return { kinds, label, span, pattern };
}

/** What a module offers that no app of the project starts with, others may use. */
function ofLibrary(model: TemplateModel): BlindSpot[] {
  const { modules, apps, registry, files } = model.scripts;
  const started = startedApps(model);
  const first = registry.entries.find(({ isLibrary }) => !isLibrary)?.place;
  const label = 'the users of this library, since no app is seen to start';
  if (started.length === 0) return first ? [spot(ALL_KINDS, label, startOf(first.file))] : [];
  if (apps.loadsLazily || apps.computedStarts.length > 0 || started.some(isOpen)) return [];
  return [...modules.creations].flatMap(([module, [{ place }]]) =>
    files.get(place.file)!.isLibrary || started.some((app) => app.modules.has(module))
      ? []
      : { ...spot(ALL_KINDS, `the users of "${module}", which no app requires`, place), module },
  );
}

function ofProject(model: TemplateModel): BlindSpot[] {
  const { modules, running, loader, files, unread } = model.scripts;
  const required = [...modules.requirements.values()].flat();
  const strangers = required.filter(
    ({ name = '', place }) =>
      unread.modules.includes(name) &&
      !libraryOf(name) &&
      !files.get(place.file)?.isLibrary &&
      !loader.generatedModules().has(name),
  );
  const start = running.find(({ starts, isLibrary }) => starts.length > 0 && !isLibrary)?.starts[0];
  const hasPage = loader.surroundings.pages.some(
    ({ text }) => isPage(text) || /ng-app|^\s*(doctype|%?html)\b/m.test(text),
  );
  return [
    ...strangers.map(({ name, place }) => spot(ALL_KINDS, `the unread module "${name}"`, place)),
    ...(start && !hasPage
      ? [spot(IN_MARKUP, 'the page of the app, which is out of sight', start.place)]
      : []),
    ...running.flatMap(({ unseenSources, failure }) => [
      ...unseenSources.map(({ what, place }) => spot(...UNSEEN[what], place)),
      ...(failure ? [spot(ALL_KINDS, 'the file that does not parse', spanOfPlace(failure))] : []),
    ]),
  ];
}

function ofNames(model: TemplateModel): BlindSpot[] {
  const computed = [...model.scripts.names.uses(), ...model.uses()].flatMap(
    ({ kind, name, span }) =>
      name.includes('*') && kind !== 'template' && ALL_KINDS.includes(kind as Unit['kind'])
        ? spot([kind as Unit['kind']], 'the computed name', span, name)
        : [],
  );
  const compiled = model
    .usesAs('attribute')
    .flatMap(({ name, span }) =>
      /compile/i.test(name) && !model.directives.named(name).some(({ isLibrary }) => !isLibrary)
        ? spot(...UNSEEN.markup, span)
        : [],
    );
  return [...computed, ...compiled];
}

function ofUrls(model: TemplateModel): BlindSpot[] {
  const { evaluator, members } = model.scripts;
  const ofLink = ({ gap, url, place }: Link, given?: Value): BlindSpot[] => {
    if (!gap || LIBRARY_URL.test(url ?? '')) return [];
    if (url !== undefined) return [spot(IN_MARKUP, `the unread template "${url}"`, place)];
    const results = members
      .injectables(given)
      .flatMap((one) => (one.kind === 'callable' ? one.callable.returns : one));
    const patterns = results.length > 0 ? results.flatMap((one) => evaluator.patterns(one)) : ['*'];
    return patterns.map((pattern) => spot(['template'], 'the computed URL', place, pattern));
  };
  const urlAt = new Map(model.views.all.map(({ place, templateUrl }) => [place, templateUrl]));
  return [
    ...model.views.links.flatMap((link) => ofLink(link, urlAt.get(link.place))),
    ...model
      .elements()
      .flatMap((element) =>
        model.bound.linksOf(element).flatMap((link) => ofLink(link, includeOf(element)?.url)),
      ),
  ];
}

/** A name that is put together may be handed on in ways that the model does not follow. */
function ofStrings({ scripts }: TemplateModel, texts: Map<string, Mentions>): BlindSpot[] {
  return [...texts].flatMap(([file, { joined }]) =>
    (scripts.files.get(file)?.isLibrary ? [] : joined).flatMap(({ pattern, offset }) => {
      const at = (kinds: Unit['kind'][], name: string): BlindSpot => ({
        ...spot(kinds, 'the computed text', startOf(file), name),
        get span() {
          return spanIn(file, scripts.host.readOrEmpty(file), offset, offset + 1);
        },
      });
      const tags = [...pattern.matchAll(COMPUTED_TAG)].map(([, name]) =>
        at(['directive'], camel(name)),
      );
      if (/^[^\s<]*\.html?(\?|$)/.test(pattern)) return [at(['template'], pattern)];
      const name = pattern.replace(/\s+as\s+[\w$*]+$/, '');
      const isName = /^[\w$.*-]+$/.test(name) && /[a-z]{3}/i.test(name) && name.includes('*');
      const plain = name.replace(/(Filter|Directive|Provider)$/, '');
      if (!isName) return tags;
      const kinds: Unit['kind'][] = name.endsWith('Filter')
        ? ['filter']
        : name.endsWith('Directive')
          ? ['directive']
          : ['token', 'controller', 'filter', 'directive'];
      return [at(kinds, plain), at(['directive'], camel(name))];
    }),
  );
}

/** The name of a directive, from a pattern for its tag. */
function camel(pattern: string): string {
  return normalize(
    pattern
      .replace(/[-:]\*/g, '*')
      .replace(/\*[-:]?([a-z])/g, (_, first: string) => `*${first.toUpperCase()}`),
  );
}

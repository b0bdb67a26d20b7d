import path from 'node:path';
import { addTo } from 'ng-next-core';
import type { Summary } from '../../summary/summary.js';
import type { Span } from '../../support/span.js';
import type { TemplateModel } from '../template-model.js';
import type { Form, Mention, Mentions } from './mentions.js';
import type { Unit, Units } from './units.js';

/** In which forms a text may name a unit of each kind. */
const FORMS: Partial<Record<Unit['kind'], Form[]>> = {
  token: ['word', 'string'],
  controller: ['string'],
  filter: ['filter', 'string'],
  directive: ['tag', 'string'],
};
const SUFFIXES: Partial<Record<Unit['kind'], string>> = {
  token: 'Provider',
  filter: 'Filter',
  directive: 'Directive',
};
/** These name a definition without using it. */
const ABOUT_DEFINITION =
  /\b(export\s+default|module\.exports\s*=)\s*[\w$]+\s*(;|$)|\bexport\s*\{[^{}]*\}|\b(const|let|var|function|class)\s+[\w$]+|(?<![\w$])[\w$]+(?=\.(\$inject|prototype\.[\w$]+)\s*=[^=])|\b(declarations|providers)\s*:\s*\[[\w$,\s]*\]/gm;

/** What each unit uses. The key `undefined` stands for all that runs in any case. */
export class Edges {
  readonly from = new Map<Unit | undefined, Unit[]>();
  private readonly byName = new Map<string, { unit: Unit; forms: Form[] }[]>();
  private readonly templates = new Map<string, Unit[]>();
  private readonly moduleNames = new Map<string, Span[]>();

  constructor(
    private readonly model: TemplateModel,
    private readonly units: Units,
    texts: Map<string, Mentions>,
  ) {
    const { scripts } = model;
    for (const unit of units.named.values()) this.index(unit);
    for (const { kind, span, resolution } of [...scripts.names.uses(), ...model.uses()]) {
      if (kind === 'module') addTo(this.moduleNames, span.file, span);
      for (const symbol of resolution.is === 'found' ? resolution.symbols : [])
        this.add(span.file, span.start, units.get(symbol.kind, symbol.name));
    }
    for (const calls of scripts.modules.creations.values())
      for (const { name } of calls)
        if (name.kind === 'text') addTo(this.moduleNames, name.place.file, name.place);
    for (const { link, span } of model.usesAs('url'))
      if (link.target && 'file' in link.target)
        this.add(span.file, span.start, units.get('template', link.target.file));
    for (const [file, mentions] of texts) this.addMentions(file, mentions);
    this.addDefinitions(texts);
  }

  private index(unit: Unit): void {
    const { kind, name, parts } = unit;
    for (const part of parts) addTo(this.from, unit, part);
    if (kind === 'template') {
      // A server or a helper may add the extension.
      for (const key of [path.basename(name), path.parse(name).name])
        addTo(this.templates, key, unit);
      return;
    }
    const byClass = kind === 'directive' && this.model.directives.matching(name, 'C').length > 0;
    addTo(this.byName, name, {
      unit,
      forms: [...FORMS[kind]!, ...(byClass ? ['class' as const] : [])],
    });
    if (SUFFIXES[kind]) addTo(this.byName, name + SUFFIXES[kind], { unit, forms: FORMS.token! });
  }

  private add(file: string, offset: number, used: Unit | undefined): void {
    if (used) addTo(this.from, this.units.at(file, offset), used);
  }

  private addMentions(file: string, { byName }: Mentions): void {
    const summary = this.model.scripts.files.get(file);
    const isIdle = this.idleIn(summary);
    for (const [name, mentions] of byName) {
      for (const { unit, forms } of this.byName.get(name) ?? []) {
        for (const { form, offset } of mentions)
          if (forms.includes(form) && !isIdle(offset) && !isInPath(form, offset, summary))
            this.add(file, offset, unit);
      }
      for (const mention of this.templates.has(name) ? mentions : []) {
        const isBare = mention.form === 'string' && !summary;
        if (mention.form !== 'path' && !isBare) continue;
        const isImport = isIdle(mention.offset);
        for (const unit of this.templatesAt(name, mention, file))
          if (!isImport || (name.includes('.') && !this.isShownIn(file, unit)))
            this.add(file, mention.offset, unit);
      }
    }
  }

  /** Those that have the longest end in common with the path, unless it leads to one from its file. */
  private templatesAt(name: string, { path: written = name }: Mention, file: string): Unit[] {
    const all = this.templates.get(name)!;
    const folders = written.split('/').slice(0, -1).reverse();
    const scoreOf = (unit: Unit): number => {
      if (unit.name === path.resolve(file, '..', written)) return Infinity;
      const own = unit.name.split(path.sep).slice(0, -1).reverse();
      return [...folders, ''].findIndex((folder, index) => folder !== own[index]);
    };
    const best = Math.max(...all.map(scoreOf));
    return all.filter(
      (unit) => scoreOf(unit) === best && (best > 0 || name.includes('.') || folders.length === 0),
    );
  }

  private isShownIn(file: string, { name }: Unit): boolean {
    const { views, parsed } = this.model;
    const template = [...parsed.all].find(({ place }) => place.file === name);
    return (
      template !== undefined &&
      !views.loadedOtherwise.has(template) &&
      views.showing(template).some(({ place }) => place.file === file)
    );
  }

  /** Imports, exports, declarations and the names of modules use nothing. */
  private idleIn(summary: Summary | undefined): (offset: number) => boolean {
    let spans: Pick<Span, 'start' | 'end'>[] | undefined;
    return (offset) => {
      if (!summary) return false;
      spans ??= [
        ...summary.links.map(({ place }) => place),
        ...(this.moduleNames.get(summary.file) ?? []),
        ...[...summary.text.matchAll(ABOUT_DEFINITION)].map(({ 0: text, index }) => ({
          start: index,
          end: index + text.length,
        })),
      ];
      return spans.some(({ start, end }) => start <= offset && offset < end);
    };
  }

  /** Code may use a class or a function by itself, as a parent or with `new`. */
  private addDefinitions(texts: Map<string, Mentions>): void {
    const { files, resolver, evaluator, loader } = this.model.scripts;
    const importers = new Map<
      string | undefined,
      { summary: Summary; link: Summary['links'][number] }[]
    >();
    for (const summary of files.values())
      for (const link of summary.links)
        if (!link.isBare)
          addTo(importers, resolver.resolve(link.source, summary.file), { summary, link });
    const tested = new Set(loader.importedByTests());
    for (const unit of this.units.definitions.values()) {
      const home = files.get(unit.spans[0].file)!;
      const addUses = (name: string, file: string): void => {
        const isIdle = this.idleIn(files.get(file));
        for (const { form, offset } of texts.get(file)?.byName.get(name) ?? [])
          if (
            (form !== 'member' ||
              !/^(controller|directive|factory|filter|service|component|provider)$/.test(name)) &&
            !isIdle(offset)
          )
            this.add(file, offset, unit);
      };
      const isGlobal = [...home.globals.keys()].some((key) => key.split('.').at(-1) === unit.name);
      for (const file of isGlobal ? texts.keys() : [home.file]) addUses(unit.name, file);
      const isExported = [...home.exports.values()].some((value) =>
        evaluator
          .all(value)
          .some(
            (one) =>
              (one.kind === 'callable' ? one.callable : one.kind === 'shape' && one.shape) ===
                unit.value ||
              one.kind === 'shape' ||
              one.kind === 'list',
          ),
      );
      if (!isExported) continue;
      if (tested.has(home.file)) addTo(this.from, undefined, unit);
      for (const { summary, link } of importers.get(home.file) ?? []) {
        const statement = summary.text.slice(link.place.start, link.place.end);
        if (!/^import\b(?![^]*\sas\s)/.test(statement))
          this.add(summary.file, link.place.start, unit);
        for (const name of [unit.name, link.defaultName ?? '']) addUses(name, summary.file);
      }
    }
  }
}

/** The words of a script include those of its strings, and a path names no service. */
function isInPath(form: Form, offset: number, summary: Summary | undefined): boolean {
  if (form !== 'word' || !summary) return false;
  return (
    /^[\w$]*(\/[\w.]|-[a-z]|\.html)/.test(summary.text.slice(offset, offset + 80)) &&
    /['"`/-]/.test(summary.text[offset - 1])
  );
}

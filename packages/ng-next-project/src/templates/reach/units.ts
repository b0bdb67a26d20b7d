import { addTo, OFFICIAL_SERVICES } from 'ng-next-core';
import type { Entry } from '../../model/registry.js';
import type { SymbolKind } from '../../model/symbols.js';
import type { Callable, Shape, Value } from '../../summary/value.js';
import { type Span, startOf } from '../../support/span.js';
import { isHtml } from '../linking/html-files.js';
import type { TemplateModel } from '../template-model.js';
import { BUILT_IN_ATTRIBUTES, BUILT_IN_ELEMENTS } from '../views/built-in.js';
import { directiveName } from '../views/directives.js';

/** Something that is only needed if a use leads to it. */
export interface Unit {
  kind:
    | Extract<SymbolKind, 'token' | 'controller' | 'filter' | 'directive' | 'template'>
    | 'definition';
  /** That of a template is its file. A definition may have none. */
  name: string;
  /** Its text. What is used there is only used if the unit is. */
  spans: Span[];
  entries: Entry[];
  /** The functions, classes and objects that a registration is made of. */
  parts: Unit[];
  /** Of a definition. */
  value?: Callable | Shape;
}

const KINDS: Record<string, Unit['kind']> = {
  service: 'token',
  factory: 'token',
  provider: 'token',
  value: 'token',
  constant: 'token',
  resource: 'token',
  controller: 'controller',
  filter: 'filter',
  directive: 'directive',
  component: 'directive',
};
const OFFICIAL = new Set(Object.values(OFFICIAL_SERVICES).flat());
/** Directives of AngularJS that go by a name of HTML. */
const NATIVE = /^(a|form|input|textarea|select|option|script|required|pattern|m(in|ax)length)$/;
/** The rest of `.service("name", ["token", Name])`, after the name. */
const REST_OF_CALL = /^['"`]\s*,\s*(\[[^[\]{}()]*\]|[\w$.]+(?=\s*\)))/;

/** The registrations and template files of the project, each with the text that belongs to it. */
export class Units {
  readonly named = new Map<string, Unit>();
  readonly definitions = new Map<Callable | Shape, Unit>();
  private readonly byFile = new Map<string, { span: Span; unit: Unit }[]>();

  constructor(private readonly model: TemplateModel) {
    const { registry, loading, files } = model.scripts;
    for (const entry of registry.entries) {
      const { kind, place, isLibrary } = entry;
      const isOwn = !isLibrary && loading.mayRun(place.file) && !loading.isOnlyForTests(place.file);
      if (!KINDS[kind] || !isOwn || !/^[\w$.:/[\]-]+$/.test(entry.name)) continue;
      // A service that is named like a filter is listed twice, and counts as the filter.
      if (KINDS[kind] === 'token' && /.Filter$/.test(entry.name)) continue;
      const name = KINDS[kind] === 'directive' ? directiveName(entry) : entry.name;
      if (this.addsToLibrary(KINDS[kind], name) || files.get(place.file)!.failure) continue;
      this.addEntry(this.unitOf(KINDS[kind], name), entry);
    }
    for (const file of model.files.all) if (this.isFragment(file)) this.addTemplate(file);
    for (const unit of [...this.named.values(), ...this.definitions.values()])
      for (const span of unit.spans) addTo(this.byFile, span.file, { span, unit });
    for (const spans of this.byFile.values())
      spans.sort(({ span: a }, { span: b }) => a.end - a.start - (b.end - b.start));
  }

  /** The innermost. What belongs to none always runs. */
  at(file: string, offset: number): Unit | undefined {
    return this.byFile.get(file)?.find(({ span }) => span.start <= offset && offset < span.end)
      ?.unit;
  }

  get(kind: string, name: string): Unit | undefined {
    return this.named.get(`${kind}:${name}`);
  }

  private unitOf(kind: Unit['kind'], name: string): Unit {
    const unit = this.get(kind, name) ?? { kind, name, spans: [], entries: [], parts: [] };
    this.named.set(`${kind}:${name}`, unit);
    return unit;
  }

  /** It replaces or extends what AngularJS or a library has under that name, and uses by itself. */
  private addsToLibrary(kind: Unit['kind'], name: string): boolean {
    const providers = this.model.scripts.registry.providersOf(kind as SymbolKind, name);
    const isBuiltIn =
      BUILT_IN_ATTRIBUTES.has(name) || BUILT_IN_ELEMENTS.has(name) || NATIVE.test(name);
    return (
      OFFICIAL.has(name) ||
      (kind === 'directive' && isBuiltIn) ||
      providers.some(({ isLibrary }) => isLibrary)
    );
  }

  private addEntry(unit: Unit, entry: Entry): void {
    const { nameSpan, place, target, declared, kind, registration } = entry;
    const { files, evaluator } = this.model.scripts;
    unit.entries.push(entry);
    // A name from a constant or a list stays a mention, since that may have other readers.
    if (
      declared ||
      (nameSpan.file === place.file && place.start <= nameSpan.start && nameSpan.end <= place.end)
    ) {
      const rest = REST_OF_CALL.exec(
        files.get(nameSpan.file)!.text.slice(nameSpan.end, nameSpan.end + 2000),
      );
      unit.spans.push({ ...nameSpan, end: nameSpan.end + (rest?.[0].length ?? 0) });
    }
    const injectable = evaluator.injectable(target);
    // A provider is built as the app starts, and may set up others then.
    if (kind === 'provider' && evaluator.subjectOf(injectable)?.parameters.length !== 0) return;
    if (injectable?.listPlace && injectable.annotates) unit.spans.push(injectable.listPlace);
    const views = unit.kind === 'directive' ? this.model.directives.named(unit.name) : [];
    const values = [target, declared?.options, ...views.map(({ view }) => view.givenController)];
    for (const value of values) this.addPart(unit, value);
    if (registration.origin !== 'hand') unit.spans.push(place);
  }

  private addPart(unit: Unit, given: Value | undefined): void {
    const { members, files } = this.model.scripts;
    for (const one of given ? members.injectables(given) : []) {
      const value =
        one.kind === 'callable' ? one.callable : one.kind === 'shape' ? one.shape : undefined;
      const span = value && ('declaration' in value ? value.declaration.span : value.span);
      if (!span || files.get(span.file)!.isLibrary) continue;
      if (!this.definitions.has(value)) {
        const { label, listPlace } = value as Partial<Callable>;
        const name = label?.split('.').at(-1) ?? variableOf(span, files.get(span.file)!.text);
        const spans = listPlace ? [span, listPlace] : [span];
        this.definitions.set(value, {
          kind: 'definition',
          name,
          spans,
          entries: [],
          parts: [],
          value,
        });
      }
      unit.parts.push(this.definitions.get(value)!);
    }
  }

  /** A page, or a server's template, is shown without any script naming it. */
  private isFragment(file: string): boolean {
    const { files, parsed } = this.model;
    if (!isHtml(file) || !files.isGiven(file) || files.isIgnored(file)) return false;
    return parsed.isFragment(file);
  }

  private addTemplate(file: string): void {
    this.unitOf('template', file).spans.push({ ...startOf(file), end: Infinity });
  }
}

/** `x` for the literal in `const x = {…}`. */
function variableOf({ start }: Span, text: string): string {
  const before = text.slice(Math.max(0, start - 200), start);
  return /([\w$]+)\s*(?::[^=;\n]+)?=\s*$/.exec(before)?.[1] ?? '';
}

import { addTo, watchesOfNothingBelow } from 'ng-next-core';
import { calleeName, isFunction, type Site } from 'ng-next-core/syntax';
import type { Finding } from '../support/finding.js';
import type { Span } from '../support/span.js';
import { anyWord } from '../support/wildcard.js';
import { callOf, isReference, wordAt } from './reader/mentions.js';
import { sight } from './reader/sightings.js';
import { ValueReader } from './reader/value-reader.js';
import { Writes } from './reader/writes.js';
import { analyzeAgain } from './summarize.js';
import { emptyDraft, type Summary } from './summary.js';
import type { Value } from './value.js';

// A summary cannot hold every call and key of its file. The few words that the model has a question
// about are looked up in a second parse, and the answers live as long as the summary does.

/** One place where a word stands in code, as a name or a string. */
export interface Mention {
  place: Span;
  /** The function around it, or the whole file. */
  within: Span;
  /** `registration` is for the name in a call such as `registerService("name", …)`. */
  role?: 'key' | 'assigned' | 'registration';
  /** Where the variable of that name is declared. */
  declaredAt?: number;
}

/** A place that calls a function of some name, or hands it on, and then has no `args`. */
export interface Caller {
  callee: Value;
  args?: Value[];
}

const mentions = new WeakMap<Summary, Map<string, Mention[]>>();
const callers = new WeakMap<Summary, Map<string, Caller[]>>();
const watches = new WeakMap<Summary, Map<string, Finding[]>>();

function cacheOf<T>(caches: WeakMap<Summary, Map<string, T>>, summary: Summary): Map<string, T> {
  return caches.get(summary) ?? caches.set(summary, new Map()).get(summary)!;
}

export function wordPattern(words: Iterable<string>): RegExp {
  return new RegExp(`(?<![\\w$])(?:${anyWord([...words].sort()).source})(?![\\w$])`, 'g');
}

/** The mentions of the words that a `wordPattern` matches, by the word. */
export function mentionsIn(summary: Summary, words: RegExp): [string, Mention[]][] {
  const offsets = new Map<string, number[]>();
  for (const { 0: word, index } of summary.failure ? [] : summary.text.matchAll(words))
    addTo(offsets, word, index);
  if (offsets.size === 0) return [];
  const known = cacheOf(mentions, summary);
  let reader: ValueReader | undefined;
  return [...offsets].map(([word, all]) => {
    if (!known.has(word)) {
      reader ??= new ValueReader(analyzeAgain(summary).facts, summary, new Map());
      const sites = all.flatMap((offset) => wordAt(reader!.source.program, offset) ?? []);
      known.set(
        word,
        sites.map((site) => describe(word, site, reader!)),
      );
    }
    return [word, known.get(word)!];
  });
}

function describe(word: string, site: Site, reader: ValueReader): Mention {
  return {
    place: reader.placeOf(site),
    within: reader.placeOf(site.above((outer) => isFunction(outer) || !outer.parent)!),
    role: roleOf(site),
    declaredAt: reader.source.scopes.lookUp(word, site)?.site.node.start ?? undefined,
  };
}

function roleOf(site: Site): Mention['role'] {
  const { key, node } = site;
  const parent = site.parent!;
  if (key === 'property') return parent.key === 'left' ? 'assigned' : undefined;
  if (key === 'arguments' && site.is('StringLiteral')) {
    const [first, second] = parent.list('arguments');
    const isName = first.node === node && second && mayRegister(calleeName(parent) ?? '', second);
    return isName ? 'registration' : undefined;
  }
  const isKey = key === 'key' || (parent.is('ObjectProperty') && parent.node.shorthand);
  return isKey && parent.parent!.is('ObjectExpression') ? 'key' : undefined;
}

/** `form.setValue("name", …)` registers nothing, nor does a bare `register` that is given data. */
function mayRegister(callee: string, given: Site): boolean {
  if (/^\$?(get|has|is|on|patch|update|remove|unregister|setValue$)/.test(callee)) return false;
  if (/service|factory|value|constant|provide/i.test(callee)) return true;
  return /register/i.test(callee) && !/Literal$|^ObjectExpression$/.test(given.node.type);
}

/** What the compiler says of the watches of a class, once it is told the code of its parents. */
export function watchesOfNothingIn(summary: Summary, cls: Span, inherited: string): Finding[] {
  const known = cacheOf(watches, summary);
  const key = `${cls.start} ${inherited}`;
  if (!known.has(key)) {
    const { facts } = analyzeAgain(summary);
    const reader = new ValueReader(facts, summary, new Map());
    const own = [...facts.classes.values()].find(
      ({ site }) => (site.get('id') ?? site).node.start === cls.start,
    )!;
    const found = watchesOfNothingBelow(facts, own, inherited.match(/[\w$]+/g) ?? []);
    known.set(
      key,
      found.map((diagnostic) => reader.findingOf(diagnostic)),
    );
  }
  return known.get(key)!;
}

export function callersIn(summary: Summary, name: string): Caller[] {
  const known = cacheOf(callers, summary);
  if (!known.has(name))
    known.set(name, wordPattern([name]).test(summary.text) ? findCallers(summary, name) : []);
  return known.get(name)!;
}

function findCallers(summary: Summary, name: string): Caller[] {
  const { facts } = analyzeAgain(summary);
  const sightings = sight(facts.source.program);
  const reader = new ValueReader(facts, summary, sightings.assignments);
  const found = [...reader.mentions(name)].flatMap((site): Caller | [] => {
    const args = callOf(site)?.list('arguments');
    if (!args && !escapes(site, name)) return [];
    const isWhole = args?.every((argument) => !argument.is('SpreadElement'));
    const isImport = site.parent!.is('ImportSpecifier');
    return {
      callee: reader.of(
        site.key === 'property' ? site.parent : isImport ? site.parent!.get('local') : site,
      ),
      args: isWhole ? args!.map((argument) => reader.of(argument)) : undefined,
    };
  });
  new Writes(reader, emptyDraft(summary.file, '', summary)).apply(sightings);
  reader.shapes.finish();
  // A template is claimed by the place of its object, so both readings have to agree on that.
  const places = new Map(summary.views.objects.map(({ shape }) => [shape.span!.start, shape]));
  for (const shape of reader.shapes.literals()) shape.place = places.get(shape.span!.start)?.place;
  return found;
}

/** The function is handed on, or given another name, so not all its calls can be found by this one. */
function escapes(name: Site, callee: string): boolean {
  const value = name.key === 'property' ? name.parent! : name;
  const holder = value.parent!;
  const isSame = (key: string): boolean => {
    const other = holder.get(key)!;
    const last = other.get('property') ?? other;
    return last.is('Identifier') && last.node.name === callee;
  };
  if (holder.is('ImportSpecifier')) return !isSame('local');
  if (holder.is('ExportSpecifier')) return !isSame('exported');
  if (holder.is('ObjectProperty')) return !isSame('key');
  if (holder.is('AssignmentExpression')) return !isSame('left');
  return value !== name || isReference(name);
}

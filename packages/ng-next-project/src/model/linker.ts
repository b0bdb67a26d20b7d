import type { Clue, FileFacts, GlobalName, Injectable, Ref } from '../summary/model.js';
import { suspected, text, UNKNOWN } from '../summary/plain-refs.js';
import type { Resolver } from '../workspace/resolver.js';
import type { Search } from './reading/search.js';
import { importedJson } from './json.js';

const MOST_HOPS = 30;
const MOST_NESTING = 8;
const MOST_PATTERNS = 1000;

type Import = Extract<Ref, { kind: 'import' }>;

/** Follows refs from file to file. */
export class Linker {
  private readonly resolved = new WeakMap<Ref, Ref>();
  private readonly globals = new Map<string, Ref>();

  constructor(
    private readonly files: ReadonlyMap<string, FileFacts>,
    private readonly resolver: Resolver,
    private readonly search: Search,
  ) {
    for (const facts of files.values()) {
      for (const [name, value] of facts.isTest ? [] : facts.globals) {
        const other = this.globals.get(name);
        this.globals.set(name, other ? oneOf([other, value]) : value);
      }
    }
  }

  /** An import that leads to no file that was read stays an import. */
  resolve(ref: Ref, hops = 0): Ref {
    const global = globalOf(ref);
    if (ref.kind !== 'import' && ref.kind !== 'member' && !global) return ref;
    let result = this.resolved.get(ref);
    if (!result) {
      // Ends cycles.
      this.resolved.set(ref, UNKNOWN);
      if (hops > MOST_HOPS) result = UNKNOWN;
      else if (ref.kind === 'import') result = this.imported(ref, hops + 1);
      else if (ref.kind === 'member')
        result = this.member(this.resolve(ref.of, hops + 1), ref.key, hops + 1);
      else result = this.shared(global!, hops + 1) ?? ref;
      this.resolved.set(ref, result);
    }
    return result;
  }

  text(ref: Ref | undefined): string | undefined {
    const value = ref && this.resolve(ref);
    if (value?.kind !== 'joined') return value?.kind === 'text' ? value.text : undefined;
    const [only, other] = this.patterns(value);
    return other === undefined && !only?.includes('*') ? only : undefined;
  }

  /** The names that a computed name may have, with `*` for what cannot be told. */
  patterns(ref: Ref, depth = 0): string[] {
    const all = this.options(ref, depth).flatMap((value) => {
      if (value.kind !== 'joined') return value.kind === 'text' ? value.text : '*';
      return value.parts.reduce(
        (starts, part) => {
          const ends = this.patterns(part, depth + 1);
          const isTooMany = starts.length * ends.length > MOST_PATTERNS;
          return starts.flatMap((start) => (isTooMany ? ['*'] : ends).map((end) => start + end));
        },
        [''],
      );
    });
    return [...new Set(all)];
  }

  /** One pattern for all the names that a computed name may have. */
  pattern(ref: Ref): string {
    const [only = '*', other] = this.patterns(ref);
    return other === undefined ? only : '*';
  }

  injectable(ref: Ref | undefined): Injectable | undefined {
    const value = ref && this.resolve(ref);
    return value?.kind === 'injectable' ? value.injectable : undefined;
  }

  /** The entries that a list may have, with nested lists spread. */
  items(ref: Ref | undefined, depth = 0): Ref[] {
    return (ref ? this.options(ref, depth) : []).flatMap((value) =>
      value.kind === 'list' ? value.items.flatMap((item) => this.items(item, depth + 1)) : [value],
    );
  }

  /** The values that an expression may have: those of a loop, of a choice, or of all calls. */
  options(ref: Ref, depth = 0): Ref[] {
    const value = depth > MOST_NESTING ? UNKNOWN : this.resolve(ref);
    const clue = value.kind === 'unknown' ? value.clue : undefined;
    if (!clue || clue.is === 'global' || clue.is === 'result') return [value];
    return this.valuesOf(clue, depth + 1).flatMap((option) => this.options(option, depth + 1));
  }

  fileOf({ source, from }: Import): FileFacts | undefined {
    return this.files.get(this.resolver.resolve(source, from) ?? '');
  }

  private valuesOf(clue: Exclude<Clue, { is: 'global' | 'result' }>, depth: number): Ref[] {
    if (clue.is === 'choice') return clue.options;
    if (clue.is === 'argument') return this.search.argumentsOf(clue);
    return this.options(clue.of, depth).flatMap((collection) => {
      const entries = collection.kind === 'object' ? [...collection.properties] : [];
      const items = collection.kind === 'list' && clue.is === 'item' ? collection.items : [];
      const all = [
        ...items,
        ...entries.map(([key, value]) => (clue.is === 'key' && key ? text(key) : value)),
      ];
      // An empty collection is filled somewhere else.
      return all.length > 0 ? all : [UNKNOWN];
    });
  }

  private shared({ path, namespaces }: GlobalName, hops: number): Ref | undefined {
    for (const namespace of [...namespaces, '']) {
      for (let length = path.length; length > 0; length--) {
        const name = path.slice(0, length).join('.');
        const found = this.globals.get(namespace ? `${namespace}.${name}` : name);
        if (found) return this.along(found, path.slice(length), hops);
      }
    }
    return undefined;
  }

  private imported(ref: Import, hops: number): Ref {
    const facts = this.fileOf(ref);
    if (!facts) {
      const json = importedJson(this.resolver.host, ref.source, ref.from);
      return json ? this.along(json, ref.path.slice(ref.path[0] === 'default' ? 1 : 0), hops) : ref;
    }
    const [name = 'default', ...rest] = ref.path;
    const exported = this.exported(facts, name, new Set());
    // `module.exports = …` is both the default export and the holder of the named ones.
    const start = exported ?? facts.exports.get('default');
    if (!start) return ref.path.length === 0 && facts.isModule ? this.namespaceOf(facts) : ref;
    const value = this.along(start, exported ? rest : ref.path, hops);
    // The name of a library says more than what its bundle exports.
    return value.kind === 'unknown' && facts.isLibrary ? ref : value;
  }

  private namespaceOf(facts: FileFacts): Ref {
    const properties = new Map<string, Ref>();
    const files = new Set<FileFacts | undefined>([facts]);
    for (const next of files) {
      for (const [name, value] of next?.exports ?? [['', UNKNOWN]]) properties.set(name, value);
      for (const other of next ? this.reexportsOf(next) : []) files.add(other);
    }
    return { kind: 'object', properties };
  }

  private reexportsOf({ reexports, file }: FileFacts): (FileFacts | undefined)[] {
    return reexports.map((source) => this.fileOf({ kind: 'import', source, from: file, path: [] }));
  }

  private exported(facts: FileFacts, name: string, seen: Set<FileFacts>): Ref | undefined {
    const own = facts.exports.get(name);
    if (own || name === 'default' || seen.has(facts)) return own;
    seen.add(facts);
    for (const other of this.reexportsOf(facts)) {
      const found = other && this.exported(other, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  private along(start: Ref, path: string[], hops: number): Ref {
    return path.reduce((value, key) => this.member(value, key, hops), this.resolve(start, hops));
  }

  private member(holder: Ref, key: string, hops: number): Ref {
    if (holder.kind === 'import') return { ...holder, path: [...holder.path, key] };
    if (holder.kind === 'unknown' && holder.clue) {
      const { clue } = holder;
      if (clue.is === 'result') return UNKNOWN;
      if (clue.is !== 'global')
        return oneOf(this.valuesOf(clue, hops).map((of): Ref => ({ kind: 'member', of, key })));
      return this.resolve(suspected({ ...clue, path: [...clue.path, key] }), hops);
    }
    const value = propertyOf(holder, key);
    return value ? this.resolve(value, hops) : UNKNOWN;
  }
}

function propertyOf(holder: Ref, key: string): Ref | undefined {
  if (holder.kind === 'module') return key === 'name' ? holder.name : undefined;
  if (holder.kind === 'object') return holder.properties.get(key);
  if (holder.kind !== 'injectable') return undefined;
  const { statics, label } = holder.injectable;
  return statics?.get(key) ?? (key === 'name' && label ? text(label) : undefined);
}

function oneOf(options: Ref[]): Ref {
  return suspected({ is: 'choice', options });
}

/** The global that a ref stands for. Once the ref is resolved, it is one that no file declares. */
export function globalOf(ref: Ref): GlobalName | undefined {
  return ref.kind === 'unknown' && ref.clue?.is === 'global' ? ref.clue : undefined;
}

import path from 'node:path';
import { addTo } from 'ng-next-core';
import type { Summary } from '../../summary/summary.js';
import { either, type Global, type Import, type Shape, type Value } from '../../summary/value.js';
import type { Resolver } from '../../workspace/resolver.js';
import { readJson } from './json.js';

/** A value of another file, and the keys that lead on from it. */
export interface Lead {
  start: Value;
  path: string[];
}

const CLASS_NAME = /^[A-Z]|Ctrl$|Controller$/;

/** Takes one step from a file to another: by an import, or by a name that scripts share. */
export class Imports {
  private readonly globals = new Map<string, Value[]>();
  /** Classes by the last part of their path, for a namespace that goes by several names. */
  private readonly classes = new Map<string, Value[]>();

  constructor(
    readonly files: ReadonlyMap<string, Summary>,
    private readonly resolver: Resolver,
  ) {
    for (const { globals, isTest } of files.values()) {
      for (const [name, value] of isTest ? [] : globals) {
        addTo(this.globals, name, value);
        this.addClass(name.slice(name.lastIndexOf('.') + 1), value);
      }
    }
  }

  fileOf({ source, from }: Pick<Import, 'source' | 'from'>): Summary | undefined {
    return this.files.get(this.resolver.resolve(source, from) ?? '');
  }

  imported(value: Import): Lead | undefined {
    const [name = 'default', ...rest] = value.path;
    const summary = this.fileOf(value);
    if (!summary) {
      const file =
        /^\..*\.json$/.test(value.source) && path.resolve(value.from, '..', value.source);
      const start = file && this.resolver.host.derive(file, readJson);
      return start ? { start, path: name === 'default' ? rest : value.path } : undefined;
    }
    const named = this.exported(summary, name);
    if (named) return { start: named, path: rest };
    // `module.exports = …` is both the default export and the holder of the named ones.
    const start = summary.exports.get('default');
    if (start) return { start, path: value.path };
    const isWhole = value.path.length === 0 && summary.isModule;
    return isWhole ? { start: this.namespaceOf(summary), path: [] } : undefined;
  }

  /** The likeliest first. */
  shared({ path: keys, namespaces }: Global): Lead[] {
    const leads: Lead[] = [];
    for (const namespace of [...namespaces, '']) {
      for (let length = keys.length; length > 0; length--) {
        const name = keys.slice(0, length).join('.');
        const found = this.globals.get(namespace ? `${namespace}.${name}` : name);
        if (found) leads.push({ start: either(found), path: keys.slice(length) });
      }
    }
    const [only, other] = (keys.length > 1 && this.classes.get(keys.at(-1)!)) || [];
    return only && !other ? [...leads, { start: only, path: [] }] : leads;
  }

  /** Also those of `App.pages = { Page: … }` and `App.pages = extend(…, { Page: … })`. */
  private addClass(name: string, value: Value): void {
    if (CLASS_NAME.test(name) && value.kind === 'callable') addTo(this.classes, name, value);
    for (const object of value.kind === 'call' ? value.args : [value]) {
      for (const [key, member] of object.kind === 'shape' ? object.shape.members : [])
        if (CLASS_NAME.test(key) && member.kind === 'callable') addTo(this.classes, key, member);
    }
  }

  private exported(summary: Summary, name: string): Value | undefined {
    const own = summary.exports.get(name);
    if (own || name === 'default') return own;
    for (const other of this.withReexported(summary))
      if (other?.exports.has(name)) return other.exports.get(name);
    return undefined;
  }

  private namespaceOf(summary: Summary): Value {
    const shape: Shape = { members: new Map() };
    for (const other of this.withReexported(summary)) {
      shape.isDynamic ||= !other;
      for (const [name, value] of other?.exports ?? []) shape.members.set(name, value);
    }
    return { kind: 'shape', shape };
  }

  /** With `undefined` for a file that was not read. */
  private *withReexported(summary: Summary): Generator<Summary | undefined> {
    const files = new Set<Summary | undefined>([summary]);
    for (const next of files) {
      yield next;
      for (const source of next?.reexports ?? [])
        files.add(this.fileOf({ source, from: next!.file }));
    }
  }
}

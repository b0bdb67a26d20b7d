import type * as t from '@babel/types';
import {
  type Binding,
  isFunction,
  isMember,
  outsideOfBinding,
  parametersOf,
  patternOf,
  type Site,
} from 'ng-next-core/syntax';
import { detached } from '../plain-refs.js';
import { either, UNKNOWN, type Value } from './facts.js';
import { amdDependency, argumentOfWrapper, dottedPath, looksLikeClass } from './old-modules.js';
import type { ShapeReader } from './shape-reader.js';
import type { Source } from './source.js';

/** Says what the variables, parameters and imports of one file hold. */
export class NameReader {
  private readonly variables = new Map<t.Node, Value>();

  constructor(
    private readonly source: Source,
    private readonly assignments: ReadonlyMap<string, Site[]>,
    private readonly shapes: ShapeReader,
    private readonly read: (site: Site | undefined) => Value,
  ) {}

  identifier(site: Site, name: string): Value {
    if (name === 'undefined') return { kind: 'flag', isTrue: false };
    const binding = this.source.scopes.bindingOf(site);
    if (!binding) return { kind: 'global', name: detached(name) };
    if (binding.kind === 'declaration' || binding.kind === 'namespace')
      return this.read(binding.site);
    if (binding.kind === 'parameter') return this.parameter(binding.site);
    const { node } = binding.site;
    if (!this.variables.has(node)) {
      // Ends cycles.
      this.variables.set(node, UNKNOWN);
      this.variables.set(node, this.variable(binding, name));
    }
    return this.variables.get(node)!;
  }

  /** For `App.Page`, the one function or class that this file puts there. */
  namespacedClass(path: Site, key: string): Value | undefined {
    const [only, other] =
      (looksLikeClass(key) && this.assignments.get(dottedPath(path.node) ?? '')) || [];
    return only && !other ? this.read(only) : undefined;
  }

  /** Whether other scripts see the variable that the path starts from. */
  isGlobal(path: Site): boolean {
    if (isMember(path)) return this.isGlobal(path.get('object')!);
    const binding = this.source.scopes.bindingOf(path);
    return !binding || (binding.kind === 'variable' && !binding.site.above(isFunction));
  }

  imported(source: string, path: string[]): Value {
    const from = this.source.file;
    return { kind: 'import', from, source: detached(source), path: path.map(detached) };
  }

  private variable(binding: Binding, name: string): Value {
    const { scopes } = this.source;
    if (binding.kind !== 'variable') {
      const outside = outsideOfBinding(binding, scopes);
      return outside && !outside.isGlobal ? this.imported(outside.source, outside.path) : UNKNOWN;
    }
    const isConstant = (binding.site.parent!.node as t.VariableDeclaration).kind === 'const';
    const assigned = (isConstant ? [] : (this.assignments.get(name) ?? [])).filter(
      (assignment) => scopes.lookUp(name, assignment)?.site.node === binding.site.node,
    );
    const init = binding.site.get('init');
    const values = (init ? [init, ...assigned] : assigned).map(this.read);
    const appends = assigned.filter(({ node }) => 'operator' in node && node.operator === '+=');
    if (appends.length === 0) return either(values);
    // Any of the appends may be left out or repeated.
    const items = values.flatMap((value) => [value, UNKNOWN]);
    return values.length === appends.length + 1 ? { kind: 'joined', items } : UNKNOWN;
  }

  private parameter(pattern: Site): Value {
    const fn = pattern.above(isFunction);
    const index = parametersOf(fn).findIndex((entry) => patternOf(entry).node === pattern.node);
    if (index < 0) return UNKNOWN;
    const argument = argumentOfWrapper(fn!, index);
    if (argument) return this.read(argument);
    const dependency = amdDependency(fn!, index);
    if (dependency !== undefined) return this.imported(dependency, []);
    const isConstructor = (fn!.node as t.ClassMethod).kind === 'constructor';
    const callable = this.shapes.callable(isConstructor ? fn!.parent!.parent! : fn!);
    return { kind: 'parameter', callable, index };
  }
}

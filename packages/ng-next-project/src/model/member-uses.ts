import { addTo } from 'ng-next-core';
import type { DeclaredMember, ObjectUses, Origin } from '../summary/member-uses/facts.js';
import type { Callable, Token, Value } from '../summary/value.js';
import { tokensOf } from './lineage.js';
import type { Members } from './members.js';
import { isEntry } from './registry.js';
import type { ScriptModel } from './scripts.js';

/** A controller as a view has it, with its bindings. Only the templates' model knows these. */
export interface ShownController {
  members: Members;
  scope: Members;
  directive?: string;
}

/** What one file does with one object, and which services or controllers that may be. */
export interface LinkedUses extends ObjectUses {
  file: string;
  owners: Members[];
  /** False if only the name of a parameter suggests the owners. */
  isCertain: boolean;
}

/** Tells a function or class apart in the whole project. */
export const keyAt = (file: string, offset: number): string => `${file}:${offset}`;
export const keyOfCallable = ({ declaration }: Callable): string =>
  keyAt(declaration.file, declaration.offset);

/** Ties what each file does with an object to the service or controller that it is. */
export class MemberUses {
  /** By the key of a callable: the objects that it makes, itself or as a parent. */
  private readonly made = new Map<string, Members[]>();
  private readonly scopes = new Map<Members, Members>();
  private readonly byToken = new Map<string, Members[]>();
  private readonly byDirective = new Map<string, Members[]>();
  private readonly tokens = new Map<string, Token[]>();
  private readonly linked = new Map<string, LinkedUses[]>();
  private byCallable?: Map<string, LinkedUses[]>;

  /** `more` has facts that count in place of the summaries', also for files such as tests. */
  constructor(
    private readonly scripts: ScriptModel,
    shown: readonly ShownController[] = [],
    private readonly more: ReadonlyMap<string, readonly ObjectUses[]> = new Map(),
  ) {
    const { files, evaluator, registry } = scripts;
    for (const { members, scope, directive } of shown) {
      this.note(members);
      this.scopes.set(members, scope);
      if (directive !== undefined) addTo(this.byDirective, directive, members);
    }
    const own = [...files.values()].filter(({ isLibrary }) => !isLibrary);
    for (const { role, target, registration } of own.flatMap(({ uses }) => uses)) {
      const injectable = evaluator.injectable(target);
      const subject = evaluator.subjectOf(injectable);
      if (!subject || !('declaration' in subject)) continue;
      this.tokens.set(keyOfCallable(subject as Callable), tokensOf(injectable!, evaluator) ?? []);
      if (role !== 'controller' && role !== 'service' && role !== 'factory') continue;
      const members = this.madeBy(target);
      const directive = registration && role === 'controller' && registration.kind !== 'controller';
      const name = directive ? evaluator.text(registration.name) : undefined;
      if (name !== undefined) for (const one of members) addTo(this.byDirective, name, one);
    }
    for (const { kind, name, target, declared } of registry.entries) {
      if (kind === 'component' && declared)
        for (const one of this.madeBy(target)) addTo(this.byDirective, name, one);
      else if (declared) this.madeBy(target);
    }
  }

  /** In one file, or in all. */
  in(file?: string): LinkedUses[] {
    if (file === undefined)
      return [...new Set([...this.scripts.files.keys(), ...this.more.keys()])].flatMap((one) =>
        this.in(one),
      );
    if (!this.linked.has(file)) {
      const facts = this.more.get(file) ?? this.scripts.files.get(file)?.memberUses ?? [];
      this.linked.set(
        file,
        facts.map((uses) => ({ ...uses, file, ...this.resolve(file, uses.origin) })),
      );
    }
    return this.linked.get(file)!;
  }

  /** All that may be done, in any file, with the objects that a function or class makes. */
  of(key: string): readonly LinkedUses[] {
    if (!this.byCallable) {
      this.byCallable = new Map();
      for (const uses of this.in().filter((one) => !isScope(one.origin)))
        for (const one of new Set(
          uses.owners.flatMap(({ callables }) => callables.map(keyOfCallable)),
        ))
          addTo(this.byCallable, one, uses);
    }
    return this.byCallable.get(key) ?? [];
  }

  /** The members that a function or class declares itself. */
  declaredBy(key: string): DeclaredMember[] {
    return this.of(key).flatMap(({ file, origin, declared = [] }) =>
      origin.is === 'instance' && keyAt(file, origin.offset) === key ? declared : [],
    );
  }

  private note(members: Members): Members {
    for (const callable of members.callables) addTo(this.made, keyOfCallable(callable), members);
    return members;
  }

  private madeBy(target: Value): Members[] {
    const { members: collector, evaluator } = this.scripts;
    return collector.injectables(target).flatMap((value) => {
      if (value.kind !== 'callable') return [];
      const known = this.made
        .get(keyOfCallable(value.callable))
        ?.filter(({ callables }) => callables[0] === value.callable);
      const own = known?.length ? known : [this.note(collector.ofController(value))];
      // A factory may hand out an instance of a class.
      const results = value.callable.returns.flatMap((returned) => evaluator.all(returned));
      const classes = results.flatMap((one) =>
        one.kind === 'call' && one.isNew ? evaluator.all(one.callee) : [],
      );
      const instances = classes.flatMap((one) =>
        one.kind === 'callable' ? this.note(collector.ofController(one)) : [],
      );
      return instances.length > 0 && instances.length === results.length ? instances : own;
    });
  }

  ofToken(name: string): Members[] {
    if (!this.byToken.has(name)) {
      const entries = (this.scripts.registry.byToken.get(name) ?? []).filter(isEntry);
      const services = entries.filter(
        ({ kind, isLibrary }) => !isLibrary && /^(service|factory)$/.test(kind),
      );
      this.byToken.set(
        name,
        services.flatMap(({ target }) => this.madeBy(target)),
      );
    }
    return this.byToken.get(name)!;
  }

  private scopeOf(members: Members): Members {
    if (!this.scopes.has(members)) this.scopes.set(members, this.scripts.members.ofScope(members));
    return this.scopes.get(members)!;
  }

  private resolve(file: string, origin: Origin): Pick<LinkedUses, 'owners' | 'isCertain'> {
    const { registry, evaluator } = this.scripts;
    if (origin.is === 'instance')
      return { owners: this.made.get(keyAt(file, origin.offset)) ?? [], isCertain: true };
    if (origin.is !== 'parameter') {
      const { is, name } = origin;
      const controllers = is === 'controller' ? (registry.controllers.get(name) ?? []) : [];
      const named =
        is === 'token'
          ? this.ofToken(name)
          : is === 'directive'
            ? this.byDirective.get(name)
            : undefined;
      return {
        owners: named ?? controllers.flatMap(({ target }) => this.madeBy(target)),
        isCertain: true,
      };
    }
    const key = keyAt(file, origin.offset);
    const listed = this.tokens.get(key);
    const given = listed?.at(origin.index);
    // A parameter's type may stand in for its name, and a class for a token.
    const byType =
      !given || (given.type === undefined && given.name.kind === 'text')
        ? undefined
        : this.scripts.injections.all.find((one) => one.token === given);
    const token = byType?.name ?? evaluator.text(given?.name) ?? origin.token;
    const isCertain = origin.isAnnotated || listed !== undefined;
    const owners =
      token === '$scope'
        ? (this.made.get(key) ?? []).map((one) => this.scopeOf(one))
        : this.ofToken(token);
    return { owners, isCertain };
  }
}

export function isScope(origin: Origin): boolean {
  return origin.is === 'parameter' && origin.token === '$scope';
}

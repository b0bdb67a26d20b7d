import { addTo } from 'ng-next-core';
import type { Members } from '../../model/members.js';
import type { Entry } from '../../model/registry.js';
import type { ScriptModel } from '../../model/scripts.js';
import { type Directive, directiveName, directivesOf } from './directives.js';

/** The directives and components that may run. Each is read when it is first asked for. */
export class DirectiveIndex {
  private readonly entries = new Map<string, Entry[]>();
  private readonly defined = new Map<string, Directive[]>();
  private unnamed?: Directive[];
  private required?: Set<Members | undefined>;

  constructor(private readonly scripts: ScriptModel) {
    for (const entry of scripts.registry.entries) {
      const isDirective = entry.kind === 'component' || entry.kind === 'directive';
      if (isDirective && scripts.loading.mayRun(entry.place.file))
        addTo(this.entries, directiveName(entry), entry);
    }
  }

  /** A part of a name that is computed is `*`. */
  names(): string[] {
    return [...this.entries.keys()];
  }

  named(name: string): readonly Directive[] {
    const entries = this.entries.get(name);
    if (!entries) return [];
    if (!this.defined.has(name))
      this.defined.set(
        name,
        entries.flatMap((entry) => directivesOf(entry, this.scripts)),
      );
    return this.defined.get(name)!;
  }

  /** `restrict` is `E` for an element, `A` for an attribute and `C` for a class. */
  matching(name: string, restrict: string): Directive[] {
    return this.named(name).filter((directive) => directive.restrict.includes(restrict));
  }

  /** A directive that requires a controller may write to it. */
  isRequired(controller: Members): boolean {
    this.required ??= new Set(
      this.own()
        .flatMap(({ requires }) => requires.flatMap((name) => this.named(name)))
        .map(({ view }) => view.controller?.members),
    );
    return this.required.has(controller);
  }

  /** Those whose names are only known in part. */
  computed(): Directive[] {
    return (this.unnamed ??= this.names().flatMap((name) =>
      name.includes('*') ? this.named(name) : [],
    ));
  }

  all(): Directive[] {
    return this.names().flatMap((name) => this.named(name));
  }

  /** Those of the project itself. */
  own(): Directive[] {
    return [...this.entries]
      .filter(([, entries]) => entries.some(({ isLibrary }) => !isLibrary))
      .flatMap(([name]) => this.named(name))
      .filter(({ isLibrary }) => !isLibrary);
  }
}

import { addTo } from 'ng-next-core';
import { type Members, noMembers } from '../../model/members.js';
import type { Cause } from '../../model/symbols.js';
import type { UntracedWrite } from '../../summary/view-facts.js';
import type { Callable, Shape } from '../../summary/value.js';
import { aliasInName, withoutAlias } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { readMarkup } from '../markup/template.js';
import { ownerOf, type ScopeOwner } from '../views/view.js';
import type { Context } from './context.js';

const SERVER_DIRECTIVE = /ng-(controller|init)\s*[=:]\s*(["'])(.*?)\2/g;

/** What scripts give to scopes and controllers that cannot be tied to a place in the markup. */
export class Untraced {
  private writes?: Map<string, UntracedWrite[]>;
  private controllers?: Map<string, ScopeOwner>;
  private tied?: Set<Callable | Shape>;
  private free?: ScopeOwner[];
  private readonly children = new Map<string, { members: Members; place: Span }[]>();

  constructor(private readonly context: Context) {}

  /** The assignments to a member of that name, but for those of a controller to its own scope. */
  writesOf(name: string): UntracedWrite[] {
    if (!this.writes) {
      this.writes = new Map();
      for (const { views } of this.context.scripts.running)
        for (const write of views.writes) addTo(this.writes, write.name, write);
    }
    return (this.writes.get(name) ?? []).filter(
      ({ owner }) => !owner || !this.tiedCode().has(owner),
    );
  }

  /** What a file puts on the scopes that it makes with `$new`. */
  childScopesIn(file: string): { members: Members; place: Span }[] {
    const { files, members: collector } = this.context.scripts;
    if (!this.children.has(file)) {
      const scopes = (files.get(file)?.views.childScopes ?? []).map((shape) => {
        const members = noMembers();
        collector.addShape(members, { ...shape, lentTo: undefined });
        return { members, place: shape.span! };
      });
      this.children.set(file, scopes);
    }
    return this.children.get(file)!;
  }

  /** Every controller and directive of the project, wherever it is used. */
  allOwners(): ScopeOwner[] {
    return [...this.context.views.all, ...this.registered().values()];
  }

  /** The controllers and directives that no markup in sight uses, and so a server's page may. */
  freeOwners(): ScopeOwner[] {
    if (this.free) return this.free;
    const { views, bound, directives } = this.context;
    const inMarkup = bound
      .elementsWith('ngController')
      .flatMap(({ controller }) => controller ?? []);
    const shown = views.all.filter((view) => view.template ?? view.templateUrl);
    const used = new Set(
      [...shown, ...inMarkup].flatMap(({ controller }) => controller?.members.callables ?? []),
    );
    const onPages = this.serverDirectives().flatMap(({ kind, text, place }) =>
      kind === 'controller' ? this.ownerNamed(text, place) : [],
    );
    return (this.free = [
      ...onPages,
      ...[...this.registered().values()].filter(
        ({ controller }) => !used.has(controller!.members.callables[0]),
      ),
      ...directives
        .own()
        .filter(({ name, scope }) => scope !== 'isolate' && bound.elementsWith(name).length === 0)
        .map(({ view }) => view),
    ]);
  }

  /** Each `ng-controller` and `ng-init` in the files that a server turns into markup. */
  serverDirectives(): { kind: string; text: string; place: Span }[] {
    const { files, parsed } = this.context;
    const read = new Set(
      [...parsed.all].flatMap(({ place, refusal }) => (refusal ? [] : place.file)),
    );
    return files.all
      .filter((file) => !read.has(file))
      .flatMap((file) => {
        const markup = readMarkup(files.host, file).replace(/<!--[^]*?(-->|$)/g, '');
        const place = { file, start: 0, end: 0, line: 1, column: 1 };
        return [...markup.matchAll(SERVER_DIRECTIVE)].map(([, kind, , text]) => ({
          kind,
          text,
          place,
        }));
      });
  }

  causeAt(span: Span, what: string): Cause {
    const reason = `They may come from ${what} at ${this.context.files.host.displayPlace(span)}.`;
    return {
      reason,
      fix: 'Give them to the controller or its scope by name, or list them with --allow.',
      span,
    };
  }

  private ownerNamed(text: string, place: Span): ScopeOwner {
    const about = { place, label: withoutAlias(text), alias: aliasInName(text) };
    return ownerOf({ kind: 'text', text, place }, about, this.context.scripts);
  }

  private registered(): Map<string, ScopeOwner> {
    const { registry, loading } = this.context.scripts;
    return (this.controllers ??= new Map(
      registry.entries
        .filter(
          ({ kind, isLibrary, place }) =>
            kind === 'controller' && !isLibrary && loading.mayRun(place.file),
        )
        .map(({ name, place }) => [name, this.ownerNamed(name, place)]),
    ));
  }

  /** The functions whose scope is known, and their `this`. */
  private tiedCode(): Set<Callable | Shape> {
    if (this.tied) return this.tied;
    const directives = this.context.directives.all();
    const owners = [...this.allOwners(), ...directives.map(({ view }) => view)];
    const callables = [
      ...owners.flatMap(({ controller }) => controller?.members.callables ?? []),
      ...directives.flatMap(({ links }) => links.flatMap((link) => link ?? [])),
    ];
    return (this.tied = new Set(
      callables.flatMap((one) => [one, one.instance, ...(one.instance.parts ?? [])]),
    ));
  }
}

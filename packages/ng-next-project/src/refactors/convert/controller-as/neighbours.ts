import type { Span } from '../../../support/span.js';
import type { BoundElement } from '../../../templates/scopes/bound.js';
import type { Scope } from '../../../templates/scopes/scope.js';
import type { Directive } from '../../../templates/views/directives.js';
import type { ScopeOwner } from '../../../templates/views/view.js';
import { Obstacle } from '../obstacle.js';
import type { Survey } from '../project/survey.js';
import { hasWord } from '../project/usages.js';
import { isBelow, isOf } from './scope-tree.js';

const PLAIN_ATTRIBUTE =
  /^(class|id|for|name|type|href|src|title|alt|placeholder|value|role|style|target|rel|aria-.*|ui-view|ng-controller)$/;

const codeOf = ({ controller }: ScopeOwner): Span[] =>
  (controller?.members.callables ?? []).map(({ declaration }) => declaration.span);
const linksOf = ({ links }: Directive): Span[] =>
  links.flatMap((link) => link?.declaration.span ?? []);
const holds = (outer: Span, { file, start }: Span): boolean =>
  outer.file === file && outer.start <= start && start < outer.end;

/** The scripts, attributes and outer scopes that may share names with one controller's scope. */
export class Neighbours {
  private readonly below: BoundElement[];
  /** Those of the owners, and all above and below them. */
  private readonly scopes: Scope[];
  /** The code of every controller and directive whose place is known, and of those on these scopes. */
  private readonly placed: Span[];
  private readonly related: Span[];

  /** `own` is the controller's function. */
  constructor(
    private readonly survey: Survey,
    private readonly owners: readonly ScopeOwner[],
    private readonly own: Span,
  ) {
    const { templates } = survey;
    this.below = templates.elements().filter(({ scope }) => isBelow(scope, owners));
    this.scopes = [...new Set(this.below.flatMap(({ scope }) => scope.inSight()))];
    const sharing = this.below
      .flatMap(({ directives }) => directives)
      .filter(({ scope }) => scope !== 'isolate');
    this.placed = [
      ...[...survey.owners.values()].flat().flatMap(codeOf),
      ...templates.directives.own().flatMap(linksOf),
    ];
    this.related = [
      ...this.scopes.flatMap((scope) => [...scope.owners, ...scope.possibleOwners]).flatMap(codeOf),
      ...sharing.flatMap((one) => [...linksOf(one), ...codeOf(one.view)]),
    ];
  }

  /** Throws an `Obstacle` if any of them may use the name. */
  check(name: string): void {
    const place = this.inScripts(name) ?? this.inAttributes(name) ?? this.above(name);
    if (place) throw new Obstacle('unknown-use', place, name);
  }

  private mayReach(span: Span): boolean {
    const isIn = (outer: Span): boolean => holds(outer, span);
    return !isIn(this.own) && (this.related.some(isIn) || !this.placed.some(isIn));
  }

  private inScripts(name: string): Span | undefined {
    const { traces, unparsed } = this.survey;
    for (const { held, expressions } of traces.values()) {
      const onScope = held
        .get(name)
        ?.find(
          ({ on, span }) =>
            typeof on === 'string' &&
            (/^\$(parent|root|rootScope)$/.test(on) || (/scope$/i.test(on) && this.mayReach(span))),
        );
      const site =
        onScope ?? expressions.find(({ text, span }) => hasWord(text, name) && this.mayReach(span));
      if (site) return site.span;
    }
    const [file] = [...unparsed].find(([, text]) => hasWord(text, name)) ?? [];
    return file === undefined ? undefined : { ...this.own, file, line: 1, column: 1 };
  }

  /** An attribute that nothing is known to read may be an expression of some directive's. */
  private inAttributes(name: string): Span | undefined {
    const unread = this.below.flatMap(({ directives, unclaimed, element, expressions }) =>
      (directives.length > 0 ? element.attributes : unclaimed).filter(
        (one) =>
          !PLAIN_ATTRIBUTE.test(one.name.lower) &&
          !expressions.some(({ source }) => source === one.value),
      ),
    );
    return unread.find(({ value }) => hasWord(value.text, name))?.value.spanAt(0);
  }

  /** Until the controller assigns the name, it reads the one that its scope inherits. */
  private above(name: string): Span | undefined {
    const outer = this.scopes
      .filter((scope) => isOf(scope, this.owners))
      .flatMap((scope) => scope.parents().flatMap((parent) => parent.inSight()));
    const isInherited = outer.some(
      (scope) => scope.names().includes(name) || scope.assignments.has(name),
    );
    return isInherited ? this.owners[0].place : undefined;
  }
}

import type * as t from '@babel/types';
import {
  calleeName,
  isFunction,
  literalText,
  parametersOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { Flow } from '../../../summary/member-uses/flow.js';
import { instanceOf } from '../../../summary/member-uses/instance.js';
import { Obstacle } from '../obstacle.js';
import { annotationsOf } from '../placing/annotations.js';
import { hasWord } from '../project/usages.js';
import type { Script } from '../reading/script.js';
import type { Unit } from '../reading/units.js';
import type { Edit } from '../../../support/edits.js';
import { holds, rangeOf } from '../text/source-text.js';

/** What a controller's own code does with its `$scope`. */
export class OwnScope {
  /** The names that it assigns. */
  readonly names: string[];
  private readonly flow: Flow;
  private readonly parameter?: Site;

  constructor(
    private readonly unit: Unit,
    private readonly script: Script,
  ) {
    this.parameter = parametersOf(unit.fn)[
      annotationsOf(unit, script).tokens?.indexOf('$scope') ?? -1
    ];
    this.flow = new Flow(script.values, script.references);
    if (this.parameter) this.flow.followTarget(this.parameter, true);
    const written = this.flow.members.filter(
      ({ access, name }) => access === 'written' && !name.startsWith('$'),
    );
    this.names = [...new Set(written.map(({ name }) => name))];
  }

  /** Throws an `Obstacle` if code that is out of sight gets the scope, or a child of it. */
  check(): void {
    const { wholes, members } = this.flow;
    const odd = wholes.at(0) ?? members.find(({ name }) => name === '*' || name === '$new');
    if (odd) throw new Obstacle('scope-escapes', odd.site.node);
    const computed = this.expressions().find(
      (site) =>
        !isFunction(site) &&
        literalText(site.node) === undefined &&
        !this.script.values.of(site).every(isFunction),
    );
    if (computed) throw new Obstacle('scope-escapes', computed.node);
  }

  /** The changes that make the name a member of `self`. Throws an `Obstacle` if it has to stay. */
  editsFor(name: string, self: string, alias: string): Edit[] {
    const { script, unit } = this;
    const { values, references, text } = script;
    const instance = instanceOf(unit.fn, values, references);
    const clash = [...instance.declared, ...instance.flow.members].find((one) => one.name === name);
    if (clash || name in {}) throw new Obstacle('name-taken', (clash?.site ?? unit.fn).node, name);
    const edits = this.flow.members
      .filter((use) => use.name === name)
      .map(({ site, isCertain }) => {
        const object = site.get('object');
        const given = site.key === 'left' ? values.of(site.parent!.get('right')!) : [];
        // The `this` of such a function is the scope that it is called on.
        const usesThis = given.some((fn) => isFunction(fn) && references.thisIn(fn).length > 0);
        if (!isCertain || usesThis || !object?.is('Identifier') || !holds(unit.fn.node, site.node))
          throw new Obstacle('unknown-use', site.node, name);
        return { ...rangeOf(object.node), text: self };
      });
    for (const site of this.expressions().filter(({ node }) =>
      hasWord(literalText(node) ?? '', name),
    )) {
      const start = site.node.start! + 1;
      const isPath =
        /^.[\w$]+(\.[\w$]+)*(\(\))?.$/.test(text.slice(site.node)) &&
        text.code.startsWith(name, start);
      const isRoot = /^[\w$]+/.exec(literalText(site.node)!)?.[0] === name;
      if (isPath && isRoot) edits.push({ start, end: start, text: `${alias}.` });
      else if (!/^[\w$]+(\.[\w$]+)*$/.test(literalText(site.node)!))
        throw new Obstacle('unknown-use', site.node, name);
    }
    return edits;
  }

  /** Declares `self`, and drops the parameter if all its mentions are among the edits. */
  closingEdits(self: string, edits: Edit[]): Edit[] {
    const { script, unit } = this;
    const { text } = script;
    const body = unit.fn.get('body')!;
    const first = body.list('body')[0].node;
    const at = body.list('directives').at(-1)?.node.end ?? body.node.start! + 1;
    const declaration = {
      start: at,
      end: at,
      text: `${text.style.eol}${text.indentAt(first.start!)}var ${self} = this;`,
    };
    const isSpent = script.references
      .like(this.parameter!)
      .every(({ node }) => edits.some(({ start }) => start === node.start));
    return [declaration, ...(isSpent ? this.removalOfParameter() : [])];
  }

  private removalOfParameter(): Edit[] {
    const { unit, script } = this;
    const written = script.facts.marks.written.get(unit.fn.node)?.list;
    const lists = [written, ...unit.uses.map(({ value }) => unwrap(value))].filter((site) =>
      site?.is('ArrayExpression'),
    );
    const index = parametersOf(unit.fn).findIndex(({ node }) => node === this.parameter!.node);
    // A list in another file would no longer fit.
    if (
      unit.uses.length === 0 ||
      (written && !written.is('ArrayExpression')) ||
      unit.fn.above((site) => site.is('ExportNamedDeclaration', 'ExportDefaultDeclaration'))
    )
      return [];
    const rows = [parametersOf(unit.fn), ...lists.map((list) => list!.list('elements'))];
    const edits = rows.map((row) =>
      removalAt(
        row.map(({ node }) => node),
        index,
      ),
    );
    return edits.some((edit) => script.text.commentsIn(edit).length > 0) ? [] : edits;
  }

  /** What it gives to the scope to evaluate. */
  private expressions(): Site[] {
    return this.flow.members
      .filter(({ name, site }) => /^\$(watch|eval|apply)/.test(name) && site.key === 'callee')
      .flatMap(({ site }) => {
        const first = site.parent!.list('arguments').slice(0, 1);
        return calleeName(site.parent!) === '$watchGroup' && first[0]?.is('ArrayExpression')
          ? first[0].list('elements')
          : first;
      });
  }
}

function removalAt(row: t.Node[], index: number): Edit {
  const [before, own, next] = [row[index - 1], row[index], row[index + 1]] as (
    t.Node | undefined
  )[];
  return next
    ? { start: own!.start!, end: next.start!, text: '' }
    : { start: before?.end ?? own!.start!, end: own!.end!, text: '' };
}

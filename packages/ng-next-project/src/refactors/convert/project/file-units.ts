import type * as t from '@babel/types';
import { addTo } from 'ng-next-core';
import { isFunction, type Site } from 'ng-next-core/syntax';
import { keyAt } from '../../../model/member-uses.js';
import { identifierOf } from '../../../summary/member-uses/instance.js';
import type { Use } from '../../../summary/summary.js';
import type { Span } from '../../../support/span.js';
import { Obstacle } from '../obstacle.js';
import type { Script } from '../reading/script.js';
import { findUnits, isController, isSameKind, kindOf, type Unit } from '../reading/units.js';
import type { Usage } from '../usage.js';
import type { ForeignCalls } from './foreign-calls.js';
import type { Sharing } from './sharing.js';
import type { Survey } from './survey.js';
import type { Mention } from './shared-names.js';
import type { Subject, Usages } from './usages.js';

export interface Knowledge {
  survey: Survey;
  usages: Usages;
  sharing: Sharing;
  calls: ForeignCalls;
  /** The files that may be changed. */
  editable: ReadonlySet<string>;
}

/** A function that other files can reach, with the name by which they do. */
interface Shared {
  fn: Site;
  label: string;
}

function sharedIn(script: Script): Shared[] {
  const { facts, values, scopes, program, isGlobal } = script;
  const named: [string, Site][] = isGlobal
    ? [...scopes.namesIn(program)].map(([name, { site }]) => [name, site.get('init') ?? site])
    : facts.source.exports.map(({ name, value }) => [name, value]);
  return named.flatMap(([label, site]) =>
    values
      .of(site)
      .flatMap((one) =>
        one.is('ArrayExpression')
          ? one
              .list('elements')
              .slice(-1)
              .flatMap((last) => values.of(last))
          : one,
      )
      .filter(isFunction)
      .map((fn) => ({ fn, label })),
  );
}

/** Ties the units of one file to what the project knows, while its text changes from pass to pass. */
export class FileUnits {
  /** By a unit's key: the registrations in other files. */
  readonly foreignUses = new Map<string, Use[]>();
  private readonly usages = new Map<string, Usage | Obstacle>();
  private readonly foreign = new Map<string, Omit<Unit, 'fn'>>();
  private readonly betterNames = new Map<string, string>();
  private isRead = false;

  constructor(
    private readonly file: string,
    private readonly knowledge: Knowledge,
  ) {}

  /** The first script that it is given is the one that the project's model was made from. */
  unitsOf(script: Script): Unit[] {
    if (!this.isRead) this.read(script);
    this.isRead = true;
    return this.allIn(script)
      .filter(({ key }) => this.usages.has(key))
      .map((unit) => ({ ...unit, name: this.betterNames.get(unit.key) ?? unit.name }));
  }

  usageOf({ key }: Unit): Usage {
    const usage = this.usages.get(key)!;
    if (usage instanceof Obstacle) throw usage;
    return usage;
  }

  private allIn(script: Script): Unit[] {
    const units = findUnits(script);
    for (const { fn, label } of sharedIn(script)) {
      const known = this.foreign.get(label);
      if (known && !units.some((unit) => unit.fn.node === fn.node)) units.push({ ...known, fn });
    }
    return units;
  }

  private handoversOf({ node }: Site): Use[] {
    return this.knowledge.survey.handovers.get(keyAt(this.file, node.start!)) ?? [];
  }

  private nameIn({ registration, definition }: Use): string | undefined {
    return this.knowledge.survey.scripts.evaluator.text(registration?.name ?? definition?.name);
  }

  private read(script: Script): void {
    const { survey, usages } = this.knowledge;
    const shared = sharedIn(script);
    for (const { fn, label } of shared) {
      const use = this.handoversOf(fn).find((one) => one.place.file !== this.file && kindOf(one));
      if (!use) continue;
      const name =
        this.nameIn(use) ?? (identifierOf(fn)?.node as t.Identifier | undefined)?.name ?? '';
      this.foreign.set(label, {
        kind: kindOf(use)!,
        name,
        key: `shared ${label}`,
        uses: [],
        isRegistered: use.registration?.kind === kindOf(use),
      });
    }
    const byKey = new Map<string, Unit[]>();
    for (const unit of this.allIn(script)) {
      const owners = survey.owners.get(keyAt(this.file, unit.fn.node.start!)) ?? [];
      // An object may only be shaped like the options of a component or a state.
      const isSure =
        unit.uses.length === 0 ||
        unit.uses.some(({ certain, registration }) => certain || registration);
      if (isSure || owners.length > 0) addTo(byKey, unit.key, unit);
      const { name } = (owners.at(0) as { shown?: { name?: string } } | undefined)?.shown ?? {};
      if (name && !unit.uses.some(({ registration }) => registration))
        this.betterNames.set(unit.key, name);
    }
    for (const [key, units] of byKey) {
      try {
        const made = units.map((unit) => this.checkSharing(unit, shared, script)).find(Boolean);
        this.usages.set(
          key,
          usages.of(
            units.map((unit) => this.subjectOf(unit)),
            made,
          ),
        );
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        this.usages.set(key, error);
      }
    }
  }

  private subjectOf({ kind, fn, name, isRegistered }: Unit): Subject {
    const { registry } = this.knowledge.survey.scripts;
    const registrations = this.handoversOf(fn).flatMap(({ registration, definition }) =>
      definition && kind !== 'component' ? [] : (registration ?? []),
    );
    const names = registry.entries
      .filter(({ registration }) => registrations.includes(registration))
      .map((entry) => entry.name);
    return {
      kind,
      file: this.file,
      start: fn.node.start!,
      end: fn.node.end!,
      names: [...new Set([...names, ...(isRegistered && name ? [name] : [])])],
    };
  }

  /** Throws if other files need a function. Returns a place where they make an instance by hand. */
  private checkSharing(unit: Unit, shared: Shared[], script: Script): Span | undefined {
    const { sharing, editable } = this.knowledge;
    const { file } = this;
    const { fn, kind, key } = unit;
    const labels = shared.filter((one) => one.fn.node === fn.node).map(({ label }) => label);
    const uses = this.handoversOf(fn).filter(({ place }) => place.file !== file);
    const mentions: Mention[] = labels.flatMap((label) =>
      script.isGlobal ? sharing.ofGlobal(label, file) : sharing.ofExport(label, file),
    );
    const isConstructor = isController(kind) || kind === 'service';
    const isHanded = ({ span }: Mention): boolean =>
      uses.some(({ place }) => place.file === span.file);
    const stray = mentions.find((one) =>
      one.how === 'handed' ? !isHanded(one) : one.how === 'other' || !isConstructor,
    );
    if (stray)
      throw new Obstacle(
        'used-otherwise',
        stray.span,
        labels[0] === 'default' ? unit.name : labels[0],
      );

    const isHoisted = fn.is('FunctionDeclaration');
    for (const { span } of isHoisted ? mentions : []) {
      if (script.isGlobal ? !sharing.loadsBefore(file, span) : sharing.importsBack(file, span.file))
        throw new Obstacle('load-order', span);
    }
    // The options that hold an inline controller may be registered elsewhere, which changes nothing.
    for (const use of labels.length > 0 ? uses : []) {
      if (!isSameKind(kind, kindOf(use))) throw new Obstacle('several-roles', use.place);
      if (isConstructor) continue;
      if (!editable.has(use.place.file)) throw new Obstacle('outside-paths', use.place);
      this.knowledge.calls.check(use.place, kind);
      addTo(this.foreignUses, key, use);
    }
    if (labels.length === 0 && uses.length > 0 && !isConstructor)
      throw new Obstacle('used-otherwise', uses[0].place, unit.name);
    return mentions.find(({ how }) => how === 'constructed')?.span;
  }
}

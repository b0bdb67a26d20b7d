import { addTo, type Kind, type Role } from 'ng-next-core';
import type { ModuleCall, Registration, Summary } from '../summary/summary.js';
import {
  askingFor,
  type Injectable,
  type Shape,
  textAt,
  UNKNOWN,
  type Value,
} from '../summary/value.js';
import type { Span } from '../support/span.js';
import type { Evaluator } from './evaluator.js';

export function isForeign({ origin }: Registration): boolean {
  return origin === 'ng-metadata' || origin === 'angular-ts-decorators';
}

/** Works out what the lists of each `@NgModule` register, whichever files their entries are in. */
export class Listings {
  /** The files, with those registrations added. */
  readonly files: Summary[];
  /** The modules that list each class. */
  readonly owners = new Map<Injectable, ModuleCall[]>();
  private readonly declared = new Map<Injectable | undefined, Registration>();
  /** Another library registers only what is listed, and every list is in sight. */
  private isComplete: boolean;

  constructor(
    files: Summary[],
    private readonly evaluator: Evaluator,
  ) {
    for (const registration of files.flatMap((summary) => summary.registrations))
      if (registration.origin !== 'hand')
        this.declared.set(evaluator.injectable(registration.target), registration);
    this.declared.delete(undefined);
    this.isComplete = files.some(({ modules }) => modules.some(({ library }) => library));
    this.files = files.map((summary) => {
      if (!summary.modules.some(({ members }) => members)) return summary;
      const copy = {
        ...summary,
        registrations: [...summary.registrations],
        uses: [...summary.uses],
        additions: [...summary.additions],
      };
      for (const call of summary.modules) this.expand(call, copy);
      return copy;
    });
  }

  /** A class of another library that no module lists, and that is therefore not registered. */
  isUnlisted(registration: Registration): boolean {
    return (
      isForeign(registration) &&
      this.isComplete &&
      !this.owners.has(this.evaluator.injectable(registration.target)!)
    );
  }

  private expand(call: ModuleCall, summary: Summary): void {
    const lists = new Set(call.members);
    for (const list of lists) {
      for (const entry of this.evaluator.items(list)) {
        const injectable = this.evaluator.injectable(entry);
        if (entry.kind === 'shape') {
          const { members } = this.evaluator.entries(entry.shape);
          if (members.has('provide')) this.addLiteral({ ...entry.shape, members }, call, summary);
          else for (const value of members.values()) lists.add(value);
        } else if (injectable) {
          addTo(this.owners, injectable, call);
          for (const more of this.declared.get(injectable)?.brings ?? []) lists.add(more);
          // ng-metadata takes a plain function for a config block, and a string for a module.
          if (!injectable.isClass && call.library === 'ng-metadata')
            add(summary, call, call.place, 'config', UNKNOWN, entry);
        } else if (entry.kind === 'text' && call.library === 'ng-metadata')
          summary.additions.push({ module: call.name, requires: entry, place: call.place });
        else if (call.library) {
          this.isComplete = false;
          add(summary, call, call.place, 'value', UNKNOWN, UNKNOWN);
        }
      }
    }
  }

  /** `{ provide, useClass | useValue | useFactory | useExisting }` */
  private addLiteral(
    { members: properties, span: own }: Shape,
    call: ModuleCall,
    summary: Summary,
  ): void {
    const place = own ?? call.place;
    const provided = properties.get('provide')!;
    const cls = this.evaluator.injectable(provided);
    const name = cls
      ? (this.declared.get(cls)?.name ?? textAt(cls.label ?? '', cls.place))
      : provided;
    const needs = properties.get('deps') ?? properties.get('useExisting');
    const listed =
      needs &&
      askingFor(
        this.evaluator.items(needs).map((name) => ({ name, place })),
        place,
      );
    const factory = listed ?? properties.get('useFactory');
    const target = listed ?? properties.get('useClass') ?? factory ?? UNKNOWN;
    const valueKind = call.library === 'angular-ts-decorators' ? 'constant' : 'value';
    const kind = properties.has('useClass') ? 'service' : factory ? 'factory' : valueKind;
    add(summary, call, place, kind, name, target).standsFor = cls;
  }
}

function add(
  summary: Summary,
  call: ModuleCall,
  place: Span,
  kind: Kind,
  name: Value,
  target: Value,
): Registration {
  const registration: Registration = {
    kind,
    name,
    target,
    module: call.name,
    place,
    certain: true,
    origin: 'hand',
    isListed: true,
  };
  summary.registrations.push(registration);
  if (target.kind !== 'unknown')
    summary.uses.push({ role: kind as Role, target, place, certain: true, registration });
  return registration;
}

import { addTo, type Kind, type Role } from 'ng-next-core';
import type { FileFacts, Injectable, ModuleCall, Ref, Registration } from '../summary/model.js';
import type { Place } from '../support/finding.js';
import { text, UNKNOWN } from '../summary/plain-refs.js';
import type { Linker } from './linker.js';

type Literal = Extract<Ref, { kind: 'object' }>;

export function isForeign({ origin }: Registration): boolean {
  return origin === 'ng-metadata' || origin === 'angular-ts-decorators';
}

/** Works out what the lists of each `@NgModule` register, whichever files their entries are in. */
export class Listings {
  /** The files, with those registrations added. */
  readonly files: FileFacts[];
  /** The modules that list each class. */
  readonly owners = new Map<Injectable, ModuleCall[]>();
  private readonly declared = new Map<Injectable | undefined, Registration>();
  /** Another library registers only what is listed, and every list is in sight. */
  private isComplete: boolean;

  constructor(
    files: FileFacts[],
    private readonly linker: Linker,
  ) {
    for (const registration of files.flatMap((facts) => facts.registrations))
      if (registration.origin !== 'hand')
        this.declared.set(linker.injectable(registration.target), registration);
    this.declared.delete(undefined);
    this.isComplete = files.some(({ modules }) => modules.some(({ library }) => library));
    this.files = files.map((facts) => {
      if (!facts.modules.some(({ members }) => members)) return facts;
      const copy = {
        ...facts,
        registrations: [...facts.registrations],
        uses: [...facts.uses],
        additions: [...facts.additions],
      };
      for (const call of facts.modules) this.expand(call, copy);
      return copy;
    });
  }

  /** A class of another library that no module lists, and that is therefore not registered. */
  isUnlisted(registration: Registration): boolean {
    return (
      isForeign(registration) &&
      this.isComplete &&
      !this.owners.has(this.linker.injectable(registration.target)!)
    );
  }

  private expand(call: ModuleCall, facts: FileFacts): void {
    const lists = new Set(call.members);
    for (const list of lists) {
      for (const entry of this.linker.items(list)) {
        if (entry.kind === 'object' && entry.properties.has('provide'))
          this.addLiteral(entry, call, facts);
        else if (entry.kind === 'object')
          for (const value of entry.properties.values()) lists.add(value);
        else if (entry.kind === 'injectable') {
          const declared = this.declared.get(entry.injectable);
          addTo(this.owners, entry.injectable, call);
          for (const more of declared?.brings ?? []) lists.add(more);
          // ng-metadata takes a plain function for a config block, and a string for a module.
          if (!entry.injectable.isClass && call.library === 'ng-metadata')
            add(facts, call, call.place, 'config', UNKNOWN, entry);
        } else if (entry.kind === 'text' && call.library === 'ng-metadata')
          facts.additions.push({ module: call.name, requires: entry, place: call.place });
        else if (call.library) {
          this.isComplete = false;
          add(facts, call, call.place, 'value', UNKNOWN, UNKNOWN);
        }
      }
    }
  }

  /** `{ provide, useClass | useValue | useFactory | useExisting }` */
  private addLiteral(
    { properties, place: own }: Literal,
    call: ModuleCall,
    facts: FileFacts,
  ): void {
    const place = own ?? call.place;
    const provided = properties.get('provide')!;
    const cls = this.linker.injectable(provided);
    const name = cls ? (this.declared.get(cls)?.name ?? text(cls.label ?? '')) : provided;
    const needs = properties.get('deps') ?? properties.get('useExisting');
    const listed = needs && injectableOf(this.linker.items(needs), place);
    const factory = listed ?? properties.get('useFactory');
    const target = listed ?? properties.get('useClass') ?? factory ?? UNKNOWN;
    const valueKind = call.library === 'angular-ts-decorators' ? 'constant' : 'value';
    const kind = properties.has('useClass') ? 'service' : factory ? 'factory' : valueKind;
    add(facts, call, place, kind, name, target).standsFor = cls;
  }
}

function injectableOf(needs: Ref[], place: Place): Ref {
  const tokens = needs.map((name) => ({ name, place }));
  return {
    kind: 'injectable',
    injectable: { place, tokens, source: 'asked', parameters: [], variadic: true, fields: [] },
  };
}

function add(
  facts: FileFacts,
  call: ModuleCall,
  place: Place,
  kind: Kind,
  name: Ref,
  target: Ref,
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
  facts.registrations.push(registration);
  if (target.kind !== 'unknown')
    facts.uses.push({ role: kind as Role, target, place, certain: true, registration });
  return registration;
}

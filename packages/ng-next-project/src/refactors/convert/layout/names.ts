import * as t from '@babel/types';
import type { Closure } from '../reading/closure.js';
import type { UnitKind } from '../reading/units.js';
import { quoted, type Style } from '../text/style.js';

const words = (text: string): string[] => text.split(' ');

/** Somebody looks for these on any object. */
const PROBED = [
  ...Object.getOwnPropertyNames(Object.prototype),
  ...words('then toJSON length window nodeName $get $$hashKey'),
];
const HOOKS = words('$onInit $onChanges $doCheck $postLink $onDestroy uiOnParamsChanged uiCanExit');
const DEFINITION = words(
  'restrict priority terminal scope bindToController controller controllerAs require template ' +
    'templateUrl templateNamespace replace transclude multiElement compile link name index css',
);
const RESERVED: Record<UnitKind, string[]> = {
  controller: HOOKS,
  component: HOOKS,
  service: [],
  factory: [],
  directive: DEFINITION,
  filter: ['transform', 'supports'],
};

/** Gives out names for new members, which nothing in the project could mistake for another. */
export class PrivateNames {
  private readonly taken: Set<string>;

  constructor({ unit, usage, instance }: Closure) {
    this.taken = new Set([
      ...PROBED,
      ...RESERVED[unit.kind],
      ...usage.members.keys(),
      ...[...instance.declared, ...instance.flow.members].map(({ name }) => name),
    ]);
  }

  take(wanted: string): string {
    let name = wanted;
    while (this.taken.has(name)) name = `_${name}`;
    this.taken.add(name);
    return name;
  }
}

export function isPlainKey(name: string): boolean {
  return t.isValidIdentifier(name, false);
}

export function keyText(name: string, style: Style): string {
  return isPlainKey(name) ? name : quoted(name, style);
}

/** `.name`, or `['na-me']`. */
export function accessor(name: string, style: Style): string {
  return isPlainKey(name) ? `.${name}` : `[${quoted(name, style)}]`;
}

export function pascalCase(name: string): string {
  const parts = name.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  return parts
    .map((part) => part[0].toUpperCase() + part.slice(1))
    .join('')
    .replace(/^\d+/, '');
}

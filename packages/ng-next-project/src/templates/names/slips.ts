import { looksLikeAlias, misspelt } from '../../support/names.js';
import type { BoundTemplate } from '../scopes/bound.js';
import { stemOf } from './registered-names.js';

/** How often one template uses each name, which tells a slip from a name that is out of sight. */
export class Slips {
  private readonly counts = new Map<string, number>();

  constructor({ expressions }: BoundTemplate) {
    for (const { references, scope } of expressions) {
      for (const { root, path } of references) {
        const isAlias =
          path[0] && (looksLikeAlias(root.name) || scope.controllersNamed(root.name).length > 0);
        const { name } = isAlias ? path[0]! : root;
        this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
      }
    }
  }

  /** What a name that is used once is a letter away from: a known one, or one that is used more. */
  meantBy(name: string, known: () => Iterable<string>): string | undefined {
    if ((this.counts.get(name) ?? 0) > 1) return undefined;
    const common = [...this.counts].flatMap(([other, count]) => (count > 1 ? other : []));
    const choices = [...known(), ...common];
    return misspelt(
      name,
      choices.filter((one) => one[0] === name[0] && stemOf(one) !== stemOf(name)),
      1,
    );
  }
}

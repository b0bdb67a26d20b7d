import type { MemberUse } from '../summary/member-uses/facts.js';
import { memberSymbol } from './member-symbol.js';
import type { LinkedUses, MemberUses } from './member-uses.js';
import type { Cause, NameIndex, NameUse, ProjectSymbol } from './symbols.js';

const WHOLE_USES = {
  copied: 'The object is copied or enumerated here.',
  escaped: 'The object is handed to other code here.',
};
const FIX = 'Look for uses of the member there by hand.';

function symbolsOf({ owners }: LinkedUses, name: string): ProjectSymbol[] {
  const symbols = owners
    .filter(({ names }) => names.has(name))
    .map((one) => memberSymbol(one, name));
  return [...new Map(symbols.map((symbol) => [symbol.id, symbol])).values()];
}

/** The members of services, controllers and scopes, wherever a script names them. */
export class MemberUsesIndex implements NameIndex {
  constructor(private readonly memberUses: MemberUses) {}

  symbols(): ProjectSymbol[] {
    const symbols = this.memberUses
      .in()
      .flatMap((uses) =>
        [...(uses.declared ?? []), ...uses.members].flatMap(({ name }) => symbolsOf(uses, name)),
      );
    return [...new Map(symbols.map((symbol) => [symbol.id, symbol])).values()];
  }

  /** Only those that are sure to be found. `doubtsAbout` has the rest. */
  uses(file?: string): NameUse[] {
    const found = new Map<string, NameUse>();
    for (const uses of this.memberUses.in(file).filter(({ isCertain }) => isCertain)) {
      for (const { name, span } of [
        ...(uses.declared ?? []),
        ...uses.members.filter(({ isCertain }) => isCertain),
      ]) {
        const symbols = symbolsOf(uses, name);
        const spelling = span.end - span.start === name.length ? 'exact' : 'indirect';
        if (symbols.length > 0)
          found.set(`${span.file}:${span.start}`, {
            kind: 'member',
            name,
            span,
            spelling,
            resolution: { is: 'found', symbols },
          });
      }
    }
    return [...found.values()];
  }

  /** The places in scripts that may use the member without that being seen. */
  doubtsAbout({ id, name }: ProjectSymbol): Cause[] {
    const related = this.memberUses
      .in()
      .filter((uses) => symbolsOf(uses, name).some((one) => one.id === id));
    return related.flatMap((uses) => {
      const isDoubtful = (use: MemberUse): boolean =>
        use.name === '*' || (use.name === name && !(use.isCertain && uses.isCertain));
      const members = uses.members.filter(isDoubtful).map(({ name: used, span }) => ({
        reason:
          used === '*' ? "The member's name is computed here." : 'This may be the same member.',
        fix: FIX,
        span,
      }));
      const wholes = uses.wholes.flatMap(({ how, span }) =>
        how === 'stored' ? [] : { reason: WHOLE_USES[how], fix: FIX, span },
      );
      return [...members, ...wholes];
    });
  }
}

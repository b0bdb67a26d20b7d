import { memberSymbol } from '../../model/member-symbol.js';
import type { MemberUses } from '../../model/member-uses.js';
import type { Members } from '../../model/members.js';
import { symbolsOf } from '../../model/names.js';
import type { NameUse, ProjectSymbol } from '../../model/symbols.js';
import type { TemplateUse } from './use.js';

/** The services that a member is given, as by `this.cart = cart`. */
function servicesIn({ name, declarations }: ProjectSymbol, memberUses: MemberUses): Members[] {
  return declarations.flatMap(({ file, line }) =>
    memberUses
      .in(file)
      .filter(({ wholes, isCertain }) =>
        wholes.some(
          (one) => isCertain && one.how === 'stored' && one.name === name && one.span.line === line,
        ),
      )
      .flatMap(({ owners }) => owners),
  );
}

/** `total` in `$ctrl.cart.total()`. No rule asks for it, so it is not among the template's own uses. */
export function usesThroughMember(use: TemplateUse, memberUses: () => MemberUses): NameUse[] {
  if (use.kind !== 'member' || (use.role !== 'member' && use.role !== 'name')) return [];
  const next = use.reference.path[use.role === 'member' ? 1 : 0];
  if (!next) return [];
  const { name, start, end } = next;
  const symbols = symbolsOf(use)
    .flatMap((holder) => servicesIn(holder, memberUses()))
    .flatMap((service) => (service.names.has(name) ? memberSymbol(service, name) : []));
  if (symbols.length === 0) return [];
  const span = use.expression.source.spanAt(start, end);
  return [{ kind: 'member', name, span, spelling: 'exact', resolution: { is: 'found', symbols } }];
}

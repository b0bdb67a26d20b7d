import { addTo, explainWith, warning } from 'ng-next-core';
import type { Cause } from '../../model/symbols.js';
import type { TemplateUse } from '../../templates/names/use.js';
import type { TemplateRule } from './rule.js';

const MOST_LISTED = 8;

// The code is shared with the check of tokens, so that one setting covers all doubt.
const explain = explainWith({
  'cannot-tell': warning('Cannot tell whether these exist: {names}. {reason}', '{fix}'),
});

/** The names that are in doubt for one reason become one finding, at the first of them. */
export const cannotTell: TemplateRule = (model, file) => {
  const groups = new Map<string, { use: TemplateUse; causes: Cause[] }[]>();
  for (const use of model.uses(file)) {
    if (use.resolution.is !== 'unknown' || use.isExpected) continue;
    const { causes } = use.resolution;
    addTo(groups, causes[0].reason, { use, causes });
  }
  return [...groups.values()].map((group) => {
    const [
      {
        use,
        causes: [{ reason, fix }],
      },
    ] = group;
    const names = [...new Set(group.map((one) => shown(one.use)))];
    const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
    const causes = group
      .flatMap((one) => one.causes)
      .flatMap(({ span, reason: cause }) => (span ? { ...span, cause } : []));
    return {
      ...explain('cannot-tell', {
        names: names.slice(0, MOST_LISTED).join(', ') + more,
        reason,
        fix,
      }),
      ...use.span,
      subject: use.name,
      tokens: group.map((one) => ({ ...one.use.span, token: shown(one.use) })),
      causes: [...new Map(causes.map((one) => [JSON.stringify(one), one])).values()],
    };
  });
};

function shown(use: TemplateUse): string {
  switch (use.role) {
    case 'element':
      return `<${use.element.element.name.lower}>`;
    case 'attribute':
      return `${use.attribute.name.lower}="…"`;
    case 'filter':
      return `| ${use.name}`;
    case 'member':
      return `${use.reference.root.name}.${use.name}`;
    default:
      return use.name;
  }
}

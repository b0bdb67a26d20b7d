import { finding, hint, type Verdict } from '../findings.js';
import { similar } from '../../support/names.js';
import { filtersIn } from '../scopes/references.js';
import { doubtOfName, type MarkupCheck } from './context.js';

/** `price | curency`, for which AngularJS refuses the whole template. */
export const unknownFilter: MarkupCheck = ({ readings }, _, context) => {
  const { registry, usage, isAllowed } = context;
  const known = registry.filters.all;
  const verdicts: Verdict[] = [];
  for (const reading of readings) {
    for (const { name, start } of filtersIn(reading)) {
      if (known.has(name) || isAllowed(name) || isAllowed(`${name}Filter`)) continue;
      const place = reading.source.placeAt(start);
      const slip = registry.filters.slipOf(name) ?? usage.filters.meantBy(name);
      verdicts.push(
        doubtOfName({ name, shown: `| ${name}`, place, slip }, 'filters', context) ??
          finding('unknown-filter', place, { name, hint: hint(slip ?? similar(name, known)) }),
      );
    }
  }
  return verdicts;
};

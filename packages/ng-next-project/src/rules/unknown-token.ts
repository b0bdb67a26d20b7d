import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { lettersOf } from '../support/spelling.js';
import { spanOfPlace } from '../support/span.js';
import { replacingName } from './edits.js';

/** A token that nothing provides, and that no unread code can explain. */
export function unknownToken(model: ScriptModel): Finding[] {
  const { injections, unknownTokens, doubt, files, running } = model;
  const missing = injections.absent.filter((one) => unknownTokens.causesOf(one).length === 0);
  const aboutImports = missing.length > 0 ? doubt.hint() : '';
  const passedOver = new Map(
    running
      .flatMap(({ findings }) => findings.filter(({ code }) => code === 'not-registered'))
      .map((finding) => [lettersOf(finding.subject), finding]),
  );
  return missing.map((injection) => {
    const {
      name,
      token: { place },
    } = injection;
    const cls = passedOver.get(lettersOf(name));
    if (cls) {
      const related = [{ span: spanOfPlace(cls), message: 'The class is here.' }];
      return findingAt(
        'unknown-token',
        place,
        name,
        { token: name, hint: `${cls.message} ` },
        { related },
      );
    }
    const like = unknownTokens.suggestionFor(injection);
    const hint = (like ? `Did you mean "${like}"? ` : '') + aboutImports;
    const edits = replacingName(files.get(place.file)!, place, name, like);
    return findingAt('unknown-token', place, name, { token: name, hint }, { edits });
  });
}

import type { MemberUses } from '../model/member-uses.js';
import { MemberUsesIndex } from '../model/member-uses-index.js';
import { Names } from '../model/names.js';
import type { NameIndex } from '../model/symbols.js';
import { usesThroughMember } from '../templates/names/held-services.js';
import { requirementUses } from '../templates/names/requirements.js';
import type { TemplateModel } from '../templates/template-model.js';

/** Many files name no member of a service, so `memberUses` is only called when one does. */
export function allNames(templates: TemplateModel, memberUses: () => MemberUses): Names {
  const { scripts } = templates;
  const members: NameIndex = {
    symbols: () => new MemberUsesIndex(memberUses()).symbols(),
    uses(file) {
      const hasAny = file === undefined || scripts.files.get(file)?.memberUses?.length;
      return [
        ...(hasAny ? new MemberUsesIndex(memberUses()).uses(file) : []),
        ...templates.uses(file).flatMap((use) => usesThroughMember(use, memberUses)),
      ];
    },
  };
  const requirements: NameIndex = {
    symbols: () => [],
    uses(file) {
      const mayHaveAny =
        file === undefined || /\b[rR]equire\b\s*[:=(]/.test(scripts.files.get(file)?.text ?? '');
      const uses = mayHaveAny
        ? templates.directives.own().flatMap((one) => requirementUses(one, templates))
        : [];
      return uses.filter(({ span }) => (file ?? span.file) === span.file);
    },
  };
  return new Names(
    [scripts.names, templates, members, requirements],
    (file) => scripts.files.get(file)?.text ?? '',
  );
}
